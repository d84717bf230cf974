"""Frames as CSV and JSON. DuckDB spells the values, since it can spell every type that a query gives."""

import duckdb
import polars as pl

from morphdb.storage.stored_objects import quoted

# A spreadsheet runs a cell that starts with = + - or @ as a formula. If it is set to split at semicolons or
# tabs, it starts a new cell after each of those, so the text after them is guarded too.
_FORMULA = r"(^|[;\t\r\n])(\s*[=+\-@＝＋－＠])"


def as_csv(frame: pl.DataFrame) -> str:
    """Lists become JSON. An apostrophe goes before text that a spreadsheet would take for a formula."""
    cells = [_csv_cell(name, dtype) for name, dtype in frame.schema.items()]
    with duckdb.connect() as connection:
        spelt = connection.from_arrow(frame.to_arrow()).select(*cells).pl()
    texts = [name for name, dtype in zip(spelt.columns, frame.dtypes, strict=True) if not dtype.is_numeric()]
    header = _defused(pl.Series(frame.columns)).to_frame().transpose()
    rows = spelt.with_columns(_defused(spelt[name]) for name in texts)
    return header.write_csv(include_header=False) + rows.write_csv(include_header=False)


def as_json(frame: pl.DataFrame) -> str:
    """An array with an object a line. JSON has no NaN or infinity, so they become null."""
    floats = pl.selectors.float()
    finite = frame.with_columns(pl.when(floats.is_finite()).then(floats))
    with duckdb.connect() as connection:
        rows = connection.from_arrow(finite.to_arrow()).set_alias("whole_row")
        objects = rows.select("to_json(whole_row)::VARCHAR").pl().to_series()
    return "[" + objects.str.join(",\n").item() + "]\n"


def _csv_cell(name: str, dtype: pl.DataType) -> duckdb.Expression:
    column = duckdb.SQLExpression(quoted(name))
    return (duckdb.FunctionExpression("to_json", column) if dtype.is_nested() else column).cast("VARCHAR")


def _defused(texts: pl.Series) -> pl.Series:
    return texts.str.replace_all(_FORMULA, "${1}'${2}")
