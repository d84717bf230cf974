"""Fits the weights of the evidence for a cut: one logistic regression across languages."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

import numpy as np
import polars as pl
from scipy.special import expit

import morphdb
from fitting.corpora import Language
from fitting.cut_gold import cut_gold
from fitting.folds import without
from morphdb.derived.evaluation.segments import closest_cuts
from morphdb.learning.kernels.cuts.constants import GUESSED_CUT
from morphdb.learning.kernels.weights import SCHEMA

# The columns of morph__cut_evidence.sql that morph__weighed_cuts.sql adds up.
EVIDENCE = [
    "chains",
    "letters_after",
    "letters_before",
    "ends_stem",
    "variety",
    "word_before",
    "inside_stem",
    "short_root",
    "piece_after",
]
# Each language counts as this many examples, so that all weigh the same. The penalty is light beside that.
_EXAMPLES = 5000
_PENALTY = 10
# Newton's method settles in about six steps.
_STEPS = 10
# The evidence for the gold words, as `morph_segment` would see it. Words with punctuation are left out: they
# are always cut there, and so teach nothing.
_GOLD_EVIDENCE = """
    WITH asked AS MATERIALIZED (
        FROM (SELECT DISTINCT unnest($words) AS word) WHERE morph__pieces(word) = [word]
    ),
    by_chains AS MATERIALIZED (FROM morph__proposed_cuts('asked'))
    SELECT evidence.*, written,
        morph__inward_cuts(written, range(1, length(written)), is_prefixing, syllables) AS places,
        list_position(places, position) AS cut
    FROM morph__cut_evidence('by_chains') AS evidence JOIN by_chains USING (word), morph__direction
    WHERE cut IS NOT NULL
    ORDER BY word, position
"""


def fit_cuts(
    languages: Iterable[Language], weights: Path, evidence: Sequence[str] = EVIDENCE
) -> pl.DataFrame:
    """The rows of the classifier `cut`. The evidence rests on stems, which are learnt with `weights`,
    fitted again without each language.

    What is not in `evidence` gets the weight 0.
    """
    parts = [examples(language, weights) for language in languages]
    rows = pl.concat(part.with_columns(bias=1.0, share=_EXAMPLES / len(part)) for part in parts)
    names = [*evidence, "bias"]
    values, truth, share = rows.select(names).to_numpy(), rows["is_cut"].to_numpy(), rows["share"].to_numpy()
    fitted = np.zeros(len(names))
    for _ in range(_STEPS):
        probability = expit(values @ fitted)
        slope = values.T @ (share * (truth - probability)) - _PENALTY * fitted
        curve = (values.T * share * probability * (1 - probability)) @ values + _PENALTY * np.eye(len(names))
        fitted += np.linalg.solve(curve, slope)
    found = dict.fromkeys(EVIDENCE, 0.0) | dict(zip(names, fitted.round(3).tolist(), strict=True))
    return pl.DataFrame([("cut", 0, name, [weight]) for name, weight in found.items()], SCHEMA, orient="row")


def cut_evidence(model: morphdb.Model, words: list[str]) -> pl.DataFrame:
    return model.sql(_GOLD_EVIDENCE, {"words": words})


@cache
def examples(language: Language, weights: Path) -> pl.DataFrame:
    """The evidence at each position of the gold words, and `is_cut` by the nearest gold alternative."""
    gold = {word.rstrip("'"): alternatives for word, alternatives in cut_gold(language).items()}
    with language.learn(weights=without(language, weights)) as model:
        rows = cut_evidence(model, list(gold))
    guessed = dict(rows.filter(pl.col("guess") > GUESSED_CUT).group_by("written").agg("cut").rows())
    cuts = {word: closest_cuts(gold[word], set(guessed.get(word, ()))) for word in set(rows["written"])}
    truth = [cut in cuts[word] for word, cut in rows.select("written", "cut").rows()]
    return rows.with_columns(pl.col(EVIDENCE).cast(pl.Float64), is_cut=pl.Series(truth, dtype=pl.Float64))
