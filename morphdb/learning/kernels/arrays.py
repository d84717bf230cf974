"""Array types and sums by label, which the kernels share."""

from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse

Ints = NDArray[np.intp]
Floats = NDArray[np.floating]
Flags = NDArray[np.bool]
# Named columns of numbers for a classifier. NaN stands for evidence that is missing.
Evidence = dict[str, NDArray[Any]]

# Rows are worked on this many at a time, so that they stay in the processor's cache.
BLOCK = 32_768
# The same for rows that are whole vectors.
_VECTOR_BLOCK = 2048
# The exponential of a greater number overflows in single precision.
_LEAST_LOG_ODDS = -80


def ints(column: pl.Series) -> Ints:
    """NULL becomes -1."""
    return column.fill_null(-1).to_numpy().astype(np.intp)


def numbered(column: pl.Series) -> Ints:
    """Equal values get equal numbers, from 0. NULL becomes -1."""
    return ints(column.rank("dense").cast(pl.Int64) - 1)


def letter_numbers(texts: pl.Series) -> Ints:
    """The characters of all the texts, in one row, as `numbered` gives them."""
    return numbered(pl.Series(np.frombuffer(texts.str.join().item().encode("utf-32-le"), "<u4")))


def totals(labels: Ints, values: NDArray[np.generic] | None, size: int = 0) -> Floats:
    return np.bincount(labels, values, size).astype(float, copy=False)


def means(labels: Ints, values: NDArray[np.generic], size: int) -> Floats:
    """NaN values are left out, and a label with no other value gets NaN."""
    known = ~np.isnan(values)
    return ratio(totals(labels[known], values[known], size), totals(labels[known], None, size))


def maxima(labels: Ints, values: NDArray[np.generic], size: int, least: float = 0) -> Floats:
    found = np.full(size, least, float)
    np.maximum.at(found, labels, values.astype(float))
    return found


def ratio(above: Floats, below: Floats) -> Floats:
    return np.divide(above, below, out=np.full(len(above), np.nan), where=below != 0)


def log_odds(probabilities: Floats, least: float = 0.005) -> Floats:
    """The probabilities are first clipped to lie between `least` and 1 - `least`."""
    clipped = np.clip(probabilities, least, 1 - least)
    return np.log(clipped / (1 - clipped))


def sigmoid(log_odds: Floats) -> Floats:
    return 1 / (1 + np.exp(-log_odds.clip(_LEAST_LOG_ODDS)))


def row_products(first: Floats, first_rows: Ints, second: Floats, second_rows: Ints) -> Floats:
    """The dot product of each chosen row of `first` with the matching chosen row of `second`."""
    products = np.empty(len(first_rows), np.float32)
    for start in range(0, len(products), _VECTOR_BLOCK):
        block = slice(start, start + _VECTOR_BLOCK)
        sides = first.take(first_rows[block], 0), second.take(second_rows[block], 0)
        products[block] = np.einsum("ij,ij->i", *sides)
    return products


def cosines(vectors: Floats, first: Ints, second: Ints) -> Floats:
    """Between unit vectors. A row of zeros is a word without a vector, and gives NaN."""
    known = np.asarray(vectors.any(1))
    return np.where(known[first] & known[second], row_products(vectors, first, vectors, second), np.nan)


def matrix(rows: Ints, columns: Ints, values: Floats, shape: tuple[int, int]) -> sparse.csr_array:
    """Values in the same cell add up."""
    cells = rows.astype(np.int32), columns.astype(np.int32)
    return sparse.csr_array((values.astype(np.float32), cells), shape)


def likeliest(labels: Ints, scores: Floats) -> Ints:
    """For each row, the row of its label with the highest score; the earlier of two that tie."""
    scores = scores.round(6)
    size = labels.max(initial=0) + 1
    rows = np.flatnonzero(scores == maxima(labels, scores, size, -np.inf)[labels])
    return -maxima(labels[rows], -rows, size, -np.inf)[labels].astype(np.intp)


def shares_with_none(labels: Ints, log_odds: Floats) -> Floats:
    """The probability of each row, if at most one of each label is true. That none is has log odds of 0."""
    odds = np.exp(log_odds)
    return odds / (1 + totals(labels, odds, 0)[labels])
