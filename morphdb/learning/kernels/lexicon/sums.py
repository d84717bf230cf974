"""Sums that are the same in every run."""

import polars as pl

_STEPS = 2**26


def total(values: pl.Expr) -> pl.Expr:
    """Polars adds rows in no fixed order, and rounding a sum afterwards would only make a flip rarer.

    So each value is first put on a grid of binary fractions, on which addition is exact.
    """
    return (values.cast(pl.Float64) * _STEPS).round().sum() / _STEPS
