"""Writes a report's text in the formats that users have. Lines with tabs become table rows."""

import html
import io
import textwrap
import zipfile

import docx
import pypdfium2
from reportlab.pdfgen.canvas import Canvas

LINES_PER_PAGE = 60


def as_html(text):
    def block(line):
        cells = [html.escape(cell) for cell in line.split("\t")]
        return f"<table><tr><td>{'</td><td>'.join(cells)}</td></tr></table>" if cells[1:] else f"<p>{cells[0]}</p>"

    body = "".join(block(line) for line in text.splitlines() if line.strip())
    head = "<head><meta charset=utf-8><title>Library</title><script>var cause = 'a broken rail'</script></head>"
    return f"<!DOCTYPE html><html>{head}<body><nav>Report No. 1234</nav>{body}</body></html>".encode()


def as_docx(text):
    document = docx.Document()
    for line in filter(str.strip, text.splitlines()):
        if "\t" in line:
            cells = line.split("\t")
            for cell, value in zip(document.add_table(1, len(cells)).rows[0].cells, cells, strict=True):
                cell.text = value
        else:
            document.add_paragraph(line)
    document.save(file := io.BytesIO())
    return file.getvalue()


def pages_of(text):
    """The lines that `as_pdf` prints on each page."""
    lines = [part for line in text.splitlines() for part in textwrap.wrap(line, 95, break_on_hyphens=False)]
    return [lines[start : start + LINES_PER_PAGE] for start in range(0, len(lines), LINES_PER_PAGE)]


def as_pdf(text, password=None):
    canvas = Canvas(file := io.BytesIO(), encrypt=password)
    for page in pages_of(text):
        canvas.setFont("Times-Roman", 11)
        for row, line in enumerate(page):
            canvas.drawString(50, 810 - 13 * row, line)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def as_scan(text):
    """A PDF of black-and-white page images, with no text layer."""
    with pypdfium2.PdfDocument(as_pdf(text)) as document:
        greys = [page.render(scale=300 / 72, grayscale=True).to_pil() for page in document]
        first, *rest = [grey.point(lambda level: 255 * (level > 140), "1") for grey in greys]
    first.save(file := io.BytesIO(), "PDF", resolution=300, save_all=True, append_images=rest)
    return file.getvalue()


def joined_pdfs(*files):
    with pypdfium2.PdfDocument.new() as whole:
        for data in files:
            with pypdfium2.PdfDocument(data) as part:
                whole.import_pages(part)
        whole.save(file := io.BytesIO())
    return file.getvalue()


def as_zip(entries, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, data in entries.items():
            archive.writestr(name, data)
    return file.getvalue()
