"""Both engines multiply and divide as the standard says. Python's `decimal` is the judge."""

import decimal
import random
from decimal import Decimal

import pytest
from pyoxigraph import Store

from query_grammar import GRAPH, PROLOGUE
from railcause.common.errors import QueryError
from railcause.graph.columnar.syntax import Unsupported
from railcause.graph.terms import PREFIXES, XSD
from railcause.sparql.arithmetic import FUNCTION, Arithmetic
from railcause.sparql.evaluation import from_oxigraph
from railcause.sparql.products import with_exact_products
from two_engines import generation_of, on_duckdb, on_oxigraph

WIDE = decimal.Context(prec=120, rounding=decimal.ROUND_DOWN)
OPERATIONS = {"+": WIDE.add, "-": WIDE.subtract, "*": WIDE.multiply, "/": WIDE.divide}
both_engines = pytest.mark.parametrize("engine", [on_duckdb, on_oxigraph])


@pytest.fixture(scope="module")
def graph(tmp_path_factory):
    return generation_of(tmp_path_factory.mktemp("graph"), GRAPH)


def values(result, name="x"):
    return [row[name]["value"] if name in row else None for row in result.bindings]


def value_of(expression):
    return values(from_oxigraph(Store(), f"SELECT ({expression} AS ?x) {{}}", None).result())[0]


def standard(left, operator, right):
    """Of ints and Decimals. None is an error."""
    if left is None or right is None or (operator == "/" and right == 0):
        return None
    exact = OPERATIONS[operator](left, right)
    if operator != "/" and isinstance(left, int) and isinstance(right, int):
        return int(exact)
    return WIDE.quantize(exact, Decimal("1e-18"))


def number(chance, digits):
    whole = chance.choice([0, chance.randrange(10 ** chance.randint(1, digits))])
    places = chance.choice([0, 0, 1, 1, 3, 9, 10, 17, 18])
    text = f"{chance.choice(['', '', '-'])}{whole}"
    return Decimal(f"{text}.{chance.randrange(10**places):0{places}}") if places else int(text)


def written(value):
    return "UNDEF" if value is None else f"{value:f}" if isinstance(value, Decimal) else str(value)


def assert_standard(result, expected):
    terms = [row.get("x") for row in result.bindings]
    assert [term and (Decimal(term["value"]), term["datatype"]) for term in terms] == [
        None if value is None else (value, XSD + ("integer" if isinstance(value, int) else "decimal"))
        for value in expected
    ]


def table(rows):
    cells = " ".join(f"({place} {' '.join(map(written, row))})" for place, row in enumerate(rows))
    return f"VALUES (?i ?a ?b) {{ {cells} }}"


@both_engines
@pytest.mark.parametrize("operator", "*/")
def test_operands_of_every_length(graph, engine, operator):
    chance = random.Random(1)
    pairs = [(number(chance, 13), number(chance, 13)) for _ in range(300)]
    pairs += [(Decimal(f"{sign}1e-18"), other) for sign in "+-" for other in (10, 1000, Decimal("1000.0"))]
    pairs = [pair for pair in pairs if abs(standard(pair[0], operator, pair[1]) or 0) < 9e18] + [(None, 1), (1, None)]
    result = engine(graph, f"SELECT (?a {operator} ?b AS ?x) {{ {table(pairs)} }} ORDER BY ?i")
    assert_standard(result, [standard(left, operator, right) for left, right in pairs])


@both_engines
def test_generated_expressions(graph, engine):
    chance = random.Random(2)
    rows = [(number(chance, 2), number(chance, 2)) for _ in range(12)]

    def operand(depth):
        if depth and chance.random() < 0.3:
            text, results = chain(depth - 1, chance.choice(["+-", "*/"]))
            if chance.random() < 0.3:
                return f"COALESCE({text}, 7)", [7 if result is None else result for result in results]
            return f"({text})", results
        if (side := chance.randrange(4)) < 2:
            return ("?a", "?b")[side], [row[side] for row in rows]
        return written(constant := number(chance, 2)), [constant] * len(rows)

    def chain(depth, operators):
        text, results = operand(depth)
        for operator in chance.choices(operators, k=chance.randint(1, 2)):
            other, others = operand(depth) if operators == "*/" else chain(0, "*/")
            text += operator.join(chance.choices(["", " "], k=2)) + other
            results = [standard(left, operator, right) for left, right in zip(results, others, strict=True)]
        return text, results

    for _ in range(60):
        text, expected = chain(1, chance.choice(["+-", "*/", "*/"]))
        assert_standard(engine(graph, f"SELECT ({text} AS ?x) {{ {table(rows)} }} ORDER BY ?i"), expected)


