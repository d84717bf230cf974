"""The log of finished steps, by which a build reuses the tables of an interrupted run or an earlier model."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import duckdb

from morphdb.learning.graph import statements
from morphdb.learning.graph.plan import Plan
from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import with_literals
from morphdb.storage.database import confine, explaining_failures
from morphdb.system.interrupts import interruptible, raising_interrupts


class Step(NamedTuple):
    step: str
    fingerprint: str
    seconds: float


def reuse(connection: duckdb.DuckDBPyConnection, plan: Plan, earlier: Path | None) -> set[str]:
    """Keeps or copies into the draft the tables that are still up to date, and gives their names.

    Afterwards the connection can open no more files.
    """
    with explaining_failures("writing the draft model"), interruptible(connection):
        if earlier:
            connection.execute(with_literals(query("learning/attach_earlier"), {"path": str(earlier)}))
        confine(connection)
        current = _resume(connection, plan)
        if earlier:
            current |= _copy_current(connection, plan, current)
        connection.execute("CHECKPOINT")
        return current


def record(connection: duckdb.DuckDBPyConnection, steps: Sequence[Step], *, reused: bool) -> None:
    columns = {field: [getattr(step, field) for step in steps] for field in Step._fields}
    connection.execute(query("learning/record_steps"), columns | {"reused": reused})


def _resume(connection: duckdb.DuckDBPyConnection, plan: Plan) -> set[str]:
    """Clear the draft of all but the finished, current tables. A step is recorded only once it is whole."""
    connection.execute(query("learning/create_steps"))
    current = plan.current(dict(connection.execute("SELECT step, fingerprint FROM morph__steps").fetchall()))
    connection.execute(query("learning/keep_steps"), {"steps": sorted(current)})
    for kind, name in connection.execute(query("learning/stored_objects")).fetchall():
        if name not in current and name != "morph__steps":
            connection.execute(statements.drop(kind, name))
    return current


def _copy_current(connection: duckdb.DuckDBPyConnection, plan: Plan, have: set[str]) -> set[str]:
    tables = [name for (name,) in connection.execute(query("learning/earlier_tables")).fetchall()]
    if "morph__steps" not in tables:
        return set()
    rows = connection.execute(query("learning/earlier_steps"), {"tables": tables}).fetchall()
    current = plan.current({step: fingerprint for step, fingerprint, _ in rows}) - have
    for step, fingerprint, seconds in rows:
        if step not in current:
            continue
        try:
            with raising_interrupts():
                connection.table(f"earlier.main.{step}").create(step)
        except duckdb.Error:
            # A damaged table is learnt again. If the draft is at fault, that fails too and says why.
            current.remove(step)
        else:
            record(connection, [Step(step, fingerprint, seconds)], reused=True)
    return current
