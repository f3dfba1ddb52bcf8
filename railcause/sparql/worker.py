"""The process in which queries run, so that one that runs away can be killed.

It reads one JSON request a line, and answers each with one JSON line.
"""

import faulthandler
import gc
import json
import os
import resource
import signal
import sys
from contextlib import suppress

import msgspec

from railcause.sparql import evaluation

_GRACE_SECONDS = 5
_ALLOCATIONS_BETWEEN_COLLECTIONS = 500_000  # rows make no cycles, and looking for some doubles their cost


def _bound_memory(megabytes: int) -> None:
    """Oxigraph aborts when it is refused memory. Unlike RLIMIT_AS, this leaves out space that is merely reserved."""
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(ValueError, OSError, OverflowError):  # a tighter bound is in force, or the system has none
        resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 2**20, megabytes * 2**20))


def main() -> None:
    _bound_memory(megabytes := int(sys.argv[1]))
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    with open(os.devnull, "w") as nowhere:
        for line in sys.stdin.buffer:
            request = json.loads(line)
            # The parent enforces the limit. This ends a runaway whose parent has been killed.
            faulthandler.dump_traceback_later(request.pop("timeout") + _GRACE_SECONDS, exit=True, file=nowhere)
            answer = evaluation.answer(**request, megabytes=megabytes)
            faulthandler.cancel_dump_traceback_later()
            sys.stdout.buffer.writelines([msgspec.json.encode(answer), b"\n"])
            sys.stdout.buffer.flush()
            del answer  # while the parent reads it, and not in the next query's time


if __name__ == "__main__":
    try:
        main()
    except MemoryError:
        signal.raise_signal(signal.SIGABRT)  # as Oxigraph does, so that the parent has one sign to read
