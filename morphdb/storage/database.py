"""Opens model files: read-only and cut off from the machine to apply one, writable to build one."""

import stat
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import duckdb

from morphdb.errors import ModelError, first_line
from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import with_literals
from morphdb.system.forks import abandon_after_fork
from morphdb.system.interrupts import raising_interrupts
from morphdb.system.memory import out_of_memory

FORMAT_VERSION = 4
OUT_OF_MEMORY = (duckdb.OutOfMemoryException, MemoryError)
_UNSHARED_MEMORY = 600_000_000
_NO_EXTENSIONS = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}
# By default DuckDB keeps hundreds of megabytes that it has freed, which the numpy steps then cannot use.
_EAGER_RELEASE = {"allocator_flush_threshold": "8MB", "allocator_bulk_deallocation_flush_threshold": "16MB"}


def is_duckdb_file(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"


def open_read_only(path: Path) -> duckdb.DuckDBPyConnection:
    """A connection to a checked model. It keeps answering from that model after the file is replaced."""
    while True:
        opened = _file_id(path)
        try:
            return _attach(path)
        except ModelError:
            # If `learn` replaced the model meanwhile, the checks saw two different files, so try again.
            if _file_id(path) == opened:
                raise


def open_writable(path: Path | None, memory_limit: int | None = None) -> duckdb.DuckDBPyConnection:
    """Without a path, the database is in memory. The limit is in bytes."""
    config: dict[str, Any] = {**_NO_EXTENSIONS, **_EAGER_RELEASE, "storage_compatibility_version": "v1.4.0"}
    connection = duckdb.connect(path or ":memory:", config=config)
    connection.execute("SET enable_progress_bar = false")
    if memory_limit:
        # DuckDB gets half of the limit, since it does not count all that a query uses.
        # But it gets at least _UNSHARED_MEMORY, or the whole of a limit that is lower than that.
        share = max(memory_limit // 2, min(memory_limit, _UNSHARED_MEMORY))
        connection.execute("SET memory_limit = $limit", {"limit": f"{share}B"})
    return connection


def confine(connection: duckdb.DuckDBPyConnection) -> None:
    """Stop a writable connection from opening further files. Call it before anything is read from a model."""
    connection.execute(query("storage/confine"))


@contextmanager
def explaining_failures(work: str) -> Iterator[None]:
    """Turn DuckDB's errors into one line that names `work`."""
    try:
        with raising_interrupts():
            yield
    except OUT_OF_MEMORY as error:
        raise out_of_memory(work, error) from error
    except duckdb.Error as error:
        raise ModelError(f"{work} failed: {first_line(error)}") from error


@contextmanager
def writing(work: str) -> Iterator[None]:
    """As `explaining_failures`, for work that may also meet a full disk."""
    try:
        with explaining_failures(work):
            yield
    except OSError as error:
        raise ModelError(f"{work} failed: {error.strerror or error}") from error


def update_meta(connection: duckdb.DuckDBPyConnection, entries: Mapping[str, str]) -> None:
    connection.execute(
        query("storage/update_meta"), {"keys": list(entries), "values": list(entries.values())}
    )


def read_meta(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    return dict(connection.execute("SELECT key, value FROM morph_meta").fetchall())


def _file_id(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except OSError:
        return None


def _attach(path: Path) -> duckdb.DuckDBPyConnection:
    """Open the file by attaching it to a database in memory.

    Connecting to the path itself would not do. DuckDB shares one instance per path within a process,
    and that would keep answering from a model that has since been replaced.
    """
    _check_signature(path)
    connection = duckdb.connect(config={**_NO_EXTENSIONS, "temp_directory": ""})
    abandon_after_fork(connection)
    if duckdb.__version__.startswith("1."):
        abandon_after_fork(_default_connection())
    try:
        connection.execute(with_literals(query("storage/open_model"), {"path": str(path.absolute())}))
        _check_format(connection, path)
    except duckdb.Error as error:
        connection.close()
        raise _why_unreadable(path, error) from None
    except ModelError:
        connection.close()
        raise
    return connection


@cache
def _default_connection() -> duckdb.DuckDBPyConnection:
    """DuckDB 1 opens this one by itself, with threads. The cache keeps it among those to abandon."""
    return duckdb.default_connection()


def _why_unreadable(path: Path, error: duckdb.Error) -> ModelError:
    message = first_line(error)
    if isinstance(error, OUT_OF_MEMORY) or "allocation fail" in message.lower():
        return out_of_memory(f"opening {path}", error)
    if "Could not set lock" in message or "already attached" in message:
        cause = "is open for writing elsewhere; open it read-only there"
    elif "newer version" in message or "version number" in message:
        cause = f"was written by a DuckDB that this one cannot read, so upgrade morphdb and duckdb: {message}"
    elif isinstance(error, duckdb.IOException | duckdb.SerializationException):
        cause = f"is truncated or damaged: {message}"
    else:
        cause = f"cannot be opened by DuckDB {duckdb.__version__}: {message}"
    return ModelError(f"{path} {cause}")


def _check_signature(path: Path) -> None:
    try:
        # Opening a named pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode) or not is_duckdb_file(path):
            raise ModelError(f"{path} is not a morphdb model: it is not a DuckDB file")
    except FileNotFoundError:
        raise ModelError(f"{path}: no such model file") from None
    except OSError as error:
        raise ModelError(f"cannot read the model {path}: {error.strerror}") from None


def _check_format(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    try:
        version = int(read_meta(connection)["format_version"])
    except (duckdb.CatalogException, duckdb.BinderException, KeyError, ValueError):
        raise ModelError(f"{path} is a DuckDB file, but not a morphdb model") from None
    if version > FORMAT_VERSION:
        raise ModelError(
            f"{path} has the newer format {version}, and this morphdb reads {FORMAT_VERSION}: upgrade morphdb"
        )
    # DuckDB reads blocks lazily, so a cut-off file would otherwise fail in the middle of a query.
    ((expected,),) = connection.execute(query("storage/model_bytes")).fetchall()
    if path.stat().st_size < expected:
        raise ModelError(f"{path} is truncated: it has {path.stat().st_size} of {expected} bytes")
