"""What the check of answers refuses, what it lets pass, and how a change is undone."""

import errno
import shutil

import duckdb
import polars as pl
import pytest

import morphdb
from morphdb import InputError, ModelError, MorphdbWarning
from morphdb.reading.lists.answers import read_answers
from morphdb.teaching.checks import checked
from morphdb.teaching.judge import Judge


@pytest.fixture(scope="module")
def verbs(small_model):
    """Common verbs, of which the model knows every form."""
    found = "SELECT stem FROM lexemes WHERE len(forms) = 4 AND list_contains(forms, stem || 'ed')"
    return small_model.sql(found + " ORDER BY count DESC, stem")["stem"].to_list()


@pytest.fixture
def check(small_model):
    def run(answers, trust=False, earlier=None):
        with small_model._file.cursor() as cursor:
            return checked(cursor, read_answers(answers), trust=trust, pending=read_answers(earlier or {}))

    return run


@pytest.fixture
def path(small_model, tmp_path):
    return shutil.copyfile(small_model.path, tmp_path / "model.duckdb")


@pytest.mark.parametrize(
    "lemma", ["=be", "be?", "go/wend", "Man.", "<b>take</b>", "leaf,leave", "#NAME?", "a b", "42"]
)
def test_a_lemma_is_one_word(check, lemma):
    with pytest.raises(InputError, match="nothing was stored: .*one word.*was -> "):
        check({"was": lemma, "went": "go"})


def test_a_lemma_may_have_a_hyphen_or_the_signs_of_its_word(check):
    assert len(check({"emails": "e-mail", "u.s.": "u.s.", "1990s": "1990s", "m'a": "d'ici"})) == 4


def test_a_lemma_may_end_in_a_glottal_stop_but_not_stand_in_quotes(check):
    assert len(check({"kuya": "ya'"})) == 1
    with pytest.raises(InputError, match="one word"):
        check({"went": "'go'"})


def test_a_search_stops_once_the_model_is_taught(path):
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{path}' AS old (READ_ONLY); SET search_path = 'memory,old'")
        connection.execute("CREATE VIEW docs AS SELECT 1, 'They went home.'")
        connection.execute("CREATE TABLE postings AS FROM morph_index('docs'); USE memory; DETACH old")
        morphdb.teach(path, {"went": "go"})
        connection.execute(f"ATTACH '{path}' AS new (READ_ONLY); SET search_path = 'memory,new'")
        with pytest.raises(duckdb.Error, match="Index the texts again"):
            connection.execute("FROM morph_search('postings', '\"went home\"')")


def test_a_dictionary_may_have_a_few_rows_that_are_no_words(check):
    rows = {f"{a}{b}{c}s": a + b + c for a in "bcdfghjk" for b in "aeiouy" for c in "bcdfghjklmn"}
    with pytest.warns(MorphdbWarning, match="left out 1 row.*mr -> mr."):
        assert len(check(rows | {"mr": "mr."})) == len(rows)


@pytest.mark.parametrize("mark", ["ok", "x", "да"])
def test_a_mark_is_no_lemma_in_any_language(check, verbs, mark):
    marked = dict.fromkeys(["the", "in", f"{verbs[0]}ed", f"{verbs[1]}s"], mark)
    with pytest.raises(InputError, match=f"unrelated words would get one lemma: the -> {mark}, .*--trust"):
        check(marked | {"was": "be"})
    assert len(check(marked, trust=True)) == 4


def test_marks_add_up_over_several_calls(check):
    with pytest.raises(InputError, match="unrelated words"):
        check({"the": "ok"}, earlier={"in": "ok", "will": "ok"})


def test_irregular_forms_pass(check, verbs):
    assert (
        len(check(dict.fromkeys(["was", "is", "am", "are"], verbs[0]) | {"went": "go", "mice": "mouse"})) == 6
    )


def test_a_circle_is_refused_even_with_trust(check):
    with pytest.raises(InputError, match="circle: went -> go, go -> went"):
        check({"went": "go", "go": "went"}, trust=True)
    with pytest.raises(InputError, match="circle"):
        check({"c": "a"}, earlier={"a": "b", "b": "c"})
    assert len(check({"went": "go", "go": None}, earlier={"go": "went"})) == 2


