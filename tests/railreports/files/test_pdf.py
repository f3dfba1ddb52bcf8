"""PDFs whose text layer is not what the page shows."""

import io
import random
import shutil
import string
import textwrap

import pytest
from reportlab.pdfgen.canvas import Canvas

from file_formats import as_pdf, joined_pdfs
from railreports import Refused
from railreports.files.decode import decode
from railreports.files.garbled import is_garbled

PROSE = (
    "A freight train left Quillby shortly after midnight with forty loaded wagons and a banking engine. Heavy rain had "
    "washed ballast from under the sleepers beside a blocked culvert, where nobody had patrolled since Monday. The "
    "driver noticed a sudden lurch, applied his brakes and stopped within three hundred yards. Seven wagons overturned "
    "and spilled their gravel across both lines. The signaller protected the junction and called for a crane, "
    "which arrived about sunrise. Inspectors later found that the drain had been reported twice during the winter."
)
LINES = textwrap.wrap(PROSE, 70)


def as_garbled(lines):
    """The page shows the lines, but its font's table gives each character as the fifth after it."""
    table = "begincmap 1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfrange <21> <79> <0026> endbfrange"
    content = "BT /F 12 Tf 16 TL 50 750 Td " + " ".join(f"({line}) Tj T*" for line in lines) + " ET"
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 4 0 R >> >> /Contents 6 0 R >>",
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 5 0 R >>",
        *(f"<< /Length {len(stream)} >>\nstream\n{stream}\nendstream" for stream in (f"{table} endcmap", content)),
    ]
    body = "".join(f"{number} 0 obj\n{text}\nendobj\n" for number, text in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer\n<< /Root 1 0 R >>\n%%EOF".encode()


@pytest.mark.skipif(not shutil.which("tesseract"), reason="Tesseract is not installed")
def test_a_garbled_page_is_recognised():
    typed, garbled, _ = decode("a.pdf", joined_pdfs(as_pdf("Typed page"), as_garbled(LINES))).split("\f")
    assert typed == "Typed page\n"
    assert garbled.startswith(LINES[0])


def test_a_garbled_page_without_tesseract_says_so(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(Refused, match=r"a\.pdf: page 2 has a garbled text layer.*install Tesseract"):
        decode("a.pdf", joined_pdfs(as_pdf("Typed page"), as_garbled(LINES)))


GARBLINGS = {
    "next letter": lambda character: chr(ord(character) + 1),
    "glyph numbers": lambda character: chr(ord(character) - 29),
    "symbols and capitals": lambda character: chr(ord(character) - 15),
    "upper Latin-1": lambda character: chr(288 - ord(character)),
    "private use": lambda character: chr(0xF000 + ord(character)),
    "unnamed": lambda character: "\ufffd",
}


@pytest.mark.parametrize("garbling", GARBLINGS)
def test_kinds_of_garbling(garbling):
    text = "".join(character if character == " " else GARBLINGS[garbling](character) for character in PROSE)
    assert is_garbled(text)
    assert is_garbled(f"Inquiry 7/2031 4 March 2031\n{text}")
    assert not is_garbled(f"Figure 2: Trace of the data recorder\n{text}")


SOUND = {
    "French": "Le mécanicien a aperçu un éboulement à proximité du viaduc et a déclenché aussitôt le freinage "
    "d’urgence. Quatorze wagons chargés de céréales ont déraillé, sans qu’aucun employé soit blessé. L’enquête révèle "
    "que les fossés étaient obstrués depuis plusieurs semaines et que personne n’avait inspecté la voie.",
    "Polish": "Maszynista pociągu towarowego zauważył przeszkodę przed przejazdem i wdrożył hamowanie nagłe. "
    "Bezpośrednią przyczyną wykolejenia było pęknięcie szyny w rozjeździe. Dyżurny ruchu wstrzymał wszystkie pociągi, "
    "a komisja stwierdziła, że zarządca infrastruktury nie przeprowadził wymaganych przeglądów nawierzchni.",
    "rough OCR": "Tlie frcight tram lcft Quillby shortlv aftcr rnidnight witli fortv loadcd wagous aud a bankiug "
    "cngine. Hcavy raiu liad washcd ballnst frorn undcr tlie slccpers bcside a blockcd culvcrt, wherc nobodv liad "
    "patrollcd siuce Mondav. Tlie drivcr noticcd a suddcn lurcli ; app1ied liis brakcs * and stoppcd.",
    "title page": "TARN SAFETY OFFICE\nRAILWAY INQUIRY TSO/RAR-31/07\nDERAILMENT AT QUILLBY\nPB2031-916307",
    "consist": "\n".join(f"{at} {a}{b}TX {at}417 LD $1,{at}0 5%" for at, a in enumerate("BCGKQUVWXZ") for b in "DFJ"),
    "form": "\n".join(f"| {letter}. Name ________ | [ ] ======== | #*** |" for letter in string.ascii_uppercase),
    "Russian": "Машинист грузового поезда заметил препятствие и применил экстренное торможение. " * 5,
}


@pytest.mark.parametrize("kind", SOUND)
def test_real_pages_are_not_garbled(kind):
    assert not is_garbled(SOUND[kind])


def drawn(*pages, rotation=0):
    """The lines that are read from pages of (left, row, text), each drawn in the order given."""
    canvas = Canvas(file := io.BytesIO(), pagesize=(800, 800))
    for page in pages:
        canvas.setPageRotation(rotation)
        canvas.translate(400, 400)
        canvas.rotate(rotation)
        canvas.setFont("Times-Roman", 10)
        for left, row, text in page:
            canvas.drawString(left - 400, 350 - 14 * row, text)
        canvas.showPage()
    canvas.save()
    return [line.strip() for line in decode("a.pdf", file.getvalue()).splitlines() if line.strip()]


def column(lines, left=50, top=0):
    return [(left, row, text) for row, text in enumerate(lines, top)]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270])
@pytest.mark.parametrize("step", [1, -1], ids=["top first", "bottom first"])
def test_lines_are_read_from_the_top(step, rotation):
    assert drawn(column(LINES)[::step], rotation=rotation) == LINES


def test_lines_drawn_in_any_order():
    lines = textwrap.wrap(PROSE * 3, 70)
    assert drawn(random.Random(1).sample(column(lines), len(lines))) == lines


def test_a_broken_word_on_a_page_drawn_bottom_first():
    lines = [*LINES[:3], "so that there was very nearly a col-", "lision with the train that followed it", *LINES[3:]]
    assert drawn(column(lines)[::-1]) == lines


@pytest.mark.parametrize("step", [1, -1], ids=["top first", "bottom first"])
def test_two_columns_under_a_title(step):
    lines = textwrap.wrap(PROSE, 45)
    title = "Derailment of a freight train at Quillby on the third of March, after heavy rain"
    page = [(100, 0, title), *column(lines[:7], top=2), *column(lines[7:], left=300, top=2)]
    assert drawn(page[::step]) == [title, *lines]


def test_a_short_page_follows_the_habit_of_the_others():
    full, short = column(LINES), column(LINES[:3])
    assert drawn(full[::-1], short[::-1]) == LINES + LINES[:3]
    assert drawn(full, short[::-1]) == LINES + LINES[2::-1]  # as captions are drawn


def test_one_page_drawn_bottom_first_among_others():
    assert drawn(column(LINES), column(LINES)[::-1], column(LINES)) == LINES * 3
