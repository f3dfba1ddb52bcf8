"""Signal: the approach to one signal of one accident, aspect by aspect."""

from railcause.common.wording import capitalised, signal_title
from railcause.frontends.explorer import accident_details, address, approach
from railcause.frontends.explorer.links import accident_link, cause_link, quotes
from railcause.frontends.explorer.markup import empty, note, section, show, tag, title
from railcause.frontends.explorer.view import View


def render(view: View) -> None:
    report, name = view.find_report(address.value("id")), address.value("name")
    signal = next((signal for signal in report.signals if signal.name == name), None) if report else None
    if not report or not signal:
        title("Signal")
        choose = address.link(address.url("browse", tab="signals"), "Choose one from the list")
        empty("This store holds no such signal. ", choose, ".")
        return
    title(capitalised(signal_title(name)), accident_link(report, tab="signals"))
    show(accident_details.about_signal(signal), quotes(report, signal.evidence))
    section("The approach", "In order, aspect by aspect. Click a quote to read it in the report.")
    show(approach.steps(report, name) or tag("p.note", "No aspect was read from this report."))
    section("Overrun")
    if passed := [approach.overrun(report, overrun) for overrun in report.overruns if overrun.signal == name]:
        show(*passed)
    else:
        note("None was read for this signal. One may still have happened.")
    if causes := [factor for factor in report.factors if factor.is_causal and name in factor.signals]:
        section("Causes that name it")
        show(*(tag("div.card", tag("p", cause_link(f.mode)), quotes(report, f.evidence)) for f in causes))
