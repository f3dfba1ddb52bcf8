"""The query library: `.rq` files whose headers give their title, question and parameters.

Each file is standard SPARQL that runs as it stands. docs/queries.md describes the header.
"""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path

from railcause.common.errors import UsageError
from railcause.common.resources import QUERIES
from railcause.common.wording import did_you_mean
from railcause.sparql.conditions import CONDITIONS
from railcause.sparql.filters import (
    FACTOR_FILTERS,
    FILTERS,
    accident_patterns,
    factor_patterns,
    link_patterns,
    mode_patterns,
    railroad_patterns,
    whole_patterns,
    with_narrated,
)
from railcause.sparql.parameters import TYPES, Parameter, Value

Params = Mapping[str, Value]
# What a query may rest on, as the query `facts-read` names it, and in words.
FACTS = {
    "rules": "rules", "breaches": "breaches of rules", "overruns": "overruns", "aspects": "signals' aspects",
    "accounts": "crews' accounts of signals", "hours": "crews' hours", "safeguards": "safeguards",
}  # fmt: skip

_HEADER_LINE = re.compile(r"^# *(title|question|param|filters|rests on): *(.*?) *$", re.MULTILINE)
_PARAMETER = re.compile(r"(?P<name>\w+) *\((?P<type>[^,)]+)(?P<required>, *required)?\) *(?P<description>.*)")
_WRITERS = {
    "accident": accident_patterns, "factor": factor_patterns, "link": link_patterns, "mode": mode_patterns,
    "whole": whole_patterns, "railroad": railroad_patterns,
}  # fmt: skip
_FILTER_PLACE = re.compile(
    rf"^(?P<indent>[ \t]*)#\+ filter (?P<of>{'|'.join(_WRITERS)}) (?P<variable>\?\w+(?: \?\w+)*) *\n", re.MULTILINE
)
_VALUES_LINE = re.compile(r"^(?P<indent>[ \t]*)VALUES +[?$](?P<name>\w+) *\{.*\}[ \t]*$", re.MULTILINE | re.IGNORECASE)


@dataclass(frozen=True)
class LibraryQuery:
    name: str
    title: str
    question: str
    parameters: tuple[Parameter, ...]  # its own, then the shared filters
    text: str
    is_built_in: bool
    rests_on: tuple[str, ...] = ()  # of FACTS

    def bind(self, values: Params | None = None) -> str:
        """The query with these parameters. A value of None or an empty list counts as not given."""
        given = {name: value for name, value in (values or {}).items() if value not in (None, [], ())}
        known = {parameter.name: parameter for parameter in self.parameters}
        if unknown := sorted(given.keys() - known.keys()):
            raise UsageError(f"{self.name} has no parameter {unknown[0]!r}; it takes {', '.join(known) or 'none'}")
        for parameter in self.parameters:
            if parameter.required and parameter.name not in given:
                raise UsageError(f"{self.name} needs the parameter {parameter.name}: {parameter.description}")
        filters = {name: known[name].texts(value) for name, value in given.items() if known[name] is FILTERS.get(name)}

        def own_values(line: re.Match[str]) -> str:
            if (name := line["name"]) not in given or name in filters:
                return line[0]
            return f"{line['indent']}VALUES ?{name} {{ {' '.join(known[name].terms(given[name]))} }}"

        is_mode_placed = "mode" in _places(self.text)
        others = {name: texts for name, texts in filters.items() if name != "mode" or not is_mode_placed}

        def patterns(place: re.Match[str]) -> str:
            write = _WRITERS[place["of"]]
            chosen = filters if place["of"] == "mode" else others
            if place["of"] == "whole" and "part" in given:
                chosen = chosen | {"part": known["part"].texts(given["part"])[0].replace(",", " ").split()}
            return "".join(f"{place['indent']}{pattern}\n" for pattern in write(place["variable"], chosen))

        return _FILTER_PLACE.sub(patterns, _VALUES_LINE.sub(own_values, with_narrated(self.text, filters)))

    @property
    def is_about_links(self) -> bool:
        return "link" in _places(self.text)

    def may_pool_sources(self, values: Params | None, columns: list[str]) -> bool:
        """Whether its rows could mix sources, with nothing to tell them apart."""
        given = values or {}
        is_narrowed = given.get("source") or (FILTERS["id"] in self.parameters and given.get("id"))
        return FILTERS["source"] in self.parameters and not is_narrowed and not {"source", "id"} & set(columns)

    def of_its_sources(self) -> "LibraryQuery":
        """For a built-in query: one that gives, as `pooled`, the sources of the accidents that it draws on."""
        code = re.sub(r"(?m)#(?![+>]).*", "", self.text)
        places = (place for place in _FILTER_PLACE.finditer(code) if place["variable"] == "?accident")
        groups = " UNION ".join(_group_around(code, place.start()) for place in places)
        prefixes = "".join(re.findall(r"(?m)^PREFIX .*\n", code))
        pattern = f"{{ SELECT DISTINCT ?accident {{ {groups} }} }} ?accident rc:source ?pooled"
        return replace(self, text=f"{prefixes}SELECT DISTINCT ?pooled {{ {pattern} }}")


