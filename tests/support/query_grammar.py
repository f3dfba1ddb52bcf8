"""A small graph full of awkward values, and a grammar of queries on it."""

from dataclasses import dataclass

from hypothesis import strategies as st

PROLOGUE = """PREFIX : <urn:t:> PREFIX x: <https://w3id.org/railcause/id/accident/>
PREFIX f: <https://w3id.org/railcause/id/accident/1/factor/> PREFIX r: <https://w3id.org/railcause/id/railroad/>
"""
GRAPH = PROLOGUE + r"""
x:1 a :Accident, :Wreck ; :n 3 ; :d 2.5 ; :s "Erie" ; :t "a b" ; :b true ; :f f:1, f:2 ; :r r:A ; :m 1, "one" .
x:2 a :Accident ; :n 0 ; :d -0.333333 ; :s "erie canal" ; :t "Émile ’s" ; :b false ; :f f:3 ; :r r:A, r:B ; :m 1.5 .
x:3 a :Accident, :Wreck ; :n -7 ; :s "" ; :t "12" ; :r r:B ; :m :Wreck ; :odd "Straße İΣ 😀" .
x:4 :n 3 ; :d 100.125 ; :s "Zoo\nb'\"\\" ; :t "-4.50" ; :odd "ǆ٣\u00a0K" .
f:1 a :Factor ; :k :rail ; :next f:2 ; :n 10 ; :s "rail" .
f:2 a :Factor ; :k :wheel ; :next f:3, x:1 ; :d 0.5 .
f:3 a :Factor ; :k :rail ; :next f:1 ; :s "Erie" .
r:A :s "A & B" ; :n 2 . r:B :s "b" .
:rail :s "Rail" ; :up :track ; :l "rail"@en, "rail"@fr-ca . :wheel :s "Wheel" ; :up :stock .
:track :up :all . :stock :up :all, _:z . _:z :n 5 ; :up :all . :Wreck :up :Accident ; :l "1999"^^<urn:t:year> .
"""  # fmt: skip

NODES = ["x:1", "x:2", "x:9", "f:1", "f:3", "r:A", ":rail", ":all", ":Wreck", ":Accident", ":n", ":nowhere"]
STRINGS = ['"Erie"', '""', '"e"', '"rail"', '" "', '"É"', '"12"', "'b\\''", '"-"', '"urn"', '"2.5"']
NUMBERS = ["0", "1", "2", "3", "-7", "10", "100", "2.5", "0.5", "-0.25", "100.0", "0.0", "1e0", "2.5e1", "0.001"]
CONSTANTS = [*NODES, *STRINGS, *NUMBERS, "true", "false", '"rail"@en']
PATTERNS = [
    "e", "^E", "e$", "r.e", "a|b", "[a-e]+", "[^a-z]", r"\\d", r"\\w+", r"\\bb", r"\\s", r"\\W", "^$", "(r)(i|a)", "é",
    "x*", r"\\.5", "i{1,2}", "o.b", "^b", "k", "(?i)ZOO", r"\\p{L}", "[[:alpha:]]", "(", "e*?", r"[\\w-]", "a||b", "ß",
]  # fmt: skip
# Each variable has a usual sort of value, so that most patterns match and most expressions have a value.
USUAL_TRIPLES = [
    "?a :n ?n", "?a :d ?d", "?a :s ?s", "?a :t ?t", "?a :b ?b", "?a :f ?f", "?a :r ?r", "?a :m ?m", "?a a ?c",
    "?a a :Accident", "?a a :Wreck", "?f :k ?k", "?f :s ?s", "?f :n ?n", "?f :d ?d", "?f :next ?g", "?r :s ?t",
    "?k :s ?t", "?k :up ?c", "?k :l ?m", "?a :odd ?t", "?a :f/:k ?k", "?a :f [ :k ?k ]", "?f ^:f ?a", "?a ?p ?m",
    "?k :up* ?c . ?f :k ?k", "?k :up+ ?c", "?f :next+ ?g", "?a :r [] ; :n ?n", "?g :n ?n", "?a :none ?n",
]  # fmt: skip
PREDICATES = [":n", ":d", ":s", ":b", ":f", ":r", ":m", ":k", ":next", ":up", ":l", "a", ":none"]
VARIABLES = ["?a", "?n", "?d", "?s", "?t", "?b", "?f", "?r", "?m", "?c", "?k", "?g", "?p"]


