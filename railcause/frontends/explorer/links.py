"""Links to causes, accidents and quotes."""

from collections.abc import Sequence

from railcause.common.wording import accident_title, capitalised, one_line, signal_title
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import Html, join, tag
from railcause.presentation.highlights import find_quote
from railcause.presentation.labels import counted, label
from railcause.presentation.narrative import report_name
from railcause.presentation.palette import mode_colour
from railreports.records import Evidence, Report


def cause_link(mode: str, href: str | None = None, words: str | None = None) -> Html:
    dot = tag("span.dot", style=f"background:{mode_colour(mode)}")
    return address.link(href or address.url("cause", mode=mode), dot, words or label("mode", mode), style="cause")


def path_url(*modes: str) -> str:
    """The accidents in which one cause has a link, or in which each of several led to the next."""
    return address.url("links", path=",".join(modes))


def accident_link(report: Report | None, **state: str) -> Html:
    if report is None:
        return tag("span.quiet", "An accident that is not in this store")
    words = (accident_title(report).removesuffix(report.date or ""), tag("span.date", report.date))
    name = address.link(address.url("accident", id=report.id, **state), *words, style="accident")
    return join(name, tag("span.meta", capitalised(report_name(report))), between=" ")


def quote_link(report: Report, evidence: Evidence, words: str | None = None) -> Html:
    """It opens the report's text at the passage. `words` are those of the whole, where the passage is a piece."""
    href = address.url("accident", id=report.id, at=f"{evidence.start}-{evidence.end}")
    return address.link(href, f"“{one_line(words or evidence.quote)}”", style="quote")


def quotes(report: Report, evidence: Sequence[Evidence]) -> Html:
    """The first passage, and the others folded away."""
    first, rest = evidence[:1], evidence[1:]
    more = (tag("summary", counted(len(rest), "more passage")), *(quote_link(report, passage) for passage in rest))
    return join(*(quote_link(report, passage) for passage in first), tag("details", *more) if rest else None)


def signal_link(report: Report, name: str) -> Html:
    words = capitalised(signal_title(name))
    is_known = any(signal.name == name for signal in report.signals)
    return address.link(address.url("signal", id=report.id, name=name), words) if is_known else join(words)


def quoted(report: Report | None, quote: str) -> Html:
    evidence = find_quote(report, quote) if report else None
    return quote_link(report, evidence, quote) if report and evidence else tag("span.quote", quote)
