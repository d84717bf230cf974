"""Runs the steps that follow from the user's answers again, in a finished model."""

from collections.abc import Iterable

import duckdb
import polars as pl

from morphdb.learning.graph import statements
from morphdb.learning.graph.plan import Plan, nodes
from morphdb.learning.graph.runner import Runner
from morphdb.learning.kernels.weights import ranker_weights
from morphdb.sqlfiles.folders import folders, query
from morphdb.sqlfiles.parameters import recorded_parameters
from morphdb.storage.database import read_meta


def answer_tables(folder: str | None = None) -> list[str]:
    """The tables that an answer may change. The cuts are not among them, since they take too long."""
    return [
        name
        for name, node in nodes().items()
        if node.is_stored_table and folders()[node.folder].follows_answers and folder in (None, node.folder)
    ]


def plan_of(targets: Iterable[str], meta: dict[str, str]) -> Plan:
    """The steps that make `targets` from the model's other tables."""
    targets = list(targets)
    given = {name: "" for name, node in nodes().items() if node.is_stored_table and name not in targets}
    return Plan(targets, recorded_parameters(meta), given)


def rerun(
    connection: duckdb.DuckDBPyConnection, targets: Iterable[str], weights: pl.DataFrame | None = None
) -> None:
    """Makes the tables `targets` anew. `weights` replace those of the ranker."""
    plan = plan_of(targets, read_meta(connection))
    runner = Runner(
        connection, plan, {"lexicon_weights": (ranker_weights() if weights is None else weights).clone}
    )
    # A slim model has views in place of some tables.
    kinds = dict(connection.execute(query("learning/kinds")).fetchall())
    for node in plan.order:
        if node.is_scratch or node.name in plan.targets:
            connection.execute(statements.drop(kinds.get(node.name, statements.kind_of(node)), node.name))
            runner.create(node)
        if node.name in plan.targets and not node.is_scratch:
            # The log would let a later `learn --force` take the table for one that no answer has changed.
            connection.execute("DELETE FROM morph__steps WHERE step = ?", [node.name])
            connection.execute(";".join(statements.comments(node)))