@dataclass(frozen=True)
class Generated:
    text: str
    ordered_by: tuple[str, ...]  # the leading sort keys that are also columns
    is_cut: bool  # a LIMIT, MIN or MAX may choose between equal numbers of different types


class _Grammar:
    def __init__(self, random):
        self.pick, self._random = random.choice, random
        self.used, self.made, self.is_cut = [], 0, False

    def chance(self, share):
        return self._random.random() < share

    def some(self, make, least, most):
        return [make() for _ in range(self._random.randint(least, most))]

    def variable(self, *usual):
        fitting = [name for name in self.used if name in usual or name.startswith("?v")] if usual else self.used
        return self.pick(fitting if fitting and self.chance(0.9) else self.used or VARIABLES)

    def fresh(self):
        self.made += 1
        return f"?v{self.made}"

    def path(self, depth=2):
        if not depth or self.chance(0.4):
            return self.pick(PREDICATES)
        one, other = self.path(depth - 1), self.path(depth - 1)
        return self.pick([f"({one}/{other})", f"({one}|{other})", f"(^{one})", f"({one}+)", f"({one}*)", f"({one}?)"])

    def triple(self):
        if self.chance(0.8):
            triple = self.pick(USUAL_TRIPLES)
        else:
            subject = self.pick(NODES if self.chance(0.3) else VARIABLES)
            value = self.pick(CONSTANTS if self.chance(0.3) else VARIABLES)
            triple = f"{subject} {self.variable() if self.chance(0.1) else self.path()} {value}"
        self.used += [word for word in triple.split() if word.startswith("?")]
        return f"{triple} ."

    def number(self, depth):
        if not depth or self.chance(0.25):
            return self.pick(NUMBERS) if self.chance(0.4) else self.variable("?n", "?d", "?m")
        one = self.any(depth - 1) if self.chance(0.1) else self.number(depth - 1)
        return self.pick([
            lambda: f"({one} {self.pick('+-*/')} {self.number(depth - 1)})",
            lambda: f"({one} {self.pick('*/')} {self.number(0)} {self.pick('+-*/')} {self.number(0)})",
            lambda: f"{self.pick(['ABS', 'ROUND', 'FLOOR', 'CEIL', '-', '+'])}({one})",
            lambda: f"xsd:{self.pick(['integer', 'decimal', 'double', 'float'])}({self.pick([one, self.any(0)])})",
            lambda: f"STRLEN({self.string(depth - 1)})",
            lambda: f"IF({self.test(depth - 1)}, {one}, {self.number(0)})",
            lambda: f"COALESCE({one}, {self.number(0)})",
        ])()  # fmt: skip

    def string(self, depth):
        if not depth or self.chance(0.25):
            return self.pick(STRINGS) if self.chance(0.3) else self.variable("?s", "?t", "?m")
        one = self.any(depth - 1) if self.chance(0.1) else self.string(depth - 1)
        replacement = self.pick(["", "x", "[$1]", "$2 $1", "$", r"\\\\"])
        return self.pick([
            lambda: f"{self.pick(['LCASE', 'UCASE', 'LANG', 'ENCODE_FOR_URI'])}({one})",
            lambda: f"{self.pick(['STR', 'xsd:string'])}({self.any(depth - 1)})",
            lambda: f"{self.pick(['STRBEFORE', 'STRAFTER', 'CONCAT'])}({one}, {self.string(0)})",
            lambda: f"SUBSTR({one}, {', '.join(self.some(lambda: self.number(0), 1, 2))})",
            lambda: f'REPLACE({one}, "{self.pick(PATTERNS)}", "{replacement}"{self.flags()})',
        ])()  # fmt: skip

    def flags(self):
        return self.pick(["", "", ', "i"', ', "s"', ', "m"', ', "x"'])

    def test(self, depth):
        less = max(depth - 1, 0)
        sort = self.pick([self.number, self.string, self.any])
        kind = self.pick(["isIRI", "isBlank", "isLiteral", "isNumeric"])
        simple = [
            lambda: f"({sort(less)} {self.pick(['=', '!=', '<', '>', '<=', '>='])} {sort(less)})",
            lambda: f"({sort(less)} {self.pick(['=', '!=', '<', '>'])} {sort(0)})",
            lambda: f"BOUND({self.variable()})",
            lambda: f"{kind}({self.any(less)})",
            lambda: f"({sort(0)} {self.pick(['IN', 'NOT IN'])} ({', '.join(self.some(lambda: sort(0), 1, 3))}))",
            lambda: f"{self.pick(['CONTAINS', 'STRSTARTS', 'STRENDS'])}({self.string(less)}, {self.string(0)})",
            lambda: f'REGEX({self.string(less)}, "{self.pick(PATTERNS)}"{self.flags()})',
            lambda: f"sameTerm({self.any(0)}, {self.any(0)})",
            lambda: f'LANGMATCHES(LANG({self.variable("?m")}), "{self.pick(["*", "EN", "fr", ""])}")',
            lambda: self.any(0),
        ]
        compound = [
            lambda: f"({self.test(less)} {self.pick(['&&', '||'])} {self.test(less)})",
            lambda: f"(!{self.test(less)})",
            lambda: f"({self.pick(['', 'NOT '])}EXISTS {self.hidden(lambda: self.group(less))})",
        ]
        return self.pick(compound if depth and self.chance(0.4) else simple)()

    def any(self, depth):
        if not depth or self.chance(0.2):
            return self.pick(CONSTANTS) if self.chance(0.25) else self.variable()
        return self.pick([
            self.number, self.number, self.string, self.string, self.test,
            lambda d: f"IF({self.test(d - 1)}, {self.any(d - 1)}, {self.any(0)})",
            lambda d: f"COALESCE({self.any(d - 1)}, {self.any(0)})",
            lambda d: f"DATATYPE({self.any(d - 1)})",
        ])(depth)  # fmt: skip

    def hidden(self, make):
        """Its variables are not offered to what follows."""
        before = list(self.used)
        text, self.used = make(), before
        return text

    def bind(self, expression):
        self.used.append(name := self.fresh())
        return f"({expression} AS {name})"

    def values(self):
        names = list(dict.fromkeys(self.some(lambda: self.pick([self.variable(), self.pick(VARIABLES)]), 1, 2)))
        likely = {"?a": NODES[:3], "?n": NUMBERS[:6], "?s": STRINGS, "?k": NODES[6:], "?f": NODES[3:5]}

        def row():
            cells = ("UNDEF" if self.chance(0.15) else self.pick(likely.get(name, CONSTANTS)) for name in names)
            return f"({' '.join(cells)})"

        self.used += names
        return f"VALUES ({' '.join(names)}) {{ {' '.join(self.some(row, 0 if self.chance(0.1) else 1, 4))} }}"

    def group(self, depth):
        flat = [
            self.triple,
            self.triple,
            lambda: f"FILTER ({self.test(depth)})",
            lambda: f"BIND {self.bind(self.any(2))}",
        ]
        nested = [
            lambda: f"OPTIONAL {self.group(depth - 1)}",
            lambda: f"OPTIONAL {{ {self.triple()} }}",
            lambda: f"{self.group(depth - 1)} UNION {self.group(depth - 1)}",
            lambda: f"MINUS {self.hidden(lambda: self.group(depth - 1))}",
            lambda: self.group(depth - 1),
            lambda: f"{{ {self.select(depth - 1)[0]} }}",
            self.values,
        ]
        first = self.triple() if self.chance(0.85) else ""
        parts = self.some(lambda: self.pick(nested if depth and self.chance(0.55) else flat)(), 0, 1 + depth)
        return f"{{ {first} {' '.join(parts)} }}"

    def aggregate(self):
        distinct = self.pick(["", "", "DISTINCT "])
        name = self.pick(["COUNT", "COUNT", "SUM", "AVG", "MIN", "MAX", "GROUP_CONCAT", "SAMPLE", "*"])
        self.is_cut |= name in ("MIN", "MAX")
        if name == "GROUP_CONCAT":  # its order and the choice of a sample are not promised
            return f'STRLEN(GROUP_CONCAT({distinct}{self.string(1)}; SEPARATOR=", "))'
        if name == "SAMPLE":
            return f"IF(isIRI(SAMPLE({self.any(1)})), 1, 1)"
        argument = self.number(1) if name in ("SUM", "AVG") else self.any(1)
        return "COUNT(*)" if name == "*" else f"{name}({distinct}{argument})"

    def select(self, depth):
        outer, self.used = self.used, []
        where, ending = self.group(depth), ""
        if self.chance(0.35):
            keys = list(dict.fromkeys(self.some(self.variable, 0, 2)))
            made = [(self.any(1), self.fresh()) for _ in range(self.chance(0.2))]
            items = self.some(lambda: (self.aggregate(), self.fresh()), 1, 2)
            ending = " ".join([*keys, *(f"(COALESCE({key}) AS {name})" for key, name in made)])
            ending = ending and f"GROUP BY {ending}"
            ending += f" HAVING ({self.aggregate()} > {self.pick(NUMBERS)})" if self.chance(0.2) else ""
            keys = self.used = keys + [name for _, name in made]
        else:
            keys = list(dict.fromkeys(self.some(self.variable, 1, 4)))
            items = self.some(lambda: (self.any(2), self.fresh()), 0, 1)
        columns = keys + [name for _, name in items]
        head = " ".join([*keys, *(f"({item} AS {name})" for item, name in items)])
        order = list(dict.fromkeys(self.some(lambda: self.pick(columns), 0, 2)))
        if is_cut := self.chance(0.15):
            order = list(dict.fromkeys(order + columns))
        elif not ending and not items and not order and self.chance(0.3):
            head, columns = "*", self.used
        if order:
            ending += f" ORDER BY {' '.join(self.pick([name, f'DESC({name})']) for name in order)}"
            ending += f" ({self.any(1)})" if self.chance(0.2) else ""
        ending += f" LIMIT {self.pick('0135')} OFFSET {self.pick('0012')}" if is_cut else ""
        ending += f" {self.values()}" if self.chance(0.03) and not is_cut else ""
        self.used, self.is_cut = outer + columns, self.is_cut or is_cut
        return f"SELECT {self.pick(['', '', 'DISTINCT '])}{head} {where} {ending}", tuple(name[1:] for name in order)


def generated(random):
    grammar = _Grammar(random)
    if grammar.chance(0.05):
        text, order = f"ASK {grammar.group(2)}", ()
    elif grammar.chance(0.3):
        where = f"{{ {grammar.triple()} {grammar.triple()} OPTIONAL {{ {grammar.triple()} }} }}"
        text, order = f"SELECT ({grammar.any(3)} AS ?x) {grammar.variable()} {where}", ()
    else:
        text, order = grammar.select(grammar.pick([1, 1, 2, 2, 3]))
    return Generated(PROLOGUE + text, order, grammar.is_cut)


queries = st.randoms(use_true_random=True).map(generated)
