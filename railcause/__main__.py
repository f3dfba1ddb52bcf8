"""Where the `railcause` command starts."""

import signal
import sys


def main() -> None:
    try:
        from railreports.errors import Refused
        from railreports.sources import declared_sources

        try:
            declared_sources()  # the commands' options are made from them
        except Refused as refusal:
            sys.exit(f"error: {refusal}")
        from railcause.frontends.cli.application import run  # here, so that Ctrl-C is quiet during the imports too

        run()
    except KeyboardInterrupt:
        sys.exit(130)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # while Python shuts down, Ctrl-C would print a traceback


if __name__ == "__main__":
    main()
