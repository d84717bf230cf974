"""Work in other threads, which ends when its caller fails or gets Ctrl-C."""

import ctypes
import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Generic, Self, TypeVar

Key = TypeVar("Key")
Result = TypeVar("Result")

# On Windows, Ctrl-C does not end a wait that has no time limit.
_POLL_SECONDS = 0.1


class _Stopped(BaseException):
    pass


class Jobs(Generic[Key, Result]):
    """Calls that each run in a thread. Leaving the `with` block stops those that have not ended."""

    def __init__(self) -> None:
        self._threads: dict[Key, threading.Thread] = {}
        self._ended: queue.SimpleQueue[tuple[Key, Future[Result]]] = queue.SimpleQueue()
        self._lock = threading.Lock()
        self._working: set[int] = set()
        self._is_stopped = False

    def __len__(self) -> int:
        """How many have been started and not yet collected."""
        return len(self._threads)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        """A job is stopped as Ctrl-C stops the main thread: by an exception at its next line of Python."""
        with self._lock:
            self._is_stopped = True
            for ident in self._working:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(ident), ctypes.py_object(_Stopped))
        for thread in filter(threading.Thread.is_alive, self._threads.values()):
            thread.join()

    def start(self, key: Key, call: Callable[[], Result]) -> None:
        self._threads[key] = threading.Thread(target=self._run, args=(key, call))
        self._threads[key].start()

    @property
    def has_ended(self) -> bool:
        """Whether `collect` would return at once."""
        return not self._ended.empty()

    def collect(self) -> tuple[Key, Result]:
        """Wait for any job to end, and give its result or raise its error."""
        while True:
            with suppress(queue.Empty):
                key, outcome = self._ended.get(timeout=_POLL_SECONDS)
                break
        self._threads.pop(key).join()
        return key, outcome.result()

    def _run(self, key: Key, call: Callable[[], Result]) -> None:
        outcome: Future[Result] = Future()
        with suppress(_Stopped):
            with self._lock:
                if self._is_stopped:
                    return
                self._working.add(threading.get_ident())
            try:
                outcome.set_result(call())
            except BaseException as error:
                outcome.set_exception(error)
            with self._lock:
                self._working.remove(threading.get_ident())
            self._ended.put((key, outcome))
