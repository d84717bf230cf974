"""The rounds, with a model that is as slow or as faulty as each test needs."""

import threading
from concurrent.futures import wait

import polars as pl
import pytest

from morphdb import InputError, ModelError, MorphdbWarning
from morphdb.teaching.journal import Journal
from morphdb.teaching.rounds import Rounds


class Pupil:
    def __init__(self, words=500):
        self.words, self.taught, self.rounds = [f"w{number}" for number in range(words)], {}, []
        self.before_round = lambda answers: None

    def teach(self, answers):
        self.before_round(answers)
        self.taught |= answers
        self.rounds.append(len(answers))

    def survey(self, n):
        words = [word for word in self.words if not self.taught.get(word)][:n]
        rows = [(word, f"after {len(self.rounds)}", []) for word in words]
        return pl.DataFrame(rows, ["word", "guess", "forms"], orient="row"), len(self.taught) / len(
            self.words
        )


@pytest.fixture
def journal(tmp_path):
    return Journal(tmp_path / "model.journal")


def answer(rounds, times, *, slowly=True, lemma="x"):
    """A slow user takes longer over a word than the model takes over a round."""
    asked = []
    while len(asked) < times and (question := rounds.next_question()):
        if slowly and rounds._running:
            wait([rounds._running])
        rounds.record(question.word, lemma)
        asked.append(question)
    return asked


def test_early_rounds_are_short_and_bring_new_guesses(journal):
    pupil = Pupil()
    asked = answer(rounds := Rounds(journal, pupil.teach, pupil.survey), 115)
    rounds.finish()
    assert pupil.rounds == [10, 10, 20, 20, 25, 25, 5]
    assert [question.word for question in asked] == pupil.words[:115]
    assert [asked[place].guess for place in (10, 11, 21)] == ["after 0", "after 1", "after 2"]
    assert (rounds.settled, journal.path.exists()) == (115 / 500, False)


def test_questions_keep_coming_while_a_round_runs(journal):
    pupil, may_end = Pupil(), threading.Event()
    pupil.before_round = lambda _: may_end.wait(60)
    answer(rounds := Rounds(journal, pupil.teach, pupil.survey), 100, slowly=False)
    assert (pupil.taught, len(Journal(journal.path).answers)) == ({}, 100)
    may_end.set()
    rounds.finish()
    assert pupil.rounds == [10, 90]


@pytest.mark.parametrize("lemma", ["x", None])
def test_each_word_is_asked_once_until_none_is_left(journal, lemma):
    pupil = Pupil(words=450)
    asked = answer(Rounds(journal, pupil.teach, pupil.survey), 1000, slowly=False, lemma=lemma)
    assert [question.word for question in asked] == pupil.words


def test_the_answers_of_a_failed_round_go_into_the_next(journal):
    def fail_once(_):
        pupil.before_round = lambda _: None
        raise ModelError("the disk is full")

    pupil = Pupil()
    pupil.before_round = fail_once
    with pytest.warns(MorphdbWarning, match="a round failed.*the disk is full"):
        answer(Rounds(journal, pupil.teach, pupil.survey), 22)
    assert pupil.rounds == [20]


def test_answers_that_cannot_be_stored_at_the_end_stay_in_the_journal(journal):
    def fail(_):
        raise ModelError("the disk is full")

    answer(rounds := Rounds(journal, fail, Pupil().survey), 3)
    with pytest.raises(ModelError, match="the disk is full. The answers wait in .*model.journal"):
        rounds.finish()
    assert list(Journal(journal.path).answers) == ["w0", "w1", "w2"]


def test_a_refused_answer_is_kept_and_holds_up_no_other(journal):
    def refuse(answers):
        if "w3" in answers:
            raise InputError("w3 cannot be taken")

    pupil = Pupil()
    pupil.before_round = refuse
    rounds = Rounds(journal, pupil.teach, pupil.survey)
    with pytest.warns(MorphdbWarning, match="the answer for 'w3' stays in the journal") as warned:
        answer(rounds, 25)
        rounds.finish()
    assert (len(warned), len(pupil.taught), Journal(journal.path).answers) == (1, 24, {"w3": "x"})
