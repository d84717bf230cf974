import shutil

import duckdb
import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")

ALL = "FROM inflections ORDER BY form"
VERBS, NOUNS = "∅, -ed, -ing, -s", "∅, -im, -imka, -ka"


def place(model, word):
    return model.sql("SELECT lemma, cell, paradigm FROM inflections WHERE form = ?", [word]).row(0)


def assert_lemmas_agree(model):
    rows = model.sql(ALL)
    assert rows["form"].equals(model.sql("SELECT word FROM words ORDER BY word")["word"])
    assert rows["lemma"].equals(model.lemma(rows["form"]))


@pytest.fixture(scope="module")
def taught(planted_model, grammar, tmp_path_factory):
    """The planted model with its true lemmas, so that these tests do not depend on how it groups words."""
    path = shutil.copy(planted_model.path, tmp_path_factory.mktemp("taught") / "m.duckdb")
    morphdb.teach(path, grammar.lemmas())
    with morphdb.open(path) as model:
        yield model


def test_a_learnt_model_places_every_word_under_its_lemma(planted_model, grammar):
    assert_lemmas_agree(planted_model)
    one, other = (place(planted_model, f"{verb}ed")[1:] for verb in grammar.roots["verb"][:2])
    assert one == other and one[0] == "-ed"


def test_the_planted_paradigms_are_found(taught, grammar):
    assert_lemmas_agree(taught)
    verb, noun = grammar.roots["verb"][0], grammar.roots["noun"][0]
    assert place(taught, f"{verb}ed") == (verb, "-ed", VERBS)
    assert place(taught, f"{noun}imka") == (noun, "-imka", NOUNS)
    learnt = set(taught.sql(ALL)["paradigm"]) - {"one form"}
    assert learnt == {VERBS, NOUNS, "∅, -ly"}


def test_a_word_gives_its_whole_table(taught, grammar):
    seen = set(taught.sql(ALL)["form"])
    verb = next(verb for verb in grammar.roots["verb"] if f"{verb}ed" in seen and f"{verb}s" not in seen)
    rows = taught.sql("SELECT cell, form, count > 0 FROM morph_paradigm(?)", [f"{verb.upper()}ED"]).rows()
    forms = [("lemma", verb), ("-ed", f"{verb}ed"), ("-ing", f"{verb}ing"), ("-s", f"{verb}s")]
    assert rows[0][0] == "lemma" and sorted(rows) == sorted((*form, form[1] in seen) for form in forms)
    assert taught.sql("FROM morph_paradigm('qqq')").rows() == [("qqq", "qqq", "lemma", "one form", 0)]
    assert taught.sql("FROM morph_paradigm(NULL)").is_empty()


def test_a_slim_model_and_an_attached_one_give_the_same(taught, tmp_path):
    taught.export(path := tmp_path / "slim.duckdb", "slim")
    expected = taught.sql(ALL).rows()
    with morphdb.open(path) as slim, duckdb.connect() as connection:
        slim.attach(connection, "en")
        assert connection.sql("FROM en.inflections ORDER BY form").fetchall() == expected
        assert connection.sql("SELECT count(*) FROM en.morph_paradigm('haladed')").fetchall() == [(4,)]
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{path}' AS en (READ_ONLY)")
        assert connection.sql("FROM en.inflections ORDER BY form").fetchall() == expected


def test_it_follows_a_correction(taught, tmp_path):
    path = shutil.copy(taught.path, tmp_path / "m.duckdb")
    morphdb.correct(path, "halading", keep=True)
    with morphdb.open(path) as model:
        assert_lemmas_agree(model)
        assert place(model, "halading") == ("halading", "lemma", "one form")


def test_the_paradigms_follow_the_lemmas_that_are_taught(taught, grammar, tmp_path):
    path, verbs = shutil.copy(taught.path, tmp_path / "m.duckdb"), grammar.roots["verb"][:40]
    morphdb.teach(path, {verb + suffix: f"{verb}are" for verb in verbs for suffix in ("", "ed", "ing", "s")})
    with morphdb.open(path) as model:
        assert_lemmas_agree(model)
        assert place(model, f"{verbs[0]}ed") == (f"{verbs[0]}are", "-ed", "-are, -ed, -ing, -s, ∅")
