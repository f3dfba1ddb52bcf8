"""Parses SELECT and ASK queries.

It judges no query's validity: Oxigraph does. It is here because rdflib's parser takes longer than most queries do.
"""

from collections.abc import Callable, Iterator
from typing import TypeVar

from railcause.graph.columnar.syntax import (
    Aggregate,
    Bind,
    Call,
    Constant,
    Exists,
    Expression,
    Group,
    Minus,
    Optional,
    Part,
    Path,
    Select,
    SortKey,
    Term,
    Triple,
    Triples,
    Union,
    Unsupported,
    Values,
    Variable,
)
from railcause.graph.columnar.tokens import Reader
from railcause.graph.terms import RDF

TYPE = Constant("node", f"{RDF}type")
_AGGREGATES = ("COUNT", "SUM", "MIN", "MAX", "AVG", "SAMPLE", "GROUP_CONCAT")
_AFTER_CLAUSE = ("HAVING", "ORDER", "LIMIT", "OFFSET", "VALUES", "}")
Item = TypeVar("Item")


def parse(query: str) -> Select:
    """An ASK is a SELECT of no variables."""
    parser = _Parser(query)
    is_ask = bool(parser.take("ASK"))
    select = parser.select_body((), False) if is_ask else parser.select()
    if parser.kind != "end":
        raise parser.unexpected()
    return select


