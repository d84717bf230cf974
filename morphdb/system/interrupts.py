"""Ctrl-C during a DuckDB query, or while waiting for input."""

import os
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import duckdb

from morphdb.errors import first_line

# A wait is cut into spans this long, since Ctrl-C does not always end one that has no time limit.
POLL_SECONDS = 0.1


def stop_reads_at_ctrl_c() -> None:
    """Lets Ctrl-C interrupt a read.

    Importing Polars makes the system resume a read after Ctrl-C, so a silent pipe would block for ever.
    """
    if hasattr(signal, "siginterrupt"):
        signal.siginterrupt(signal.SIGINT, True)


@contextmanager
def waking_up() -> Iterator[None]:
    """Interrupts a read of the terminal now and then, since a Ctrl-C that came just before it would not."""
    if not hasattr(signal, "setitimer") or not sys.stdin.isatty():
        yield
        return
    earlier = signal.signal(signal.SIGALRM, lambda *_: None)
    signal.setitimer(signal.ITIMER_REAL, POLL_SECONDS, POLL_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, earlier)


@contextmanager
def raising_interrupts() -> Iterator[None]:
    """Turns the errors by which DuckDB reports Ctrl-C back into KeyboardInterrupt."""
    try:
        yield
    except (duckdb.Error, RuntimeError) as error:
        if isinstance(error, duckdb.InterruptException) or first_line(error) == "Query interrupted":
            raise KeyboardInterrupt from None
        raise


@contextmanager
def interruptible(connection: duckdb.DuckDBPyConnection) -> Iterator[None]:
    """Stop the connection's query at Ctrl-C.

    DuckDB looks for signals only between its tasks, and one task can last as long as the query.
    So Python is told to write each signal to a socket, where a thread waits for it.
    """
    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield
        return
    stop_reads_at_ctrl_c()
    reader, writer = socket.socketpair()
    writer.setblocking(False)
    earlier = signal.set_wakeup_fd(writer.fileno())

    def watch() -> None:
        while signals := reader.recv(64):
            if signal.SIGINT in signals:
                connection.interrupt()
            if earlier != -1:  # an event loop was listening too
                with suppress(OSError):
                    os.write(earlier, signals)

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        signal.set_wakeup_fd(earlier)
        with reader, writer:
            writer.shutdown(socket.SHUT_WR)
            watcher.join()
