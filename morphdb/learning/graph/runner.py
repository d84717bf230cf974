"""Creates a plan's tables, views and macros in a connection."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import count
from typing import Any

import duckdb
import polars as pl

from morphdb.learning.graph import statements
from morphdb.learning.graph.kernel import KernelOutputs, load_kernel
from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import Plan
from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import with_literals

Loader = Callable[[], pl.DataFrame | duckdb.DuckDBPyRelation]


class Runner:
    """`loaders` supply the rows of the plan's given tables, when a step first needs them."""

    def __init__(
        self, connection: duckdb.DuckDBPyConnection, plan: Plan, loaders: Mapping[str, Loader]
    ) -> None:
        self._connection = connection
        self._plan = plan
        self._loaders = loaders
        self._kernel_outputs: KernelOutputs = {}

    def create_guard(self) -> None:
        """A new model needs it before its first public macro."""
        self._connection.execute(
            with_literals(query("learning/create_guard"), {"model_id": self._plan.model_id})
        )

    def create(self, node: Node) -> None:
        values = self._plan.values
        if node.name in self._loaders:
            self._load(node, self._loaders[node.name]())
        elif not node.has_query:
            self._connection.execute(node.sql)
            if node.kernel:
                self._insert(node, self._kernel_output(node))
                del self._kernel_outputs[node.name]
        elif node.kind == "table":
            self._create_table(node, {name: values[name] for name in node.parameters})
        else:
            self._connection.execute(statements.definition(node, self._plan.model_id, values))

    def kernel_call(self, node: Node) -> Callable[[], KernelOutputs]:
        """The kernel with its inputs. It needs no connection, so another thread can call it."""
        kernel = load_kernel(node.header.kernel)
        tables = [self._connection.table(name).pl() for name in kernel.tables]
        return partial(
            kernel.function, *tables, **{name: self._plan.values[name] for name in kernel.parameters}
        )

    def receive(self, outputs: KernelOutputs) -> None:
        """Keep what a `kernel_call` gave, until its tables are created."""
        self._kernel_outputs |= outputs

    def _create_table(self, node: Node, values: dict[str, Any]) -> None:
        if not node.is_batched:
            self._connection.execute(node.sql, values)
            return
        statement = node.sql
        for batch in count():
            if self._connection.execute(statement, values | {"batch": batch}).fetchall() == [(0,)]:
                return
            statement = f"INSERT INTO {node.name} {node.body}"

    def _load(self, node: Node, rows: pl.DataFrame | duckdb.DuckDBPyRelation) -> None:
        if isinstance(rows, duckdb.DuckDBPyRelation):
            # Count shards can outgrow memory, so they are scanned in place.
            self._connection.register(node.name, rows)
        elif node.has_query:
            self._connection.from_arrow(rows.to_arrow()).create(node.name)
        else:
            self._connection.execute(node.sql)
            self._insert(node, rows)

    def _insert(self, node: Node, rows: pl.DataFrame) -> None:
        if len(rows):
            columns = self._connection.table(node.name).columns
            self._connection.from_arrow(rows.select(columns).to_arrow()).insert_into(node.name)

    def _kernel_output(self, node: Node) -> pl.DataFrame:
        if node.name not in self._kernel_outputs:
            self.receive(self.kernel_call(node)())
        return self._kernel_outputs[node.name]
