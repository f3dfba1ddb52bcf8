"""Files that come as bytes, as through a browser. The first report that can be read starts the store."""

import tempfile
from pathlib import Path

from railcause.api.store import Progress, open_store
from railcause.common.errors import DiskFull
from railcause.storage.folder import Folder
from railcause.storage.outcomes import Outcome


def add_uploads(path: Path, files: list[tuple[str, bytes]], progress: Progress | None = None) -> list[Outcome]:
    """If there is no store yet and every file is refused, none is made: an empty one would hide the samples."""
    if path.exists():
        return open_store(path, create=True).ingest(*files, progress=progress)
    with Folder(path).faults():
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".railcause-", dir=path.parent) as scratch:
            draft = open_store(Path(scratch) / "store", create=True)
            statuses = set()

            def advance(outcome: Outcome, done: int, total: int) -> None:
                statuses.add(outcome.status)
                if progress:
                    progress(outcome, done, total)

            try:
                outcomes = draft.ingest(*files, progress=advance)
            except DiskFull as full:
                if "added" in statuses:  # what went in is kept, as in any other store
                    draft.path.rename(path)
                raise DiskFull(full.problem.replace(str(draft.path), str(path))) from full
            if draft.counts() or draft.has_train_miles():
                draft.path.rename(path)
    return outcomes


def awaits_first_upload(path: Path) -> bool:
    """Whether the folder is missing or empty."""
    with Folder(path).faults():
        return not path.exists() or (path.is_dir() and not any(path.iterdir()))