def test_a_list_with_the_lemma_first_is_refused(check, verbs):
    with pytest.raises(InputError, match="overturn most .*--columns lemma,word"):
        check({verb: f"{verb}ed" for verb in verbs[:8]})
    assert len(check({f"{verb}ed": verb for verb in verbs[:8]})) == 8


def test_a_reversed_list_of_unseen_words_is_refused(check):
    rows = [(f"sazo{last}", f"sazo{last}{ending}") for last in "qxyz" for ending in ("ed", "ing")]
    with pytest.raises(InputError, match="several lemmas: .*--columns lemma,word"):
        check(pl.DataFrame(rows, ["word", "lemma"], orient="row"))
    assert len(check(pl.DataFrame(rows, ["lemma", "word"], orient="row"))) == 8


def test_a_column_that_slipped_by_a_row_is_refused(check, verbs):
    with pytest.raises(InputError, match="overturn most"):
        check({f"{verb}ed": other for verb, other in zip(verbs[:60], verbs[1:], strict=False)})


def test_all_ways_in_pass_the_check(path, verbs, tmp_path):
    (file := tmp_path / "marks.tsv").write_text("".join(f"{verb}ed\tok\n" for verb in verbs[:6]))
    before = path.read_bytes()
    for way in lambda: morphdb.teach(path, file), lambda: morphdb.correct(path, file=file):
        with pytest.raises(InputError, match="unrelated words"):
            way()
    assert path.read_bytes() == before


def test_lemmas_for_learning_pass_the_check_and_can_be_undone(small_text, path, verbs, tmp_path):
    (file := tmp_path / "marks.tsv").write_text("".join(f"{verb}ed\tok\n" for verb in verbs[:6]))
    with pytest.raises(InputError, match="unrelated words"):
        morphdb.learn(small_text, path, lemmas=file, force=True)
    morphdb.learn(small_text, path, lemmas=file, trust=True, force=True).close()
    morphdb.teach(path, undo=True)
    with morphdb.open(path) as model:
        assert model.stem(f"{verbs[0]}ed").to_list() == [verbs[0]]


def test_a_typed_guess_is_refused_and_an_outdated_one_is_not(path, verbs):
    sheet = pl.DataFrame({"word": [f"{verbs[0]}s", "the"], "guess": [verbs[0], "the"], "lemma": [None, "1"]})
    with pytest.raises(InputError, match=f"look typed over: {verbs[0]}s -> other"):
        morphdb.teach(path, sheet.with_columns(pl.col("guess").replace(verbs[0], "other")))
    morphdb.teach(path, {f"{verbs[0]}s": "other"})
    morphdb.teach(path, sheet)
    with morphdb.open(path) as model:
        assert model.lemma(f"{verbs[0]}s").to_list() == ["other"]


def test_the_id_follows_the_answers_and_undo_gives_each_earlier_one_back(path, verbs):
    def state():
        with morphdb.open(path) as model:
            return model.meta["model_id"], model.sql("FROM morph_answers ORDER BY ALL").rows()

    states = [state()]
    morphdb.teach(path, {"went": "go", f"{verbs[0]}s": f"{verbs[0]}are"})
    states.append(state())
    morphdb.correct(path, "went", stem="wend")
    assert len({state()[0], *(model_id for model_id, _ in states)}) == 3
    for earlier in reversed(states):
        morphdb.teach(path, undo=True)
        assert state() == earlier
    with pytest.raises(ModelError, match="no sitting or import to undo"):
        morphdb.teach(path, undo=True)


def test_a_full_disk_is_a_message(cli, path, monkeypatch):
    def fill(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(shutil, "copyfile", fill)
    for result in cli("correct", path, "went", "--keep"), cli("teach", path, input="\n"):
        assert (result.exit_code, "No space left on device" in result.stderr) == (1, True)
    assert "The answers wait in" in result.stderr


def test_the_terminal_doubts_what_is_unlike_the_word_and_names_what_a_slip_meant(small_model, verbs):
    judge, verb = Judge(small_model._file), verbs[0]
    slip = verb[0] + verb[2] + verb[1] + verb[3:]
    likely = [judge.is_likely(f"{verb}ed", lemma, {}) for lemma in (f"{verb}are", "y", "the", slip)]
    assert likely == [True, False, False, False]
    assert judge.meant(f"{verb}ed", slip) == verb
    assert judge.is_likely("is", "be", {"was": "be"})
