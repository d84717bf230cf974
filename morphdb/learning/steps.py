"""Runs a plan in a draft model, keeping every table that an earlier run or model already has right."""

import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import duckdb
import polars as pl

from morphdb.learning.graph import statements
from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import Plan
from morphdb.learning.graph.runner import Loader, Runner
from morphdb.sqlfiles.folders import folders, query
from morphdb.sqlfiles.literals import with_literals
from morphdb.storage.database import confine, explaining_failures
from morphdb.system.interrupts import interruptible, raising_interrupts
from morphdb.system.progress import bar, log

Checks = Mapping[str, Callable[[], None]]


def reuse(connection: duckdb.DuckDBPyConnection, plan: Plan, earlier: Path | None) -> set[str]:
    """The tables that the draft now holds and that need no learning. The connection is left confined."""
    with explaining_failures("writing the draft model"), interruptible(connection):
        if earlier:
            connection.execute(with_literals(query("learning/attach_earlier"), {"path": str(earlier)}))
        confine(connection)
        current = _resume(connection, plan)
        if earlier:
            current |= _copy_current(connection, plan, current)
        connection.execute("CHECKPOINT")
        return current


def build(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    loaders: Mapping[str, Loader],
    current: set[str],
    checks: Checks,
) -> None:
    """Make all but the `current` tables. Each of `checks` is called as soon as its table is there."""
    with explaining_failures("writing the draft model"), interruptible(connection):
        for name in sorted(current & checks.keys()):
            checks[name]()
        _run_steps(connection, plan, loaders, current, checks)
        _document(connection, [node for node in plan.order if not node.is_scratch])


def _run_steps(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    loaders: Mapping[str, Loader],
    current: set[str],
    checks: Checks,
) -> None:
    runner = Runner(connection, plan, loaders)
    waiting, alive = plan.remaining(current), set()
    with _progress(len(waiting)) as announce:
        while waiting:
            node = waiting.pop(0)
            announce(node)
            _run_step(connection, runner, node, plan.fingerprints[node.name])
            if node.name in checks:
                checks[node.name]()
            alive.add(node.name)
            for name in list(runner.finished_scratch(waiting, alive)):
                connection.execute(statements.drop("TABLE", name))
                alive.remove(name)


@contextmanager
def _progress(total: int) -> Iterator[Callable[[Node], None]]:
    announced: set[str] = set()
    with bar("learning", total) as steps:

        def announce(node: Node) -> None:
            steps.set_description(f"{node.folder}: {node.name}", refresh=False)
            steps.update()
            if node.kind == "table" and node.folder not in announced:
                announced.add(node.folder)
                log.info("%s: %s", node.folder, folders()[node.folder].summary)

        yield announce


def _run_step(connection: duckdb.DuckDBPyConnection, runner: Runner, node: Node, fingerprint: str) -> None:
    started = time.perf_counter()
    with explaining_failures(f"step {node.name}"):
        runner.create(node)
        if node.kind == "table":
            _record(connection, node.name, fingerprint, time.perf_counter() - started, reused=False)


def _record(
    connection: duckdb.DuckDBPyConnection, step: str, fingerprint: str, seconds: float, *, reused: bool
) -> None:
    connection.execute(
        query("learning/record_step"),
        {"step": step, "fingerprint": fingerprint, "seconds": seconds, "reused": reused},
    )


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
            _record(connection, step, fingerprint, seconds, reused=True)
    return current


def help_rows(stored: list[Node]) -> pl.DataFrame:
    """The rows of morph_help."""
    return pl.DataFrame(
        {
            "name": node.name + node.arguments,
            "kind": "table macro" if node.is_table_macro else node.kind,
            "public": node.header.public,
            "description": node.header.purpose,
            "example": node.header.example or f"FROM {node.name} LIMIT 10",
        }
        for node in sorted(stored, key=lambda node: (not node.header.public, node.name))
    )


def _document(connection: duckdb.DuckDBPyConnection, stored: list[Node]) -> None:
    connection.begin()
    for node in stored:
        for statement in statements.comments(node):
            connection.execute(statement)
    connection.commit()