@both_engines
def test_sums_and_means(graph, engine):
    chance = random.Random(3)
    groups = [[number(chance, 12) for _ in range(chance.randint(1, 10))] for _ in range(20)]
    groups += [[Decimal("1e-18"), *[0] * 99], [Decimal("0.5"), Decimal("-0.5")]]
    where = table([(key, member) for key, group in enumerate(groups) for member in group])
    with decimal.localcontext(WIDE):
        means = [standard(sum(group), "/", len(group)) for group in groups]
        expected = {
            "AVG(?b)": means,
            "AVG(?b) * 1.609": [standard(mean, "*", Decimal("1.609")) for mean in means],
            "SUM(?b / 2.5)": [sum(standard(one, "/", Decimal("2.5")) for one in group) for group in groups],
            "SUM(?b) / AVG(?b)": [standard(sum(group), "/", mean) for group, mean in zip(groups, means, strict=True)],
        }
    for text, results in expected.items():
        assert_standard(engine(graph, f"SELECT ({text} AS ?x) {{ {where} }} GROUP BY ?a ORDER BY ?a"), results)


@both_engines
@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("SELECT ?x { x:2 :n ?x FILTER (?x / 2.5 = 0) }", ["0"]),
        ("SELECT ?x { x:2 :n ?n BIND (?n / 2.5 AS ?x) }", ["0"]),
        ("SELECT ?x { { SELECT (?n / 2.5 AS ?x) { x:2 :n ?n } } }", ["0"]),
        ("SELECT ?x { x:2 :n ?x FILTER EXISTS { ?a :f/:k* [] FILTER isNumeric(?x / 2.5) } }", ["0"]),
        ("SELECT ?x { x:1 :d ?x FILTER EXISTS { x:2 :d ?d FILTER (?x / ?d * ?d > 2.4e0) } }", ["2.5"]),
        ("SELECT ?x { x:1 :d ?d OPTIONAL { x:2 :d ?x FILTER (?d / ?x * ?x > 2.4) } }", ["-0.333333"]),
        ("SELECT (STRLEN(STR(?c)) / ?d AS ?x) { x:1 :d ?d . :Wreck :up ?c }", ["5.6"]),
        ("SELECT ?x { x:2 :n ?n } GROUP BY (?n / 2.5 AS ?x)", ["0"]),
        ("SELECT (COUNT(*) AS ?x) { x:2 :n ?n } HAVING (SUM(DISTINCT ?n / 2.5) / 2.5 = 0)", ["1"]),
        ("SELECT ?x { ?a a :Accident ; :n ?x } ORDER BY ASC(?x / 2.5)", ["-7", "0", "3"]),
        ("SELECT (ROUND(100.0 * ?n / ?d) / 10 AS ?x) { ?a :n ?n ; :d ?d } ORDER BY ?a", ["12", "0", "0.3"]),
        ("SELECT (?n / 9 * 1.5 * 2e0 AS ?x) { x:1 :n ?n }", ["1"]),
        ("SELECT (?n / 9 * 1.5 * xsd:float(0.25) AS ?x) { x:1 :n ?n }", ["0.125"]),
        ("SELECT (COALESCE(?n / 2.5, 7) * 2 AS ?x) { x:2 :n ?n }", ["0"]),
        ("SELECT (?n / 0.0 AS ?x) { x:1 :n ?n }", [None]),
        ("SELECT (?t * 1.5 AS ?x) { x:3 :t ?t }", [None]),
        ("SELECT (?none * 1.5 AS ?x) {}", [None]),
    ],
)
def test_every_place_for_an_expression(graph, engine, query, expected):
    assert values(engine(graph, PROLOGUE + query)) == expected


def test_a_long_decimal_becomes_the_same_double_on_every_path(graph):
    chance = random.Random(4)
    where = table([(number(chance, 17), 0) for _ in range(200)])
    reference = [float(row[0].value) for row in Store().query(f"SELECT (?a * 1e0 AS ?x) {{ {where} }} ORDER BY ?i")]
    for engine in (on_duckdb, on_oxigraph):
        result = engine(graph, f"SELECT ((?b / 2.5 + ?a) * 1e0 AS ?x) {{ {where} }} ORDER BY ?i")
        assert list(map(float, values(result))) == reference


