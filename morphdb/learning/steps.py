"""Takes the steps of a plan in a draft model: SQL in the caller's thread, and kernels beside it."""

import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial

import duckdb
import polars as pl
from threadpoolctl import threadpool_limits

from morphdb.learning.budget import Budget
from morphdb.learning.graph import statements
from morphdb.learning.graph.kernel import KernelOutputs
from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import Plan
from morphdb.learning.graph.runner import Loader, Runner
from morphdb.learning.graph.schedule import Schedule
from morphdb.learning.step_log import Step, record
from morphdb.sqlfiles.folders import folders
from morphdb.storage.database import explaining_failures
from morphdb.system.interrupts import interruptible
from morphdb.system.progress import bar, log
from morphdb.system.threads import Worker

Checks = Mapping[str, Callable[[], None]]


def build(
    connection: duckdb.DuckDBPyConnection,
    plan: Plan,
    loaders: Mapping[str, Loader],
    current: set[str],
    checks: Checks,
    *,
    side_by_side: bool,
) -> None:
    """Make all but the `current` tables. Each of `checks` is called as soon as its table is there.

    Steps run `side_by_side` only if memory has no limit. DuckDB then gets a budget.
    """
    with explaining_failures("writing the draft model"), interruptible(connection):
        _Steps(connection, plan, loaders, current, checks, side_by_side).take()
        document(connection, [node for node in plan.order if not node.is_scratch])


class _Steps:
    def __init__(
        self,
        connection: duckdb.DuckDBPyConnection,
        plan: Plan,
        loaders: Mapping[str, Loader],
        current: set[str],
        checks: Checks,
        side_by_side: bool,
    ) -> None:
        self._connection, self._plan, self._checks = connection, plan, checks
        self._current, self._side_by_side = current, side_by_side
        self._runner, self._schedule = Runner(connection, plan, loaders), Schedule(plan, current)
        self._worker: Worker[tuple[Node, KernelOutputs]] = Worker()
        self._progress = bar("learning", len(self._schedule.waiting))
        self._seconds: dict[str, float] = defaultdict(float)
        self._unlogged: list[Step] = []
        self._announced: set[str] = set()
        ((self._cores,),) = connection.execute("SELECT current_setting('threads')").fetchall()
        self._budget = Budget(connection, self._cores)

    def take(self) -> None:
        """Takes all the steps. One kernel runs beside the SQL, since a second would add its memory."""
        self._runner.create_guard()
        for name in sorted(self._current):
            self._table_is_there(name)
        # BLAS's own threads wait for each other by spinning, which takes the cores from the other steps.
        with self._progress, threadpool_limits(1, "blas"), self._worker:
            while self._schedule.waiting:
                kernel, statement = self._schedule.next_kernel(), self._schedule.next_statement()
                if self._worker.has_ended:
                    self._collect()
                elif kernel and not self._worker.is_busy:
                    self._start(kernel)
                elif statement and statement.kind == "table":
                    self._make_table(statement)
                elif statement:
                    self._define()
                else:
                    self._collect()
        self._log()
        self._budget.lift()

    def _table_is_there(self, name: str) -> None:
        if name in self._checks:
            self._checks[name]()
        if name == "vocabulary" and self._side_by_side:
            self._budget.fit_to_vocabulary()

    def _start(self, node: Node) -> None:
        self._announce(node)
        with self._step(node):
            call = self._budget.within(partial(self._runner.kernel_call, node))
        self._schedule.kernel_started(node)
        self._drop_scratch()

        def compute() -> tuple[Node, KernelOutputs]:
            with self._step(node):
                return node, call()

        if self._side_by_side:
            self._worker.start(compute)
            self._share_cores()
        else:
            self._budget.make_room()
            self._receive(*compute())

    def _collect(self) -> None:
        self._receive(*self._worker.collect())
        self._share_cores()

    def _share_cores(self) -> None:
        """Later steps wait for the kernels, so DuckDB leaves them a core."""
        self._connection.execute(
            "SET threads = $threads", {"threads": max(self._cores - self._worker.is_busy, 1)}
        )

    def _receive(self, node: Node, outputs: KernelOutputs) -> None:
        self._runner.receive(outputs)
        self._schedule.kernel_ended(node)

    def _make_table(self, node: Node) -> None:
        self._create(node)
        step = Step(node.name, self._plan.fingerprints[node.name], self._seconds[node.name])
        self._unlogged.append(step)
        # Writing the log waits for the disk, and no run can resume from a scratch table. So a scratch table's
        # entry waits for the next write.
        if not node.is_scratch:
            with explaining_failures(f"step {node.name}"):
                self._log()
        self._table_is_there(node.name)
        self._drop_scratch()

    def _define(self) -> None:
        """Creates the views and macros that come next, in one transaction and so with one write."""
        self._connection.begin()
        while (node := self._schedule.next_statement()) and node.kind != "table":
            self._create(node)
        self._connection.commit()

    def _create(self, node: Node) -> None:
        self._announce(node)
        self._progress.update()
        with self._step(node):
            undo = partial(self._connection.execute, statements.drop(node.kind, node.name))
            self._budget.within(partial(self._runner.create, node), undo)
        self._schedule.made(node)

    def _log(self) -> None:
        record(self._connection, self._unlogged, reused=False)
        self._unlogged.clear()

    def _drop_scratch(self) -> None:
        for name in self._schedule.finished_scratch():
            self._connection.execute(statements.drop("TABLE", name))

    @contextmanager
    def _step(self, node: Node) -> Iterator[None]:
        """Adds the time of this block to the step's, and names the step in any error."""
        started = time.perf_counter()
        with explaining_failures(f"step {node.name}"):
            yield
        self._seconds[node.name] += time.perf_counter() - started

    def _announce(self, node: Node) -> None:
        self._progress.set_description(f"{node.folder}: {node.name}", refresh=False)
        if node.kind == "table" and node.folder not in self._announced:
            self._announced.add(node.folder)
            log.info("%s: %s", node.folder, folders()[node.folder].summary)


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


def document(connection: duckdb.DuckDBPyConnection, stored: list[Node]) -> None:
    connection.begin()
    for node in stored:
        for statement in statements.comments(node):
            connection.execute(statement)
    connection.commit()
