"""Where the `railcause` command starts."""

import gc
import signal
import sys

_ALLOCATIONS_BETWEEN_COLLECTIONS = 20_000  # an ingest makes millions of records, and hardly a cycle


def main() -> None:
    try:
        from railreports.errors import Refused
        from railreports.sources import declared_sources

        try:
            declared_sources()  # the commands' options are made from them
        except Refused as refusal:
            sys.exit(f"error: {refusal}")
        from railcause.frontends.cli.application import run  # here, so that Ctrl-C is quiet during the imports too

        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        run()
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # while Python shuts down, Ctrl-C would print a traceback


if __name__ == "__main__":
    main()
