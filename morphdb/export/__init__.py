"""`Model.export`: a model's contents in the formats of other tools."""

from collections.abc import Callable
from pathlib import Path

import polars as pl

from morphdb.errors import ParameterError, unknown
from morphdb.export import dictionaries
from morphdb.export.slim import write_slim
from morphdb.export.tables import write_tables
from morphdb.outputs import new_output
from morphdb.session import Session

# Formats that are one text file. Those of the first kind can be written for any method.
_BY_METHOD: dict[str, Callable[[Session, str | None], pl.Series]] = {
    "morfessor": dictionaries.morfessor,
    "morpho-challenge": dictionaries.morpho_challenge,
    "elasticsearch": dictionaries.elasticsearch,
    "opensearch": dictionaries.elasticsearch,
    "solr": dictionaries.solr,
}
_BY_QUERY = ("clusters", "graphviz")
_TABLES = ("parquet", "csv")
FORMATS = (*_TABLES, *_BY_METHOD, *_BY_QUERY, "slim")


def export(session: Session, output: Path, format: str, method: str | None, *, force: bool) -> None:
    if format not in FORMATS:
        raise unknown("format", format, FORMATS)
    if method is not None and format not in _BY_METHOD:
        raise ParameterError(f"a method can be chosen for {', '.join(_BY_METHOD)}, but not for {format}")
    if format == "slim":
        write_slim(session, output, force=force)
        return
    with new_output(output, session.path, force=force, is_folder=format in _TABLES) as draft:
        if format in _TABLES:
            write_tables(session, draft, format)
        elif format in _BY_QUERY:
            _write_lines(session.rows(f"export/{format}")["line"], draft)
        else:
            _write_lines(_BY_METHOD[format](session, method), draft)


def _write_lines(lines: pl.Series, path: Path) -> None:
    path.write_bytes((lines + "\n").str.join("").item().encode())
