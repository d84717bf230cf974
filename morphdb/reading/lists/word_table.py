"""The one reader of lemmas, answers, corrections, annotations, clusters and gold files."""

import os
import re
from typing import NamedTuple

import polars as pl

from morphdb.errors import InputError
from morphdb.reading.documents.formats import MARKDOWN, document_format
from morphdb.reading.limits import WHOLE_BYTES, whole
from morphdb.reading.lists.columns import (
    Columns,
    Wanted,
    content_of,
    headed_places,
    named_places,
    split_header,
    usual_places,
)
from morphdb.reading.lists.rows import Row, rows_of_frame, rows_of_lines, rows_of_sheet
from morphdb.reading.lists.workbooks import NotText, is_workbook, read_sheets
from morphdb.reading.origin import Origin, origin_of, shortened
from morphdb.reading.tables.conllu import is_conllu, treebank_lemmas
from morphdb.reading.text.decoding import utf8_blocks
from morphdb.reading.text.streams import byte_blocks
from morphdb.system.progress import log

# The largest treebanks have under four million.
_MOST_LINES = 5_000_000


class WordTable(NamedTuple):
    """`rows` has `line`, `repeats` and a column for each role. `headings` say what each was headed as."""

    origin: Origin
    rows: pl.DataFrame
    headings: dict[str, str | None]
    reading: str

    def entries(self, role: str) -> list[tuple[int, str, str]]:
        """The line, the word and the value of each row, none of which may lack one."""
        if self.rows.is_empty():
            raise InputError(f"{self.origin.name} holds no entries")
        entries = self.rows.select("line", "word", role).rows()
        for line, word, value in entries:
            if not word or not value:
                raise self.origin.error(
                    f"expected a word and its {role}, but found only {word or value!r}", line
                )
        return entries

    def report(self) -> "WordTable":
        if len(self.rows):
            log.info("%s: %s", self.origin.name, self.reading)
        return self


def read_word_table(
    source: str | os.PathLike[str] | pl.DataFrame,
    wanted: Wanted,
    encoding: str | None = None,
    columns: Columns = None,
) -> WordTable:
    if isinstance(source, pl.DataFrame):
        return _table(rows_of_frame(source), wanted, columns, Origin("the frame"))
    origin, spaced = origin_of(source), not wanted.lone_words
    content = whole(byte_blocks(source, origin), origin, WHOLE_BYTES)
    if is_workbook(content):
        sheets = {
            name: rows_of_sheet(sheet, origin, spaced=spaced)
            for name, sheet in read_sheets(content, origin).items()
        }
        name = max(sheets, key=lambda name: bool(sheets[name] and split_header(sheets[name])[0]), default="")
        if len(sheets) > 1:
            origin.warn("had several sheets", f"of its {len(sheets)} sheets, only {name!r} was read")
        return _table(sheets.get(name, []), wanted, columns, origin)
    content = b"".join(utf8_blocks(iter([content]), origin, encoding))
    if content.count(b"\n") > _MOST_LINES:
        raise origin.error(
            f"it has more than the limit of {_MOST_LINES:,} lines: take out the repeats, or split it"
        )
    if (kind := document_format("", content, origin)) not in (None, MARKDOWN):
        raise origin.error(f"this is {kind}, and not a table with a word in each line")
    if not is_conllu(content):
        lines = content.decode().split("\n")
        # Some tools write their header as a comment.
        headings = re.split("[\t,;]", lines[0].lstrip("# "))
        lines[0] = lines[0].lstrip("# ") if len(headings) > 1 and all(map(content_of, headings)) else lines[0]
        return _table(rows_of_lines(lines, origin, spaced=spaced), wanted, columns, origin)
    if (role := next(iter(wanted.roles))) not in ("lemma", "analysis"):
        raise origin.error(f"this is CoNLL-U, which gives a word's lemma and not its {role}")
    rows = treebank_lemmas(content, origin).rename({"lemma": role}).with_columns(line=0)
    return WordTable(origin, rows, {role: "lemma"}, "read as CoNLL-U")


def _table(rows: list[Row], wanted: Wanted, columns: Columns, origin: Origin) -> WordTable:
    header, body = split_header(rows) if rows else (None, [])
    places = {role: place for place, role in enumerate(["word", *wanted.roles])}
    if columns and body:
        header, body, places = named_places(rows, columns, wanted, origin)
    elif wanted.lone_words and not header:
        body = rows  # `new york` is then a row to refuse, and no title
    if body and not columns:
        places = headed_places(header, wanted, origin) if header else usual_places(body, wanted, origin)
    if body and not header and body[0] != rows[0]:
        origin.skipped_titles(rows[0].at(0), rows[0].line)
    return _picked(header, body, places, origin)


def _picked(header: Row | None, body: list[Row], places: dict[str, int], origin: Origin) -> WordTable:
    cells = {role: [row.at(place) for row in body] for role, place in places.items()}
    for row in body:
        for role, place in places.items():
            if isinstance(row.at(place), NotText):
                cause = f"the spreadsheet has turned the {role} into {row.at(place)}, a date or a truth value"
                raise origin.error(f"{cause}: format the cell as text, and type it again", row.line)
    numbers = {"line": [row.line for row in body], "repeats": [row.repeats for row in body]}
    rows = pl.DataFrame(numbers | cells, dict.fromkeys(numbers, pl.Int64) | dict.fromkeys(cells, pl.String))
    named = [
        f"column {place + 1}{f' ({shortened(header.at(place))})' if header else ''} for the {role}"
        for role, place in places.items()
    ]
    first = (
        f"line {body[0].line} is {' -> '.join(shortened(c[0]) for c in cells.values() if c[0])}"
        if body
        else ""
    )
    headings = {role: content_of(header.at(place)) for role, place in places.items()} if header else {}
    return WordTable(origin, rows, headings, f"took {', '.join(named)}; {first}")
