"""Frames as text for a terminal or a pipe."""

from collections.abc import Callable

import polars as pl

from morphdb.derived.export.cells import as_csv, as_json


def format_table(frame: pl.DataFrame) -> str:
    with pl.Config(
        tbl_rows=-1,
        tbl_cols=-1,
        tbl_width_chars=-1,
        fmt_str_lengths=1000,
        fmt_table_cell_list_len=-1,
        tbl_hide_dataframe_shape=True,
        tbl_hide_column_data_types=True,
    ):
        return str(frame)


FORMATS: dict[str, Callable[[pl.DataFrame], str]] = {"table": format_table, "csv": as_csv, "json": as_json}
