"""An accident's factors with their quotes, and its text with the evidence highlighted."""

from railcause.explorer.links import cause_link, quote_link
from railcause.explorer.markup import Html, join, tag
from railcause.graph.vocabulary import concepts
from railcause.presentation.highlights import all_evidence, pieces
from railcause.presentation.narrative import factor_title, factors_in_causal_order
from railcause.presentation.palette import mode_colour, tint
from railcause.wording import whereabouts
from railreports.records import Factor, Report

_UNCOUNTED = "#a3a7ad"


def badges(role: str, basis: str) -> Html:
    marks = ((concepts("role")[role]), concepts("basis")[basis])
    return join(*(tag(f"span.badge.{mark.id}", mark.label, title=mark.definition) for mark in marks), between=" ")


def _colour(factor: Factor) -> str:
    return mode_colour(factor.mode) if factor.is_causal else _UNCOUNTED


def factor_cards(report: Report) -> Html:
    causal = [_card(report, factor) for factor in factors_in_causal_order(report)]
    aside = [_card(report, factor) for factor in report.factors if not factor.is_causal]
    return tag(
        "div.findings",
        *(causal or [tag("p.empty", "This record has no cause.")]),
        *([tag("h3", "Not counted as causes"), *aside] if aside else []),
    )


def _card(report: Report, factor: Factor) -> Html:
    lines = [tag("p", cause_link(factor.mode), " ", badges(factor.role, factor.basis))]
    if factor.basis in ("inferred", "claimed"):
        lines.append(tag("p.note", concepts("basis")[factor.basis].definition))
    for evidence in factor.evidence:
        lines += [quote_link(report, evidence), tag("p.note", whereabouts(evidence).capitalize())]
    for amendment in report.corrections:
        if amendment.factor == factor.id:
            lines.append(tag("p.notice", f"A user {amendment.change} on {amendment.time[:10]}. ", amendment.note))
    return tag("div.card", *lines, style=f"border-color:{_colour(factor)}")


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
