"""The files of the fitted classifiers. docs/methods/weights.md credits the data that they were fitted on."""

import os
from functools import cache
from pathlib import Path

import polars as pl

from morphdb.errors import InputError, first_line

SHIPPED = Path(__file__).with_name("weights.parquet")
RANKER = Path(__file__).with_name("lexicon") / "weights.parquet"
CLASSIFIERS = ("pair", "merge", "base", "cut")
# The columns of lexemes_weights.sql.
SCHEMA = pl.Schema(
    {"classifier": pl.String(), "layer": pl.Int32(), "evidence": pl.String(), "weights": pl.List(pl.Float32)}
)


def read_weights(path: str | os.PathLike[str] | None = None) -> pl.DataFrame:
    """The weights in `path`, or else those that ship with the package."""
    try:
        with Path(path or SHIPPED).open("rb") as file:
            weights = pl.read_parquet(file)
    except (OSError, pl.exceptions.PolarsError) as error:
        raise InputError(f"cannot read the weights {path or SHIPPED}: {first_line(error)}") from None
    if weights.schema != SCHEMA or set(weights["classifier"]) != set(CLASSIFIERS):
        raise InputError(f"{path} holds no weights from this release's `python -m fitting`")
    return weights


@cache
def ranker_weights() -> pl.DataFrame:
    return pl.read_parquet(RANKER.read_bytes())


def weight_tables(weights: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """A table for each step, so that new weights for cuts do not make the stems be learnt again."""
    is_cut = pl.col("classifier") == "cut"
    for_cuts = weights.filter(is_cut).select(
        "evidence", weight=pl.col("weights").list.first().cast(pl.Float64).round(3)
    )
    return {
        "lexemes_weights": weights.filter(~is_cut),
        "morph__cut_weights": for_cuts,
        "lexicon_weights": ranker_weights(),
    }
