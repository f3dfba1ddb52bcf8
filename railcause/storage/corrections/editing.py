"""`Store.corrections`: making, undoing, listing and sharing corrections."""

import json
import os
import uuid
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, BinaryIO

import msgspec
from msgspec.structs import replace

from railcause.common.errors import NotFound, RailcauseError, UsageError
from railcause.common.safe_writing import replacing
from railcause.common.wording import one_line
from railcause.storage import sources
from railcause.storage.corrections import rows
from railcause.storage.corrections.model import (
    ROLES,
    STRAY,
    UNCLASSIFIED,
    UNFITTED,
    Action,
    Correction,
    CorrectionsFile,
    ReviewItem,
    Standing,
)
from railcause.storage.database import Database
from railreports.records import Factor, Report

Access = Callable[[], AbstractContextManager[Database]]


class Corrections:
    """A factor is named by its id ("f2"), or by its mode where the accident has just one factor of that mode."""

    def __init__(self, reading: Access, writing: Access, review: Callable[[str], list[ReviewItem]]) -> None:
        self._reading = reading
        self._writing = writing
        self._review = review

    def confirm(self, accident: str, factor: str, *, note: str = "") -> Correction:
        return self._make("confirm", accident, factor, note)

    def reject(self, accident: str, factor: str, *, note: str = "") -> Correction:
        return self._make("reject", accident, factor, note)

    def reclassify(
        self, accident: str, factor: str, mode: str, *, role: str | None = None, note: str = ""
    ) -> Correction:
        """Give a factor another mode, another role, or both."""
        return self._make(
            "reclassify", accident, factor, note, new_mode=mode, **({"role": _role(role)} if role else {})
        )

    def add(self, accident: str, mode: str, quote: str, *, role: str = "contributing", note: str = "") -> Correction:
        """Add a factor. The quote must stand in the report's text, white space and case aside."""
        return self._make("add", accident, None, note, mode=mode, quote=quote, role=_role(role))

    def accept(self, accident: str, mode: str, *, note: str = "") -> Correction:
        """Add the factor that the reader only suggested."""
        report = self._report(accident)
        for suggestion in report.suggestions:
            if suggestion.mode == mode:
                return self.add(accident, mode, suggestion.evidence[0].quote, role=suggestion.role, note=note)
        listed = ", ".join(suggestion.mode for suggestion in report.suggestions) or "none"
        raise UsageError(f"{mode!r} is not suggested for {report.id}; its suggestions are: {listed}")

    def classify(
        self, accident: str, item: str | ReviewItem, mode: str, *, role: str | None = None, note: str = ""
    ) -> Correction:
        """Give a mode to an unclassified cause or a finding of the review list, named as for `dismiss`."""
        report = self._report(accident)
        listed = [one for one in self._review(report.id) if one.reason in (UNCLASSIFIED, UNFITTED)]
        chosen = _find_item(report.id, listed, item)
        if chosen.reason == UNCLASSIFIED:
            for factor in report.factors:
                if factor.mode == "unclassified" and chosen.detail in (one_line(e.quote) for e in factor.evidence):
                    return self.reclassify(report.id, factor.id, mode, role=role, note=note)
        is_immediate = any(one.level == "immediate" and one.text == chosen.detail for one in report.findings)
        role = role or ("primary" if is_immediate else "contributing")
        return self.add(report.id, mode, chosen.detail, role=role, note=note)

    def dismiss(self, accident: str, item: str | ReviewItem, *, note: str = "") -> Correction:
        """Take an item off the review list. Its reason, or any words of its detail that no other has, name it."""
        chosen = _find_item(accident, self._review(accident), item)
        return self._make("dismiss", accident, None, note, reason=chosen.reason, mode=chosen.mode, quote=chosen.detail)

    def set_field(self, accident: str, field: str, value: str | int | None, *, note: str = "") -> Correction:
        """None or an empty value makes the field unknown. Railroads have semicolons between them."""
        return self._make("set", accident, None, note, field=field, value=None if value is None else str(value))

    def undo(self, correction_id: str) -> Correction:
        """It stays on record as undone, so that importing an older file does not bring it back."""
        with self._writing() as database:
            known = {s.correction.id: s.correction for s in rows.standings(database)}
            if correction_id not in known:
                raise NotFound(f"no correction has the id {correction_id!r}")
            undone = replace(known[correction_id], undone=known[correction_id].undone or _now())
            _save(database, undone)
        return undone

    def standings(self, accident: str | None = None) -> list[Standing]:
        """Every correction, oldest first, with whether it has effect."""
        with self._reading() as database:
            return rows.standings(database, accident and database.current_id(accident))

    def export_file(self, path: str | os.PathLike[str] | BinaryIO) -> None:
        content = CorrectionsFile(1, [standing.correction for standing in self.standings()])
        with replacing(Path(path)) if isinstance(path, str | os.PathLike) else nullcontext(path) as file:
            file.write(msgspec.json.format(msgspec.json.encode(content), indent=2) + b"\n")

    def import_file(self, path: str | os.PathLike[str] | tuple[str, bytes]) -> list[Standing]:
        """Take in the corrections that are new here, and those newly undone. Returns how these stand."""
        incoming = _parsed(*path) if isinstance(path, tuple) else _parsed(os.fspath(path), _content(Path(path)))
        with self._writing() as database:
            known = {s.correction.id: s.correction for s in rows.standings(database)}
            taken = set()
            for correction in incoming:
                if (current := database.current_id(correction.accident)) != correction.accident:
                    correction = replace(correction, accident=current, date=None, place=None)
                held = known.get(correction.id)
                if held is None or (correction.undone and not held.undone):
                    known[correction.id] = replace(held, undone=correction.undone) if held else correction
                    _save(database, known[correction.id])
                    taken.add(correction.id)
            return [s for s in rows.standings(database) if s.correction.id in taken]

    def _report(self, accident: str) -> Report:
        with self._reading() as database:
            return _held(database, database.current_id(accident))

    def _make(self, action: Action, accident: str, factor: str | None, note: str, **details: Any) -> Correction:
        with self._writing() as database:
            accident = database.current_id(accident)
            if factor is not None:
                target = _find_factor(_held(database, accident), factor)
                details = {"mode": target.mode, "quote": target.evidence[0].quote, "role": target.role} | details
                details["of_finding"] = target.finding is not None
            is_stray = details.get("reason") == STRAY and not database.has(accident)
            if not is_stray:
                as_read, _ = sources.as_read(database, _held(database, accident).id)
                details |= {"date": as_read.date, "place": as_read.place}
            correction = Correction(
                id=uuid.uuid4().hex[:8], accident=accident, action=action, time=_now(), note=note, **details
            )
            for last in rows.standings(database, accident)[-1:]:
                if not last.problem and replace(last.correction, id=correction.id, time=correction.time) == correction:
                    return last.correction  # the same command, given twice
            _save(database, correction)
            for standing in rows.standings(database, accident):
                if standing.correction.id == correction.id and standing.problem and not is_stray:
                    raise UsageError(standing.problem)  # rolls the transaction back
        return correction


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def _role(role: str) -> str:
    if role not in ROLES:
        raise UsageError(f"the role must be one of {', '.join(ROLES)}, not {role!r}")
    return role


