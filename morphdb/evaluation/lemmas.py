"""Conflation scores against `word<TAB>lemma`."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from math import comb

from morphdb.evaluation.scores import percentages
from morphdb.reading.lines import read_lines


def read_lemmas(path: str | os.PathLike[str]) -> dict[str, str]:
    return dict(line.split("\t") for line in read_lines(path) if line)


def score_lemmas(gold: Mapping[str, str], predicted: Mapping[str, str]) -> dict[str, float]:
    """Over the pairs of words that are grouped together."""
    return percentages(
        _pairs((lemma, predicted[word]) for word, lemma in gold.items()),
        _pairs(predicted[word] for word in gold),
        _pairs(gold.values()),
    )


def _pairs(keys: Iterable[Hashable]) -> int:
    return sum(comb(size, 2) for size in Counter(keys).values())
