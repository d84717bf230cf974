"""Which column of a word file holds what: by `--columns`, by its header, or by its kind."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from morphdb.errors import InputError, ParameterError, unknown
from morphdb.reading.lists.rows import Row
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.tables.layout import WORD_NAMES, column_name

Columns = str | Sequence[str] | Mapping[str, str | int] | None
Places = dict[str, int]

# Titles and a header are looked for in this many rows at the top.
_TOP_ROWS = 5
# What a column may hold, and the headings that say so.
_HEADINGS = {
    "lemma": r"lemm?[ae]s?|lemmata|lexemes?|headwords?|answers?|(base|citation|dictionary) ?forms?",
    "stem": r"stems?",
    "morphs": r"segment(s|ed|ations?)?|morph(eme)?s?",
    "chain": r"chains?",
    "labels": r"labels?",
    "root": r"roots?",
    "tag": r"class(es)?|clusters?|tags?|[ux]?pos|part of speech",
    "features": r"feat(ure)?s",
    "analysis": r"analys[ie]s|gold|value",
    "guess": r"guess",
    "source": r"source",
    "count": r"counts?|freq(uency)?",
    "gloss": r"gloss(es)?",
    "sentence": r"sentence",
    "position": r"position",
    "translation": r"translation",
    "note": r"id|notes?|comments?|meaning",
}
# These name the column of words more surely than `type` or `forms` do, which may stand beside them.
_SUREST_WORD_NAMES = ("word", "form", "word form", "wordform", "inflected form")
# UniMorph's features are in capitals, as in V;PST or N;PL.
_FEATURES = re.compile(r"[A-Z][A-Z0-9.+/(),|{}_*-]*(;.*)?")


class Wanted(NamedTuple):
    """`roles` are the columns after the word, in their usual order, each with what may serve it, best first.

    `extras` are read only if they are named. With `lone_words`, a row may be a word and nothing else.
    """

    roles: Mapping[str, tuple[str, ...]]
    extras: tuple[str, ...] = ()
    lone_words: bool = False

    def places(self, of_contents: Places) -> Places:
        found: Places = {}
        for role, contents in {"word": ("word",), **self.roles, **{x: (x,) for x in self.extras}}.items():
            place = next((of_contents[content] for content in contents if content in of_contents), None)
            found |= {} if place is None or place in found.values() else {role: place}
        return found

    def is_met_by(self, places: Places) -> bool:
        return "word" in places and bool(self.lone_words or places.keys() & self.roles.keys())


def content_of(heading: str) -> str | None:
    """`word`, a key of _HEADINGS, or None for a heading that is not known."""
    if (name := column_name(heading)) in (*WORD_NAMES, *_SUREST_WORD_NAMES):
        return "word"
    return next((content for content, names in _HEADINGS.items() if re.search(rf"\b({names})\b", name)), None)


def split_header(rows: list[Row], headings: Sequence[str] = ()) -> tuple[Row | None, list[Row]]:
    """The header, if there is one, and the rows below it. It may be known by the user's own `headings`."""
    for index, row in enumerate(rows[:_TOP_ROWS]):
        if not row.line:
            return row, rows[1:]  # the names of a frame's columns
        names, contents = set(map(column_name, row.cells)), set(map(content_of, row.cells))
        if (
            set(map(column_name, headings)) <= names
            if headings
            else "word" in contents and contents - {"word", None}
        ):
            return row, rows[index + 1 :]
        if len(names - {""}) > 1 and len({name[:2] for name in names - {""}}) < len(names - {""}):
            break  # `walked, walk` is an entry, and so is any row below it
    # A title is a phrase alone in its row.
    start = next(
        (at for at, row in enumerate(rows[:_TOP_ROWS]) if any(row.cells[1:]) or " " not in row.at(0)), 0
    )
    first, *body = rows[start:]
    return (first, body) if _stands_out(first, body[:100]) else (None, rows[start:])


def _stands_out(row: Row, body: list[Row]) -> bool:
    """Whether a row is a header in another language: by one known heading, its capitals or its script."""
    cells = list(filter(None, row.cells))
    if len(cells) < 2 or not body or cells[0][0].casefold() == cells[1][0].casefold():
        return False
    is_capitalised = [all(cell.istitle() for cell in each.cells if cell) for each in (row, *body)]
    has_heading = any(
        content_of(cell) in ("word", "lemma", "stem", "morphs") for cell in cells if " " not in cell
    )
    is_foreign = len(body) > 2 and not _scripts([row]) & _scripts(body)
    return has_heading or is_foreign or (is_capitalised[0] and 2 * sum(is_capitalised[1:]) < len(body))


def _scripts(rows: list[Row]) -> set[str]:
    return {unicodedata.name(cell[0], "").partition(" ")[0] for row in rows for cell in row.cells if cell}


