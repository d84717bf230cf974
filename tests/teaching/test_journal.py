import shutil

import pytest

import morphdb
from morphdb import ModelError
from morphdb.teaching.editing import store_journal
from morphdb.teaching.journal import Journal


@pytest.fixture
def path(small_model, tmp_path):
    return shutil.copyfile(small_model.path, tmp_path / "model.duckdb")


def stored(path):
    with morphdb.open(path) as model:
        return dict(model.sql("SELECT word, lemma FROM morph_answers").rows())


def test_a_later_answer_overrides_the_journal_of_a_terminal_that_is_still_open(path):
    with (journal := Journal(path)).locked():
        journal.record("has", "hvae")
        journal.record("was", "be")
        morphdb.teach(path, {"has": "have"})
        journal.record("went", "go")
    store_journal(path)
    assert stored(path) == {"has": "have", "was": "be", "went": "go"}
    assert list(path.parent.iterdir()) == [path]


def test_a_sitting_is_undone_whole_whether_it_was_stored_or_waits(path):
    with (journal := Journal(path)).locked():
        journal.record("was", "wa")
        store_journal(path)
        journal.record("was", "be")
        journal.record("hmm", "?")
    morphdb.teach(path, undo=True)
    assert stored(path) == {} and not journal.path.exists()


def test_the_export_has_the_answers_that_wait_but_not_half_a_line(path, tmp_path):
    Journal(path).path.write_bytes(b'{"word": "went", "lemma": "go"}\n{"word": "h\xc3')
    with morphdb.open(path) as model:
        model.export(tmp_path / "answers.tsv", "answers")
    assert (tmp_path / "answers.tsv").read_text("utf-8").splitlines()[1:] == ["went\tgo\t\t\tteach\t1"]


@pytest.mark.parametrize("text", ["my diary\n", '{"word": 1, "lemma": "go"}\n'])
def test_another_file_at_its_path_is_left_alone(path, text):
    Journal(path).path.write_text(text)
    with pytest.raises(ModelError, match="line 1: this is not an answer"):
        morphdb.teach(path, {"was": "be"})
    assert Journal(path).path.read_text() == text


def test_a_model_has_one_teacher_at_a_time(path):
    with Journal(path).locked(), pytest.raises(ModelError, match="another morphdb"), Journal(path).locked():
        pass
