"""A model that is being taught. Answers go to its journal at once, and a thread takes them up."""

import json
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

import polars as pl

from morphdb.errors import MorphdbError, warn
from morphdb.teaching.editing import store_journal
from morphdb.teaching.estimate import Verdict
from morphdb.teaching.journal import Entry, Journal, Statement
from morphdb.teaching.questions import doubts
from morphdb.using.model_file import ModelFile
from morphdb.using.privacy import private_words


class State(NamedTuple):
    """A model, the rows of `doubts` for it, and the answers that it has not taken yet."""

    model: ModelFile
    words: pl.DataFrame
    waiting: list[Entry]

    @property
    def verdicts(self) -> list[Verdict]:
        stored = json.loads(self.model.meta.get("verdicts", "[]"))
        return [*stored, *(entry.more["verdict"] for entry in self.waiting if "verdict" in entry.more)]


class Sitting:
    """The caller holds the journal's lock."""

    def __init__(self, path: Path, journal: Journal) -> None:
        self._path, self._journal = path, journal
        self._thread = ThreadPoolExecutor(1)
        # Held from the check of some answers until they are recorded.
        self.answering = threading.Lock()
        self.failure: str | None = None
        self._loaded = self._load()

    def state(self) -> State:
        model, words = self._loaded
        waiting = self._journal.waiting(model.meta)
        closed = [entry.word for entry in waiting if entry.lemma]
        return State(model, words.with_columns(pl.col("is_open") & ~pl.col("word").is_in(closed)), waiting)

    def record(self, statements: Sequence[Statement]) -> None:
        self._journal.record_all(statements)
        self._thread.submit(self._round)

    def finish(self) -> None:
        self._thread.shutdown(cancel_futures=True)
        store_journal(self._path)

    def _round(self) -> None:
        try:
            if self._journal.waiting(self._loaded[0].meta):
                store_journal(self._path)
                self._loaded, self.failure = self._load(), None
        except (MorphdbError, MemoryError) as error:
            self.failure = str(error)
            warn(f"a round failed: {error}")

    def _load(self) -> tuple[ModelFile, pl.DataFrame]:
        model = ModelFile(self._path)
        is_private = pl.col("word").is_in(private_words(model)["word"].implode())
        return model, doubts(model).with_columns(pl.col("is_open") & ~is_private)