class _Parser(Reader):
    def select(self) -> Select:
        self.expect("SELECT")
        is_distinct = bool(self.take("DISTINCT"))
        if self.take("*"):
            return self.select_body(None, is_distinct)
        items: list[Variable | Bind] = []
        while self.kind == "variable" or self.key == "(":
            items.append(self.variable() if self.kind == "variable" else self._binding())
        return self.select_body(tuple(items), is_distinct)

    def select_body(self, items: tuple[Variable | Bind, ...] | None, is_distinct: bool) -> Select:
        self.take("WHERE")
        where = self._group()
        keys = self._clause(self._group_key, "GROUP", "BY")
        having = self._clause(self._primary, "HAVING")
        order = self._clause(self._sort_key, "ORDER", "BY")
        bounds = {}
        while word := self.take("LIMIT", "OFFSET"):
            if self.kind != "integer":
                raise self.unexpected()
            bounds[word] = int(self.next().text[:30])
        values = self._values() if self.take("VALUES") else None
        return Select(
            items, is_distinct, where, keys, having, order, bounds.get("LIMIT"), bounds.get("OFFSET", 0), values
        )

    def _clause(self, read: Callable[[], Item], first: str, second: str = "") -> tuple[Item, ...]:
        items = []
        if self.take(first):
            if second:
                self.expect(second)
            while self.kind != "end" and self.key not in _AFTER_CLAUSE:
                items.append(read())
        return tuple(items)

    def _group_key(self) -> Variable | Bind:
        if not self.take("("):
            key, name = self._primary(), None
        else:
            key = self._expression()
            name = self.variable() if self.take("AS") else None
            self.expect(")")
        if not isinstance(key, Variable):
            return Bind(key, name or self.new_variable())
        if name:
            raise Unsupported("a variable renamed in GROUP BY")
        return key

    def _sort_key(self) -> SortKey:
        direction = self.take("ASC", "DESC")
        return SortKey(self._primary(), direction == "DESC")

    def _binding(self) -> Bind:
        self.expect("(")
        expression = self._expression()
        self.expect("AS")
        binding = Bind(expression, self.variable())
        self.expect(")")
        return binding

    def _group(self) -> Group:
        self.expect("{")
        parts: list[Part] = [self.select()] if self.key == "SELECT" else []
        filters = []
        while not self.take("}"):
            if self.take("FILTER"):
                filters.append(self._primary())
            elif not self.take("."):
                part = self._part()
                if isinstance(part, Triples) and parts and isinstance(parts[-1], Triples):
                    parts[-1] = Triples(parts[-1].triples + part.triples)
                else:
                    parts.append(part)
        return Group(tuple(parts), tuple(filters))

    def _part(self) -> Part:
        if self.key == "{":
            return Union(self._separated(self._group, "UNION"))
        match self.take("OPTIONAL", "MINUS", "BIND", "VALUES"):
            case "OPTIONAL":
                return Optional(self._group())
            case "MINUS":
                return Minus(self._group())
            case "BIND":
                return self._binding()
            case "VALUES":
                return self._values()
        triples: list[Triple] = []
        self._properties(self._node(triples), triples)
        return Triples(tuple(triples))

    def _values(self) -> Values:
        def cell() -> Constant | None:
            return None if self.take("UNDEF") else self.constant()

        if self.kind == "variable":
            return Values((self.variable(),), tuple((value,) for value in self._enclosed("{", cell, "}")))
        variables = self._enclosed("(", self.variable, ")")
        return Values(variables, self._enclosed("{", lambda: self._enclosed("(", cell, ")"), "}"))

    def _node(self, triples: list[Triple]) -> Term:
        if self.kind == "blank":
            return Variable(self.next().text)
        if self.take("["):
            self._properties(blank := self.new_variable(), triples)
            self.expect("]")
            return blank
        return self.variable() if self.kind == "variable" else self.constant()

    def _properties(self, subject: Term, triples: list[Triple]) -> None:
        while self.kind in ("variable", "iri", "name") or self.key in ("A", "^", "(", "!"):
            verb = self.variable() if self.kind == "variable" else self._path()
            for value in self._separated(lambda: self._node(triples), ","):
                triples.extend(self._steps(subject, verb, value))
            if not self.take(";"):
                return
            while self.take(";"):
                pass

    def _steps(self, subject: Term, verb: Term | Path, value: Term) -> Iterator[Triple]:
        """Sequences and inverses are plain triples."""
        if isinstance(verb, Path) and verb.operator == "^":
            yield from self._steps(value, verb.parts[0], subject)
        elif isinstance(verb, Path) and verb.operator == "/":
            stops = [subject, *(self.new_variable() for _ in verb.parts[1:]), value]
            for start, step, end in zip(stops, verb.parts, stops[1:], strict=False):
                yield from self._steps(start, step, end)
        else:
            yield Triple(subject, verb, value)

    def _path(self) -> Path | Constant:
        def joined(read: Callable[[], Path | Constant], operator: str) -> Path | Constant:
            parts = self._separated(read, operator)
            return Path(operator, parts) if parts[1:] else parts[0]

        return joined(lambda: joined(self._path_step, "/"), "|")

    def _path_step(self) -> Path | Constant:
        if self.take("^"):
            return Path("^", (self._path_step(),))
        if self.take("("):
            step = self._path()
            self.expect(")")
        else:
            step = TYPE if self.take("A") else self.iri()
        repeat = self.take("*", "+", "?")
        if repeat == "+" and self.at_number():
            raise Unsupported("a number with a plus sign as an object")
        return Path(repeat, (step,)) if repeat else step

    def _expression(self) -> Expression:
        return self._chain(lambda: self._chain(self._comparison, "&&"), "||")

    def _chain(self, read: Callable[[], Expression], *operators: str) -> Expression:
        left = read()
        while operator := self.take(*operators):
            left = Call(operator, (left, read()))
        return left

    def _comparison(self) -> Expression:
        left = self._sum()
        if operator := self.take("=", "!=", "<", ">", "<=", ">="):
            return Call(operator, (left, self._sum()))
        is_negated = self.take("NOT")
        if not self.take("IN"):
            return left
        among = Call("IN", (left, *self._arguments()))
        return Call("!", (among,)) if is_negated else among

    def _sum(self) -> Expression:
        return self._chain(lambda: self._chain(self._unary, "*", "/"), "+", "-")

    def _unary(self) -> Expression:
        if not (operator := self.take("!", "+", "-")):
            return self._primary()
        if operator != "!" and self.at_number():
            number = self.constant()
            return Constant(number.type, operator + number.text)
        return Call(operator if operator == "!" else f"unary {operator}", (self._unary(),))

    def _primary(self) -> Expression:
        if self.kind == "variable":
            return self.variable()
        if self.take("("):
            inner = self._expression()
            self.expect(")")
            return inner
        if self.kind != "word" or self.key in ("TRUE", "FALSE"):
            term = self.constant()
            return Call(term.text, self._arguments()) if term.type == "node" and self.key == "(" else term
        name = self.next().text.upper()
        if name == "NOT":
            return Call("!", (self._primary(),))
        if name == "EXISTS":
            return Exists(self._group())
        return self._aggregate(name) if name in _AGGREGATES else Call(name, self._arguments())

    def _aggregate(self, name: str) -> Aggregate:
        self.expect("(")
        is_distinct, separator = bool(self.take("DISTINCT")), " "
        argument = None if self.take("*") else self._expression()
        if self.take(";"):
            self.expect("SEPARATOR")
            self.expect("=")
            separator = self.string()
        self.expect(")")
        return Aggregate(name, is_distinct, argument, separator)

    def _arguments(self) -> tuple[Expression, ...]:
        self.expect("(")
        arguments = () if self.key == ")" else self._separated(self._expression, ",")
        self.expect(")")
        return arguments

    def _separated(self, read: Callable[[], Item], separator: str) -> tuple[Item, ...]:
        items = [read()]
        while self.take(separator):
            items.append(read())
        return tuple(items)

    def _enclosed(self, opening: str, read: Callable[[], Item], closing: str) -> tuple[Item, ...]:
        self.expect(opening)
        items = []
        while not self.take(closing):
            items.append(read())
        return tuple(items)
