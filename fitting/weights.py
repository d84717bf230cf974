"""The weights file in its two parts, for stems and for cuts, which are fitted on different languages."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from morphdb.learning.kernels.weights import read_weights


@dataclass(frozen=True)
class Part:
    """The rows of some classifiers, and the names of the languages that they were fitted on."""

    rows: pl.DataFrame
    languages: Sequence[str]


def read_parts(path: Path) -> tuple[Part, Part]:
    rows, names = read_weights(path), pl.read_parquet_metadata(path)
    is_cut = pl.col("classifier") == "cut"
    return (
        Part(rows.filter(~is_cut), names["fitted_on"].split()),
        Part(rows.filter(is_cut), names["cuts_fitted_on"].split()),
    )


def write_parts(stems: Part, cuts: Part, path: Path) -> None:
    """The file names its languages, for the benchmarks to leave out. Learning never reads them."""
    names = {"fitted_on": " ".join(stems.languages), "cuts_fitted_on": " ".join(cuts.languages)}
    rows = pl.concat([stems.rows, cuts.rows])
    rows.write_parquet(path, compression_level=19, statistics=False, metadata=names)
