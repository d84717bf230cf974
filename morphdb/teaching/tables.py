"""Changes the tables of a finished model."""

import duckdb
import polars as pl

from morphdb.learning.graph import statements
from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import constants, nodes
from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.parameters import recorded_parameters
from morphdb.storage.database import read_meta


def kinds(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """TABLE or VIEW for each of the model's relations. A slim model has views in place of some tables."""
    return dict(connection.execute(query("teaching/kinds")).fetchall())


def discard(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    if kind := kinds(connection).get(name):
        connection.execute(statements.drop(kind, name))


def _forget_step(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    connection.execute(query("teaching/forget_step"), {"step": name})


def replace(connection: duckdb.DuckDBPyConnection, name: str, rows: pl.DataFrame) -> None:
    """Gives one of the model's tables these rows."""
    _forget_step(connection, name)
    discard(connection, name)
    connection.from_arrow(rows.to_arrow()).create(name)
    comment(connection, nodes()[name])


def remake(connection: duckdb.DuckDBPyConnection, node: Node) -> None:
    """Runs a step again. A table may use no parameter."""
    if node.is_stored_table:
        _forget_step(connection, node.name)
    if node.kind != "macro":
        discard(connection, node.name)
        connection.execute(node.sql)
    else:
        meta = read_meta(connection)
        definition = statements.definition(node, meta["model_id"], constants() | recorded_parameters(meta))
        connection.execute(definition.replace("CREATE", "CREATE OR REPLACE", 1))
    if not node.is_scratch:
        comment(connection, node)


def comment(connection: duckdb.DuckDBPyConnection, node: Node) -> None:
    for statement in statements.comments(node):
        connection.execute(statement)
