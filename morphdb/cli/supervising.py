"""Runs a command under `ulimit`, where a native library that is refused memory aborts the process.

Python cannot catch that. So the command runs in a child, and the parent reports how it ended.
"""

import ctypes
import os
import re
import signal
import sys
import tempfile
import threading
from collections.abc import Callable
from typing import IO, Any, NoReturn

from morphdb.errors import first_line
from morphdb.system.memory import named_process_limits

_STANDARD_ERROR = 2
# PR_SET_PDEATHSIG in Linux. Without it, `kill -9` would leave the child running.
_SET_SIGNAL_AT_PARENTS_DEATH = 1
# The child writes this to the file `ending` if it exits normally, having printed any error of its own. After
# an unexpected exception it writes that in its place, and after an abort nothing.
_ORDERLY = "orderly"
# What Polars prints when one of its threads fails. The other threads may then wait for that one for ever, so
# the parent looks for this text at intervals, and kills the child if it is there.
_RUST_FAILURE = re.compile(r"panicked at .*\n(.+)|(memory allocation of \d+ bytes failed)")
_POLL_SECONDS = 1


def supervise(command: Callable[[], object]) -> NoReturn:
    """Runs `command` in a child process, and exits as it did. It forks, so no thread may have started yet."""
    passed_on = {signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM}
    native_errors = tempfile.TemporaryFile()  # noqa: SIM115
    ending = tempfile.TemporaryFile()  # noqa: SIM115
    # Whoever started us may have set SIGCHLD to be ignored, and we would then never learn that the child has
    # ended.
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGCHLD, *passed_on})
    if not (child := os.fork()):
        ctypes.CDLL(None).prctl(_SET_SIGNAL_AT_PARENTS_DEATH, signal.SIGKILL)
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        _run(command, native_errors, ending)
    status = _wait(child, passed_on, native_errors)
    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    if -status in passed_on:
        signal.signal(-status, signal.SIG_DFL)
        signal.raise_signal(-status)
    printed, how = _text_of(native_errors), _text_of(ending)
    if status == 0:
        sys.stderr.write(printed)
    if status >= 0 and how == _ORDERLY:
        sys.exit(status)
    cause = how.removeprefix(_ORDERLY) or _native_cause(printed) or f"exit status {status}"
    sys.exit(f"morphdb: stopped, most likely for lack of memory; raise {named_process_limits()}: {cause}")


def _run(command: Callable[[], object], native_errors: IO[bytes], ending: IO[bytes]) -> NoReturn:
    """Our own messages go out at once. What libraries print is held back, since it may be a backtrace."""
    sys.stderr = os.fdopen(os.dup(_STANDARD_ERROR), "w", 1, sys.stderr.encoding, sys.stderr.errors)
    os.dup2(native_errors.fileno(), _STANDARD_ERROR)
    # Python prints a traceback when a thread or a destructor fails. Those are held back too.
    threading.excepthook = sys.unraisablehook = _hold_back
    try:
        command()
    except SystemExit:
        os.write(ending.fileno(), _ORDERLY.encode())
        raise
    except BaseException as error:
        os.write(ending.fileno(), f"{type(error).__name__}: {first_line(error)}".encode(errors="replace"))
    # This skips the exit handlers, since a library that failed halfway may hang in its own.
    os._exit(1)


def _native_cause(printed: str) -> str:
    failure = _RUST_FAILURE.search(printed)
    return (failure[1] or failure[2]) if failure else printed.strip().partition("\n")[0]


def _hold_back(failure: Any) -> None:
    os.write(_STANDARD_ERROR, f"{failure.exc_value!r}\n".encode(errors="replace"))


def _text_of(file: IO[bytes]) -> str:
    """Reads the file without moving its position, which the child shares and writes at."""
    return os.pread(file.fileno(), os.fstat(file.fileno()).st_size, 0).decode(errors="replace")


def _wait(child: int, passed_on: set[signal.Signals], native_errors: IO[bytes]) -> int:
    while True:
        received = signal.sigtimedwait({signal.SIGCHLD, *passed_on}, _POLL_SECONDS)
        # Only a signal from another process is passed on. One from the terminal, such as Ctrl-C, has no
        # sender's id, and reaches the child directly.
        if received and received.si_signo in passed_on and received.si_pid:
            os.kill(child, received.si_signo)
        if not received and _RUST_FAILURE.search(_text_of(native_errors)):
            os.kill(child, signal.SIGKILL)
        ended, status = os.waitpid(child, os.WNOHANG)
        if ended:
            return os.waitstatus_to_exitcode(status)
