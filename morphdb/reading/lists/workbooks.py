"""The cells of a spreadsheet: .xlsx, or LibreOffice's .ods."""

import io
import re
import zipfile
from typing import Any

from morphdb.errors import first_line
from morphdb.reading.limits import WHOLE_BYTES, too_large
from morphdb.reading.origin import Origin

# A sheet is read whole, with its empty cells. This limit allows Excel's million rows in twenty columns.
_MOST_CELLS = 20 << 20
_LAST_CELL = re.compile(rb'<dimension ref="\w+:([A-Z]+)(\d+)"')
_DIMENSION_BYTES = 4096


class NotText(str):
    """A date or a truth value, from which the word that was typed cannot be told."""


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04") and (
        b"xl/workbook.xml" in content or b"opendocument.spreadsheet" in content[:200]
    )


def read_sheets(content: bytes, origin: Origin) -> dict[str, list[list[str]]]:
    """The sheets that are neither hidden nor empty, by name, each from its cell A1."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        _refuse_huge(content, origin)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        shown = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
        sheets = [sheet for sheet in map(book.get_sheet_by_name, shown) if sheet.height]
    except (CalamineError, zipfile.BadZipFile) as error:
        raise origin.error(f"cannot be read: it is damaged or cut short ({first_line(error)})") from None
    return {
        sheet.name: [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
        for sheet in sheets
    }


def _refuse_huge(content: bytes, origin: Origin) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > WHOLE_BYTES:
            raise too_large("its unpacked text", WHOLE_BYTES, origin)
        for name in archive.namelist():
            with archive.open(name) as member:
                last = _LAST_CELL.search(member.read(_DIMENSION_BYTES))
            if last and _column_number(last[1]) * int(last[2]) > _MOST_CELLS:
                cell = (last[1] + last[2]).decode()
                raise origin.error(f"a sheet reaches as far as the cell {cell}: save it as CSV")


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _text(cell: Any) -> str:
    if isinstance(cell, str):
        return cell
    return f"{cell:.15g}" if type(cell) in (int, float) else NotText(cell)
