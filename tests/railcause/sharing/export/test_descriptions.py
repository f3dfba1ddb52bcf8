"""What an export says of its data, and the ontology's documentation."""

import io
import re
import zipfile

import pytest
import rdflib
from lxml import etree, html
from rdflib import DCTERMS, VOID

import railcause
from railcause.graph.vocabulary import term_names
from railcause.sharing.export.formats import FORMATS

SYNTAXES = {"turtle": "turtle", "rdfxml": "xml", "ntriples": "nt", "jsonld": "json-ld"}


def description(format, content):
    if FORMATS[format].has_several_files:
        content = zipfile.ZipFile(io.BytesIO(content)).read("void.ttl")
    elif format == "dot":
        content = b"\n".join(re.findall(rb"(?m)^// (.*)", content))
    elif format not in SYNTAXES:
        (content,) = etree.fromstring(content).xpath("//*[local-name()='desc' or local-name()='description']/text()")
    return rdflib.Graph().parse(data=content, format=SYNTAXES.get(format, "turtle"))


@pytest.mark.parametrize("format", sorted(FORMATS.keys() - {"html"}))
def test_each_export_names_its_sources_and_their_terms(samples, format):
    (british, *_) = (accident for accident in samples.ids() if accident.startswith("raib"))
    samples.export(file := io.BytesIO(), format, content="data", ids=[british])
    graph = description(format, file.getvalue())
    (subset,) = graph.objects(None, VOID.subset)
    assert str(graph.value(subset, DCTERMS.creator)) == "Rail Accident Investigation Branch"
    assert "Crown copyright" in graph.value(subset, DCTERMS.rights)
    assert graph.value(graph.value(subset, VOID.classPartition), VOID.entities).value == 1


def test_the_documentation_has_every_term_and_needs_no_network(five, tmp_path):
    five.export(tmp_path / "ontology.html", "html")
    page = html.parse(tmp_path / "ontology.html")
    anchors = page.xpath("//@id")
    assert len(anchors) == len(set(anchors))
    assert term_names() - set(anchors) == {"taxonomy"}
    assert {link.removeprefix("#") for link in page.xpath("//@href")} <= set(anchors)
    assert page.xpath("//@src | //script | //link") == []
    assert "SPAD" in page.xpath("string(//section[@id='mode-signal-not-obeyed'])")
    with pytest.raises(railcause.UsageError, match="html holds only the ontology"):
        five.export(tmp_path / "data.html", "html", content="data")
