"""What every page is given: the store, seen through the filters."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import streamlit as st

from railcause.api.store import Store
from railcause.common.errors import NotFound
from railcause.frontends.explorer.markup import empty
from railcause.presentation.measures import Row as Row
from railcause.sparql.library import LibraryQuery, find_query
from railcause.sparql.parameters import Value
from railcause.sparql.results import Result
from railcause.sparql.runner import DEFAULT_ROW_LIMIT
from railreports.records import Report
from railreports.sources import sources_among


@dataclass(frozen=True)
class View:
    store: Store
    filters: dict[str, str]
    read_only: bool

    def params(self, query: str | LibraryQuery) -> dict[str, Value]:
        """The filters that this query takes."""
        entry = find_query(query)
        return {p.name: self.filters[p.name] for p in entry.parameters if p.name in self.filters}

    def ask(self, query: str, *, limit: int = DEFAULT_ROW_LIMIT, **params: Value) -> Result:
        with st.spinner("Counting…"):
            return self.store.query(query, self.params(query) | params, limit=limit)

    def ask_together(self, *queries: str) -> list[Result]:
        """Two at a time: each query keeps only one core busy."""
        with st.spinner("Counting…"), ThreadPoolExecutor(2) as pool:
            return list(pool.map(lambda query: self.store.query(query, self.params(query)), queries))

    def sources(self) -> list[str]:
        """Those that the store holds and the filter allows."""
        held = self.store.counts()
        return [one.id for one in sources_among(held) if self.filters.get("source", one.id) == one.id]

    def find_report(self, accident_id: str) -> Report | None:
        try:
            return self.store.accident(accident_id)
        except NotFound:
            return None

    def say_none(self, what: str) -> None:
        filtered = f"No {what} match these filters. Widen or clear them in the sidebar."
        empty(filtered if self.filters else f"No {what} here.")

    @property
    def can_correct(self) -> bool:
        return not self.read_only and not self.store.is_samples
