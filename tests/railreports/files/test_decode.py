import io
import shutil
import subprocess
import sys

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas

from file_formats import as_docx, as_pdf, as_scan, as_zip, joined_pdfs
from railreports import Refused
from railreports.files import limits
from railreports.files.decode import decode
from railreports.files.encoding import detect_encoding

TEXT = "At Lévis the engineer’s “clear” signal—on a 2° curve.\nSecond line\n"
OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)
WIDE = ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]
needs_tesseract = pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    ("mark", "codec"),
    [(mark, codec) for mark in ("", "\ufeff") for codec in ("utf-8", *WIDE)] + [("", "cp1252"), ("", "mac-roman")],
)
def test_encodings_and_line_ends(mark, codec, line_end):
    assert decode("a.txt", (mark + TEXT.replace("\n", line_end)).encode(codec)) == TEXT


@pytest.mark.parametrize("codec", ["cp1252", "mac-roman"])
@pytest.mark.parametrize(
    "text", ["at Lévis.", "AT LÉVIS.", "the train’s rear", "a 2° curve", "CAÑON CITY", "stop—then go"]
)
def test_one_character_tells_the_code_page(text, codec):
    assert decode("a.txt", text.encode(codec)) == text


@pytest.mark.parametrize("codec", ["utf-8", *WIDE])
def test_a_prefix_may_end_inside_a_character(codec):
    data = TEXT.encode(codec)
    assert {detect_encoding(data[:end]) for end in range(40, len(data))} == {codec}


def test_a_stray_byte_does_not_spoil_utf8():
    assert decode("a.txt", TEXT.encode() + b"\xff.") == TEXT + "\ufffd."


@pytest.mark.parametrize(
    ("page", "text"),
    [
        (b"<html><style>p{}</style><nav><p>Home</nav><p>A&amp;B<br>de<b>rail</b>ed<!-- x --> car", "A&B\nderailed car"),
        (b"<html><table><tr><td><p>Date:</p><td><p>May</p><tr><th>a<td>b</table>end", "Date:\tMay\na\tb\n\nend"),
        (b"<html><meta charset=iso-8859-2><p>\xa3\xf3d\xbc</p>", "Łódź"),
        (b"<html><meta charset=iso-8859-1><p>\x93stop\x94</p>", "“stop”"),
        ("<html><meta charset=windows-1252><p>Lévis</p>".encode(), "Lévis"),
        ("<html><p>Lévis</p>".encode("utf-16"), "Lévis"),
        (b"<html><pre>a  b\nc</pre>", "a  b\nc"),
        (b"<html><p>one</p></html><p>two</p>", "one\n\ntwo"),
        (b"<html><embed src=bell.wav hidden><p>one</p><p hidden>no</p>two", "one\n\ntwo"),
        (b"<html><nav><div><div>Home</nav><p>one</p>", "one"),
        (b"<html><nav><nav>Home</nav>Index</nav><p>one</p>", "one"),
        (b"<html><p style='color:red; DISPLAY: none'>no</p><p>one</p>", "one"),
        pytest.param(b"<html><nav>" + b"word " * 300, "word " * 299 + "word", id="menu left open"),
        pytest.param(b"<html>" + b"<font>" * 3000 + b"deep", "deep", id="unclosed tags"),
        (
            b"MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=B\r\n\r\n--B\r\n"
            b"Content-Type: text/html\r\n"
            b"Content-Transfer-Encoding: quoted-printable\r\n\r\n<p>L=C3=A9=\r\nvis</p>\r\n--B--\r\n",
            "Lévis",
        ),
    ],
)
def test_web_pages_whatever_their_extension(page, text):
    assert decode("a.doc", page) == text + "\n"


def test_the_extension_decides_for_a_fragment():
    assert decode("a.htm", b"one<p>two") == "one\n\ntwo\n"
    assert decode("a.md", b"one<p>two") == "one<p>two"


def test_word_paragraphs_and_tables_in_order():
    assert decode("a.doc", as_docx("one\nDate:\tMay\ntwo")) == "one\nDate:\tMay\n\ntwo\n"


def test_tracked_changes_are_accepted():
    body = "<d><p><del><r><t>not</t></r></del><ins><r><t>rear</t><noBreakHyphen/><t>end</t></r></ins></p></d>"
    assert decode("a.docx", as_zip({"word/document.xml": body})) == "rear-end\n"


def test_hidden_runs_are_no_text():
    runs = "<r><rPr><vanish/></rPr><t>not </t></r><r><rPr><vanish val='0'/></rPr><t>derailed</t></r>"
    assert decode("a.docx", as_zip({"word/document.xml": f"<d><p>{runs}</p></d>"})) == "derailed\n"


