"""What word lists, gold files and tables share: separators, quotes, comments and blank rows."""

import csv
import re
from collections.abc import Sequence

SEPARATORS = "\t;|,"
# The headings by which a column of words is known.
WORD_NAMES = frozenset(
    {"word", "words", "form", "forms", "wordform", "word form", "surface", "token", "type", "term", "chunk"}
    | {"wort", "mot", "palabra", "parola", "slovo", "sana", "kelime", "sözcük", "слово"}
)
# A line without data: a comment, Excel's `sep=;`, or a row of empty cells. The pattern must suit both
# Python's `re` and Polars.
NO_DATA = r"""^(?:[\s;,|"]*$|\s*"?#|"?sep=.?"?\s*$)"""


def holds_data(line: str) -> bool:
    return not re.search(NO_DATA, line)


def column_name(cell: str) -> str:
    """`Word_Form ` and `word form` name the same column."""
    return re.sub(r"[\W_]+", " ", cell).strip().casefold()


def split_cells(line: str, separator: str) -> list[str]:
    """The trimmed cells of one line. A quote that does not enclose a cell is kept as text."""
    try:
        cells = next(csv.reader([line.strip(" ")], delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        cells = [re.sub(r'^\s*"(.*)"\s*$', r"\1", cell) for cell in line.split(separator)]
    return [cell.strip() for cell in cells]


def find_separator(lines: Sequence[str]) -> str:
    """The mark between the columns of most `lines`, or else a space.

    csv.Sniffer cannot do this: it takes the comma in `walk 1,200` for the separator.
    """
    for separator in SEPARATORS:
        split = sum(_is_split(line, separator) for line in lines)
        if split and 2 * split >= len(lines):
            return separator
    return " "


def _is_split(line: str, separator: str) -> bool:
    cells = split_cells(line, separator)
    if separator == "\t":
        return sum(map(bool, cells)) > 1
    # The commas of `walked walk ed, walke d` and `walk 1,200` are not between columns.
    return len(cells) > 1 and (separator != "," or len(cells[0].split()) < 2 or f'{cells[0]}"' in line)
