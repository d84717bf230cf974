"""Rounds of teaching, which run in a thread while the user answers the questions of an earlier one."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, repeat
from typing import NamedTuple

import polars as pl

from morphdb.errors import MorphdbError, warn
from morphdb.teaching.journal import Journal

# The first answers change the guesses most, so the first rounds are short.
_FIRST_ROUNDS, _LATER_ROUNDS = (10, 10, 20, 20), 25
# Far more questions than anyone answers during one round.
_QUEUED = 200

# Gives that many questions, and the share of the corpus that is settled.
Survey = Callable[[int], tuple[pl.DataFrame, float]]


class Question(NamedTuple):
    word: str
    guess: str
    forms: list[str]


class Rounds:
    """`teach` makes the model take up the journal. Only the thread that made this touches the queue."""

    def __init__(self, journal: Journal, teach: Callable[[], None], survey: Survey) -> None:
        self._journal, self._teach, self._survey = journal, teach, survey
        self._thread = ThreadPoolExecutor(1)
        self._running: Future[tuple[pl.DataFrame, float]] | None = None
        self._sizes = chain(_FIRST_ROUNDS, repeat(_LATER_ROUNDS))
        self._due = next(self._sizes)
        self._asked: set[str] = set()
        self._fill(*survey(_QUEUED))

    def record(self, word: str, lemma: str | None) -> None:
        self._journal.record(word, lemma)
        self._due -= 1

    def next_question(self) -> Question | None:
        """None if no word is left. It waits for a round only if the queue has run out."""
        if self._running and (self._running.done() or not self._queue):
            self._collect()
        if not self._running and (self._due <= 0 or not self._queue):
            self._due = next(self._sizes)
            # A word that was asked may come again, if its answer was withdrawn, and is then left out.
            self._running = self._thread.submit(self._round, _QUEUED + len(self._asked))
        if not self._queue:
            self._collect()
        if not self._queue:
            return None
        question = self._queue.pop(0)
        self._asked.add(question.word)
        return question

    def finish(self) -> None:
        """Stores all the answers that are still waiting, and brings `settled` up to date."""
        self._collect()
        self._thread.shutdown()
        if self._asked:
            _, self.settled = self._round(0)

    def _round(self, questions: int) -> tuple[pl.DataFrame, float]:
        self._teach()
        return self._survey(questions)

    def _collect(self) -> None:
        if not self._running:
            return
        # Ctrl-C during the wait must leave the round in place, so that `finish` waits for it too.
        error, done, self._running = self._running.exception(), self._running, None
        if isinstance(error, MorphdbError | MemoryError):
            warn(f"a round failed: {error}")
        elif not isinstance(error, KeyboardInterrupt):  # Polars passes Ctrl-C on to whichever thread uses it
            self._fill(*done.result())

    def _fill(self, questions: pl.DataFrame, settled: float) -> None:
        rows = map(Question._make, questions.select(Question._fields).rows())
        self._queue = [question for question in rows if question.word not in self._asked]
        self.settled = settled
