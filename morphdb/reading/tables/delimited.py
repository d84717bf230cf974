"""CSV and TSV files, as spreadsheets and programs write them.

The standard library's `csv` parses the rows. Faster readers lose text without an error: at a quote that is
never closed, DuckDB drops the rest of the file and Arrow makes one cell of it. Polars refuses `1, "a, b"`,
with a space before the quote.
"""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import Any, NamedTuple

import polars as pl

from morphdb.reading.limits import HELD_BYTES, too_large
from morphdb.reading.origin import Origin
from morphdb.reading.tables.columns import SAMPLE_ROWS, ColumnChooser
from morphdb.reading.tables.layout import SEPARATORS, column_name
from morphdb.reading.text.lines import whole_records
from morphdb.reading.text.streams import BLOCK_BYTES, peek

# What may be a column's name: `body`, `doc.body` or `No.`, but neither a number nor a sentence.
_NAME = re.compile(r"(?!\d[\d.,:/ -]*$)[^.!?]*(\.\S+)?|\S+\.")
_LONGEST_NAME, _MOST_WORDS_IN_NAME = 100, 3
# The header is looked for in this many rows, since a spreadsheet may have titles above it.
_TITLE_ROWS = 10
_SAMPLE_BYTES = 4 << 20
# A separator must give the same number of cells to more than this share of the rows. A header is evidence
# too, so with one a smaller share will do.
_EVEN_SHARE, _EVEN_SHARE_WITH_HEADER = 0.6, 0.3
# Commas are likelier than tabs to be part of the text, so a separator that comes later in SEPARATORS must
# beat an earlier one's share by this much.
_LEAD = 0.1
# Roughly the bytes that Python needs for a string, beside its characters.
_BYTES_PER_CELL = 50


class _Dialect(NamedTuple):
    separator: str
    is_quoted: bool

    def reader(self, lines: Iterable[str]) -> Any:
        # By default the limit is too low for a book in a cell. It holds for the whole process, so it is only
        # raised.
        csv.field_size_limit(max(csv.field_size_limit(), HELD_BYTES))
        quoting: Any = csv.QUOTE_MINIMAL if self.is_quoted else csv.QUOTE_NONE
        return csv.reader(
            lines, delimiter=self.separator, quoting=quoting, skipinitialspace=True, strict=True
        )


