"""`MODEL.journal`: the answers of a sitting in the terminal or on the page, which outlast a crash.

Every change to a model takes up the journal first, so an answer in it never overrides a later one.
"""

import json
import os
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from filelock import FileLock, Timeout

from morphdb.errors import ModelError
from morphdb.storage.database import open_read_only, read_meta
from morphdb.storage.workspace import flush


class Statement(NamedTuple):
    """`lemma` is as `morphdb.teach` takes it: a lemma, the mark to skip, or None to withdraw an answer.

    `more` has the other columns of the store for another `source`, or the `verdict` on a guess.
    """

    word: str
    lemma: str | None
    more: Mapping[str, Any] = {}


class Entry(NamedTuple):
    """A statement in its place in the journal."""

    word: str
    lemma: str | None
    more: Mapping[str, Any]
    sitting: int
    line: int

    @property
    def source(self) -> str:
        return self.more.get("source", "teach")

    @property
    def bookmark(self) -> str:
        """What a model records, to say that it has taken the journal up to here."""
        return f"{self.sitting}:{self.line}"


class Journal:
    """A line of JSON for each answer. Only the process that holds the lock adds to it."""

    def __init__(self, model: str | os.PathLike[str]) -> None:
        self._model, self.path = model, Path(os.path.realpath(model) + ".journal")
        self._sitting = time.time_ns()

    def record(self, word: str, lemma: str | None) -> None:
        self.record_all([Statement(word, lemma)])

    def record_all(self, statements: Iterable[Statement]) -> None:
        """When this returns, they would outlast a power cut."""
        rows = (
            {"word": word, "lemma": lemma, "sitting": self._sitting, **more}
            for word, lemma, more in statements
        )
        lines = "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows).encode()
        with self._explaining_failures():
            with self.path.open("ab") as file:
                file.write(lines)
            flush(self.path, self.path.parent)

    def _entries(self) -> list[Entry]:
        """A crash may have left half a line, which is no answer."""
        with self._explaining_failures(), suppress(FileNotFoundError):
            *lines, _unfinished = self.path.read_bytes().split(b"\n")
            return [self._parsed(line, number) for number, line in enumerate(lines, 1)]
        return []

    def waiting(self, meta: Mapping[str, str] | None = None) -> list[Entry]:
        """The entries that the model has not taken: that on disk, or else the one with this `meta`."""
        if not (entries := self._entries()):
            return []
        if meta is None:
            with open_read_only(Path(self._model)) as connection:
                meta = read_meta(connection)
        return entries[next((entry.line for entry in entries if entry.bookmark == meta.get("journal")), 0) :]

    def discard(self) -> None:
        """Removes the file if the model has all of it. The caller holds the lock."""
        if not self.waiting():
            with self._explaining_failures():
                self.path.unlink(missing_ok=True)

    def discard_unless_locked(self) -> None:
        if self.path.exists():
            with suppress(ModelError), self.locked():
                self.discard()

    @contextmanager
    def locked(self) -> Iterator[None]:
        lock = FileLock(f"{self.path}.lock")
        with self._explaining_failures():
            try:
                lock.acquire(blocking=False)
            except Timeout:
                raise ModelError(f"another morphdb is teaching {self._model}; stop it first") from None
        try:
            yield
        finally:
            # Removed while it is held, or it might by then be another's lock. Windows refuses, and keeps it.
            with suppress(OSError):
                Path(lock.lock_file).unlink()
            lock.release()

    def _parsed(self, line: bytes, number: int) -> Entry:
        with suppress(ValueError):
            match json.loads(line):
                case {"word": str(word), "lemma": str() | None as lemma, **others}:
                    more: dict[Any, Any] = others
                    return Entry(word, lemma, more, more.pop("sitting", 0), number)
        raise ModelError(f"{self.path}, line {number}: this is not an answer; mend or remove the line")

    @contextmanager
    def _explaining_failures(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise ModelError(f"cannot keep the answers in {self.path}: {error.strerror or error}") from None
