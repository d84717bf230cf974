import pytest

from morphdb import ModelError
from morphdb.teaching.journal import journal_path, open_journal


@pytest.fixture
def model(tmp_path):
    return tmp_path / "model.duckdb"


def test_the_last_answer_of_each_word_is_there_next_time(model):
    with open_journal(model) as journal:
        for answer in ("häuser", "haus"), ("was", "wa"), ("was", None), ("hmm", "?"):
            journal.record(*answer)
    with open_journal(model) as journal:
        assert journal.answers == {"häuser": "haus", "was": None, "hmm": "?"}


def test_an_answer_that_was_changed_during_its_round_stays(model):
    with open_journal(model) as journal:
        journal.record("went", "go")
        journal.record("was", "be")
        journal.forget({"went": "go", "was": "wa"})
    with open_journal(model) as journal:
        assert journal.answers == {"was": "be"}
        journal.forget({"was": "be"})
    assert list(model.parent.iterdir()) == []


def test_half_a_line_spoils_no_other_answer(model):
    journal_path(model).write_bytes(b'{"word": "went", "lemma": "go"}\n{"word": "h\xc3')
    with open_journal(model) as journal:
        journal.record("was", "be")
    with open_journal(model) as journal:
        assert journal.answers == {"went": "go", "was": "be"}


@pytest.mark.parametrize("text", ["my diary\n", '{"word": 1, "lemma": "go"}\n'])
def test_another_file_at_its_path_is_left_alone(model, text):
    journal_path(model).write_text(text)
    with pytest.raises(ModelError, match="line 1: this is not an answer"), open_journal(model):
        pass
    assert journal_path(model).read_text() == text


def test_a_model_has_one_teacher_at_a_time(model):
    with open_journal(model), pytest.raises(ModelError, match="another morphdb"), open_journal(model):
        pass
