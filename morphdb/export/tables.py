"""The public tables and views, a file each."""

from pathlib import Path

from morphdb.definitions import quoted
from morphdb.export.cells import as_csv
from morphdb.session import Session


def write_tables(session: Session, folder: Path, format: str) -> None:
    for name in session.rows("export/public_tables")["name"]:
        rows, path = session.sql(f"FROM {quoted(name)}"), folder / f"{name}.{format}"
        if format == "parquet":
            with path.open("wb") as file:
                rows.write_parquet(file)
        else:
            path.write_bytes(as_csv(rows).encode())
