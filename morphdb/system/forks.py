"""What a forked process can use. It inherits the memory of DuckDB and Polars, but none of their threads.

DuckDB works again on a new connection. Polars has one set of threads, and would wait for them for ever.
"""

import ctypes
import os
import weakref
from contextlib import suppress
from pathlib import Path

from morphdb.errors import ModelError

# Linux names the threads of a process here. Polars starts those with these names on its first real work.
_THREADS = Path("/proc/self/task")
_POLARS_WORKERS = ("async-executor", "tokio-rt-worker", *(f"polars-{digit}" for digit in range(10)))

_connections: weakref.WeakSet[object] = weakref.WeakSet()
_has_used_polars = False
_has_lost_polars = False


def require_polars() -> None:
    """Call this before work that Polars may give to its threads."""
    global _has_used_polars
    if _has_lost_polars:
        raise ModelError(
            "this process was forked after Polars had started, so Polars would hang in it: use "
            "model.stemmer(), or start workers with multiprocessing.get_context('spawn')"
        )
    _has_used_polars = True


def abandon_after_fork(connection: object) -> None:
    """A child must never free this connection, even at exit: joining its missing threads would crash."""
    _connections.add(connection)


def _before_fork() -> None:
    """The program may have used Polars by itself."""
    global _has_used_polars
    for name in _THREADS.glob("*/comm"):
        # A thread may end at any moment.
        with suppress(OSError):
            _has_used_polars |= name.read_text(errors="replace").startswith(_POLARS_WORKERS)


def _in_child() -> None:
    global _has_lost_polars
    _has_lost_polars = _has_used_polars
    for connection in _connections:
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(connection))


def watch_forks() -> None:
    # Windows cannot fork.
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=_before_fork, after_in_child=_in_child)
