"""The one rule for the titles and the header of a word file, and what a heading says of its column."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

from morphdb.reading.lists.likeness import alike_pair, are_alike, is_spelt, sample_of
from morphdb.reading.lists.rows import Grid, Row
from morphdb.reading.tables.layout import WORD_NAMES, column_name

# Titles and a header are looked for in this many rows at the top.
TOP_ROWS = 5
# What a column may hold, and the headings that say so.
HEADINGS = {
    "lemma": r"lemm?[ae]s?|lemmata|lexemes?|headwords?|(base|citation|dictionary) ?forms?",
    "stem": r"stems?",
    "morphs": r"segment(s|ed|ations?)?|morph(eme)?s?",
    "chain": r"chains?",
    "labels": r"labels?",
    "root": r"roots?",
    "tag": r"class(es)?|clusters?|tags?|[ux]?pos|part of speech|feat(ure)?s",
    "analysis": r"analys[ie]s|gold|value",
    "guess": r"guess",
    "source": r"source",
    "count": r"counts?|freq(uency)?",
    "note": r"id|notes?|comments?|gloss|meaning|translation",
}
# These name the column of words more surely than `type` or `forms` do, which may stand beside them.
_SUREST_WORD_NAMES = ("word", "form", "word form", "wordform", "inflected form")
# A value is one of a closed set, such as a tag, if at least one row in this many has it.
_ROWS_PER_TAG = 50


class Top(NamedTuple):
    titles: list[Row]
    header: Row | None
    body: list[Row]


def content_of(heading: str) -> str | None:
    """`word`, a key of HEADINGS, or None for a heading that is not known."""
    name = column_name(heading)
    if name in WORD_NAMES or name in _SUREST_WORD_NAMES:
        return "word"
    return next((content for content, names in HEADINGS.items() if re.search(rf"\b({names})\b", name)), None)


def places_of(content: str, headings: Sequence[str]) -> list[int]:
    """The columns that are best named for `content`: `lemma` goes before `lemma id`."""
    names = {place: column_name(cell) for place, cell in enumerate(headings) if content_of(cell) == content}
    for pattern in _SUREST_WORD_NAMES if content == "word" else [HEADINGS[content]]:
        if exact := [place for place, name in names.items() if re.fullmatch(pattern, name)]:
            return exact
    return list(names)


def split_top(grid: Grid) -> Top:
    """A header names a column of words and another one, or else it is unlike the rows below it."""
    rows = grid.rows
    for index, row in enumerate(rows[:TOP_ROWS]):
        if names_columns(row):
            return below(rows, index)
        if any(are_alike(*pair) for pair in combinations(row.cells[:TOP_ROWS], 2)):
            break
    if grid.comment and names_columns(grid.comment) and all(map(content_of, grid.comment.cells)):
        return Top([], grid.comment, rows)
    start = next((index for index, row in enumerate(rows[:TOP_ROWS]) if not _is_title(row)), 0)
    if rows[start + 1 :] and _is_unlike(rows[start], sample_of(rows[start + 1 :])):
        return below(rows, start)
    return Top(rows[:start], None, rows[start:])


def below(rows: list[Row], index: int) -> Top:
    """With the header at `index`. It comes again in the body if two files were joined."""
    return Top(
        rows[:index], rows[index], [row for row in rows[index + 1 :] if row.cells != rows[index].cells]
    )


def names_columns(row: Row) -> bool:
    contents = set(map(content_of, row.cells))
    return "word" in contents and bool(contents - {"word", None})


def _is_title(row: Row) -> bool:
    """A phrase alone in its row, such as `English gold standard`. `walked walk ed` is an entry."""
    first, *others = [cell for cell in row.cells if cell] or [""]
    return not others and " " in first and not is_spelt(*first.split(None, 1))


def _is_unlike(row: Row, body: Sequence[Row]) -> bool:
    """Whether the row is a header in some other language. `went<TAB>go` is an entry, so it takes a sign."""
    places = [place for place, cell in enumerate(row.cells) if cell]
    if len(places) < 2 or any(_is_tag(row.cells[place], place, body) for place in places):
        return False
    first, second = alike_pair(body, list(combinations(places, 2))) or places[:2]
    if are_alike(row.cells[first], row.cells[second]):
        return False
    filled = [other for other in body if other.at(first) and other.at(second)]
    return (
        any(content_of(cell) in ("word", "lemma", "stem", "morphs") for cell in row.cells if " " not in cell)
        or (len(filled) > 1 and all(is_spelt(other.at(first), other.at(second)) for other in filled))
        or (_is_capitalised(row) and 2 * sum(map(_is_capitalised, body)) < len(body))
        or any(_is_written_otherwise(row.cells[place], place, body) for place in places)
    )


def _is_tag(cell: str, place: int, body: Sequence[Row]) -> bool:
    is_common = _ROWS_PER_TAG * sum(row.at(place) == cell for row in body) >= len(body)
    is_among_capitals = cell.isupper() and all(row.at(place).isupper() for row in body)
    return cell.isdigit() or ((is_common or is_among_capitals) and not content_of(cell))


def _is_capitalised(row: Row) -> bool:
    return all(cell[0].isupper() for cell in row.cells if cell)


def _is_written_otherwise(cell: str, place: int, body: Sequence[Row]) -> bool:
    """As a heading is above numbers, above tags in capitals, or above words in another script."""
    cells = [row.at(place) for row in body if row.at(place)]
    if len(cells) < 2 or not cell[0].isalpha():
        return False
    return _script(cell) not in set(map(_script, cells)) or (
        all(map(str.isupper, cells)) and not cell.isupper()
    )


def _script(cell: str) -> str:
    return unicodedata.name(cell[0], "").partition(" ")[0]
