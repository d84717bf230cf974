"""A logistic classifier of cuts by their surrounding letters, and its blend with the chains."""

import numpy as np
import polars as pl
from scipy.special import expit, logit

from morphdb.kernels.chains.cuts import ragged
from morphdb.kernels.chains.lattice import Floats, Ints, sums

_TRAINING_POSITIONS = 600_000
_PASSES = 4
_PENALTY = 3.0
_ANNOTATION_PASSES = 20
_ANNOTATION_PENALTY = 2.0
# Smaller weights are most of the table and change next to nothing.
_LEAST_WEIGHT = 0.05


def train(
    morph_parents: pl.DataFrame,
    morph_cut_windows: pl.DataFrame,
    annotated_cuts: pl.DataFrame,
    *,
    letter_weight: float,
) -> dict[str, pl.DataFrame]:
    """morph_cut_odds.sql applies the result to unseen words in the same way."""
    positions = _positions(morph_parents, annotated_cuts)
    letters, features = _features(positions, morph_cut_windows)
    from_chains = positions["chain_odds"].to_numpy().astype(float)

    examples = np.flatnonzero(positions["is_word"].to_numpy())
    examples = examples[:: 1 + len(examples) // _TRAINING_POSITIONS]
    start = np.zeros(len(examples))
    weights = _fit(features[:, examples], from_chains[examples], start, len(letters), _PENALTY, _PASSES)
    blend = letter_weight * expit(_total(weights, features)) + (1 - letter_weight) * from_chains
    log_odds = logit(blend.clip(0.01, 0.99))

    known = np.flatnonzero(positions["annotated"].is_not_null().to_numpy())
    truth = positions["annotated"].drop_nulls().to_numpy().astype(float)
    adjustments = _fit(
        features[:, known], truth, log_odds[known], len(letters), _ANNOTATION_PENALTY, _ANNOTATION_PASSES
    )
    odds = expit(log_odds + _total(adjustments, features)).round(2)

    table = pl.DataFrame({"letters": letters, "weight": weights, "adjustment": adjustments})
    lengths = morph_parents["chain_odds"].list.len().to_numpy().astype(np.int64)
    return {
        "morph_cut_letters": table.filter((weights != 0) | (adjustments != 0)).sort("letters"),
        "chain_cut_odds": morph_parents.select("form", odds=ragged(odds, lengths)),
    }


def _positions(parents: pl.DataFrame, annotated: pl.DataFrame) -> pl.DataFrame:
    """A row for each place where a parent could be cut, in order."""
    annotated = annotated.select("cuts", form=pl.col("word").str.strip_chars_end("'")).sort("form", "cuts")
    return (
        parents.join(annotated.unique("form", keep="first"), on="form", how="left", maintain_order="left")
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


def _features(positions: pl.DataFrame, windows: pl.DataFrame) -> tuple[pl.Series, Ints]:
    """Every distinct view through a window, and for each window the view at each position."""
    widest = windows.select(pl.max_horizontal(pl.all().max())).item()
    sides = positions.select(
        left=("^" + pl.col("form").str.head("position")).str.tail(widest),
        right=(pl.col("form").str.slice("position") + "$").str.head(widest),
    )
    letters, features = [pl.Series(["|"])], [np.zeros(len(positions), np.int32)]
    for before, after in windows.sort("before", "after").rows():
        views = sides.select(
            pl.col("left").str.tail(before) + "|" + pl.col("right").str.head(after)
        ).to_series()
        distinct = views.unique().sort()
        numbers = views.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.int32)
        features.append(numbers + sum(map(len, letters)))
        letters.append(distinct)
    return pl.concat(letters), np.array(features)


def _total(weights: Floats, features: Ints) -> Floats:
    return sum((weights[window] for window in features), np.zeros(features.shape[1]))


def _fit(features: Ints, targets: Floats, start: Floats, size: int, penalty: float, passes: int) -> Floats:
    """Ridge logistic regression: damped Newton steps, a window at a time, whose views never overlap."""
    weights, log_odds = np.zeros(size), start.copy()
    if not len(targets):
        return weights
    for _ in range(passes):
        for window in features:
            first = window.min()
            own, views = weights[first : window.max() + 1], window - first
            odds = expit(log_odds)
            slope = sums(views, targets - odds) - penalty * own
            step = 0.7 * (slope / (sums(views, odds * (1 - odds)) + penalty)).clip(-2, 2)
            own += step
            log_odds += step[views]
    return np.where(abs(weights) >= _LEAST_WEIGHT, weights.round(2), 0)
