"""A knowledge graph of railroad accident causes. `__all__` is the whole public surface: see docs/api.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from railcause.common.errors import (
    NotFound,
    NotUnderstood,
    QueryError,
    QueryTimeout,
    RailcauseError,
    ServerError,
    StoreError,
    UsageError,
)
from railcause.common.resources import VERSION

if TYPE_CHECKING:
    from railcause.api.fetch import fetch
    from railcause.api.samples import open_samples
    from railcause.api.store import Store, open_store
    from railcause.sharing.remote.querying import Endpoint
    from railcause.sparql.library import LibraryQuery, list_queries
    from railcause.sparql.results import Result
    from railcause.storage.outcomes import Outcome

__version__ = VERSION
__all__ = [
    "Endpoint",
    "LibraryQuery",
    "NotFound",
    "NotUnderstood",
    "Outcome",
    "QueryError",
    "QueryTimeout",
    "RailcauseError",
    "Result",
    "ServerError",
    "Store",
    "StoreError",
    "UsageError",
    "__version__",
    "fetch",
    "list_queries",
    "open_samples",
    "open_store",
]

# Loaded on first use, so that worker processes and quick commands pay only for what they need.
_HOMES = {
    "Endpoint": "sharing.remote.querying",
    "fetch": "api.fetch",
    "LibraryQuery": "sparql.library",
    "list_queries": "sparql.library",
    "Outcome": "storage.outcomes",
    "Result": "sparql.results",
    "Store": "api.store",
    "open_samples": "api.samples",
    "open_store": "api.store",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'railcause' has no attribute {name!r}")
    return getattr(import_module(f"railcause.{_HOMES[name]}"), name)