def _save(database: Database, correction: Correction) -> None:
    try:
        rows.save(database, correction)
    except UnicodeError as error:
        raise UsageError("the correction holds bytes that are not UTF-8 text") from error
    if database.has(correction.accident):
        sources.settle(database, correction.accident)


def _held(database: Database, accident: str) -> Report:
    if not (report := database.report(accident)):
        raise NotFound(f"the store holds no accident {accident!r}")
    return report


def _find_item(accident: str, listed: list[ReviewItem], name: str | ReviewItem) -> ReviewItem:
    if isinstance(name, ReviewItem):
        if name not in listed:
            raise UsageError(f"that {name.reason} of {accident} is no longer on the review list")
        return name
    words = one_line(name).casefold()
    lines = {item: one_line(f"{item.reason}: {item.detail}") for item in listed}
    matches = (
        [item for item in listed if words in (one_line(item.detail).casefold(), item.mode)]
        or [item for item in listed if item.reason.startswith(words)]
        or [item for item in listed if words in lines[item].casefold()]
    )
    if not words or len(matches) != 1:
        choice = "; ".join(f"“{lines[item]}”" for item in matches or listed) or "none"
        raise UsageError(f"{name!r} does not name one item to review in {accident}; there is {choice}")
    return matches[0]


def _find_factor(report: Report, name: str) -> Factor:
    matches = [factor for factor in report.factors if name in (factor.id, factor.mode)]
    matches = matches or [factor for factor in report.factors if name in factor.broader[:-1]]
    if len(matches) != 1:
        listed = ", ".join(f"{factor.id} ({factor.mode})" for factor in report.factors) or "none"
        raise UsageError(f"{name!r} does not name one factor of {report.id}; it has {listed}")
    return matches[0]


def _content(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise RailcauseError(f"{path}: cannot be read: {error.strerror}") from error


def _parsed(name: str, data: bytes) -> list[Correction]:
    try:
        return msgspec.json.decode(data.decode(json.detect_encoding(data)), type=CorrectionsFile).corrections
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise RailcauseError(f"{name}: not a file of corrections that this railcause reads: {error}") from error
