"""The sheets of an XLSX, XLS, XLSB or ODS workbook."""

import io
from collections.abc import Iterator
from itertools import islice

from railreports.errors import Refused
from railreports.files import limits
from railreports.files.archives import ZIP_MAGIC
from railreports.files.sheets.sheet import TITLE_ROWS, IsHeader, Sheet, cell_text
from railreports.files.sources import Source, open_zip


def worksheets(source: Source, is_header: IsHeader) -> Iterator[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    is_packed = source.head(4).startswith(ZIP_MAGIC)
    if is_packed and sum(entry.file_size for entry in open_zip(source).infolist()) > limits.WORKBOOK_BYTES:
        raise Refused(source.name, limits.too_large("the unpacked workbook", limits.WORKBOOK_BYTES, "bytes"))
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(source()))
        for name in book.sheet_names:
            sheet = book.get_sheet_by_name(name, load_merged_cells=False)
            prefix = f"sheet {name}, " if len(book.sheet_names) > 1 else ""
            rows = (
                (f"{prefix}row {number}", list(map(cell_text, values)))
                for number, values in enumerate(sheet.iter_rows() if sheet.height else (), 1)
            )
            if header := next((cells for _, cells in islice(rows, TITLE_ROWS) if is_header(cells)), None):
                yield Sheet(header, rows, sheet.height)
    except CalamineError as error:
        raise Refused(source.name, f"the workbook is damaged or has a password ({error})") from error
