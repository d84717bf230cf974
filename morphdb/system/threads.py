"""Work in another thread, which ends when its caller fails or gets Ctrl-C."""

import ctypes
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from typing import Generic, Self, TypeVar

from morphdb.system.interrupts import POLL_SECONDS

Result = TypeVar("Result")


class _Stopped(BaseException):
    pass


class Worker(Generic[Result]):
    """Runs one call at a time in a thread. Leaving the `with` block stops a call that has not ended."""

    def __init__(self) -> None:
        self.is_busy = False
        self._thread = threading.Thread()
        self._outcome: Future[Result] = Future()
        self._lock = threading.Lock()
        self._working: int | None = None
        self._is_stopped = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        """The call is stopped as Ctrl-C stops the main thread: by an exception at its next line of Python."""
        with self._lock:
            self._is_stopped = True
            if ident := self._working:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(ident), ctypes.py_object(_Stopped))
        if self._thread.is_alive():
            self._thread.join()

    def start(self, call: Callable[[], Result]) -> None:
        """The worker is busy from now until `collect`."""
        self.is_busy, self._thread = True, threading.Thread(target=self._run, args=(call,))
        self._thread.start()

    @property
    def has_ended(self) -> bool:
        """Whether `collect` would return at once."""
        return self._outcome.done()

    def collect(self) -> Result:
        """Waits for the call to end, and gives its result or raises its error."""
        while not self.has_ended:
            wait([self._outcome], POLL_SECONDS)
        self._thread.join()
        outcome, self._outcome, self.is_busy = self._outcome, Future(), False
        return outcome.result()

    def _run(self, call: Callable[[], Result]) -> None:
        with suppress(_Stopped):
            with self._lock:
                if self._is_stopped:
                    return
                self._working = threading.get_ident()
            try:
                self._outcome.set_result(call())
            except BaseException as error:
                self._outcome.set_exception(error)
            with self._lock:
                self._working = None
