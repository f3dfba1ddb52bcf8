import re
import textwrap

import msgspec
import pytest

from board_reports import RAIB
from railreports import read_text
from railreports.document.pages import Pages
from railreports.files.decode import decode

NOTHING = re.compile("(?!)")
SUBJECTS = ["driver", "guard", "signaller", "shunter", "patrolman", "fitter", "lookout"]
OBJECTS = ["points", "brake", "lamp", "gate", "coupling", "radio", "ballast", "wagon", "lever", "barrier", "horn"]
PLACES = ["yard", "cutting", "tunnel", "siding", "platform", "depot", "loop", "bridge", "cab", "cess", "box", "ramp"]


def prose(page, *, is_cut=True):
    """Twenty lines, none of which another page has."""
    mark = "abcdefghijklmnopqrstuvwxyz"[page]
    lines = [
        f"that the {SUBJECTS[row % 7]} had seen the {OBJECTS[row % 11]} marked {mark} in the {PLACES[row % 12]}, and"
        for row in range(20)
    ]
    return lines if is_cut else [f"It was said {lines[0]}", *lines[1:], f"that {mark} was all."]


def kept(text):
    return [line.text for line in Pages(text, NOTHING).lines()]


def paged(head, page_break, *, is_cut=True, count=10):
    """A text with `head(page)` between its pages, and the lines that are its own."""
    bodies = [prose(page, is_cut=is_cut) for page in range(count)]
    pages = ["\n".join([*([head(page + 1)] if page else []), *body]) + "\n" for page, body in enumerate(bodies)]
    return page_break.join(pages), [line for body in bodies for line in body]


HEADS = {
    "one line": lambda page: f"Inquiry 7/2031 {page} March 2031",
    "three lines": lambda page: f"Inquiry 7/2031\nQuillby\n{page} March 2031",
    "number apart": lambda page: f"\nInquiry 7/2031\n\n{page}\n\nMarch 2031\n",
    "laid out": lambda page: f"   Inquiry 7/2031{' ' * (30 - page)}{page}        March 2031",
    "facing pages": lambda page: f"Derailment at Quillby | {page}" if page % 2 else f"{page} | Tarn Safety Office",
    "page of pages": lambda page: f"Page {page} of 10",
    "first numbers lost": lambda page: f"Tarn Safety Office\n{page if page > 4 else ''} Inquiry 7/2031",
}
LIKE_HEADINGS = {
    "bare number": str,
    "label and number": lambda page: f"Witness {page}",
    "no number": lambda page: "Tarn Safety Office",
}


@pytest.mark.parametrize("page_break", ["\f", "\n", ""])
@pytest.mark.parametrize("is_cut", [True, False])
@pytest.mark.parametrize("head", HEADS)
def test_running_heads_go_with_or_without_form_feeds(head, is_cut, page_break):
    text, own = paged(HEADS[head], page_break, is_cut=is_cut)
    assert kept(text) == own


@pytest.mark.parametrize("head", LIKE_HEADINGS)
def test_what_could_be_a_heading_goes_only_if_it_cuts_sentences(head):
    text, own = paged(LIKE_HEADINGS[head], "")
    assert kept(text) == own
    text, _ = paged(LIKE_HEADINGS[head], "", is_cut=False)
    assert kept(text) == text.splitlines()


def test_the_rows_of_a_table_stay():
    rows = [f"{row} wagon 40{row} loaded {row + 20} tonnes" for row in range(1, 200)]
    assert kept("\n".join(rows)) == rows
    pages = ["\n".join([f"Inquiry 7/2031 {at // 40 + 1} March 2031", *rows[at : at + 40]]) for at in range(0, 200, 40)]
    assert [line for line in kept("\n\f".join(pages)) if "wagon" in line] == rows


def test_numbered_headings_of_one_section_stay():
    lines = [line for page in range(16) for line in prose(page, is_cut=False)]
    for page in range(16, 23):
        lines += [f"Action {page} for the operator", *prose(page, is_cut=False)]
    assert kept("\n".join(lines)) == lines


@pytest.mark.parametrize("page_break", ["\f", ""])
@pytest.mark.parametrize("row", [2, 20], ids=["among the first lines", "last line"])
def test_a_side_tab_goes_and_its_heading_stays(row, page_break):
    pages, own = [], []
    for page in range(12):
        section, body = ["The accident", "Analysis", "Conclusions"][page // 4], prose(page)
        heading = [] if page % 4 else [section]
        pages.append("\n".join([*heading, *body[:row], section, *body[row:], ""]))
        own += [*heading, *body]
    text = pages[0] + "".join(
        f"{page_break}Inquiry 7/2031 {at} May 2031\n{page}" for at, page in enumerate(pages[1:], 2)
    )
    assert kept(text) == own


@pytest.mark.parametrize(("page_break", "end", "page"), [("\f", "", 10), ("", "", None), ("", "\f", None)])
def test_only_form_feeds_give_evidence_a_page(page_break, end, page):
    pages = Pages(paged(HEADS["one line"], page_break)[0] + end, NOTHING)
    *_, last = pages.lines()
    assert pages.has_pages and last.page == 10
    assert pages.number_at(last.start) == page


@pytest.mark.parametrize("text", ["", "\f", "\f\f\f", "1\n2\n3", "1\f2\f3", "a\n" * 50, "\ud800\n" * 3])
def test_texts_with_next_to_nothing(text):
    assert set(kept(text)) <= set(text.split())


def long_report():
    conclusions = textwrap.dedent("""\
        Immediate cause
        80 The immediate cause of the derailment was a broken rail, which a non-
        standard weld had weakened (paragraph 31).
        Causal factors
        81 A causal factor was that the patrols of the track were not carried out as
        \fReport 07/2019 5 May 2019
        often as the standard required (paragraph 44).
        7 A footnote on patrols, which runs to the end of its page.""")
    report = RAIB.format(title="Derailment at Quillby", summary="a freight train derailed.", conclusions=conclusions)
    filler = "".join(
        "\fReport 07/2019 0 May 2019\n" + "\n".join(prose(page, is_cut=False)) + "\n" for page in range(12)
    )
    first, *rest = report.replace("\fReport 07/2019 5", filler + "\fReport 07/2019 5", 1).split("\f")
    pages = (re.sub(r"2019 \d", f"2019 {at}", page, count=1) for at, page in enumerate(rest, 2))
    return "\f".join([first, *pages])


def facts(text):
    report = read_text(text)
    assert all(text[one.start : one.end] == one.quote for finding in report.findings for one in finding.evidence)
    listed = [*report.findings, *report.recommendations]
    return report.date, report.railroads, [msgspec.structs.replace(item, evidence=[]) for item in listed]


@pytest.mark.parametrize("marker", ["\ufffe", "\x02", "\ufffe\r\n"])
def test_a_paste_reads_like_its_original(marker):
    original = long_report()
    paste = original.replace("\f", "").replace("\n", "\r\n").replace("-\r\n", marker)
    assert "non-standard weld" in read_text(original).findings[0].text
    assert facts(paste) == facts(decode("a.txt", paste.encode())) == facts(original)


def test_a_paragraphs_number_may_stand_apart_from_it():
    text = long_report()
    apart = re.sub(r"(?m)^(1|8\d) (?=[A-Z])", r"\n\1\n\n", text)
    assert apart != text

    def read(copy):
        report = read_text(copy)
        return [one.text for one in report.findings], [(one.number, one.text) for one in report.recommendations]

    assert read(apart) == read(text)
