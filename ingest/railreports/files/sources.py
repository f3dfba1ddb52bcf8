"""Where a file's bytes are. Sources are small and picklable; calling one gives the bytes, or raises `Refused`."""

import gzip
import hashlib
import io
import os
import zipfile
import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import IO, cast

from railreports.errors import Refused
from railreports.files import limits

_CHUNK_BYTES = 1 << 20
_ENCRYPTED_FLAG = 1


@contextmanager
def refusing_faults(name: str) -> Iterator[None]:
    """Turn a failure of the disk or of unpacking into a refusal."""
    try:
        yield
    except (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError, ValueError) as error:
        raise Refused(name, f"the file is damaged or cut short ({error}); download or copy it again") from error
    except OSError as error:
        raise Refused(name, f"cannot be read: {error.strerror or error}") from error


@dataclass(frozen=True)
class Source(ABC):
    name: str

    @abstractmethod
    def open(self) -> AbstractContextManager[IO[bytes]]:
        """The bytes as a stream, with no limit. Use it within `refusing_faults`."""

    def __call__(self) -> bytes:
        content = io.BytesIO()
        content.writelines(self.chunks())
        return content.getvalue()

    def chunks(self) -> Iterator[bytes]:
        """The bytes, counted as they really come, whatever size a header claims."""
        size = 0
        with refusing_faults(self.name), self.open() as stream:
            self._check_size(self._claimed_size())
            while chunk := stream.read(_CHUNK_BYTES):
                size += len(chunk)
                self._check_size(size)
                yield chunk

    def digest(self) -> str:
        digest = hashlib.sha256()
        for chunk in self.chunks():
            digest.update(chunk)
        return digest.hexdigest()

    def head(self, size: int) -> bytes:
        with refusing_faults(self.name), self.open() as stream:
            return stream.read(size)

    def _claimed_size(self) -> int:
        return 0

    def _check_size(self, size: int) -> None:
        if size > limits.FILE_BYTES:
            raise Refused(self.name, limits.too_large("the file's content", limits.FILE_BYTES, "bytes"))


@dataclass(frozen=True)
class OnDisk(Source):
    path: str
    size: int
    version: tuple[int, int]  # inode and time of change: a replaced archive is not served from the cache

    def open(self) -> IO[bytes]:
        return open(self.path, "rb")

    def _claimed_size(self) -> int:
        return self.size


@dataclass(frozen=True)
class InMemory(Source):
    data: bytes = field(repr=False)

    def open(self) -> IO[bytes]:
        return io.BytesIO(self.data)


@dataclass(frozen=True)
class Gzipped(Source):
    packed: Source

    def digest(self) -> str:
        """Of the packed bytes, so that a known file need not be unpacked."""
        return self.packed.digest()

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        with self.packed.open() as packed, gzip.GzipFile(fileobj=packed, mode="rb") as stream:
            yield cast(IO[bytes], stream)


@dataclass(frozen=True)
class ZipEntry(Source):
    archive: Source
    index: int  # names may repeat

    def open(self) -> IO[bytes]:
        archive = open_zip(self.archive)
        return open_entry(self.name, archive, archive.infolist()[self.index])

    def _claimed_size(self) -> int:
        return open_zip(self.archive).infolist()[self.index].file_size


def open_entry(name: str, archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> IO[bytes]:
    """The stream never gives more than `entry.file_size` bytes: an entry that holds more fails its checksum."""
    if entry.flag_bits & _ENCRYPTED_FLAG:
        raise Refused(name, "the archive is encrypted; unpack it with its password and name the folder")
    # zipfile cannot bound the memory that the other methods take.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Refused(name, "the archive is packed by a method other than Deflate; unpack it and name the folder")
    return archive.open(entry)


def open_zip(source: Source) -> zipfile.ZipFile:
    """The archive, kept open so that its directory is parsed once for all its entries. Do not close it."""
    return _open_zip(source, os.getpid())


@lru_cache(maxsize=limits.ARCHIVE_DEPTH + 1)
def _open_zip(source: Source, process: int) -> zipfile.ZipFile:
    """`process` is part of the key because a forked child would share its parent's position in the file."""
    with refusing_faults(source.name):
        return zipfile.ZipFile(source.path if isinstance(source, OnDisk) else io.BytesIO(source()))
