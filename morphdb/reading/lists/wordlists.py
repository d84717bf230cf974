"""Word lists, with or without counts, as frames of `chunk, count`."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import polars as pl

from morphdb.reading.origin import Origin, shortened
from morphdb.reading.tables.columns import SAMPLE_ROWS, ColumnChooser, as_text
from morphdb.reading.tables.counts import COUNT_NAME, parse_counts
from morphdb.reading.tables.layout import NO_DATA, WORD_NAMES, column_name, find_separator, split_cells

_NUMBER = r"""[-+]?\d[\d.,'’\xA0\u202F]*(?:[eE][-+]?\d+)?"""
# A count with spaces in it, as in `walk 1 200` or `1 200 walk`.
_SPACED_THOUSANDS = re.compile(r"(?<= )\d{1,3}(\s\d{3})+$|^\d{1,3}(\s\d{3})+(?= \D)")
# A line of a list without counts. `new york` is one entry, but `walk 3` does not match, since 3 is a count.
_BARE_WORD = r"^(?P<chunk>\S*?|[^\s\d][^\t]*?[^\s\d])[\s;,]*$"
# Titles and a header are looked for in this many rows at the top.
_TITLE_ROWS = 5
# A long first row stands out as a title only if this share of the rows below have the usual width.
_REGULAR_SHARE = 0.98
# Lines with more words than this on average, and no counts, are running text.
_MOST_WORDS = 3
# A row with more cells than this is a sentence that has a number in it, and not a word with its count.
_MOST_CELLS = 5
_TOTAL = re.compile(r"(?i)\b(total\w*|sum|summe|gesamt|celkem|toplam|итого)\b")


class _Layout(NamedTuple):
    first_line: int
    pattern: str
    expected: str


def listed_words(batches: Iterable[pl.Series], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    """The words in lines of text. The first lines decide the layout, and every line must keep to it."""
    layout, first_line, total = None, 1, 0
    for lines in batches:
        rows = lines.str.strip_chars(" ").to_frame("text").with_row_index("line", first_line)
        rows = rows.filter(~pl.col("text").str.contains(NO_DATA))
        first_line += len(lines)
        if len(rows):
            layout = layout or _find_layout(rows.head(SAMPLE_ROWS), choose)
            words = _parse(rows.filter(pl.col("line") >= layout.first_line), layout, choose.origin)
            total += int(words["count"].sum())
            yield _without_total(words, total, choose.origin)


def tabled_words(frames: Iterable[pl.DataFrame], origin: Origin) -> Iterator[pl.DataFrame]:
    """The words in frames that have a word column and perhaps a count column."""
    first_row = 1
    for frame in frames:
        written = frame.to_series(1) if frame.width > 1 else pl.repeat(1, len(frame), eager=True)
        words = pl.DataFrame({"chunk": as_text(frame.to_series()), "count": parse_counts(written)})
        for row in (words["count"].is_null() & words["chunk"].is_not_null()).arg_true().head(1):
            raise origin.error(f"the count in row {first_row + row} is {written[row]!r}, not a whole number")
        first_row += len(frame)
        yield _usable(words)


def _without_total(words: pl.DataFrame, total: int, origin: Origin) -> pl.DataFrame:
    """A spreadsheet's last row may be the sum of all the others."""
    for word, count in words.tail(1).rows():
        if 2 * count == total > 2 and _TOTAL.search(word):
            origin.warn("ended in a total", f"skipped the row {word!r}, which is the sum of the others")
            return words.head(-1)
    return words


def _usable(words: pl.DataFrame) -> pl.DataFrame:
    chunk = pl.col("chunk").str.strip_chars()
    return words.select(chunk, "count").filter(chunk != "", pl.col("count") > 0)


def _find_layout(sample: pl.DataFrame, choose: ColumnChooser) -> _Layout:
    lines = sample["text"].to_list()
    separator = find_separator(lines)
    rows = [_cells(line, separator) for line in lines]
    width = Counter(map(len, reversed(rows))).most_common(1)[0][0]
    start = _after_header(rows, width, choose.options.text_column)
    if not start and (start := _count_titles(rows, width)):
        choose.origin.skipped_titles(lines[start - 1], sample["line"][start - 1])
    elif any(len(row) == width and _has_number(row) for row in rows[:start]):
        choose.origin.skipped_titles(" ".join(lines[:start]), sample["line"][0])
    if start == len(rows):
        raise choose.origin.error("there is a header, but no words")
    body = [row for row in rows[start:] if len(row) == width]
    if (
        separator == " "
        and not _is_counted(body)
        and (width > 2 or sum(map(len, rows)) > _MOST_WORDS * len(rows))
    ):
        cause = "this looks like running text, not a word list: leave out --wordlist"
        raise choose.origin.error(cause, sample["line"][start])
    names = [str(place + 1) for place in range(width)]
    if start and len(rows[start - 1]) == len(set(rows[start - 1])) == width:
        names = rows[start - 1]
    if width == 1 or (separator == " " and not _is_counted(body) and not choose.options.text_column):
        return _Layout(sample["line"][start], _BARE_WORD, "a word alone, as on the other lines")
    word, *count = choose(pl.DataFrame(body, dict.fromkeys(names, pl.String), orient="row"))
    roles = ["word" if name == word else "count" if name in count else "other" for name in names]
    return _Layout(sample["line"][start], _pattern(roles, separator), f"`{' '.join(roles)}`")


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        line = _SPACED_THOUSANDS.sub(lambda number: "".join(number[0].split()), line)
        return [cell.strip('"') or cell for cell in re.findall(r'"\w[^"]*"|\S+', line.strip("\t;,"))] or [
            line
        ]
    cells = split_cells(line, separator)
    while len(cells) > 1 and not cells[-1]:
        cells.pop()
    return cells


def _has_number(row: list[str]) -> bool:
    return any(re.fullmatch(_NUMBER, cell.replace(" ", "")) for cell in row)


def _is_counted(rows: list[list[str]]) -> bool:
    return 2 * sum(1 < len(row) <= _MOST_CELLS and _has_number(row) for row in rows) > len(rows)


def _after_header(rows: list[list[str]], width: int, text_column: str | None) -> int:
    """The place of the row below a header with a known name in it, or else 0."""
    known = {*WORD_NAMES, column_name(text_column or "word")}
    for index, row in enumerate(rows[:_TITLE_ROWS]):
        is_named = any(name in known or COUNT_NAME.fullmatch(name) for name in map(column_name, row))
        if len(row) == width > 1 and is_named and not _has_number(row):
            return index + 1
    return 0


def _count_titles(rows: list[list[str]], width: int) -> int:
    """How many rows at the top are titles.

    A title has no count where the rows below have one, or has more words than they do: `Top words 2024`.
    """
    top, is_counted = rows[: min(_TITLE_ROWS, len(rows) - 1)], _is_counted(rows[1:])
    is_regular = sum(len(row) == width for row in rows[len(top) :]) >= _REGULAR_SHARE * len(rows[len(top) :])
    for index, row in enumerate(top):
        # `word` above a single column is a heading. It is an entry if the next row begins alike, as `words`
        # or `wordy` would in a sorted list.
        is_heading = column_name(row[0]) in WORD_NAMES and width == 1 and row[0][:3] != rows[index + 1][0][:3]
        is_phrase = is_regular and len(row) > width and len(re.findall(r"[^\W\d]+", " ".join(row))) > 1
        if not (is_heading or is_phrase or (is_counted and not _has_number(row))):
            return index
    return len(top)


def _pattern(roles: list[str], separator: str) -> str:
    mark = re.escape(separator)
    # People line up a word and its count with several tabs, or tabs and spaces, so any white space will do.
    is_loose = separator == " " or (separator == "\t" and len(roles) == 2 and "count" in roles)
    other = r"\S+" if separator == " " else rf'(?:"[^"]*"|[^{mark}]*)'
    cells = {
        "word": r"(?P<chunk>.*?)" if "count" in roles else f"(?P<chunk>{other})",
        "count": rf'"?(?P<count>{_NUMBER}(?: \d{{3}})*)"?',
        "other": other,
    }
    between = r"\s+" if is_loose else f" *{mark} *"
    return rf"^{between.join(cells[role] for role in roles)}[\s;,]*$"


def _parse(rows: pl.DataFrame, layout: _Layout, origin: Origin) -> pl.DataFrame:
    rows = rows.with_columns(pl.col("text").str.extract_groups(layout.pattern).struct.unnest())
    written = (
        rows["count"].str.strip_chars_end(",") if "count" in rows else pl.repeat(1, len(rows), eager=True)
    )
    rows = rows.with_columns(count=parse_counts(written))
    faulty = rows.filter(pl.col("chunk").is_null() | pl.col("count").is_null())
    for line, text, word, _ in faulty.select("line", "text", "chunk", "count").head(1).rows():
        expected = layout.expected if word is None else "a whole number as the count"
        raise origin.error(f"expected {expected}, but found {shortened(text)}", line)
    chunk = pl.col("chunk").str.strip_chars()
    unquoted = chunk.str.extract(r'^"(.+)"$').str.replace_all('""', '"', literal=True)
    return _usable(rows.with_columns(unquoted.fill_null(chunk)))