def _group_around(code: str, place: int) -> str:
    """The innermost group, with its braces."""
    opened = []
    for brace in re.finditer("[{}]", code):
        if brace[0] == "{":
            opened.append(brace.start())
        elif (start := opened.pop()) < place < brace.start():
            break
    return code[start : brace.end()]


def list_queries(*folders: str | os.PathLike[str]) -> list[LibraryQuery]:
    """The built-in queries, and those in the given folders and in $RAILCAUSE_QUERIES."""
    return [_read(path) for _, path in sorted(_paths(folders).items())]


def queries_in(folder: Path) -> list[LibraryQuery]:
    return [_read(path) for path in sorted(folder.glob("*.rq"))]


def find_query(
    name: str | os.PathLike[str] | LibraryQuery, folders: Iterable[str | os.PathLike[str]] = ()
) -> LibraryQuery:
    """The query of that name, or the `.rq` file at that path."""
    if isinstance(name, LibraryQuery):
        return name
    name, folders = os.fspath(name), list(folders)
    for folder in reversed(_folders(folders)) if os.path.basename(name) == name else ():
        if os.path.isfile(path := os.path.join(folder, f"{name}.rq")):
            return _read(Path(path))
    if name.endswith(".rq") or os.path.isfile(name):
        return _read(Path(name))
    offer = did_you_mean(name.replace("_", "-"), _paths(folders))
    raise UsageError(f"no query is named {name!r}; `railcause query --list` shows them{offer and f'.{offer}'}")


def _places(text: str) -> set[str]:
    return {place["of"] for place in _FILTER_PLACE.finditer(text)}


def _paths(folders: Iterable[str | os.PathLike[str]]) -> dict[str, Path]:
    return {path.stem: path for folder in _folders(folders) for path in Path(folder).glob("*.rq")}


def _folders(folders: Iterable[str | os.PathLike[str]]) -> list[str | os.PathLike[str]]:
    """A query in a later one takes the place of an earlier query of the same name."""
    own = [*filter(None, os.environ.get("RAILCAUSE_QUERIES", "").split(os.pathsep)), *folders]
    for folder in own:
        if not os.path.isdir(folder):
            raise UsageError(f"there is no folder of queries at {os.fspath(folder)}")
    return [QUERIES, *own]


def _read(path: Path) -> LibraryQuery:
    try:
        data = path.read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except OSError as error:
        raise UsageError(f"{path}: cannot be read: {error.strerror}") from error
    except UnicodeError as error:
        raise UsageError(f"{path}: not UTF-8 text; save it as UTF-8") from error
    return _query_in(path, re.sub(r"\r\n?", "\n", text))


@lru_cache(maxsize=256)
def _query_in(path: Path, text: str) -> LibraryQuery:
    lines = _HEADER_LINE.findall(text)
    header = dict(lines)
    own = [_parameter(path, text, value) for key, value in lines if key == "param"]
    names = header.get("filters", "").replace(",", " ").split()
    if unknown := [name for name in names if name not in FILTERS]:
        raise UsageError(f"{path}: no filter is named {unknown[0]!r}; choose from {', '.join(FILTERS)}")
    places = {"factor" if place == "link" else place for place in _places(text)}
    for name in names:
        if (place := "factor" if name in FACTOR_FILTERS else "accident") not in places and name not in places:
            raise UsageError(f"{path}: the filter {name} needs a line `#+ filter {place} ?variable`")
    facts = tuple(header.get("rests on", "").replace(",", " ").split())
    if unknown := [fact for fact in facts if fact not in FACTS]:
        raise UsageError(f"{path}: a query cannot rest on {unknown[0]!r}; choose from {', '.join(FACTS)}")
    if "accident" in places and names and path.parent == QUERIES:  # a user's query takes only what it names
        names += CONDITIONS
    parameters = (*own, *(FILTERS[name] for name in names))
    title, question = header.get("title", path.stem), header.get("question", "")
    return LibraryQuery(path.stem, title, question, parameters, text, path.parent == QUERIES, facts)


def _parameter(path: Path, text: str, declaration: str) -> Parameter:
    parts = _PARAMETER.fullmatch(declaration)
    if not parts or not (parts["type"] in TYPES or "|" in parts["type"]):
        raise UsageError(f"{path}: write a parameter as `# param: name (text) What it is`, not {declaration!r}")
    if parts["name"] not in {line["name"] for line in _VALUES_LINE.finditer(text)}:
        raise UsageError(f"{path}: the parameter {parts['name']} needs a line `VALUES ?{parts['name']} {{ ... }}`")
    choices = tuple(choice.strip().lower() for choice in parts["type"].split("|")) if "|" in parts["type"] else ()
    kind = "choice" if choices else parts["type"]
    return Parameter(parts["name"], kind, parts["description"], bool(parts["required"]), choices)
