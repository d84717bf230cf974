import shutil

import polars as pl
import pytest

import morphdb
from morphdb.teaching.screens import next_rule, pattern_of


@pytest.fixture
def path(small_model, tmp_path):
    return shutil.copy(small_model.path, tmp_path / "m.duckdb")


def rule(path, pattern, answer):
    morphdb.teach(
        path, pl.DataFrame({"word": [pattern], "lemma": [""], "source": ["rule"], "gloss": [answer]})
    )


def joined(path, ending):
    """The words that have this ending beside a word without it, and those of them that share its lemma."""
    with morphdb.open(path) as model:
        pairs = "words AS a JOIN words AS b ON a.word = b.word || ?"
        return model.sql(f"SELECT count(*), count_if(a.lemma = b.lemma) FROM {pairs}", [ending]).row(0)


def test_a_rule_settles_a_pattern_and_yields_to_a_words_own_answer(path, grammar):
    pairs, before = joined(path, "ing")
    others = joined(path, "ed")
    rule(path, "*ing → *", "different")
    assert before > 10 and joined(path, "ing") == (pairs, 0) and joined(path, "ed") == others
    morphdb.teach(path, {f"{grammar.roots['verb'][0]}ing": grammar.roots["verb"][0]})
    assert joined(path, "ing") == (pairs, 1)
    rule(path, "*ing → *", "same")
    assert joined(path, "ing") == (pairs, pairs)
    for _ in range(3):
        morphdb.teach(path, undo=True)
    assert joined(path, "ing") == (pairs, before)


def test_patterns():
    pairs = ("cities", "city"), ("nedal", "dal"), ("went", "go")
    assert [pattern_of(*pair) for pair in pairs] == ["*ies → *y", "ne* → *", None]


def test_the_most_doubtful_pattern_is_asked_once():
    bases = [f"ba{letter}" for letter in "bcdfghjklm"]
    rows = [
        (base + end, base, 5, percent, True)
        for base in bases
        for end, percent in (("", 99), ("s", 95), ("ly", 50))
    ]
    words = pl.DataFrame(rows, ["word", "lemma", "count", "percent", "is_open"], orient="row")
    assert next_rule(words, set()).pattern == "*ly → *"
    assert next_rule(words, {"*ly → *"}).pattern == "*s → *"
    assert next_rule(words, {"*ly → *", "*s → *"}) is None


def test_the_command_line_teaches_reviews_and_lemmatises(cli, path, grammar):
    verb = grammar.roots["verb"][0]
    assert cli("teach", path, f"{verb}s={verb}", "Häuser=Haus", "went=qqq").exit_code == 0
    assert cli("lemma", path, input="Häuser\n").stdout == "Häuser\thaus\n"
    assert cli("lemma", path, "--text", input="Went, häuser!").stdout == "Qqq, haus!"
    review = cli("teach", path, "--review", input="\n-\n.\n").stdout
    assert review.index("You said Haus") < review.index("You said qqq") < review.index(f"You said {verb}")
    with morphdb.open(path) as model:
        assert model.sql("SELECT morph_headword('häuser'), morph_headword('went')").row(0) == ("Haus", "went")
    assert cli("teach", path, "went").exit_code == 2
    cli("teach", path, "--review", input=f"\n{verb.capitalize()}\n.\n")
    with morphdb.open(path) as model:
        assert model.sql("SELECT morph_headword(?)", [f"{verb}s"]).item() == verb.capitalize()


def test_a_headword_has_the_capitals_of_the_corpus(tmp_path):
    lines = [
        "However we saw Berlin and the BBC.",
        "However the dog saw McCoy.",
        "BERLIN IS BIG",
        "We, however, saw Berlin.",
        "We saw the Dog, the Dog and the Dog, and a dog.",
    ]
    with pytest.warns(morphdb.MorphdbWarning), morphdb.learn(lines * 3, tmp_path / "m.duckdb") as model:
        found = model.sql(
            "SELECT morph_headword(unnest) FROM unnest(['berlin', 'bbc', 'mccoy', 'However', 'dog', NULL])"
        )
    assert set(found.to_series()) == {"Berlin", "BBC", "McCoy", "however", "dog", None}
