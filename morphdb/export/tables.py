"""The public tables and views, and the user's corrections, a file each."""

from pathlib import Path

import polars as pl

from morphdb.definitions import quoted
from morphdb.export.cells import as_csv
from morphdb.session import Session


def write_tables(session: Session, folder: Path, format: str) -> None:
    # The public tables have only the corpus words, and a corrected word need not be one.
    _write(session.rows("export/corrections"), folder / f"corrections.{format}")
    for name in session.rows("export/public_tables")["name"]:
        _write(session.sql(f"FROM {quoted(name)}"), folder / f"{name}.{format}")


def _write(rows: pl.DataFrame, path: Path) -> None:
    if path.suffix == ".parquet":
        with path.open("wb") as file:
            rows.write_parquet(file)
    else:
        path.write_bytes(as_csv(rows).encode())
