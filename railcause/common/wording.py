"""Plain-words names for the things in a record, shared by the graph, the command line and the explorer."""

from collections.abc import Iterable

from railreports.names.countries import country_name, nations
from railreports.records import Evidence, Factor, Link, Person, Report, Rule, Train

RETELLING_NOTICE = (
    "This text is a retelling written for railcause, not the investigator's text: do not cite its quotes."
)


def place_title(report: Report) -> str:
    """With the country where no state tells it, unless that is the United States."""
    country = country_name(report.country) if report.place and report.country not in (None, "US") else None
    state = country_name(report.state) if report.state in nations() else report.state
    return ", ".join(filter(None, (report.place, state or country)))


def accident_title(report: Report) -> str:
    kinds = {None: "accident", "other": "accident", "other collision": "collision"}
    kind = "highway crossing accident" if report.kind == "highway crossing" else kinds.get(report.kind, report.kind)
    where = f" {'at' if report.place else 'in'} {place_title(report)}" if report.place or report.state else ""
    when = f", {report.date}" if report.date else ""
    return f"{str(kind).capitalize()}{where}{when}"


def railroad_names(report: Report) -> str:
    return "; ".join(railroad.name for railroad in report.railroads)


def train_title(train: Train) -> str:
    if not train.number:
        return train.service or "train"
    return f"No. {train.number}" if train.number.isdigit() else train.number


def signal_title(name: str) -> str:
    return f"signal {name}" if name[:1].isdigit() or " " not in name else name


def rule_title(rule: Rule) -> str:
    return rule.number if " " in rule.number and rule.number[0].isalpha() else f"Rule {rule.number}"


def person_title(person: Person) -> str:
    job = person.title or person.role.replace("-", " ")
    return " ".join(filter(None, (capitalised(job), person.name)))


def standing(factor: Factor) -> str:
    """A factor's role and basis: "contributing, probable"."""
    return f"{factor.role.replace('-', ' ')}, {factor.basis}"


def provenance(factor: Factor) -> str | None:
    """What gave a factor its mode: a cue, the learned model, or both."""
    cue = f"the cue {factor.cue}" if factor.cue else "a cue"  # records of earlier releases name none
    if factor.confidence is None:
        return f"by {cue}" if factor.cue else None
    by = f"{cue} and the model" if factor.method == "cue" else "the model alone"
    words = f", from “{'”, “'.join(factor.words)}”" if factor.words else ""
    # The model's confidence is calibrated on these findings of the boards, and on no other text.
    is_calibrated = factor.finding and factor.role in ("primary", "contributing", "noted")
    sure = f", {min(factor.confidence, 0.99):.0%} sure" if is_calibrated else ""
    return f"by {by}{sure}{words}"


def link_text(link: Link) -> str | None:
    return " … ".join(evidence.quote for evidence in link.evidence) or None


def footing(link: Link) -> str:
    """What a link rests on: "in the report's words, probable"."""
    support = "in the report's words" if link.support == "text" else "by a rule of railroading"
    return f"{support}, {link.hedge}" if link.hedge else support


def involvement(factor: Factor, report: Report) -> str | None:
    """Whose failure a factor was, and whom and what it involves."""
    named = [
        *(train_title(train) for train in report.trains if train.number in factor.trains),
        *(person_title(person) for person in report.people if person.id in factor.people),
        *map(signal_title, factor.signals),
        *(rule_title(rule) for rule in report.rules if rule.id in factor.rules),
    ]
    parts = {"Failure of": factor.railroads if len(report.railroads) > 1 else [], "Involves": named}
    return " ".join(f"{lead}: {'; '.join(names)}." for lead, names in parts.items() if names) or None


def casualties(report: Report) -> str:
    counts = {"killed": report.killed, "injured": report.injured}
    return ", ".join(f"{harm} unknown" if count is None else f"{count} {harm}" for harm, count in counts.items())


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def one_line(text: str) -> str:
    return " ".join(text.split())


def whereabouts(evidence: Evidence) -> str:
    page = f"page {evidence.page}" if evidence.page else None
    return ", ".join(filter(None, (evidence.section, page, f"characters {evidence.start}-{evidence.end}")))


def did_you_mean(given: str, known: Iterable[str]) -> str:
    """A sentence, after a space, that offers the nearest names; empty if none is near."""
    from rapidfuzz import fuzz, process

    names, fold = sorted(known), str.lower
    near = process.extract(given, names, scorer=fuzz.ratio, processor=fold, limit=3, score_cutoff=75)
    near = near or process.extract(given, names, scorer=fuzz.WRatio, processor=fold, limit=3, score_cutoff=86)
    best = [name for name, score, _ in near if score > near[0][1] - 8]
    return f" Did you mean {' or '.join(best)}?" if best else ""
