"""The public tables and views, and the user's corrections, a file each."""

from pathlib import Path

import polars as pl

from morphdb.derived.export.cells import as_csv
from morphdb.storage.stored_objects import quoted
from morphdb.using.model_file import ModelFile


def write_tables(model: ModelFile, folder: Path, format: str) -> None:
    # The public tables have only the corpus words, and a corrected word need not be one.
    _write(model.rows("export/corrections"), folder / f"corrections.{format}")
    for name in model.rows("export/public_tables")["name"]:
        _write(model.sql(f"FROM {quoted(name)}"), folder / f"{name}.{format}")


def _write(rows: pl.DataFrame, path: Path) -> None:
    if path.suffix == ".parquet":
        with path.open("wb") as file:
            rows.write_parquet(file)
    else:
        path.write_bytes(as_csv(rows).encode())