def delimited_frames(blocks: Iterator[bytes], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    head, blocks = peek(whole_records(blocks, b"\n", choose.origin), b"")
    lines = chain.from_iterable(io.StringIO(block.decode(), newline="\n") for block in blocks)
    dialect, width = _find_dialect(
        list(io.StringIO(head[:_SAMPLE_BYTES].decode(errors="ignore"), newline="\n"))
    )
    rows = _rows(lines, dialect, choose.origin)
    sample = list(islice(rows, SAMPLE_ROWS))
    if not sample:
        return
    start, header = _find_header([cells for _, cells in sample], width, choose.options.text_column)
    names = _unique_names(header or [""] * width)
    body = [(cells + [""] * len(names))[: len(names)] for _, cells in sample[start:]]
    (column,) = choose(pl.DataFrame(body, dict.fromkeys(names, pl.String), orient="row"))
    place, texts, size = names.index(column), [], 0
    for line, cells in chain(sample[start:], rows):
        if len(cells) > len(names) and "".join(cells[len(names) :]).strip():
            cause = f"expected {len(names)} column(s), but found {len(cells)}"
            raise choose.origin.error(
                f"{cause}: put quotes around text that holds {dialect.separator!r}", line
            )
        if len(cells) > place and cells != header:
            texts.append(cells[place])
            size += len(cells[place]) + _BYTES_PER_CELL
        elif len(cells) <= place and cells[0].count(" ") > 2 and not cells[0].startswith("#"):
            # A short row is usually an empty cell or a note. One that holds a sentence is text that would be
            # lost.
            raise choose.origin.error(f"expected {len(names)} columns, but found {len(cells)}", line)
        if size > BLOCK_BYTES:
            yield pl.DataFrame({column: texts})
            texts, size = [], 0
    yield pl.DataFrame({column: texts}, {column: pl.String})


def delimited_rows(lines: list[str], separator: str, origin: Origin) -> Iterator[tuple[int, list[str]]]:
    """For a file that is held whole. A quote is text, unless all of them enclose cells."""
    return _rows(lines, _Dialect(separator, _is_well_quoted(lines, separator, is_whole=True)), origin)


def _rows(lines: Iterable[str], dialect: _Dialect, origin: Origin) -> Iterator[tuple[int, list[str]]]:
    """The rows that are not blank, each with the line that it starts on."""
    reader, line = dialect.reader(lines), 1
    try:
        for cells in reader:
            if any(cells) and not (line == 1 and re.fullmatch("sep=.?", cells[0].strip())):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        if "field limit" in str(error):
            raise too_large("a cell, whose quote may not be closed,", HELD_BYTES, origin, line) from None
        raise origin.error('a quote is not closed, or one inside a cell is not written as ""', line) from None


def _find_dialect(lines: list[str]) -> tuple[_Dialect, int]:
    """The dialect that gives the most rows the same number of cells, and that number.

    A file of one column gets NUL as its separator, which decoded text never holds. The libraries' sniffers
    cannot find such a file: csv.Sniffer and DuckDB both split `Well, he came home.` at its comma and take it
    for a header. DuckDB also skips, without an error, all the rows above one with a stray separator.
    """
    best, best_share = None, 0.0
    for separator in SEPARATORS:
        # Most TSV writers quote nothing, so there a quote may well be part of the text.
        dialect = _Dialect(separator, separator != "\t" or _is_well_quoted(lines, separator))
        rows = _sample(lines, dialect)
        width, count = Counter(map(len, reversed(rows))).most_common(1)[0] if rows else (0, 0)
        # Commas with a space after them are taken for prose, unless a header has as many cells as the rows.
        has_header = any(len(row) == width and _is_header(row) for row in rows[:_TITLE_ROWS])
        is_prose = not has_header and sum(
            line.count(separator + " ") for line in lines[: len(rows)]
        ) >= count * (width - 1)
        least_share = _EVEN_SHARE_WITH_HEADER if has_header else _EVEN_SHARE
        if width > 1 and not is_prose and count / len(rows) > max(best_share + _LEAD, least_share):
            best, best_share = (dialect, width), count / len(rows)
    if best:
        return best
    # Uneven rows under a header such as `id,text` must be reported as errors, and not be read as one column.
    for separator in SEPARATORS:
        if (rows := _sample(lines, _Dialect(separator, True))) and len(rows[0]) > 1 and _is_header(rows[0]):
            return _Dialect(separator, True), len(rows[0])
    return _Dialect("\0", _is_well_quoted(lines, "\0")), 1


def _sample(lines: list[str], dialect: _Dialect) -> list[list[str]]:
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(islice(filter(any, dialect.reader(lines)), SAMPLE_ROWS))
    return rows


def _is_well_quoted(lines: list[str], separator: str, *, is_whole: bool = False) -> bool:
    reader = _Dialect(separator, True).reader(lines)
    try:
        # Two stray quotes would make one cell of all the rows between them.
        return not any(
            "\n" in cell and separator in cell and separator != "," for row in reader for cell in row
        )
    except csv.Error:
        # The sample of a large file may stop inside a quoted cell, which is no fault of the file.
        return not is_whole and reader.line_num == len(lines) and sum(map(len, lines)) > _SAMPLE_BYTES // 4


def _is_header(cells: list[str]) -> bool:
    return any(cells) and all(
        len(cell) < _LONGEST_NAME
        and len(cell.split()) <= _MOST_WORDS_IN_NAME
        and _NAME.fullmatch(cell.strip())
        for cell in cells
    )


def _find_header(rows: list[list[str]], width: int, text_column: str | None) -> tuple[int, list[str] | None]:
    """Where the data starts, below any titles, and the header if there is one."""
    top = rows[:_TITLE_ROWS]
    for index, cells in enumerate(top):
        if column_name(text_column or "text") in map(column_name, cells) and _is_header(cells):
            return index + 1, cells
    start = next((index for index, cells in enumerate(top) if width == 1 or any(cells[1:])), 0)
    is_header = _is_header(rows[start]) and (width > 1 or len(rows[start][0].split()) == 1)
    # A first row such as `spam<TAB>buy now` looks like a header, but is data if `spam` begins another row
    # too.
    is_header &= not any(row[0] == rows[start][0] != "" and row != rows[start] for row in rows[start + 1 :])
    return (start + 1, rows[start]) if is_header else (start, None)


def _unique_names(header: list[str]) -> list[str]:
    """A column without a name of its own goes by its number."""
    names = [cell.strip() for cell in header]
    return [
        name if name and name not in names[:place] else str(place + 1) for place, name in enumerate(names)
    ]
