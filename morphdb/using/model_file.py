"""The open file behind a Model: safe to share between threads, to inherit by a fork, and to pickle."""

import copy
import os
import re
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import duckdb
import polars as pl

from morphdb.errors import InputError, ModelError, first_line, unknown
from morphdb.sqlfiles.folders import SQL_ROOT, method_names, query
from morphdb.storage.database import OUT_OF_MEMORY, read_meta
from morphdb.system.forks import require_polars
from morphdb.system.memory import out_of_memory
from morphdb.upgrading import open_current

Parameters = Sequence[Any] | Mapping[str, Any] | None


class ModelFile:
    def __init__(self, path: Path) -> None:
        self._connection: duckdb.DuckDBPyConnection | None = open_current(path)[0]
        self._lock, self._process = threading.Lock(), os.getpid()
        self._is_closed = False
        self.path = path.absolute()
        self.meta = read_meta(self._connection)
        self.methods = self.meta["methods"].split(",")
        self.word_characters = self.meta.get("parameter.word_characters", "")

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_connection": None, "_lock": None, "_is_closed": False}

    def __setstate__(self, state: dict[str, Any]) -> None:
        # The file is opened on first use: an error while unpickling would hang a multiprocessing pool.
        vars(self).update(state, _lock=threading.Lock(), _process=os.getpid())

    def close(self) -> None:
        self._is_closed = True
        self._leave_parent()
        if self._connection:
            self._connection.close()

    def outliving(self) -> Self:
        """A copy that shares the connection, and opens the file again if it is needed after `close`."""
        self.require_open()
        self._leave_parent()
        other = copy.copy(self)
        other._connection, other._lock = self._connection, self._lock
        return other

    def require_open(self) -> None:
        if self._is_closed:
            raise ModelError(f"the model {self.path} has been closed")

    @contextmanager
    def cursor(self) -> Iterator[duckdb.DuckDBPyConnection]:
        """A connection of its own for each call, so that threads can share the model."""
        self._leave_parent()
        with self._lock:
            self.require_open()
            cursor = self._cursor_in_model()
        with cursor:
            yield cursor

    def sql(self, text: str, parameters: Parameters = None) -> pl.DataFrame:
        """The result of the user's query."""
        require_polars()
        try:
            with self.cursor() as cursor:
                rows = cursor.sql(text, params=parameters)
                return pl.DataFrame() if rows is None else rows.pl()
        except OUT_OF_MEMORY as error:
            raise InputError(str(out_of_memory("the query", error))) from error
        except (duckdb.Error, pl.exceptions.PolarsError) as error:
            raise InputError(f"the query failed: {first_line(error)}{self._advice(error)}") from error

    def rows(self, name: str, parameters: Parameters = None, **frames: pl.DataFrame) -> pl.DataFrame:
        """The result of one of our queries, in which `frames` are tables."""
        require_polars()
        with self.explaining_failures(), self.cursor() as cursor:
            for table, frame in frames.items():
                cursor.register(table, frame.to_arrow())
            return cursor.sql(query(name), params=parameters).pl()

    def tuples(self, name: str, parameters: Parameters = None) -> list[Any]:
        """The result of one of our queries, without Polars, which a forked process may lack."""
        with self.explaining_failures(), self.cursor() as cursor:
            return cursor.execute(query(name), parameters).fetchall()

    def table(self, name: str, columns: str = "*") -> list[Any]:
        """The rows of a table, also as tuples."""
        with self.explaining_failures(), self.cursor() as cursor:
            return cursor.table(name).select(columns).fetchall()

    def call(self, macro: str, words: pl.DataFrame) -> pl.DataFrame:
        """Each `word`, and the macro's `result` for it."""
        require_polars()
        word = duckdb.ColumnExpression("word")
        with self.explaining_failures(), self.cursor() as cursor:
            result = duckdb.FunctionExpression(macro, word).alias("result")
            return cursor.from_arrow(words.to_arrow()).select(word, result).pl()

    def macro(self, job: str, method: str | None) -> str:
        """The name of the macro by which `method` does `job`: morph_lsv_stem for lsv and stem."""
        if method is None or method == "chains":
            return f"morph_{job}"
        if method not in method_names():
            raise unknown("method", method, method_names())
        if method not in self.methods:
            self.require_full(f"the method {method}")
            raise ModelError(f"{self.path} was learnt without {method}; learn it with --method {method}")
        return f"morph_{method}_{job}"

    def require_full(self, purpose: str) -> None:
        if "slim" in self.meta:
            raise ModelError(f"{self.path} is a slim model; {purpose} needs the one that it came from")

    def _advice(self, error: Exception) -> str:
        """Names the method that would have made a missing table or macro."""
        missing = re.search(r"with name (\w+) does not exist", str(error))
        for method in set(method_names()) - set(self.methods):
            if missing and any((SQL_ROOT / method).glob(f"*/{missing[1]}.sql")):
                return f" It comes with learn --method {method}"
        return ""

    def _leave_parent(self) -> None:
        """After a fork the connection has no threads, and the lock may be held by one that is gone."""
        if self._process != os.getpid():
            self._connection, self._lock, self._process = None, threading.Lock(), os.getpid()

    def _cursor_in_model(self) -> duckdb.DuckDBPyConnection:
        if self._connection:
            # A user's query may have detached the model, or the owner of a shared connection closed it.
            with suppress(duckdb.CatalogException, duckdb.ConnectionException):
                return self._connection.cursor().execute("USE model")
        self._connection = self._reopen()
        return self._connection.cursor().execute("USE model")

    def _reopen(self) -> duckdb.DuckDBPyConnection:
        connection, _ = open_current(self.path)
        if read_meta(connection)["model_id"] != self.meta["model_id"]:
            connection.close()
            raise ModelError(f"{self.path} has been taught or replaced since it was opened: open it again")
        return connection

    @contextmanager
    def explaining_failures(self) -> Iterator[None]:
        try:
            yield
        except duckdb.CatalogException as error:
            self.require_full("this")
            raise ModelError(f"{self.path} is not whole, so learn it again: {first_line(error)}") from None
        except OUT_OF_MEMORY as error:
            raise out_of_memory(f"applying {self.path}", error) from error
        except duckdb.InterruptException:
            raise KeyboardInterrupt from None
        except duckdb.Error as error:
            raise ModelError(f"{self.path} could not answer: {first_line(error)}") from error
