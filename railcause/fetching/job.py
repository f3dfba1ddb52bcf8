"""One publisher's turn in a fetch, and the loop that downloads its reports."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from railcause.fetching.addresses import origin_of
from railcause.fetching.client import Client
from railcause.fetching.errors import Failure, Stop
from railcause.fetching.folder import Download, DownloadFolder
from railcause.presentation.labels import counted
from railreports.progress import Meter


@dataclass(frozen=True)
class Publisher:
    name: str  # on the command line, and of its folder
    title: str
    domains: tuple[str, ...]
    terms: str
    run: Callable[["Job"], None]
    unit: str = "report"  # what it counts
    pause: float = 2.0  # seconds


@dataclass(frozen=True)
class Item:
    """A report that a publisher lists."""

    key: str
    title: str
    url: str
    download: Callable[[], Sequence[Download]]  # gives none if the report was withdrawn
    year: int | None = None
    version: str = ""  # when it differs, the report is downloaded again


@dataclass
class Job:
    publisher: Publisher
    client: Client
    folder: DownloadFolder
    from_year: int  # 0 for all
    limit: int | None
    is_preview: bool
    tell: Callable[[str], None]
    meter: Meter
    new: int = 0  # in the publisher's unit
    listed: list[tuple[str, str]] = field(default_factory=list)  # in a preview: what would come, and from where
    failures: list[str] = field(default_factory=list)
    is_cut_short: bool = False  # by the limit, or by the user

    def fail(self, reason: object) -> None:
        self.failures.append(f"{self.publisher.name}: {reason}")
        self.tell(f"failed: {self.failures[-1]}")

    @property
    def doing(self) -> str:
        return f"{'Listing' if self.is_preview else 'Downloading'} {self.publisher.name}"

    @property
    def missed_nothing(self) -> bool:
        return not (self.failures or self.is_cut_short or self.is_preview)

    @property
    def summary(self) -> str:
        """It never says that nothing is new unless that is known."""
        amount = counted(self.new, f"new or changed {self.publisher.unit}")
        done = f"{amount} {'would come' if self.is_preview else 'downloaded'}"
        if self.failures:
            return f"{done}, but the fetch is incomplete." if self.new else "the fetch failed, and nothing came."
        if self.is_cut_short:
            return f"{done}; there may be more." if self.new else "stopped before anything came."
        return f"{done}." if self.new else "nothing new."

    def wants(self, item: Item) -> bool:
        return (item.year is None or item.year >= self.from_year) and not self.folder.holds(item.key, item.version)

    def take(self, items: Iterable[Item]) -> None:
        """Download those that are wanted. A list gives the progress a total; an iterator is run lazily."""
        wanted: Iterable[Item] = filter(self.wants, items)
        total = 0
        if isinstance(items, list):
            wanted = list({item.key: item for item in wanted}.values())
            total = min(len(wanted), self.limit or len(wanted))
        stopped: set[str] = set()
        remaining = iter(wanted)
        for done, item in enumerate(remaining):
            self.meter(self.doing, min(done, total) if total else done, total)
            try:
                if origin_of(item.url) not in stopped:
                    self._take(item, f" of {total:,}" if total else "")
            except Failure as failure:
                self.fail(f"{item.title}: {failure}" if item.title else failure)
            except Stop as stop:
                self.fail(stop)
                stopped.add(origin_of(item.url))
            if self.new == self.limit:
                self.is_cut_short = not total or next(remaining, None) is not None
                return

    def _take(self, item: Item, of_total: str) -> None:
        if self.is_preview:
            self.listed.append((item.title, self.client.reach.place(item.url)))
            self.new += 1
        elif downloads := item.download():
            self.folder.keep(item.key, item.version, item.year, downloads)
            self.new += 1
            self.tell(f"{self.publisher.name}: downloaded {self.new:,}{of_total}: {item.title or item.url}")
