"""Where the `railcause` command starts."""

import sys


def main() -> None:
    try:
        from railcause.frontends.cli.application import run  # here, so that Ctrl-C is quiet during the imports too

        run()
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
