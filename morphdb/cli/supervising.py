"""Runs a command under `ulimit`, where a native library that is refused memory aborts the process.

Python cannot catch that. So the command runs in a child, and the parent reports how it ended.
"""

import os
import signal
import sys
import tempfile
import threading
from collections.abc import Callable
from typing import IO, Any, NoReturn

from morphdb.errors import first_line
from morphdb.memory import named_process_limits

_STANDARD_ERROR = 2
# How the child ended, if it has said all that there is to say.
_ORDERLY = "orderly"


def supervise(command: Callable[[], object]) -> NoReturn:
    """Call it before any thread starts, since it forks."""
    passed_on = {signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTERM}
    native_errors = tempfile.TemporaryFile()  # noqa: SIM115
    ending = tempfile.TemporaryFile()  # noqa: SIM115
    # If the caller ignores it, the child's end would never be announced.
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGCHLD, *passed_on})
    if not (child := os.fork()):
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        _run(command, native_errors, ending)
    status = _wait(child, passed_on)
    signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    if -status in passed_on:
        signal.signal(-status, signal.SIG_DFL)
        signal.raise_signal(-status)
    printed, how = _text_of(native_errors), _text_of(ending)
    if status == 0:
        sys.stderr.write(printed)
    if status >= 0 and how == _ORDERLY:
        sys.exit(status)
    cause = how.removeprefix(_ORDERLY) or printed.strip().partition("\n")[0] or f"exit status {status}"
    sys.exit(f"morphdb: stopped, most likely for lack of memory; raise {named_process_limits()}: {cause}")


def _run(command: Callable[[], object], native_errors: IO[bytes], ending: IO[bytes]) -> NoReturn:
    """Our own messages go out at once. What libraries print is held back, since it may be a backtrace."""
    sys.stderr = os.fdopen(os.dup(_STANDARD_ERROR), "w", 1, sys.stderr.encoding, sys.stderr.errors)
    os.dup2(native_errors.fileno(), _STANDARD_ERROR)
    # A thread that cannot go on would print a traceback, and so would an object that cannot clean up.
    threading.excepthook = sys.unraisablehook = _hold_back
    try:
        command()
    except SystemExit:
        os.write(ending.fileno(), _ORDERLY.encode())
        raise
    except BaseException as error:
        os.write(ending.fileno(), f"{type(error).__name__}: {first_line(error)}".encode(errors="replace"))
    # Libraries that failed halfway may never finish their own cleaning up.
    os._exit(1)


def _hold_back(failure: Any) -> None:
    os.write(_STANDARD_ERROR, f"{failure.exc_value!r}\n".encode(errors="replace"))


def _text_of(file: IO[bytes]) -> str:
    file.seek(0)
    return file.read().decode(errors="replace")


def _wait(child: int, passed_on: set[signal.Signals]) -> int:
    while True:
        received = signal.sigwaitinfo({signal.SIGCHLD, *passed_on})
        # A terminal's signal has no sender, and reaches the child by itself.
        if received.si_signo in passed_on and received.si_pid:
            os.kill(child, received.si_signo)
        ended, status = os.waitpid(child, os.WNOHANG)
        if ended:
            return os.waitstatus_to_exitcode(status)
