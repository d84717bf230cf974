"""Analyses one column of a frame: adds the analysis of its words, or lists the tokens of its texts."""

from typing import Any

import polars as pl
import pyarrow as pa

from morphdb.errors import InputError, unknown
from morphdb.using.model_file import ModelFile
from morphdb.using.word_columns import Analysis, as_words

_COLUMNS = pl.Struct(
    {"stem": pl.String, "root": pl.String, "morphs": pl.List(pl.String), "cluster": pl.Int32}
)


def annotate(model: ModelFile, frame: Any, column: str, prefix: str) -> Any:
    analysis = Analysis.by_query("analysis", _COLUMNS, model, "model/annotate")
    added = [prefix + field.name for field in _COLUMNS.fields]
    _check_names(_column_names(frame), column, added)
    if isinstance(frame, pl.LazyFrame):
        # One struct column, unnested afterwards, so that the words are analysed once.
        packed = f"{added[0]} and more"
        expression = analysis.of(pl.col(column)).struct.rename_fields(added)
        return frame.with_columns(expression.alias(packed)).unnest(packed)
    results = analysis(frame[column]).struct.rename_fields(added).struct.unnest()
    if isinstance(frame, pl.DataFrame):
        return frame.hstack(results)
    if isinstance(frame, pa.Table | pa.RecordBatch):
        for name, values in zip(added, results.to_arrow().columns, strict=True):
            frame = frame.append_column(name, values.combine_chunks())
        return frame
    # Nullable integers, or a missing cluster would turn the others into floats.
    converted = results.to_pandas().astype({added[-1]: "Int32"})
    return frame.assign(**{name: converted[name].array for name in added})


def tokens(model: ModelFile, frame: pl.DataFrame, column: str, id_column: str | None) -> pl.DataFrame:
    if not isinstance(frame, pl.DataFrame):
        raise InputError(f"tokens takes a Polars DataFrame, not {type(frame).__name__}")
    for name in column, id_column:
        if name is not None and name not in frame.columns:
            raise unknown("column", str(name), frame.columns)
    # DuckDB gets row numbers, so that ids of any type come back as they were, in the frame's order.
    found = model.rows("search/tokens", morph__frame=as_words(frame[column]).to_frame().with_row_index())
    return found if id_column is None else found.with_columns(id=frame[id_column].gather(found["id"]))


def _column_names(frame: Any) -> list[str]:
    if isinstance(frame, pl.DataFrame | pl.LazyFrame):
        return frame.collect_schema().names()
    if isinstance(frame, pa.Table | pa.RecordBatch):
        return frame.column_names
    if type(frame).__module__.startswith("pandas") and hasattr(frame, "columns"):
        return list(frame.columns)
    raise InputError(f"annotate takes a Polars, pandas or Arrow frame, not {type(frame).__name__}")


def _check_names(present: list[str], column: str, added: list[str]) -> None:
    if column not in present:
        raise unknown("column", str(column), map(str, present))
    if taken := [name for name in added if name in present]:
        raise InputError(f"the frame already has {', '.join(taken)}: pass a prefix, such as prefix='morph_'")
