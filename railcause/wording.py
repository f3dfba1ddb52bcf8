"""Plain-words names for the things in a record, shared by the graph, the command line and the explorer."""

from railreports.records import Evidence, Factor, Person, Report, Train

RETELLING_NOTICE = "This text is a retelling written for railcause, not the Commission's text: do not cite its quotes."


def place_title(report: Report) -> str:
    return ", ".join(filter(None, (report.place, report.state)))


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


def person_title(person: Person) -> str:
    job = person.title or person.role.replace("-", " ")
    return " ".join(filter(None, (capitalised(job), person.name)))


def standing(factor: Factor) -> str:
    """A factor's role and basis: "contributing, probable"."""
    return f"{factor.role.replace('-', ' ')}, {factor.basis}"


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
