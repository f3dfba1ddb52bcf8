"""The list of export formats."""

from dataclasses import dataclass
from pathlib import PurePath

from railcause.common.errors import UsageError

CONTENTS = ("all", "ontology", "data")


@dataclass(frozen=True)
class Format:
    extension: str  # with media_type, that of the download: a zip where there are several files
    media_type: str
    description: str
    is_rdf: bool = False
    needs_one_accident: bool = False
    is_documentation: bool = False

    @property
    def contents(self) -> tuple[str, ...]:
        """Those that it can be asked for. "all" is whatever it holds."""
        return CONTENTS if self.is_rdf else ("all", "ontology" if self.is_documentation else "data")

    @property
    def has_several_files(self) -> bool:
        return self.extension == ".zip"


FORMATS = {
    "turtle": Format(".ttl", "text/turtle", "RDF that people can read, for Protégé and triple stores.", is_rdf=True),
    "rdfxml": Format(".owl", "application/rdf+xml", "RDF/XML, for owlready2 and Protégé.", is_rdf=True),
    "ntriples": Format(".nt", "application/n-triples", "RDF with one triple a line, for bulk loaders.", is_rdf=True),
    "jsonld": Format(".jsonld", "application/ld+json", "RDF as JSON, with its context inline.", is_rdf=True),
    "html": Format(".html", "text/html", "The ontology's documentation, for any browser.", is_documentation=True),
    "graphml": Format(".graphml", "application/graphml+xml", "A property graph, for networkx, yEd and Gephi."),
    "gexf": Format(".gexf", "application/gexf+xml", "A property graph, for Gephi."),
    "neo4j": Format(".zip", "application/zip", "Node and edge CSV files, for neo4j-admin import."),
    "csv": Format(".zip", "application/zip", "Tidy tables, for pandas, R and most spreadsheets."),
    "excel-csv": Format(".zip", "application/zip", "The same tables, marked so that Excel opens them as UTF-8."),
    "parquet": Format(".zip", "application/zip", "The same tables with typed columns, for pandas and R."),
    "dot": Format(".dot", "text/vnd.graphviz", "One accident's causal diagram, for Graphviz.", needs_one_accident=True),
}
_BY_EXTENSION = {
    **{format.extension: name for name, format in FORMATS.items() if not format.has_several_files},
    ".rdf": "rdfxml",
    ".xml": "rdfxml",
    ".json": "jsonld",
    ".gv": "dot",
    ".htm": "html",
}


def find_format(name: str) -> Format:
    if name not in FORMATS:
        raise UsageError(f"no export format is named {name!r}; choose from {', '.join(FORMATS)}")
    return FORMATS[name]


def format_for(path: PurePath) -> str:
    """The name of the format that a file's extension stands for."""
    if name := _BY_EXTENSION.get(path.suffix.lower()):
        return name
    raise UsageError(f"cannot tell the format from the name {path}; give --format, one of {', '.join(FORMATS)}")
