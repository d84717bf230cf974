"""The one reader of lemmas, answers, corrections, annotations and gold files."""

import os
from typing import NamedTuple

import polars as pl

from morphdb.reading.lists.found_columns import in_usual_order, places_by_header, places_in_wide_file
from morphdb.reading.lists.headers import TOP_ROWS, Top, names_columns, split_top
from morphdb.reading.lists.likeness import is_spelt
from morphdb.reading.lists.named_columns import Columns, named_places
from morphdb.reading.lists.rows import Grid, Row, grid_of_lines, grid_of_sheet, read_content, rows_of_frame
from morphdb.reading.lists.treebanks import treebank_lemmas
from morphdb.reading.lists.wanted import Wanted
from morphdb.reading.lists.workbooks import NotText
from morphdb.reading.origin import Origin, origin_of, shortened
from morphdb.reading.tables.conllu import is_conllu
from morphdb.reading.tables.layout import holds_data
from morphdb.system.progress import log


class WordTable(NamedTuple):
    """The line of each row, and the cells of each role that the file has. `reading` says which they are."""

    origin: Origin
    lines: list[int]
    cells: dict[str, list[str]]
    reading: str

    def column(self, role: str) -> list[str]:
        return self.cells.get(role) or [""] * len(self.lines)

    def report(self) -> None:
        if self.lines:
            log.info("%s: %s", self.origin.name, self.reading)


def read_word_table(
    path: str | os.PathLike[str], wanted: Wanted, encoding: str | None = None, columns: Columns = None
) -> WordTable:
    origin = origin_of(path)
    lines, sheets = read_content(path, encoding, origin)
    if is_conllu(next(filter(holds_data, lines), "")):
        return _treebank(lines, wanted, origin)
    spaced = not wanted.lone_words
    grids = {name: grid_of_sheet(sheet, spaced=spaced) for name, sheet in sheets.items()}
    grid = _chosen_sheet(grids, origin) if grids else grid_of_lines(lines, spaced=spaced)
    return _table(grid, wanted, columns, origin)


def frame_table(frame: pl.DataFrame, wanted: Wanted, columns: Columns, origin: Origin) -> WordTable:
    """The names of a frame's columns are its header, and its rows are numbered from 1."""
    top = Top([], header := Row(0, frame.columns), rows_of_frame(frame))
    if not top.body:
        return WordTable(origin, [], {}, "")
    if columns:
        _, places = named_places(Grid([header, *top.body], "\t", None), columns, wanted, origin)
    else:
        places = places_by_header(header, top.body, wanted, origin)
    return _picked(top, places, origin)


def _table(grid: Grid, wanted: Wanted, columns: Columns, origin: Origin) -> WordTable:
    if not grid.rows:
        return WordTable(origin, [], {}, "")
    top, places = named_places(grid, columns, wanted, origin) if columns else (split_top(grid), {})
    if wanted.lone_words and not top.header:
        # `new york` is then a row to refuse, and no title.
        top = Top([], None, grid.rows)
    if not top.body:
        return WordTable(origin, [], {}, "")
    if not places and top.header:
        places = places_by_header(top.header, top.body, wanted, origin)
    elif not places:
        body, places = _without_header(top.body, grid.separator, wanted, origin)
        top = top._replace(body=body)
    _warn_of_skipped(top, grid.separator, origin)
    return _picked(top, places, origin)


def _picked(top: Top, places: dict[str, int], origin: Origin) -> WordTable:
    cells = {role: [row.at(place) for row in top.body] for role, place in places.items()}
    table = WordTable(origin, [row.line for row in top.body], cells, _reading(top, places))
    _refuse_converted(table)
    return table


def _chosen_sheet(grids: dict[str, Grid], origin: Origin) -> Grid:
    """The first sheet with a known header, or else the first of all."""
    name = max(grids, key=lambda name: any(map(names_columns, grids[name].rows[:TOP_ROWS])))
    if len(grids) > 1:
        origin.warn("had several sheets", f"of its {len(grids)} sheets, only {name!r} was read")
    return grids[name]


def _treebank(lines: list[str], wanted: Wanted, origin: Origin) -> WordTable:
    role = next(iter(wanted.roles))
    if role not in ("lemma", "analysis"):
        raise origin.error(f"this is CoNLL-U, which gives a word's lemma and not its {role}")
    numbers, words, lemmas = (column.to_list() for column in treebank_lemmas(lines, origin))
    reading = "read as CoNLL-U, with the word in column 2 and the lemma in column 3"
    return WordTable(origin, numbers, {"word": words, role: lemmas}, reading)


def _without_header(
    body: list[Row], separator: str, wanted: Wanted, origin: Origin
) -> tuple[list[Row], dict[str, int]]:
    role, roles = next(iter(wanted.roles)), ["word", *wanted.roles]
    if places := places_in_wide_file(body, separator, role, origin):
        return body, places
    margin = min(next((place for place, cell in enumerate(row.cells) if cell), 0) for row in body)
    if not wanted.lone_words:
        body = [_as_pair(row, margin, separator, origin) for row in body]
        if role == "lemma":
            return body, in_usual_order(body, margin, margin + 1, role, origin)
    for row in body:
        if surplus := "".join(row.cells[margin + len(roles) :]):
            cause = f"expected the columns {', '.join(roles)}, but found {shortened(surplus)} after them"
            raise origin.error(cause, row.line)
    return body, {role: place for place, role in enumerate(roles, margin)}


def _as_pair(row: Row, margin: int, separator: str, origin: Origin) -> Row:
    """The row with its value in the one cell after the word."""
    if len(row.cells) == margin + 2 and row.cells[-1]:
        return row
    word, values = row.at(margin), [cell for cell in row.cells[margin + 1 :] if cell]
    if not values and " " in word and is_spelt(*word.split(None, 1)):
        word, *values = word.split(None, 1)
    # Commas also stand between alternatives without quotes around them: `unlocked,un lock ed, unlock ed`.
    if len(values) > 1 and separator != ",":
        raise origin.error(f"expected two columns, but found a third, {values[1]!r}", row.line)
    return Row(row.line, [*[""] * margin, word, values[0] if len(values) == 1 else ", ".join(values)])


def _warn_of_skipped(top: Top, separator: str, origin: Origin) -> None:
    """Of the rows that might have been entries."""
    if top.header and not names_columns(top.header):
        origin.skipped_titles(separator.join(top.header.cells), top.header.line)
    elif titles := [row for row in top.titles if not top.header or sum(map(bool, row.cells)) > 1]:
        origin.skipped_titles(separator.join(filter(None, titles[-1].cells)), titles[-1].line)


def _reading(top: Top, places: dict[str, int]) -> str:
    """Such as `took column 2 ('Form') for the word and column 1 ('Lemma') for the lemma`."""
    named = [
        f"column {place + 1}{f' ({shortened(top.header.at(place))})' if top.header else ''} for the {role}"
        for role, place in places.items()
    ]
    first = " -> ".join(shortened(cell) for place in places.values() if (cell := top.body[0].at(place)))
    return f"took {', '.join(named)}; line {top.body[0].line} is {first}"


def _refuse_converted(table: WordTable) -> None:
    for role, cells in table.cells.items():
        for line, cell in zip(table.lines, cells, strict=True):
            if isinstance(cell, NotText):
                cause = f"the spreadsheet has turned the {role} into {cell}, a date or a truth value"
                raise table.origin.error(f"{cause}: format the cell as text, and type it again", line)
