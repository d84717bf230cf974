"""Scores of stems against gold lemmas, such as `walked<TAB>walk`."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from math import comb

from morphdb.derived.evaluation.scores import percentages
from morphdb.reading.lists.columns import Columns
from morphdb.reading.lists.lemmas import LEMMAS, refuse_other_columns
from morphdb.reading.lists.word_table import read_word_table


def read_lemmas(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> dict[str, str]:
    """A word with several lemmas takes the one that is given most often, and of those the last."""
    table, counts = read_word_table(path, LEMMAS, encoding, columns), Counter[tuple[str, str]]()
    for (_, word, lemma), repeats in zip(table.entries("lemma"), table.rows["repeats"], strict=True):
        counts[word, lemma] += repeats
    if not columns:
        refuse_other_columns(table)
    table.report()
    return dict(list(counts)) | dict(sorted(counts, key=counts.__getitem__))


def score_lemmas(gold: Mapping[str, str], predicted: Mapping[str, str]) -> dict[str, float]:
    """Precision, recall and F1 of the pairs of words that share a stem, against those that share a lemma."""
    return percentages(
        _pairs((lemma, predicted[word]) for word, lemma in gold.items()),
        _pairs(predicted[word] for word in gold),
        _pairs(gold.values()),
    )


def _pairs(keys: Iterable[Hashable]) -> int:
    return sum(comb(size, 2) for size in Counter(keys).values())