def headed_places(header: Row, wanted: Wanted, origin: Origin) -> Places:
    def precedence(place: int) -> tuple[bool, bool, int]:
        """`word` goes before `type`, and `lemma` before `lemma id`."""
        name = column_name(header.at(place))
        return name in _SUREST_WORD_NAMES, bool(re.fullmatch("|".join(_HEADINGS.values()), name)), -place

    names = list(map(column_name, header.cells))
    # The `forms` of a question sheet are not its words, even if those were deleted.
    named = [at for at, name in enumerate(names) if name and not (name == "forms" and "guess" in names)]
    contents = {str(content_of(header.at(place))): place for place in sorted(named, key=precedence)}
    places = wanted.places(contents)
    if len(named) == 2 and len(places) == 1 and "None" in contents and not wanted.lone_words:
        # Of two columns, the one with an unknown heading holds what is missing.
        places[next(iter(wanted.roles)) if "word" in places else "word"] = contents["None"]
    is_twice = any(names.count(names[place]) > 1 for place in places.values())
    # An unknown heading may stand for the stems, which are then not to be dropped.
    has_more = wanted.lone_words and "stem" not in places and "None" in contents
    if is_twice or has_more or not wanted.is_met_by(places):
        raise _ambiguous(header, wanted, origin)
    return places


def usual_places(body: list[Row], wanted: Wanted, origin: Origin) -> Places:
    """A file without a header has the word and then its analysis, unless it is UniMorph."""
    filled = sorted({place for row in body for place, cell in enumerate(row.cells) if cell})
    roles, margin = ["word", *wanted.roles], filled[0]
    if len(filled) == 2 == len(roles):
        return dict(zip(roles, filled, strict=True))
    if filled[-1] < margin + len(roles):
        return {role: place for place, role in enumerate(roles, margin)}
    features = [";".join(filter(None, row.cells[margin + 2 :])) for row in body[:1000]]
    is_unimorph = 2 * sum(map(bool, map(_FEATURES.fullmatch, features))) > len(features)
    if roles[1] in ("lemma", "analysis") and is_unimorph and ";" in "".join(features):
        return {"word": margin + 1, roles[1]: margin} | (
            {"features": margin + 2} if "features" in wanted.extras else {}
        )
    raise _ambiguous(next(row for row in body if row.at(filled[-1])), wanted, origin)


def _ambiguous(row: Row, wanted: Wanted, origin: Origin) -> InputError:
    cells = [f"{place} is {shortened(cell)}" for place, cell in enumerate(row.cells, 1) if cell][:8]
    role = next(iter(wanted.roles))
    advice = f"head them word and {role}, or give their numbers, as in --columns word=1,{role}=2"
    return origin.error(f"cannot tell which columns to read, where {', '.join(cells)}: {advice}", row.line)


def named_places(
    rows: list[Row], columns: Columns, wanted: Wanted, origin: Origin
) -> tuple[Row | None, list[Row], Places]:
    """The header, the body and the places. `columns` is such as `lemma,word` or `word=Form,lemma=3`."""
    named, is_in_order = _parse(columns)
    header, body = split_header(rows, [column for column in named.values() if not column.isdecimal()])
    names, contents = list(map(column_name, header.cells)) if header else [], {}
    for content, column in named.items():
        numbers = range(1, max(len(row.cells) for row in rows) + 1)
        if int(column) not in numbers if column.isdecimal() else column_name(column) not in names:
            raise origin.error(f"it has no column {column!r}; they are numbered from 1 to {numbers[-1]}")
        contents[content] = int(column) - 1 if column.isdecimal() else names.index(column_name(column))
        # `word,lemma` may have been meant to pick two headings, and not to give their order.
        if is_in_order and content in names and names.index(content) != contents[content]:
            cause = f"its column {names.index(content) + 1} is headed {content}, and not column {column}"
            raise origin.error(f"{cause}; to overrule the header, give numbers, as in {content}={column}")
    if not wanted.is_met_by(places := wanted.places(contents)):
        role = next(iter(wanted.roles))
        raise ParameterError(
            f"--columns must name the word and the {role}, as in {role},word or word=Form,{role}=3"
        )
    return header, body, places


def _parse(columns: Columns) -> tuple[dict[str, str], bool]:
    """The heading or number of each content, and whether the columns were listed in order."""
    items = columns.split(",") if isinstance(columns, str) else columns
    if isinstance(items, Mapping):
        items = [f"{name}={column}" for name, column in items.items()]
    if not isinstance(items, Sequence) or not all(isinstance(item, str) for item in items):
        raise ParameterError("columns must be a string, a list of names, or a dict such as {'word': 2}")
    if is_in_order := not any("=" in item for item in items):
        items = [f"{name}={number}" for number, name in enumerate(items, 1) if content_of(name)]
    named: dict[str, str] = {}
    for name, _, column in (item.partition("=") for item in items):
        if not (content := content_of(name)):
            raise unknown("kind of column", name.strip(), ["word", *_HEADINGS])
        named.setdefault(content, column.strip())
    return named, is_in_order
