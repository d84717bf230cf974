"""A logistic classifier of cuts by their surrounding letters, and its blend with the chains."""

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.special import expit, logit

from morphdb.kernels import logistic
from morphdb.kernels.chains.cuts import ragged
from morphdb.kernels.chains.lattice import Floats, Ints

_WIDEST = 7
_WINDOWS = [(False, size) for size in range(_WIDEST + 1)] + [(True, size) for size in (1, 2, 3)]
_TRAINING_POSITIONS = 500_000
_PASSES = 4
_PENALTY = 3.0
_ANNOTATION_PASSES = 20
_ANNOTATION_PENALTY = 2.0
# Smaller weights are most of the table and change next to nothing.
_LEAST_WEIGHT = 0.05


def train(
    morph_parents: pl.DataFrame,
    chain_annotations: pl.DataFrame,
    *,
    letter_weight: float,
) -> dict[str, pl.DataFrame]:
    """morph_cut_odds.sql applies the result to unseen words in the same way."""
    positions = _positions(morph_parents, chain_annotations)
    letters, features = _features(positions)
    shown = (letters != "").to_numpy()
    from_chains = positions["chain_odds"].to_numpy().astype(float)

    examples = np.flatnonzero(positions["is_word"].to_numpy())
    examples = examples[:: 1 + len(examples) // _TRAINING_POSITIONS]
    start = np.zeros(len(examples))
    weights = _fit(features[:, examples], from_chains[examples], start, shown, _PENALTY, _PASSES)
    blend = letter_weight * expit(logistic.total(weights, features)) + (1 - letter_weight) * from_chains
    log_odds = logit(blend.clip(0.01, 0.99))

    known = np.flatnonzero(positions["annotated"].is_not_null().to_numpy())
    truth = positions["annotated"].drop_nulls().to_numpy().astype(float)
    adjustments = _fit(
        features[:, known], truth, log_odds[known], shown, _ANNOTATION_PENALTY, _ANNOTATION_PASSES
    )
    odds = expit(log_odds + logistic.total(adjustments, features)).round(2)

    table = pl.DataFrame({"letters": letters, "weight": weights, "adjustment": adjustments})
    lengths = morph_parents["chain_odds"].list.len().to_numpy().astype(np.int64)
    return {
        "morph_cut_letters": table.filter((weights != 0) | (adjustments != 0)).sort("letters"),
        "chain_cut_odds": morph_parents.select("form", odds=ragged(odds, lengths)),
    }


def _positions(parents: pl.DataFrame, annotated: pl.DataFrame) -> pl.DataFrame:
    """A row for each place where a parent could be cut, in order."""
    return (
        parents.join(annotated, on="form", how="left", maintain_order="left")
        .filter(pl.col("chain_odds").list.len() > 0)
        .with_columns(position=pl.int_ranges(1, pl.col("form").str.len_chars(), dtype=pl.Int32))
        .explode("position", "chain_odds")
        .select(
            "form",
            "is_word",
            "position",
            "chain_odds",
            annotated=pl.col("cuts").list.contains(pl.col("position")),
        )
    )


def _features(positions: pl.DataFrame) -> tuple[pl.Series, Ints]:
    """Every distinct view, and for each window the view at each position, as in morph_letter_views.sql.

    The views are taken of distinct surroundings, which are several times fewer than the positions.
    """
    form, position = pl.col("form"), pl.col("position")
    around = positions.select((form.str.slice(position - 1) + "$").str.head(1 + _WIDEST)).to_series()
    distinct = around.unique().sort()
    which = _numbers(around, distinct)
    before, after = distinct.str.head(1), distinct.str.slice(1)
    letters, features = [], []
    for sees_before, size in _WINDOWS:
        # A window that runs past the end of the word shows nothing new, and is left blank.
        views = ((before if sees_before else "") + "|" + after.str.head(size)).set(
            after.str.len_chars() < size, ""
        )
        letters.append(views.unique().sort())
        features.append((_numbers(views, letters[-1]) + sum(map(len, letters[:-1])))[which])
    return pl.concat(letters), np.array(features)


def _numbers(values: pl.Series, distinct: pl.Series) -> Ints:
    table = distinct.to_frame("value").with_row_index()
    return values.to_frame("value").join(table, on="value", maintain_order="left")["index"].to_numpy()


def _fit(
    features: Ints, targets: Floats, start: Floats, shown: NDArray[np.bool], penalty: float, passes: int
) -> Floats:
    weights = logistic.fit(features, targets, start, shown, penalty, passes)
    return np.where(abs(weights) >= _LEAST_WEIGHT, weights.round(2), 0)
