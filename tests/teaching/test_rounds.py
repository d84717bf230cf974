"""The rounds, with a model that is as slow or as faulty as each test needs."""

import threading
from concurrent.futures import wait

import polars as pl
import pytest

from morphdb import ModelError, MorphdbWarning
from morphdb.teaching.rounds import Rounds


class Pupil:
    def __init__(self, words=500):
        self.words, self.taught, self.rounds = [f"w{number}" for number in range(words)], {}, []
        self.before_round = lambda answers: None
        self.waiting = {}

    def record(self, word, lemma):
        """It is its own journal."""
        self.waiting[word] = lemma

    def teach(self):
        answers = dict(self.waiting)
        self.before_round(answers)
        self.taught |= {word: self.waiting.pop(word) for word in answers}
        self.rounds.append(len(answers))

    def survey(self, n):
        words = [word for word in self.words if not self.taught.get(word)][:n]
        rows = [(word, f"after {len(self.rounds)}", []) for word in words]
        return pl.DataFrame(rows, ["word", "guess", "forms"], orient="row"), len(self.taught) / len(
            self.words
        )


def answer(rounds, times, *, slowly=True, lemma="x"):
    """A slow user takes longer over a word than the model takes over a round."""
    asked = []
    while len(asked) < times and (question := rounds.next_question()):
        if slowly and rounds._running:
            wait([rounds._running])
        rounds.record(question.word, lemma)
        asked.append(question)
    return asked


def test_early_rounds_are_short_and_bring_new_guesses():
    pupil = Pupil()
    asked = answer(rounds := Rounds(pupil, pupil.teach, pupil.survey), 115)
    rounds.finish()
    assert pupil.rounds == [10, 10, 20, 20, 25, 25, 5]
    assert [question.word for question in asked] == pupil.words[:115]
    assert [asked[place].guess for place in (10, 11, 21)] == ["after 0", "after 1", "after 2"]
    assert rounds.settled == 115 / 500


def test_questions_keep_coming_while_a_round_runs():
    pupil, may_end = Pupil(), threading.Event()
    pupil.before_round = lambda _: may_end.wait(60)
    answer(rounds := Rounds(pupil, pupil.teach, pupil.survey), 100, slowly=False)
    assert (pupil.taught, len(pupil.waiting)) == ({}, 100)
    may_end.set()
    rounds.finish()
    assert len(pupil.rounds) == 2 and len(pupil.taught) == 100


@pytest.mark.parametrize("lemma", ["x", None])
def test_each_word_is_asked_once_until_none_is_left(lemma):
    pupil = Pupil(words=450)
    asked = answer(Rounds(pupil, pupil.teach, pupil.survey), 1000, slowly=False, lemma=lemma)
    assert [question.word for question in asked] == pupil.words


def test_the_answers_of_a_failed_round_go_into_the_next():
    def fail_once(_):
        pupil.before_round = lambda _: None
        raise ModelError("the disk is full")

    pupil = Pupil()
    pupil.before_round = fail_once
    with pytest.warns(MorphdbWarning, match="a round failed.*the disk is full"):
        answer(Rounds(pupil, pupil.teach, pupil.survey), 22)
    assert pupil.rounds == [20]
