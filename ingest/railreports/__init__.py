"""Railroad accident reports to typed records with evidence. Knows nothing of RDF.

`__all__` is the whole public surface: see docs/api.md.
"""

import os
from collections.abc import Iterator

from railreports.errors import PassedOver, Refused
from railreports.records import Evidence, Factor, Report

__all__ = ["Evidence", "Factor", "PassedOver", "Refused", "Report", "read_paths", "read_text"]

# The reader is imported on first use: a program that only handles records should not wait for its patterns.


def read_text(text: str, file: str = "<text>") -> Report:
    """Read one report. Raises `Refused` if the text is no accident report."""
    from railreports import pipeline

    return pipeline.read_text(text, file)


def read_paths(*paths: str | os.PathLike[str] | tuple[str, bytes]) -> Iterator[Report | Refused | PassedOver]:
    """Read files and folders. A file or row that cannot be read is yielded as `Refused`, and the rest are still read.

    FRA accidents come last, because any later table may add to them.
    """
    from railreports.batch import FileReading, read_files, read_tables
    from railreports.files.discover import find_files
    from railreports.parallel import Workers

    tables = []
    with Workers() as workers:
        for result in read_files(workers, find_files(paths)):
            if not isinstance(result, FileReading):
                yield result
            elif result.reading:
                yield result.reading.report
            elif result.table:
                yield from (Refused(result.name, problem) for problem in result.table.bad_rows)
                if not result.table.accidents:
                    yield PassedOver(
                        result.name, "FRA Form 55 holds train-miles, and no accident; `ingest` stores them"
                    )
                tables.append((result.name, result.table))
        yield from read_tables(workers, tables)