@pytest.mark.parametrize("operator", "*/")
def test_the_function_agrees_with_oxigraph_wherever_that_answers(operator):
    operands = """0 -3 0.7 0e0 -0e0 1e308 -2.5e-3 "0.1"^^xsd:float "3e38"^^xsd:float "INF"^^xsd:double "NaN"^^xsd:float
                  "2"^^xsd:int "1_0"^^xsd:double "1.5"^^xsd:integer "2" true <urn:a>"""
    query = f"""SELECT ?a ?b (?a {operator} ?b AS ?x) ({FUNCTION}("{operator}", ?a, ?b) AS ?y)
                {{ VALUES ?a {{ {operands} }} VALUES ?b {{ {operands} }} }}"""
    rows = list(Store().query(query, prefixes=PREFIXES, custom_functions={FUNCTION: Arithmetic()}))
    assert sum(row["x"] is not None for row in rows) > 100
    differing = [(row["a"].value, row["b"].value) for row in rows if row["x"] != row["y"]]
    assert set(differing) <= {("0", "0.7")}


@pytest.mark.parametrize(
    ("expression", "expected"),
    [
        ("5 -0/2.5", "5"),
        ("-1/3*-1.5", "0.499999999999999999"),
        ("-1<0/2.5&&3>2", "true"),
        ("0<=0/2.5&&3>2", "true"),
        ("0 NOT IN (1, 0/2.5)", "false"),
        ("0 # a * b / (c\n / # ' \n 2.5", "0"),
        ('"0"^^<http://www.w3.org/2001/XMLSchema#int> / xsd:decimal("2.5")', "0"),
        ('CONCAT("0/2.5 ", """2*"3" """, STR(0/2.5))', '0/2.5 2*"3" 0'),
        ('STRLEN(""@en) / 2.5', "0"),
        (r"STRLEN(STRAFTER(STR(rc:a\*b\/c%20:é·), 'x*')) / 2.5", "0"),
        ("COALESCE(?é·, 0) / 2.5", "0"),
        ("IF(NOT EXISTS { _:b ?p ?o }, 0, 1) / 2.5", "0"),
        ("IF(isTRIPLE(<<(<urn:a/b> <urn:c/d> 1)>>), 0, 1) / 2.5", "0"),
        ("SUM(DISTINCT0/2.5)", "0"),
        ("STRLEN('customer service') / 3 * 1.5", "7.999999999999999999"),
        ("2 * 3.14159265358979323846", "6.283185307179586476"),
        pytest.param("(" * 40 + "0" + " / 2.5)" * 40, "0", id="nested"),
    ],
)
def test_every_way_to_write_an_operand(expression, expected):
    assert value_of(expression) == expected


def test_ask_and_construct():
    assert values(from_oxigraph(Store(), "ASK{FILTERisNumeric(0/2.5)}", None).result(), "answer") == ["true"]
    query = "CONSTRUCT { <urn:a> <urn:b> ?x } WHERE { BIND (0 / 2.5 AS ?x) }"
    assert values(from_oxigraph(Store(), query, None).result(), "object") == ["0"]


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * { ?a (:f/:k)* ?k ; :n*/:d (1 2) FILTER (?k) ?a (:f/:k) ?k } # (2 * 3)",
        "SELECT (COUNT(*) AS ?n) (COUNT(DISTINCT *) AS ?m) { FILTER NOT EXISTS { ?a (:f/:k) 'a*b' } ?a (:f/:k) ?k }",
        r"SELECT (<urn:a*b/c> AS ?i) (:a\/b AS ?j) { { SELECT * { ?a (:f/:k) ?k } } ?a (:f/:k) ?k }",
    ],
)
def test_other_stars_and_slashes_are_left_alone(query):
    assert with_exact_products(query) == query


def test_a_random_number_is_drawn_once():
    assert with_exact_products("SELECT (IF(RAND() < 0.5, 0, 1) / 2.5 * 2 AS ?x) {}").count("RAND") == 1


@pytest.mark.parametrize(
    "expression", ["9000000000 * 9000000000", "9000000000.5 * 90000000000.5", "1000 / (1 / 3 * 3 - 1)"]
)
def test_a_result_that_is_too_large_is_an_error_with_a_remedy(graph, expression):
    query = f"SELECT ({expression} AS ?x) {{}}"
    with pytest.raises(Unsupported):
        on_duckdb(graph, query)
    with pytest.raises(QueryError, match=r"too large.*xsd:double"):
        on_oxigraph(graph, query)
    first, rest = expression.split(" ", 1)
    assert abs(float(value_of(f"xsd:double({first}) {rest}"))) > 9e18


def test_a_syntax_error_points_into_the_text_as_written():
    def message(sign):
        with pytest.raises(QueryError, match="syntax error at line 1") as raised:
            from_oxigraph(Store(), f"SELECT (1 {sign} 2.5 AS ?x) {{ ?a ?b }}", None)
        return str(raised.value)

    assert message("/") == message("+")
