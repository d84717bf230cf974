"""Which column of a word file holds what, if the user has not said: by its heading or by its cells."""

import re
from collections.abc import Sequence
from itertools import combinations

from morphdb.errors import InputError
from morphdb.reading.lists.headers import content_of, places_of
from morphdb.reading.lists.likeness import Order, alike_pair, is_spelt, order_of, sample_of
from morphdb.reading.lists.rows import Row
from morphdb.reading.lists.wanted import Wanted
from morphdb.reading.origin import Origin, shortened

# UniMorph's features are in capitals, as in V;PST or N;PL.
_FEATURES = re.compile(r"[A-Z][A-Z0-9.+/(),|{}_*-]*(;.*)?")


def places_by_header(header: Row, body: list[Row], wanted: Wanted, origin: Origin) -> dict[str, int]:
    # The `forms` of a question sheet are neither its words nor its answers, even if one of those was deleted.
    shown = [place for place, cell in enumerate(header.cells) if cell.casefold() == "forms"]
    shown = shown if places_of("guess", header.cells) else []
    headings = ["" if place in shown else cell for place, cell in enumerate(header.cells)]
    places = _headed(headings, wanted, origin)
    free = [place for place in _filled(body) if place not in (*places.values(), *shown)]
    unnamed = [place for place in free if not content_of(header.at(place))]
    role = next(iter(wanted.roles))
    if not places.keys() & wanted.roles and any(content_of(header.at(place)) == "word" for place in free):
        # Under `word, form`, either may be the lemma.
        unnamed = sorted([places.pop("word"), *(at for at in free if content_of(header.at(at)) == "word")])
    if not places.keys() & {"word", *wanted.roles}:
        places |= _unheaded(body, unnamed, role, origin)
    elif "word" not in places:
        places["word"] = _partner(body, next(iter(places.values())), unnamed, "word", origin)
    unnamed = [place for place in unnamed if place not in places.values()]
    if "morphs" in wanted.roles.keys() - places.keys():
        spelling = [place for place in unnamed if _holds_morphs(body, places["word"], place)]
        places |= {"morphs": spelling[0]} if len(spelling) == 1 else {}
        unnamed = [place for place in unnamed if place not in spelling]
    taken = [places[each] for each in wanted.roles if each in places]
    is_unread = any(any(map(row.at, unnamed)) and not any(map(row.at, taken)) for row in body)
    if not taken:
        places[role] = _partner(body, places["word"], unnamed, role, origin)
    elif role not in places and (is_unread or alike_pair(body, [(places["word"], at) for at in unnamed])):
        places[role] = _partner(body, places["word"], unnamed, role, origin, must_be_alike=True)
    return places


def places_in_wide_file(body: list[Row], separator: str, role: str, origin: Origin) -> dict[str, int] | None:
    """The word and the lemma of a file that has further columns and no header, or None for any other file."""
    sample, filled = sample_of(body), _filled(body)
    if role not in ("lemma", "analysis") or 2 * sum(sum(map(bool, row.cells)) > 2 for row in sample) <= len(
        sample
    ):
        return None
    first, second, third, *_ = filled
    tags = [
        ";".join(filter(None, row.cells[third:])) if separator == ";" else row.at(third) for row in sample
    ]
    if 2 * sum(map(bool, map(_FEATURES.fullmatch, tags))) > len(tags) and any(";" in tag for tag in tags):
        return in_usual_order(body, second, first, role, origin)
    return _unheaded(body, filled, role, origin) if role == "lemma" or separator != "," else None


def in_usual_order(body: list[Row], word: int, lemma: int, role: str, origin: Origin) -> dict[str, int]:
    """The usual order of words and lemmas holds, unless the cells speak against it."""
    order = order_of(body, word, lemma)
    if order is Order.DOUBTFUL:
        raise _unclear_order(word, lemma, origin)
    if order is Order.REVERSED:
        word, lemma = lemma, word
        origin.warn("were reversed", f"column {lemma + 1} was taken for the lemma, since it has many forms")
    if order is Order.ODD:
        cause = f"the lemmas in column {lemma + 1} are mostly longer than their words"
        origin.warn("were odd", f"{cause}; if those are the words, say so with --columns")
    return {"word": word, role: lemma}


def _headed(headings: list[str], wanted: Wanted, origin: Origin) -> dict[str, int]:
    places: dict[str, int] = {}
    for role, contents in wanted.contents().items():
        found = next(filter(None, (places_of(content, headings) for content in contents)), [])
        # Of `class` and `tag` either will do, but two columns of words or of lemmas leave a doubt.
        if len(found) > 1 and role in ("word", "lemma"):
            raise _unclear(role, found, origin)
        if found and found[0] not in places.values():
            places[role] = found[0]
    return places


def _unheaded(body: list[Row], free: list[int], role: str, origin: Origin) -> dict[str, int]:
    """A word and its analysis, where neither has a known heading or a usual place."""
    pair = (free[0], free[1]) if len(free) == 2 else alike_pair(body, list(combinations(free, 2)))
    if not pair:
        raise _unclear(f"word and the {role}", free, origin)
    for word, other in pair, pair[::-1]:
        if role != "lemma" and _holds_morphs(body, word, other):
            return {"word": word, "morphs" if role == "stem" else role: other}
    if role not in ("lemma", "stem", "analysis"):
        return {"word": pair[0], role: pair[1]}
    fitting = [
        (word, other) for word, other in (pair, pair[::-1]) if order_of(body, word, other) is Order.RIGHT
    ]
    if len(fitting) != 1:
        raise _unclear_order(*pair, origin)
    return {"word": fitting[0][0], role: fitting[0][1]}


def _partner(
    body: list[Row], known: int, free: list[int], role: str, origin: Origin, *, must_be_alike: bool = False
) -> int:
    """The only column that is left, or else the one whose cells are like those of a known column."""
    if len(free) == 1 and not must_be_alike:
        return free[0]
    if pair := alike_pair(body, [(known, place) for place in free]):
        return pair[1]
    raise _unclear(role, free, origin)


def _holds_morphs(body: Sequence[Row], word: int, place: int) -> bool:
    rows = [row for row in sample_of(body) if row.at(place)]
    spelt = [row for row in rows if is_spelt(row.at(word), row.at(place))]
    return 2 * len(spelt) > len(rows) and any(" " in row.at(place) for row in spelt)


def _filled(body: list[Row]) -> list[int]:
    return sorted({place for row in body for place, cell in enumerate(row.cells) if cell})


def _unclear(role: str, places: list[int], origin: Origin) -> InputError:
    listed = shortened(" or ".join(str(place + 1) for place in places)).strip("'")
    cause = (
        f"cannot tell whether column {listed} holds the {role}" if places else f"no column holds the {role}"
    )
    return origin.error(f"{cause}: name the columns in a header, or with --columns")


def _unclear_order(first: int, second: int, origin: Origin) -> InputError:
    one, other = sorted([first + 1, second + 1])
    return origin.error(
        f"cannot tell whether the lemma is in column {one} or {other}: name the columns in a header, or give "
        f"--columns word={one},lemma={other} or --columns lemma={one},word={other}"
    )
