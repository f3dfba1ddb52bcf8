"""The text of a DOCX file: paragraphs and tables in order, with tracked changes accepted."""

import io
import re
import zipfile

from lxml import etree

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.layout import Layout
from railreports.files.sources import open_entry, refusing_faults

_BODY = re.compile(r"word/document\d*\.xml")
# Formatting (which holds tab stops), deleted text, and the second copy of each text box.
_UNSEEN = {"pPr", "del", "moveFrom", "Fallback"}
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}


def word_text(name: str, data: bytes) -> str:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        root = etree.fromstring(_body(name, data), parser)
    except etree.XMLSyntaxError as error:
        raise Refused(name, f"the Word file is damaged ({error})") from error
    layout = Layout()
    _lay_out(root, layout)
    return layout.text()


def _body(name: str, data: bytes) -> bytes:
    with refusing_faults(name), zipfile.ZipFile(io.BytesIO(data)) as package:
        entry = next((entry for entry in package.infolist() if _BODY.fullmatch(entry.filename)), None)
        if entry is None:
            raise Refused(name, "an office file, but not a Word document: save the report as .docx, PDF or text")
        if entry.file_size > limits.MARKUP_BYTES:
            raise Refused(name, limits.too_large("the unpacked Word document", limits.MARKUP_BYTES, "bytes"))
        with open_entry(name, package, entry) as stream:
            return stream.read(limits.MARKUP_BYTES)


def _is_hidden(run: etree._Element) -> bool:
    vanish = run.find("{*}rPr/{*}vanish")
    return vanish is not None and not {"0", "false", "off"} & set(vanish.values())


def _lay_out(element: etree._Element, layout: Layout) -> None:
    tag = etree.QName(element).localname
    if tag in _UNSEEN or (tag == "r" and _is_hidden(element)):
        return
    if tag == "tr":
        layout.start_row()
    elif tag == "tc":
        layout.start_cell()
    elif tag == "p":
        layout.separate("\n\n")
    else:
        layout.write(element.text or "" if tag == "t" else _CHARACTERS.get(tag, ""))
    for child in element.iterchildren("*"):
        _lay_out(child, layout)
    if tag == "p":
        layout.separate("\n\n")
    elif tag == "tbl":
        layout.end_table()
