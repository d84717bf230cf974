"""Opens model files: read-only and cut off from the machine to apply one, writable to build one."""

from pathlib import Path

import duckdb

from morphdb.errors import ModelError, ParameterError, first_line
from morphdb.graph.project import query
from morphdb.graph.statements import with_literals

FORMAT_VERSION = 1
_NO_EXTENSIONS = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}


def is_duckdb_file(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(12)[8:] == b"DUCK"


def open_read_only(path: Path) -> duckdb.DuckDBPyConnection:
    """A connection to a checked model.

    The file is attached to a database in memory: DuckDB shares one instance per path within a
    process, which would keep answering from a model that has since been replaced.
    """
    _check_signature(path)
    connection = duckdb.connect(config={**_NO_EXTENSIONS, "temp_directory": ""})
    try:
        connection.execute(with_literals(query("open_model"), {"path": str(path.absolute())}))
        _check_format(connection, path)
    except duckdb.Error as error:
        connection.close()
        if "lock" in str(error).lower().replace("block", "") or "already attached" in str(error):
            raise ModelError(f"{path} is open for writing elsewhere; open it read-only there") from None
        raise ModelError(f"{path} is truncated or damaged: {first_line(error)}") from None
    except ModelError:
        connection.close()
        raise
    return connection


def open_writable(path: Path, memory_limit: str | None = None) -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(path, config={**_NO_EXTENSIONS, "storage_compatibility_version": "v1.4.0"})
    limit_memory(connection, memory_limit)
    return connection


def limit_memory(connection: duckdb.DuckDBPyConnection, memory_limit: str | None) -> None:
    connection.execute("SET enable_progress_bar = false")
    if memory_limit is not None:
        try:
            connection.execute("SET memory_limit = $limit", {"limit": memory_limit})
        except duckdb.Error:
            raise ParameterError(
                f"the memory limit must be a size such as 2GB, not {memory_limit!r}"
            ) from None


def read_meta(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    return dict(connection.execute("SELECT key, value FROM morph_meta").fetchall())


def _check_signature(path: Path) -> None:
    try:
        if not is_duckdb_file(path):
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
    ((expected,),) = connection.execute(query("model_bytes")).fetchall()
    if path.stat().st_size < expected:
        raise ModelError(f"{path} is truncated: it has {path.stat().st_size} of {expected} bytes")
