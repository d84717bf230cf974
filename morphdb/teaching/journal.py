"""`MODEL.journal`: the answers that were typed in the terminal, until the model has them."""

import json
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from morphdb.errors import ModelError
from morphdb.storage.workspace import flush

# As `morphdb.teach` takes them: each word's lemma, a mark to skip it, or None to withdraw its answer.
Answers = Mapping[str, str | None]


class Journal:
    """A line of JSON for each answer. `answers` has the last one of each word."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.answers = dict(self._read())
        # A crash may have left half a line, which the next one must not be added to.
        self.forget({})

    def record(self, word: str, lemma: str | None) -> None:
        """When this returns, the answer would outlast a power cut."""
        with _explaining_failures(self.path):
            with self.path.open("ab") as file:
                file.write(_line(word, lemma))
            flush(self.path, self.path.parent)
        self.answers[word] = lemma

    def forget(self, stored: Answers) -> None:
        """Drops the answers that the model now has. One that was changed since then stays."""
        self.answers = {
            word: lemma for word, lemma in self.answers.items() if (word, lemma) not in stored.items()
        }
        with _explaining_failures(self.path):
            if self.answers:
                draft = self.path.with_name(f"{self.path.name}.new")
                draft.write_bytes(b"".join(_line(*answer) for answer in self.answers.items()))
                flush(draft)
                draft.replace(self.path)
            else:
                self.path.unlink(missing_ok=True)
            flush(self.path.parent)

    def _read(self) -> Iterator[tuple[str, str | None]]:
        with _explaining_failures(self.path):
            *lines, _unfinished = (self.path.read_bytes() if self.path.exists() else b"").split(b"\n")
        for number, line in enumerate(lines, 1):
            with suppress(ValueError):
                match json.loads(line):
                    case {"word": str(word), "lemma": str() | None as lemma}:
                        yield word, lemma
                        continue
            raise ModelError(f"{self.path}, line {number}: this is not an answer; mend or remove the line")


def journal_path(model: str | os.PathLike[str]) -> Path:
    return Path(os.path.realpath(model) + ".journal")


@contextmanager
def open_journal(model: str | os.PathLike[str]) -> Iterator[Journal]:
    """Locked, since two writers would drop each other's answers."""
    path = journal_path(model)
    lock = FileLock(f"{path}.lock")
    with _explaining_failures(path):
        try:
            lock.acquire(blocking=False)
        except Timeout:
            raise ModelError(f"another morphdb is teaching {model}; stop it first") from None
    try:
        yield Journal(path)
    finally:
        # Removed while it is held, or it might by then be another's lock. Windows refuses, and keeps it.
        with suppress(OSError):
            Path(lock.lock_file).unlink()
        lock.release()


def _line(word: str, lemma: str | None) -> bytes:
    return json.dumps({"word": word, "lemma": lemma}, ensure_ascii=False).encode() + b"\n"


@contextmanager
def _explaining_failures(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ModelError(f"cannot keep the answers in {path}: {error.strerror or error}") from None
