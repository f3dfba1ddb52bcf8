"""Compresses the JSON that the SQLite file holds. A value that an earlier format wrote is plain, and is read as it is.

One record is too short to compress well alone, so zlib starts from a dictionary of what records have in common.
"""

import sqlite3
import zlib
from pathlib import Path

# The dictionary is a part of the store's format, and must never change.
_DICTIONARY = Path(__file__).with_name("dictionary.txt").read_bytes()
_MARK = b"\x78"  # opens a zlib stream, and no JSON
_PRIMED = zlib.compressobj(3, zdict=_DICTIONARY)  # a copy of it is made in a third of the time of a new one


def pack(json: bytes) -> bytes:
    packer = _PRIMED.copy()
    return packer.compress(json) + packer.flush()


def unpack(stored: str | bytes) -> bytes:
    if isinstance(stored, str):
        return stored.encode()
    try:
        return zlib.decompressobj(zdict=_DICTIONARY).decompress(stored) if stored.startswith(_MARK) else stored
    except zlib.error as error:
        raise sqlite3.DatabaseError(f"a record is damaged ({error})") from None


def offer_to(connection: sqlite3.Connection) -> None:
    """Gives SQL the functions `unpacked` and `repacked`."""
    connection.create_function("unpacked", 1, unpack, deterministic=True)
    connection.create_function("repacked", 1, lambda stored: pack(unpack(stored)), deterministic=True)
