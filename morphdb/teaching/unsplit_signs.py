"""Lets the steps that work in letters run on a model that was learnt with no syllable sign taken apart."""

import duckdb
import polars as pl

from morphdb.learning.graph.plan import nodes
from morphdb.learning.steps import help_rows
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import read_meta
from morphdb.storage.formats import is_format_1
from morphdb.teaching import tables

# Each comes after what it uses.
_MACROS = (
    "morph__sign_table",
    "morph__sign_letters",
    "morph__letters",
    "morph__signs",
    "morph__has_loose_letter",
    "morph__sign_ends",
    "morph__inward",
    "morph__inward_cuts",
    "morph__outward",
)


def add_syllables(connection: duckdb.DuckDBPyConnection) -> None:
    if is_format_1(read_meta(connection)) or "morph__syllables" in tables.kinds(connection):
        return
    syllables = pl.DataFrame({"syllables": [None]}, {"syllables": pl.String})
    direction = connection.table("morph__direction").pl()
    tables.replace(connection, "morph__syllables", syllables)
    tables.replace(connection, "morph__direction", direction.hstack(syllables))
    for name in _MACROS:
        tables.remake(connection, nodes()[name])
    added = [nodes()[name] for name in ("morph__syllables", *_MACROS)]
    connection.register("help", help_rows(added).to_arrow())
    connection.execute(query("teaching/upgrade"))
