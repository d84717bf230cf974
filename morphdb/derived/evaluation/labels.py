"""Scores against morpheme labels: do two words share a morph exactly when they share a label?

Morphs are never compared with labels, so `walk ed` can match `walk_V +PAST`.
"""

import io
import os
from collections.abc import Mapping, Sequence
from contextlib import redirect_stderr
from statistics import harmonic_mean

import polars as pl

from morphdb.errors import InputError
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.word_table import read_word_table

_FILE = Wanted({"labels": ("labels", "analysis", "morphs", "tag", "features", "lemma", "stem", "root")})
Analyses = Mapping[str, Sequence[Sequence[str]]]

# Pairs grow with the square of the gold words, so they are made for this many words at a time.
_BLOCK = 500


def read_labels(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> dict[str, list[list[str]]]:
    """Each word's alternative analyses, from lines such as `walks<TAB>walk_V +3SG, walk_N +PL`."""
    gold: dict[str, list[list[str]]] = {}
    for _, word, value in read_word_table(path, _FILE, encoding, columns).report().entries("labels"):
        gold.setdefault(word, []).extend(analysis.split() for analysis in value.split(", "))
    return gold


def score_labels(gold: Analyses, predicted: Mapping[str, Sequence[str]]) -> dict[str, float]:
    """Morpho Challenge's word-pair precision, recall and F1, in percent.

    The challenge draws, for each morpheme of a word, one other word that has it. This is the mean over
    all such draws, so it needs no seed.
    """
    theirs, ours = _label_rows(gold), _label_rows(_for_gold_words(gold, predicted))
    return _percentages(_confirmed_share(ours, theirs), _confirmed_share(theirs, ours))


def score_comma(gold: Analyses, predicted: Mapping[str, Sequence[str]]) -> dict[str, float] | None:
    """CoMMA-B0 precision, recall and F1, in percent, or None if `morphoeval` is not installed."""
    try:
        import morphoeval
    except ImportError:
        return None
    theirs, ours = morphoeval.AnalysisSet(), morphoeval.AnalysisSet()
    for target, analyses in ((theirs, gold), (ours, _for_gold_words(gold, predicted))):
        for word, alternatives in analyses.items():
            for labels in alternatives:
                target.add(word, labels)
    # morphoeval draws progress bars that cannot be switched off.
    with redirect_stderr(io.StringIO()):
        return _percentages(*morphoeval.comma(theirs, ours))


def _for_gold_words(gold: Analyses, predicted: Mapping[str, Sequence[str]]) -> Analyses:
    if missing := [word for word in gold if word not in predicted]:
        raise InputError(f"{len(missing)} gold word(s) have no prediction, such as {missing[0]!r}")
    return {word: [predicted[word]] for word in gold}


def _label_rows(analyses: Analyses) -> pl.DataFrame:
    rows = [
        (word, alternative, label)
        for word, alternatives in enumerate(analyses.values())
        for alternative, labels in enumerate(alternatives)
        for label in dict.fromkeys(labels)
    ]
    return pl.DataFrame(rows, {"word": pl.Int32, "alternative": pl.Int32, "label": pl.String}, orient="row")


def _pairs(labels: pl.DataFrame, first: int) -> pl.DataFrame:
    """For the block of words from number `first`: each label, and each other word, or `partner`, with it.

    `shared` is the number of labels that the word and the partner have in common.
    """
    partners = labels.rename({"word": "partner", "alternative": "partner_alternative"})
    return (
        labels.filter(pl.col("word").is_between(first, first + _BLOCK, closed="left"))
        .join(partners, on="label")
        .filter(pl.col("word") != pl.col("partner"))
        .with_columns(shared=pl.len().over("word", "alternative", "partner", "partner_alternative"))
        .group_by("word", "alternative", "label", "partner")
        .agg(pl.col("shared").max())
    )


def _confirmed_share(claims: pl.DataFrame, reference: pl.DataFrame) -> float:
    """The share of the pairs of words that have a label in common in `claims` which `reference` confirms.

    A pair that shares two labels in `claims` and one in `reference` counts as half confirmed. Every word has
    the same weight, however many pairs it is in. With no pair to check the share is 1, as in CoMMA.
    """
    points: list[float] = []
    for first in range(0, claims["word"].n_unique(), _BLOCK):
        confirmed = _pairs(reference, first).group_by("word", "partner").agg(confirmed=pl.max("shared"))
        pairs = _pairs(claims, first).join(confirmed, on=["word", "partner"], how="left")
        pairs = pairs.with_columns(point=(pl.col("confirmed").fill_null(0) / pl.col("shared")).clip(0, 1))
        for level in (["word", "alternative", "label"], ["word", "alternative"], ["word"]):
            pairs = pairs.group_by(level).agg(pl.mean("point"))
        points.extend(pairs["point"])
    # Rounding hides the order of the sum, which varies from run to run.
    return round(sum(points) / len(points), 10) if points else 1.0


def _percentages(precision: float, recall: float) -> dict[str, float]:
    f1 = harmonic_mean([precision, recall])
    return {"precision": 100.0 * precision, "recall": 100.0 * recall, "f1": 100.0 * f1}
