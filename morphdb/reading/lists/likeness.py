"""What the cells of a word file tell about its columns, in any language."""

import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from enum import Enum, auto
from typing import TypeVar

from morphdb.reading.lists.rows import Row

Item = TypeVar("Item")

# Columns are compared in about this many rows, from all over the file.
_SAMPLE_ROWS = 200
# Two forms of a word begin with as many equal letters, or else have this share of their letters in common.
_SAME_START, _SIMILAR = 2, 0.6
# One reading of a file is taken over another if it has this many times the evidence.
_CLEAR_LEAD = 3
# A few words have several lemmas. To overrule the usual order, at least this many rows must speak against it.
_ENOUGH_REPEATS = 10


class Order(Enum):
    """What the cells say of taking one column for the words, and another for their lemmas."""

    RIGHT = auto()
    UNTOLD = auto()
    ODD = auto()
    DOUBTFUL = auto()
    REVERSED = auto()


def sample_of(items: Sequence[Item]) -> Sequence[Item]:
    return items[:: len(items) // _SAMPLE_ROWS + 1]


def is_spelt(word: str, morphs: str) -> bool:
    """Whether the morphs, or their first alternative, spell the word as `walk ed` spells `walked`."""
    return word.casefold() == morphs.partition(",")[0].replace(" ", "").casefold()


def are_alike(first: str, second: str) -> bool:
    """Whether two cells look like forms of one word. A few real forms do not, such as went and go."""
    first, second = _letters(first), _letters(second)
    return bool(first and second) and (
        first[:_SAME_START] == second[:_SAME_START]
        or SequenceMatcher(None, first, second).ratio() >= _SIMILAR
    )


def alike_pair(rows: Sequence[Row], pairs: list[tuple[int, int]]) -> tuple[int, int] | None:
    """The one pair of columns whose cells are alike far more often than those of the other pairs."""
    sample = sample_of(rows)
    alike = {pair: sum(are_alike(row.at(pair[0]), row.at(pair[1])) for row in sample) for pair in pairs}
    best, second, *_ = [*sorted(alike.values(), reverse=True), 0, 0]
    return max(alike, key=alike.__getitem__) if best and best >= _CLEAR_LEAD * second else None


def order_of(rows: Sequence[Row], word: int, lemma: int) -> Order:
    """A lemma has many forms, and is often a part of them. A form seldom has many lemmas."""
    cased = {(row.at(word).casefold(), row.at(lemma).casefold()) for row in rows}
    pairs = [pair for pair in cased if pair[0] != pair[1] and all(pair)]
    repeated_words, repeated_lemmas = (len(pairs) - len({pair[side] for pair in pairs}) for side in (0, 1))
    lemmas_are_parts = 2 * sum(lemma in word for word, lemma in pairs) >= len(pairs) > 0
    if repeated_words >= max(_ENOUGH_REPEATS, _CLEAR_LEAD * repeated_lemmas):
        return Order.DOUBTFUL if lemmas_are_parts else Order.REVERSED
    if lemmas_are_parts or repeated_lemmas > repeated_words:
        return Order.RIGHT
    if repeated_words > repeated_lemmas:
        return Order.DOUBTFUL
    added = [lemma.replace(word, "", 1) for word, lemma in pairs if word in lemma]
    # Lemmas may well be longer than their words, but then by one ending, as in mange and manger.
    if 2 * len(added) > len(pairs) and len(set(added)) > 1:
        return Order.DOUBTFUL
    longer = sum(len(lemma) > len(word) for word, lemma in pairs)
    return Order.ODD if 2 * longer > len(pairs) > 1 else Order.UNTOLD


def _letters(cell: str) -> str:
    """Without case, spaces and accents, so that Häuser is like Haus."""
    decomposed = unicodedata.normalize("NFD", cell.casefold())
    return "".join(letter for letter in decomposed if letter != " " and not unicodedata.combining(letter))
