"""A file's bytes to the text that is stored, and into which evidence points."""

from railreports.errors import Refused


def decode(name: str, data: bytes) -> str:
    if not data.strip():
        raise Refused(name, "the file is empty")
    if b"\0" in data:
        raise Refused(name, "the file is binary, not text")
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")
