"""Applies the small neural networks that were fitted once across languages."""

from collections.abc import Callable, Sequence

import numpy as np
import polars as pl

from morphdb.errors import InputError
from morphdb.learning.kernels.arrays import Evidence, Floats, Ints, sigmoid

# An input named so is 1 where the evidence of that name is missing.
MISSING = "missing "
# Evidence is clipped to this many standard deviations, so that an unusual language cannot push a network far
# from all that it was fitted on.
_FARTHEST = 4
# The last digits of a matrix product depend on the processor, and must not decide a tie.
_DIGITS = 3
# The units of this many examples stay in the processor's cache.
_BLOCK = 4096


def inputs(evidence: Evidence, names: Sequence[str], scales: Floats) -> Floats:
    """A row for each name and a column for each example. `scales` has the centre and spread of each name."""
    rows = np.empty((len(names), len(next(iter(evidence.values())))), np.float32)
    for row, name in zip(rows, names, strict=True):
        values = evidence[name.removeprefix(MISSING)]
        row[:] = np.isnan(values) if name.startswith(MISSING) else values
    # arcsinh leaves shares as they are, and takes the logarithm of counts.
    np.arcsinh(rows, out=rows)
    rows -= scales[:, :1]
    rows /= scales[:, 1:]
    rows[np.isnan(rows)] = 0
    return rows.clip(-_FARTHEST, _FARTHEST, out=rows)


class Network:
    """One of the classifiers in a table of weights, which `lexemes_weights` describes."""

    def __init__(self, weights: pl.DataFrame, name: str) -> None:
        first, *layers = weights.filter(classifier=name).partition_by("layer")
        self._names, self._scales = first["evidence"].to_list(), _matrix(first)
        self._layers = list(map(_matrix, layers))

    def __call__(self, evidence: Evidence) -> Floats:
        """The probability of each example."""
        return sigmoid(self.log_odds(evidence))

    def log_odds(self, evidence: Evidence) -> Floats:
        size = len(next(iter(evidence.values())))
        return self.in_blocks(lambda rows: {name: values[rows] for name, values in evidence.items()}, size)

    def in_blocks(self, evidence_of: Callable[[Ints], Evidence], size: int) -> Floats:
        """The log odds of `size` examples, whose evidence is fetched a block at a time."""
        blocks = (np.arange(start, min(start + _BLOCK, size)) for start in range(0, size, _BLOCK))
        return np.concatenate([np.zeros(0), *(self._forward(evidence_of(rows)) for rows in blocks)]).round(
            _DIGITS
        )

    def _forward(self, evidence: Evidence) -> Floats:
        if unknown := {name.removeprefix(MISSING) for name in self._names} - evidence.keys():
            raise InputError(f"the weights are for another version of morphdb: they ask for {min(unknown)}")
        units = inputs(evidence, self._names, self._scales).T
        for layer in self._layers:
            units = units @ layer[:-1]
            units += layer[-1]
            if layer is not self._layers[-1]:
                np.maximum(units, 0, out=units)
        return units[:, 0]


def _matrix(rows: pl.DataFrame) -> Floats:
    return rows["weights"].explode().to_numpy().reshape(len(rows), -1)
