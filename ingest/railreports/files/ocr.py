"""Reads a page's image with Tesseract."""

import os
import shutil
import subprocess

from railreports.errors import Refused
from railreports.files import limits
from railreports.parallel import renew_time_limit

_INSTALL = "install Tesseract with its English data (on Debian and Ubuntu: `sudo apt install tesseract-ocr`)"
_SINGLE_COLUMN = "4"  # keeps each label of a summary on the line of its value


def recognise(name: str, page: int, image: bytes, dpi: int, why: str) -> str:
    """`why` says what keeps the page from being read without OCR."""
    renew_time_limit()
    program = shutil.which("tesseract")
    if program is None:
        raise Refused(name, f"page {page} {why}; to read it, {_INSTALL}")
    try:
        result = subprocess.run(
            [program, "stdin", "stdout", "-l", "eng", "--psm", _SINGLE_COLUMN, "--dpi", str(dpi)],
            input=image,
            capture_output=True,
            timeout=limits.OCR_SECONDS,
            env=os.environ | {"OMP_THREAD_LIMIT": "1"},  # its threads spin, and slow it down on a busy machine
        )
    except subprocess.TimeoutExpired:
        raise Refused(name, limits.too_large(f"the OCR of page {page}", limits.OCR_SECONDS, "seconds")) from None
    if result.returncode:
        complaint = " ".join(result.stderr.decode(errors="replace").split())[:300]
        advice = f"; {_INSTALL}" if "traineddata" in complaint else ""
        raise Refused(name, f"Tesseract failed on page {page} ({complaint or f'status {result.returncode}'}){advice}")
    return result.stdout.decode(errors="replace")
