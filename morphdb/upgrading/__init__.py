"""The only code that knows of earlier formats. It gives the rest a file of today's shape.

`from_N.sql` turns the tables of format N into those of the next. These scripts never change, and use nothing
from sql/. A new format adds one. Count shards have had one format so far.
"""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

import duckdb

from morphdb.storage.database import FORMAT_VERSION, open_read_only, read_meta, writing
from morphdb.system.progress import log

# By the identity of the older file, so that a process converts it once.
_COPIES: dict[tuple[object, ...], Path] = {}


def open_current(path: Path) -> tuple[duckdb.DuckDBPyConnection, Path]:
    """A read-only connection and its file: `path`, or an upgraded copy that lasts as long as the process."""
    connection = open_read_only(path)
    if read_meta(connection)["format_version"] == str(FORMAT_VERSION):
        return connection, path
    connection.close()
    status = path.stat()
    identity = status.st_dev, status.st_ino, status.st_size, status.st_ctime_ns
    if identity not in _COPIES:
        _COPIES[identity] = _upgraded_copy(path)
    return open_read_only(_COPIES[identity]), _COPIES[identity]


def current_file(path: Path) -> Path:
    connection, file = open_current(path)
    connection.close()
    return file


def _upgraded_copy(path: Path) -> Path:
    from morphdb.upgrading.conversion import convert

    log.info("converting %s from an earlier release; `morphdb upgrade` stores the result", path)
    with writing(f"converting {path} in {tempfile.gettempdir()}"):
        folder = Path(tempfile.mkdtemp(prefix="morphdb-"))
        atexit.register(_remove, folder, os.getpid())
        convert(path, copy := folder / "model.duckdb")
    return copy


def _remove(folder: Path, owner: int) -> None:
    """A forked child inherits the exit handlers, and its parent may still need the copy."""
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)
