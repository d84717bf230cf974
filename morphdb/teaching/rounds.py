"""Rounds of teaching, which run in a thread while the user answers the questions of an earlier one."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, repeat
from typing import NamedTuple

import polars as pl

from morphdb.errors import InputError, ModelError, MorphdbError, warn
from morphdb.teaching.journal import Answers, Journal

# The first answers change the guesses most, so the first rounds are short.
_FIRST_ROUNDS, _LATER_ROUNDS = (10, 10, 20, 20), 25
# Far more questions than anyone answers during one round.
_QUEUED = 200

Teach = Callable[[Answers], None]
# Gives that many questions, and the share of the corpus that is settled.
Survey = Callable[[int], tuple[pl.DataFrame, float]]


class Question(NamedTuple):
    word: str
    guess: str
    forms: list[str]


class Rounds:
    """Only the thread that made it touches the journal and the queue."""

    def __init__(self, journal: Journal, teach: Teach, survey: Survey) -> None:
        self._journal, self._teach, self._survey = journal, teach, survey
        self._thread = ThreadPoolExecutor(1)
        self._running: Future[tuple[Answers, pl.DataFrame, float]] | None = None
        self._sizes = chain(_FIRST_ROUNDS, repeat(_LATER_ROUNDS))
        self._due = next(self._sizes)
        self._asked: set[str] = set()
        # What the journal holds at the start has just been tried, and refused.
        self._refused = dict(journal.answers)
        self._sent: Answers = {}
        self._fill(*survey(_QUEUED))

    def record(self, word: str, lemma: str | None) -> None:
        self._journal.record(word, lemma)
        self._due -= 1

    def next_question(self) -> Question | None:
        """None if no word is left. It waits for a round only if the queue has run out."""
        if self._running and (self._running.done() or not self._queue):
            self._collect()
        if not self._running and (self._due <= 0 or not self._queue):
            self._start()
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
        if waiting := self._waiting():
            store_now(self._journal, waiting, self._teach)
            _, self.settled = self._survey(0)

    def _waiting(self) -> Answers:
        answers = self._journal.answers.items()
        return {word: lemma for word, lemma in answers if (word, lemma) not in self._refused.items()}

    def _start(self) -> None:
        self._sent, self._due = self._waiting(), next(self._sizes)
        # A word that was asked may come again, if its answer was withdrawn, and is then left out.
        self._running = self._thread.submit(self._round, self._sent, _QUEUED + len(self._asked))

    def _round(self, answers: Answers, questions: int) -> tuple[Answers, pl.DataFrame, float]:
        return _store(answers, self._teach), *self._survey(questions)

    def _collect(self) -> None:
        if not self._running:
            return
        # Ctrl-C during the wait must leave the round in place, so that `finish` waits for it too.
        error, done, self._running = self._running.exception(), self._running, None
        if isinstance(error, MorphdbError | MemoryError):
            warn(f"a round failed, and its answers wait in {self._journal.path}: {error}")
        elif not isinstance(error, KeyboardInterrupt):  # Polars passes Ctrl-C on to whichever thread uses it
            stored, questions, settled = done.result()
            self._refused |= {word: lemma for word, lemma in self._sent.items() if word not in stored}
            self._journal.forget(stored)
            self._fill(questions, settled)

    def _fill(self, questions: pl.DataFrame, settled: float) -> None:
        rows = map(Question._make, questions.select(Question._fields).rows())
        self._queue = [question for question in rows if question.word not in self._asked]
        self.settled = settled


def store_now(journal: Journal, answers: Answers, teach: Teach) -> None:
    try:
        journal.forget(_store(answers, teach))
    except ModelError as error:
        raise ModelError(f"{error}. The answers wait in {journal.path} for the next morphdb teach") from None


def _store(answers: Answers, teach: Teach) -> Answers:
    """Those of the answers that the model took. One that it refuses does not hold up the others."""
    try:
        if answers:
            teach(answers)
    except InputError as error:
        pairs, half = list(answers.items()), len(answers) // 2
        if half:
            return {**_store(dict(pairs[:half]), teach), **_store(dict(pairs[half:]), teach)}
        warn(f"the answer for {pairs[0][0]!r} stays in the journal, since the model refuses it: {error}")
        return {}
    return answers
