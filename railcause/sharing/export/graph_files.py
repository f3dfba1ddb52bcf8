"""Streams the property graph as GraphML, GEXF and Neo4j's CSV files. networkx's writers would hold it all in memory."""

import shutil
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO
from xml.sax.saxutils import escape, quoteattr

from railcause.common.cells import plain
from railcause.sharing.export.csv_file import csv_file
from railcause.sharing.export.property_graph import EDGE_ATTRIBUTES, NODE_ATTRIBUTES, Attributes, Node, elements
from railreports.records import Report

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_TYPES = {str: "string", int: "long", float: "double", bool: "boolean"}  # all three formats use these names
_SCHEMAS = {"node": NODE_ATTRIBUTES, "edge": EDGE_ATTRIBUTES}


def write_graphml(file: BinaryIO, reports: Iterable[Report], description: str) -> None:
    keys = "".join(
        f'<key id="{tag}_{name}" for="{tag}" attr.name="{name}" attr.type="{_TYPES[kind]}"/>\n'
        for tag, schema in _SCHEMAS.items()
        for name, kind in schema.items()
    )
    file.write(f'{_XML}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'.encode())
    file.write(f"<desc>{escape(description)}</desc>\n{keys}".encode())
    file.write(b'<graph edgedefault="directed">\n')
    for element in elements(reports):
        tag = "node" if isinstance(element, Node) else "edge"
        data = "".join(
            f'<data key="{tag}_{name}">{escape(str(plain(value)))}</data>' for name, value in element.attributes.items()
        )
        ends = "" if isinstance(element, Node) else f' source="{element.source}" target="{element.target}"'
        file.write(f'<{tag} id="{element.id}"{ends}>{data}</{tag}>\n'.encode())  # ids are percent-encoded
    file.write(b"</graph>\n</graphml>\n")


def write_gexf(file: BinaryIO, reports: Iterable[Report], description: str) -> None:
    file.write(f'{_XML}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n'.encode())
    file.write(f"<meta><description>{escape(description)}</description></meta>\n".encode())
    file.write(b'<graph defaultedgetype="directed" mode="static">\n')
    for tag, schema in _SCHEMAS.items():
        declared = "".join(
            f'<attribute id="{tag}_{name}" title="{name}" type="{_TYPES[kind]}"/>\n'
            for name, kind in schema.items()
            if name != "label"
        )
        file.write(f'<attributes class="{tag}">\n{declared}</attributes>\n'.encode())
    file.write(b"<nodes>\n")
    with tempfile.TemporaryFile() as edges:  # GEXF wants them after the last node
        for element in elements(reports):
            if isinstance(element, Node):
                file.write(_gexf_element("node", f'id="{element.id}"', element.attributes))
            else:
                identity = f'id="{element.id}" source="{element.source}" target="{element.target}"'
                edges.write(_gexf_element("edge", identity, element.attributes))
        file.write(b"</nodes>\n<edges>\n")
        edges.seek(0)
        shutil.copyfileobj(edges, file)
    file.write(b"</edges>\n</graph>\n</gexf>\n")


def _gexf_element(tag: str, identity: str, attributes: Attributes) -> bytes:
    quoted = {name: quoteattr(str(plain(value))) for name, value in attributes.items()}
    label = quoted.pop("label")
    values = "".join(f'<attvalue for="{tag}_{name}" value={value}/>' for name, value in quoted.items())
    return f"<{tag} {identity} label={label}><attvalues>{values}</attvalues></{tag}>\n".encode()


def write_neo4j(folder: Path, reports: Iterable[Report]) -> None:
    def typed(schema: dict[str, type]) -> list[str]:
        return [":".join((name, _TYPES[kind])) for name, kind in schema.items()]

    with (
        csv_file(folder / "nodes.csv", ["id:ID", ":LABEL", *typed(NODE_ATTRIBUTES)]) as write_node,
        csv_file(folder / "edges.csv", [":START_ID", ":END_ID", ":TYPE", *typed(EDGE_ATTRIBUTES)]) as write_edge,
    ):
        for element in elements(reports):
            values = element.attributes
            if isinstance(element, Node):
                write_node([element.id, values["type"], *map(values.get, NODE_ATTRIBUTES)])
            else:
                write_edge([element.source, element.target, values["type"], *map(values.get, EDGE_ATTRIBUTES)])
