"""What a report itself recommends. The earlier recommendations that it quotes are left out."""

import re
from collections.abc import Iterator

from railreports.document.outline import Item, Title, outline
from railreports.models.clauses import scan
from railreports.records import Recommendation, Report
from railreports.sources.boards.passages import Paper, Passage

_LONGEST = 3000  # characters between a recommendation's start and its number
# With a capital: "see also the Grayrigg recommendation 2" is another report's.
_CITED = re.compile(
    r"(?:[(,;] ?|and |\d )(?:Recommendations?|(?<=[(,] )recommendations?) (\d+(?:(?:, | and | & )\d+)*)(?! of)"
)
_ADDRESSEE = re.compile(
    r"^[ \t]*(?:(?:--)?[Tt]o (?:the |all )?[^\n:]{3,120}:|\d{1,2}\.(?=\s)|and(?: further)? that:?)\s*", re.M
)


def find_recommendations(paper: Paper) -> list[Recommendation]:
    numbered = _number_after(paper) if paper.profile.recommendations.number else _number_before(paper)
    # A later printing takes the place of the abridged one at the front.
    whole = {number: passage for number, passage in numbered if len(passage.text.split()) > 3}
    return [
        Recommendation(passage.text, passage.evidence("recommendation"), [], number)
        for number, passage in whole.items()
    ]


def add_addressed_modes(report: Report) -> None:
    """Those of the findings that cite the recommendation, and the want of train control if it asks for that."""
    citing: dict[str, set[str]] = {}
    for finding in report.findings:
        for cited in _CITED.findall(finding.text):
            for number in re.findall(r"\d+", cited):
                citing.setdefault(number, set()).add(finding.id)
    for recommendation in report.recommendations:
        findings = citing.get(recommendation.number or "", set())
        modes = {one.mode for one in report.factors if one.finding in findings and one.role != "ruled-out"}
        remedies = (match.mode for clause in scan([recommendation.text]) for match in clause.of_kind("remedies"))
        modes |= {mode for mode in remedies if mode == "missing-train-control"}
        recommendation.modes = sorted(modes - {"unclassified"})


def _number_before(paper: Paper) -> Iterator[tuple[str, Passage]]:
    """A numbered list, after the last sentence that leads into one."""
    lead_ins = list(paper.profile.pattern(paper.profile.recommendations.lead_in).finditer(paper.source))
    numbered: list[Item] = []
    carries_on = False
    for part in outline(paper, lead_ins[-1].end(), first_number=1) if lead_ins else ():
        if isinstance(part, Title):
            if part.means == "end" and not paper.source.startswith("Recommendation", part.start):
                break
            carries_on = False
        elif part.style == "number":
            numbered.append(part)
            carries_on = True
        elif carries_on:  # a further paragraph of the same recommendation
            numbered[-1].children.append(part)
    return ((item.mark, item.whole(paper)) for item in numbered)


def _number_after(paper: Paper) -> Iterator[tuple[str, Passage]]:
    """Each runs from a lead-in, or from the recommendation before it, to its number."""
    profile, source = paper.profile.recommendations, paper.source
    lead_in, earlier = (
        paper.profile.pattern(profile.lead_in.replace(" ", r"\s+")),
        paper.profile.pattern(profile.earlier),
    )
    done, is_own = 0, False
    for number in paper.profile.pattern(profile.number).finditer(source):
        start = max(done, number.start() - _LONGEST)
        is_own = is_own and start == done and not earlier.search(source, start, number.start())
        for match in lead_in.finditer(source, start, number.start()):
            start, is_own = match.end(), True
        for match in _ADDRESSEE.finditer(source, start, number.start()):
            if not source[start : match.start()].strip() or match[0].rstrip().endswith(":"):
                start = match.end()
        if is_own:
            yield (
                number["number"],
                Passage(paper, [(line.start, line.end) for line in paper.lines(start, number.start())]),
            )
        done = number.end()