def test_a_hyphen_at_a_pdf_line_end_is_kept():
    assert decode("a.txt", as_pdf("there was a col-\nlision here")) == "there was a col-\nlision here\n\f"


@pytest.mark.parametrize("line_end", ["", "\n", "\r\n"])
@pytest.mark.parametrize("marker", ["\ufffe", "\x02"])
def test_the_hyphen_marker_of_pdfium_in_a_text_file(marker, line_end):
    assert decode("a.txt", f"a rear{marker}{line_end}end collision".encode()) == "a rear-\nend collision"


def test_a_marker_that_breaks_no_word_is_no_hyphen():
    assert decode("a.txt", "\ufffeThe rail\ufffe broke".encode()) == "The rail broke"


@needs_tesseract
def test_only_scanned_pages_are_recognised():
    data = joined_pdfs(as_pdf("Typed page"), as_scan("The flagman went back."))
    assert decode("a.pdf", data) == "Typed page\n\fThe flagman went back.\n\f"


@needs_tesseract
def test_a_scan_inside_a_scaled_form_is_found():
    canvas = Canvas(file := io.BytesIO())
    with pypdfium2.PdfDocument(as_pdf("The flagman went back with a red lantern.")) as document:
        canvas.beginForm("scan", 0, 0, 2, 2)
        canvas.drawInlineImage(document[0].render(scale=3, grayscale=True).to_pil(), 0, 0, 2, 2)
        canvas.endForm()
        canvas.drawString(50, 20, "Library copy")
        canvas.scale(*(side / 2 for side in document[0].get_size()))
    canvas.doForm("scan")
    canvas.save()
    assert decode("a.pdf", file.getvalue()).startswith("The flagman went back with a red lantern.")


@needs_tesseract
def test_a_stamp_is_not_a_text_layer():
    canvas = Canvas(file := io.BytesIO())
    with pypdfium2.PdfDocument(as_pdf("The flagman went back with a red lantern.")) as document:
        canvas.drawInlineImage(document[0].render(scale=3, grayscale=True).to_pil(), 0, 0, *document[0].get_size())
    canvas.drawString(50, 20, "Library copy")
    canvas.save()
    assert decode("a.pdf", file.getvalue()).startswith("The flagman went back with a red lantern.")


def test_a_scan_without_tesseract_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(Refused, match=r"a\.pdf: page 1 is a scan.*tesseract-ocr"):
        decode("a.pdf", as_scan("The flagman went back."))


REFUSALS = {
    "is empty": lambda: b" \n",
    "binary": lambda: bytes(range(256)),
    "old Word.*soffice": lambda: OLE,
    "RTF.*soffice": lambda: rb"{\rtf1 text}",
    "file is encrypted": lambda: OLE + "EncryptedPackage".encode("utf-16-le"),
    "PDF is encrypted": lambda: as_pdf("text", password="secret"),
    "PDF is damaged": lambda: as_pdf("text")[:300],
    "damaged or cut short": lambda: as_docx("text")[:3000],
    "Word file is damaged": lambda: as_zip({"word/document.xml": "<a>"}),
    "not a Word document": lambda: as_zip({"xl/workbook.xml": "<a/>"}),
    "holds no text": lambda: as_docx(""),
    "an image": lambda: b"\x89PNG\r\n",
    "unpack it": lambda: bytes(257) + b"ustar\0",
}


@pytest.mark.parametrize("reason", REFUSALS)
def test_refusals(reason):
    with pytest.raises(Refused, match=f"^report: .*{reason}"):
        decode("report", REFUSALS[reason]())


@pytest.mark.parametrize(
    ("limit", "write", "reason"),
    [
        ("TEXT_CHARACTERS", str.encode, "text is over the limit of 0 characters"),
        ("TEXT_CHARACTERS", as_docx, "text is over the limit of 0 characters"),
        ("MARKUP_BYTES", as_docx, "Word document is over the limit"),
        ("MARKUP_BYTES", lambda text: b"<html>", "web page is over the limit"),
        ("PDF_PAGES", as_pdf, "0 pages"),
        ("PAGE_PIXELS", as_scan, "0 pixels"),
        pytest.param("OCR_SECONDS", as_scan, "0 seconds", marks=needs_tesseract),
    ],
)
def test_limits(limit, write, reason, monkeypatch):
    monkeypatch.setattr(limits, limit, 0)
    with pytest.raises(Refused, match=reason):
        decode("report", write("some text"))


def test_text_needs_no_heavy_library():
    code = (
        "import sys, railreports.files.decode as d; d.decode('a', b'a'); print({'lxml', 'pypdfium2'} & {*sys.modules})"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
