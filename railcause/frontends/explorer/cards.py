"""An accident's findings and factors with their quotes, and its text with the evidence highlighted."""

from collections.abc import Iterable

from railcause.common.wording import capitalised, footing, involvement, provenance, whereabouts
from railcause.frontends.explorer.links import cause_link, quote_link
from railcause.frontends.explorer.markup import Html, join, tag
from railcause.graph.vocabulary import concepts
from railcause.presentation.highlights import all_evidence, pieces
from railcause.presentation.narrative import factor_title, factors_in_causal_order, findings_by_level
from railcause.presentation.palette import mode_colour, tint
from railcause.presentation.why_because import WhyBecause
from railreports.records import Factor, Finding, Link, Report

_UNCOUNTED = "#a3a7ad"


def badges(role: str, basis: str) -> Html:
    marks = ((concepts("role")[role]), concepts("basis")[basis])
    return join(*(tag(f"span.badge.{mark.id}", mark.label, title=mark.definition) for mark in marks), between=" ")


def _colour(factor: Factor) -> str:
    return mode_colour(factor.mode) if factor.is_causal else _UNCOUNTED


def factor_cards(report: Report) -> Html:
    listed = [
        card
        for level, findings in findings_by_level(report)
        for card in (tag("h3", level), *(_finding_card(report, *finding) for finding in findings))
    ]
    causal = [factor_card(report, factor) for factor in factors_in_causal_order(report) if not factor.finding]
    aside = [factor_card(report, factor) for factor in report.factors if not (factor.is_causal or factor.finding)]
    graph = WhyBecause(report)
    return tag(
        "div.findings",
        *([] if any(factor.is_causal for factor in report.factors) else [tag("p.empty", "This record has no cause.")]),
        *listed,
        *([tag("h3", "Other causes")] if listed and causal else []),
        *causal,
        *([tag("h3", "What led to what"), *link_cards(report, graph, graph.arrows)] if graph.arrows else []),
        *([tag("h3", "Not counted as causes"), *aside] if aside else []),
    )


def _finding_card(report: Report, finding: Finding, factors: list[Factor]) -> Html:
    lines = [quote_link(report, finding.evidence[0], finding.text)]
    for factor in factors:
        lines += [*_heading(factor), *_amendments(report, factor)]
    if finding.is_causal and not factors:
        lines.append(tag("p.note", "No failure mode fits this finding, so it is not counted."))
    colour = next((_colour(factor) for factor in factors if factor.is_causal), None)
    return tag("div.card.under" if finding.parent else "div.card", *lines, style=colour and f"border-color:{colour}")


def _heading(factor: Factor) -> list[Html]:
    name, how = tag("p", cause_link(factor.mode), " ", badges(factor.role, factor.basis)), provenance(factor)
    return [name, tag("p.note", capitalised(how))] if how else [name]


def _amendments(report: Report, factor: Factor) -> list[Html]:
    return [
        tag("p.notice", f"A user {amendment.change} on {amendment.time[:10]}. ", amendment.note)
        for amendment in report.corrections
        if amendment.factor == factor.id
    ]


def link_lines(report: Report, link: Link, cause: str, effect: str) -> list[Html]:
    """Between two modes. Every passage is shown, since one alone may not state the link."""
    badge = tag(f"span.badge.{link.hedge or ('inferred' if link.support == 'rule' else 'found')}", footing(link))
    rule = [tag("p.note", link.rule, " This is railcause's inference.")] if link.support == "rule" else []
    heading = tag("p.link", cause_link(cause), " → ", cause_link(effect), " ", badge)
    return [heading, *rule, *(quote_link(report, evidence) for evidence in link.evidence)]


def link_cards(report: Report, graph: WhyBecause, arrows: Iterable[tuple[str, str]]) -> list[Html]:
    return [
        tag("div.card", *link_lines(report, link, *map(graph.mode, arrow)))
        for arrow in arrows
        for link in graph.arrows.get(arrow, ())
    ]


def factor_card(report: Report, factor: Factor) -> Html:
    lines = _heading(factor)
    if factor.basis in ("inferred", "claimed", "narrated"):
        lines.append(tag("p.note", concepts("basis")[factor.basis].definition))
    if involved := involvement(factor, report):
        lines.append(tag("p.note", involved))
    for evidence in factor.evidence:
        lines += [quote_link(report, evidence), tag("p.note", whereabouts(evidence).capitalize())]
    return tag("div.card", *lines, *_amendments(report, factor), style=f"border-color:{_colour(factor)}")


def highlighted_text(report: Report, text: str, focus: tuple[int, int] | None) -> Html:
    """The chosen passage shows over that of a cause, and that over any other evidence."""
    by_weight = sorted(report.factors, key=lambda factor: not factor.is_causal)
    spans: list[tuple[int, int, Factor | str]] = [(*focus, "focus")] if focus else []
    spans += [(evidence.start, evidence.end, factor) for factor in by_weight for evidence in factor.evidence]
    spans += [(evidence.start, evidence.end, "other") for evidence in all_evidence(report)]

    def marked(piece: str, over: list[Factor | str]) -> str:
        if not over:
            return piece
        hint = "; ".join(factor_title(f) for f in over if isinstance(f, Factor))
        if isinstance(over[0], str):
            return tag(f"mark.{over[0]}", piece, title=hint)
        return tag("mark", piece, title=hint, style=f"background:{tint(_colour(over[0]), 0.3)}")

    parts = (marked(piece, over) for piece, over in pieces(text.replace("\f", "\n"), spans))
    return tag("div.text", *parts, tabindex="0")
