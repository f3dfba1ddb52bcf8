"""All that a release offers to programs, as a list of lines. It runs on any release.

`python tests/support/public_surface.py > tests/promises/surface-VERSION.txt` records one.
"""

import inspect
import io
import re
import tempfile
import zipfile
from pathlib import Path
from typing import get_args, get_type_hints

import msgspec
import rdflib

import railcause
import railreports
from commands import railcause as run
from store_state import restored


def calls(name, function):
    """Each argument with its place, if it can be given by place, and its default."""
    yield f"call {name}"
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        default = f"={one.default!r}" if isinstance(one.default, str | int | float | None) else ""
        yield f"call {name} {'*' if one.kind is one.KEYWORD_ONLY else place} {one.name}{default}"


def members(label, thing):
    for name in (name for name in dir(thing) if not name.startswith("_")):
        value = getattr(thing, name)
        yield from calls(f"{label}.{name}", value) if inspect.ismethod(value) else [f"attribute {label}.{name}"]


def fields(record):
    for name, hint in get_type_hints(record).items():
        yield f"field {record.__name__}.{name}"
        for inner in get_args(hint):
            if isinstance(inner, type) and issubclass(inner, msgspec.Struct):
                yield from fields(inner)


def python(store):
    for package in (railcause, railreports):
        for name in package.__all__:
            value = getattr(package, name)
            yield from calls(name, value) if inspect.isfunction(value) else [f"name {package.__name__}.{name}"]
            if isinstance(value, type) and issubclass(value, Exception):
                yield from (f"error {name} is a {base.__name__}" for base in value.__mro__[1:-2])
    things = [store, store.corrections, store.query("totals"), railcause.list_queries()[0], store.search("Bandt")[0]]
    for thing in (*things, railcause.Endpoint("http://127.0.0.1:9/sparql"), store.corrections.standings()[0]):
        yield from members(type(thing).__name__, thing)
    yield from fields(railreports.Report)


def commands(*path):
    shown = run(*path, "--help").stdout
    options, _, listed = shown.partition("Options:")[2].partition("Commands:")
    for line in re.findall(r"(?m)^  (-\S.*?)(?:  |$)", options):
        yield from (" ".join(("flag", *path, flag)) for flag in re.findall(r"(?<![\w-])--?[a-z][\w-]*", line))
    for name in re.findall(r"(?m)^  (\w[\w-]*)", listed):
        yield from commands(*path, name)


def queries(store):
    for query in railcause.list_queries():
        columns = store.query(query.name, {one.name: "icc-3171" for one in query.parameters if one.required}).columns
        yield from (f"column {query.name} {place} {name}" for place, name in enumerate(columns))
        for one in query.parameters:
            yield f"parameter {query.name} {one.name}{' required' * one.required}"
            yield from (f"choice {one.name} {choice}" for choice in one.choices)
    store.export(file := io.BytesIO(), "csv")
    with zipfile.ZipFile(file) as tables:
        for name in (name for name in tables.namelist() if name.endswith(".csv")):
            yield from (f"table {name} {column}" for column in tables.read(name).decode().splitlines()[0].split(","))


def iris(store):
    graph = store.to_rdflib()
    for subject, kind in graph.subject_objects(rdflib.RDF.type):
        if str(subject).startswith("https://w3id.org/railcause") and kind != rdflib.OWL.NamedIndividual:
            label = graph.value(subject, rdflib.RDFS.label) if "#" in subject else None
            name = subject.removeprefix("https://w3id.org/railcause")
            yield f"iri {name} a {kind.partition('#')[2]} {label or ''}".strip()


def surface():
    with tempfile.TemporaryDirectory() as folder:
        store = restored(1, Path(folder) / "store")
        return sorted({*python(store), *commands(), *queries(store), *iris(store)})


if __name__ == "__main__":
    print(*surface(), sep="\n")
