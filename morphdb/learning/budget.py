"""Keeps DuckDB's memory in proportion to the vocabulary, and low while a kernel needs the room.

Left to itself, DuckDB holds every scratch table in memory. Under a limit it moves them to disk.
"""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

import duckdb

from morphdb.system.memory import memory_bytes

Result = TypeVar("Result")

# These let the largest steps run without much spilling. `chains_lattice` does not fit in two thirds of them.
_BYTES_PER_THREAD = 110_000_000
_BYTES_PER_WORD = 2200


class Budget:
    def __init__(self, connection: duckdb.DuckDBPyConnection, threads: int) -> None:
        self._connection, self._threads = connection, threads
        self._is_set = False
        ((self._usual,),) = connection.execute("SELECT current_setting('memory_limit')").fetchall()

    def fit_to_vocabulary(self) -> None:
        ((words,),) = self._connection.execute("SELECT count(*) FROM vocabulary").fetchall()
        size = max(_BYTES_PER_THREAD * self._threads, _BYTES_PER_WORD * words)
        if size < (memory_bytes(self._usual) or 0):
            self._connection.execute("SET memory_limit = $limit", {"limit": f"{size}B"})
            self._is_set = True

    def make_room(self) -> None:
        """Moves DuckDB's pages to disk, so that a kernel has nearly all of the user's limit."""
        if (memory_bytes(self._usual) or 0) > _BYTES_PER_THREAD:
            with suppress(duckdb.OutOfMemoryException):
                self._connection.execute("SET memory_limit = $limit", {"limit": f"{_BYTES_PER_THREAD}B"})
            self._connection.execute("SET memory_limit = $limit", {"limit": self._usual})

    def lift(self) -> None:
        if self._is_set:
            self._connection.execute("SET memory_limit = $limit", {"limit": self._usual})
            self._is_set = False

    def within(self, work: Callable[[], Result], undo: Callable[[], object] = lambda: None) -> Result:
        """The budget is no reason to fail. If `work` does not fit, it is done again without one."""
        try:
            return work()
        except duckdb.OutOfMemoryException:
            if not self._is_set:
                raise
        self.lift()
        undo()
        return work()
