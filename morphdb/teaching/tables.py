"""Changes the tables of a finished model."""

from collections.abc import Iterable, Mapping
from typing import Any

import duckdb
import polars as pl

from morphdb.learning.graph import statements
from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import with_literals


def kinds(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """TABLE or VIEW for each of the model's relations. A slim model has views in place of some tables."""
    return dict(connection.execute(query("teaching/kinds")).fetchall())


def discard(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    if kind := kinds(connection).get(name):
        connection.execute(statements.drop(kind, name))


def forget_steps(connection: duckdb.DuckDBPyConnection, names: Iterable[str]) -> None:
    connection.execute(query("teaching/forget_steps"), {"steps": list(names)})


def replace(connection: duckdb.DuckDBPyConnection, name: str, rows: pl.DataFrame) -> None:
    """Gives one of the model's tables these rows."""
    forget_steps(connection, [name])
    discard(connection, name)
    connection.from_arrow(rows.to_arrow()).create(name)
    comment(connection, nodes()[name])


def remake(connection: duckdb.DuckDBPyConnection, node: Node, meta: Mapping[str, Any] | None = None) -> None:
    """Runs a step again. A stored macro needs the model's `meta`."""
    if node.is_scratch:
        connection.execute(node.sql.replace("CREATE TEMP", "CREATE OR REPLACE TEMP", 1))
        return
    if node.kind == "macro" and meta:
        connection.execute(statements.drop("MACRO TABLE" if node.is_table_macro else "MACRO", node.name))
        connection.execute(node.head + with_literals(statements.guarded(node, meta["model_id"]), {}))
    else:
        if node.kind == "table":
            forget_steps(connection, [node.name])
        discard(connection, node.name)
        connection.execute(node.sql)
    comment(connection, node)


def comment(connection: duckdb.DuckDBPyConnection, node: Node) -> None:
    for statement in statements.comments(node):
        connection.execute(statement)
