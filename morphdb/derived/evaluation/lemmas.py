"""Scores of stems against gold lemmas, such as `walked<TAB>walk`."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from math import comb

from morphdb.derived.evaluation.scores import percentages
from morphdb.reading.lists.entries import read_entries
from morphdb.reading.lists.named_columns import Columns
from morphdb.reading.lists.wanted import LEMMAS


def read_lemmas(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> dict[str, str]:
    """A word with several lemmas takes the one that is given most often, and of those the last."""
    pairs = [(word, lemma) for _, word, lemma in read_entries(path, LEMMAS, encoding, columns)]
    return dict(pairs) | dict(sorted(pairs, key=Counter(pairs).__getitem__))


def score_lemmas(gold: Mapping[str, str], predicted: Mapping[str, str]) -> dict[str, float]:
    """Precision, recall and F1 of the pairs of words that share a stem, against those that share a lemma."""
    return percentages(
        _pairs((lemma, predicted[word]) for word, lemma in gold.items()),
        _pairs(predicted[word] for word in gold),
        _pairs(gold.values()),
    )


def _pairs(keys: Iterable[Hashable]) -> int:
    return sum(comb(size, 2) for size in Counter(keys).values())
