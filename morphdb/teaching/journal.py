"""`MODEL.journal`: the answers of a sitting in the terminal, which outlast a crash.

Every change to a model takes up the journal first, so an answer in it never overrides a later one.
"""

import json
import os
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock, Timeout

from morphdb.errors import ModelError
from morphdb.storage.database import open_read_only, read_meta
from morphdb.storage.workspace import flush


class Entry(NamedTuple):
    """`lemma` is as `morphdb.teach` takes it: a lemma, the mark to skip, or None to withdraw an answer."""

    word: str
    lemma: str | None
    sitting: int
    line: int

    @property
    def bookmark(self) -> str:
        """What a model records, to say that it has taken the journal up to here."""
        return f"{self.sitting}:{self.line}"


class Journal:
    """A line of JSON for each answer. Only the terminal that holds the lock adds to it."""

    def __init__(self, model: str | os.PathLike[str]) -> None:
        self._model, self.path = model, Path(os.path.realpath(model) + ".journal")
        self._sitting = time.time_ns()

    def record(self, word: str, lemma: str | None) -> None:
        """When this returns, the answer would outlast a power cut."""
        line = json.dumps({"word": word, "lemma": lemma, "sitting": self._sitting}, ensure_ascii=False)
        with self._explaining_failures():
            with self.path.open("ab") as file:
                file.write(line.encode() + b"\n")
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
                case {"word": str(word), "lemma": str() | None as lemma} as entry:
                    return Entry(word, lemma, entry.get("sitting", 0), number)
        raise ModelError(f"{self.path}, line {number}: this is not an answer; mend or remove the line")

    @contextmanager
    def _explaining_failures(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise ModelError(f"cannot keep the answers in {self.path}: {error.strerror or error}") from None
