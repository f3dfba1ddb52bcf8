"""The parts of a report that state its main facts. A source finds them, and the header's extractors read them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property


@dataclass
class Front:
    title: str = ""  # with its line breaks, where they are known, and without the date of publication
    # The values of a summary or a cover, by label: railroad, date, time, location, kind, killed, injured, casualties,
    # weather, operation, track and cause.
    fields: dict[str, str] = field(default_factory=dict)
    field_spans: dict[str, tuple[int, int]] = field(default_factory=dict)  # of those that stand in the Document's text
    catalogue: dict[str, str] = field(default_factory=dict)  # as `fields`, from a library's line above its copy
    accounts: list[list[str]] = field(default_factory=list)  # the sentences of each telling, the summary first
    parties: list[str] = field(default_factory=list)  # the sentences on the organisations involved
    start: int = 0  # of the summary, in the source
    find_narrative: Callable[[], str] = str  # few reports need it

    @property
    def summary(self) -> list[str]:
        return self.accounts[0] if self.accounts else []

    @property
    def opening(self) -> str:
        return self.summary[0] if self.summary else ""

    @cached_property
    def narrative(self) -> str:
        """The report's own account of the place and the event."""
        return self.find_narrative()
