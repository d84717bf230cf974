"""Conflation scores against `word<TAB>lemma`."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from math import comb

from morphdb.derived.evaluation.scores import percentages
from morphdb.reading.lists.entries import read_entries


def read_lemmas(path: str | os.PathLike[str], encoding: str | None = None) -> dict[str, str]:
    return {word: lemma for _, word, lemma in read_entries(path, encoding)}


def score_lemmas(gold: Mapping[str, str], predicted: Mapping[str, str]) -> dict[str, float]:
    """Over the pairs of words that are grouped together."""
    return percentages(
        _pairs((lemma, predicted[word]) for word, lemma in gold.items()),
        _pairs(predicted[word] for word in gold),
        _pairs(gold.values()),
    )


def _pairs(keys: Iterable[Hashable]) -> int:
    return sum(comb(size, 2) for size in Counter(keys).values())
