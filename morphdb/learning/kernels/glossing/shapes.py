"""Guesses the shapes that known pieces have in other words, from the ways in which pieces vary."""

from collections import Counter
from collections.abc import Iterator
from os.path import commonprefix

import polars as pl

from morphdb.learning.kernels.glossing.pieces import Piece
from morphdb.leipzig import INFIX, with_marks

# An alternation counts if this many morphemes show it, and this share of those that could.
_FEWEST, _LEAST_SHARE = 2, 0.01
# How often a stem is expected in full, without its last letter, with an infix or with its start doubled.
_USUAL = 0.05
# Letters that are taken and put. ^ and $ stand for the ends of a morpheme.
Alternation = tuple[str, str]


def guess(glossing_pieces: pl.DataFrame) -> dict[str, pl.DataFrame]:
    pieces = sorted({Piece(*row) for row in glossing_pieces.select(Piece._fields).rows()})
    simple = [piece for piece in pieces if len(with_marks(piece.label)) == 1 and "<" not in piece.label]
    alternations, changes, zeros = _alternations(simple), _inner_changes(pieces), _zeros(pieces)
    shapes = {
        (f"{piece.morpheme} {piece.label}", *shape, weight)
        for piece in simple
        for shape, weight in (
            *_alternated(piece, alternations),
            *_of_stem(piece, changes),
            *((Piece(*map("".join, zip(piece, zero, strict=True))), share) for zero, share in zeros.items()),
        )
        if shape.letters and shape != piece
    }
    return {
        "glossing_shapes": pl.DataFrame(sorted(shapes), ["known", *Piece._fields, "weight"], orient="row")
    }


def _framed(morpheme: str) -> str:
    return f"^{morpheme.strip('=~').lower()}$"


def _alternations(pieces: list[Piece]) -> dict[Alternation, float]:
    shown: set[tuple[str, Alternation]] = set()
    for piece in pieces:
        form, letters = _framed(piece.morpheme), _framed(piece.letters)
        start = len(commonprefix([form, letters]))
        end = len(commonprefix([form[start:][::-1], letters[start:][::-1]]))
        start, end = (start, 0) if end == 1 else (0, end) if start == 1 else (start, end)
        if (taken := form[start : len(form) - end]) and form != letters:
            shown.add((form, (taken, letters[start : len(letters) - end])))
    forms = {_framed(piece.morpheme) for piece in pieces}
    shares = {
        change: times / sum(change[0] in form for form in forms)
        for change, times in Counter(change for _, change in shown).items()
        if times >= _FEWEST
    }
    return {change: share for change, share in shares.items() if share >= _LEAST_SHARE}


def _alternated(piece: Piece, alternations: dict[Alternation, float]) -> Iterator[tuple[Piece, float]]:
    form = _framed(piece.morpheme)
    for (taken, put), share in alternations.items():
        if taken in form:
            yield piece._replace(letters=put.join(form.rsplit(taken, 1))[1:-1]), share


def _zeros(pieces: list[Piece]) -> dict[Piece, float]:
    """The morphemes without letters that may follow any piece."""
    parts = ([with_marks(line) for line in piece[1:]] for piece in pieces)
    last = Counter(Piece("", *(line[-1] for line in lines)) for lines in parts if min(map(len, lines)) > 1)
    return {
        zero: times / len(pieces) for zero, times in last.items() if times > _LEAST_SHARE * len(pieces) + 1
    }


def _inner_changes(pieces: list[Piece]) -> set[tuple[int, str, str, str]]:
    """The infixes and doublings that other stems may take: where, what is put there, and the two labels."""
    found = set()
    for piece in pieces:
        infix, meaning = INFIX.search(piece.morpheme), INFIX.search(piece.label)
        if infix and meaning:
            found.add((infix.start(), infix[1], meaning[0], f"stem.{meaning[1]}"))
        elif piece.label.endswith("~"):
            found.add((len(piece.letters), "", piece.label, f"stem.{piece.kind}"))
    return found


def _of_stem(stem: Piece, changes: set[tuple[int, str, str, str]]) -> Iterator[tuple[Piece, float]]:
    if stem.kind != "stem":
        return
    form = stem.morpheme.lower()
    for letters in form, form[:-1]:
        yield stem._replace(letters=letters), _USUAL
    for place, infix, label, kind in changes:
        head, tail = form[:place], form[place:]
        if infix and tail:
            yield Piece(head + infix + tail, f"{head}<{infix}>{tail}", label + stem.label, kind), _USUAL
        elif not infix:
            yield Piece(head + form, f"{head}~{form}", label + stem.label, kind), _USUAL
