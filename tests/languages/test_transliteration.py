"""Learning counts letters and not bytes, so the alphabet that a corpus is written in makes no difference."""

import re
import string

import pytest

import morphdb

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")]

# The letters keep their order, since spelling breaks ties.
CYRILLIC = "абвгдежзийклмнопрстуфхцчшщ"
TO_CYRILLIC = str.maketrans(string.ascii_letters, CYRILLIC + CYRILLIC.upper())
TO_LATIN = str.maketrans(CYRILLIC, string.ascii_lowercase)
METHODS = ["chains", "automaton", "lsv", "paradigms", "stembags"]


@pytest.fixture(scope="module")
def models(grammar, tmp_path_factory):
    """In Latin and in Cyrillic letters. The commonest verbs get a strong past, as sing has sang."""
    strong = {f"{verb}ed": f"{verb[:3]}y{verb[4:]}" for verb in grammar.roots["verb"][:10]}
    text = re.sub(r"\w+", lambda word: strong.get(word[0], word[0]), grammar.text(5000))
    folder = tmp_path_factory.mktemp("alphabets")
    transliterated = text.translate(TO_CYRILLIC)
    with (
        morphdb.learn(text.splitlines(), folder / "latin.duckdb", methods="all") as latin,
        morphdb.learn(transliterated.splitlines(), folder / "cyrillic.duckdb", methods="all") as cyrillic,
    ):
        yield latin, cyrillic


def in_latin(rows):
    return [str(row).translate(TO_LATIN) for row in rows]


@pytest.mark.parametrize("job", ["segment", "stem"])
@pytest.mark.parametrize("method", METHODS)
def test_seen_and_unseen_words_get_the_same_analyses(models, grammar, method, job):
    latin, cyrillic = models
    words = [*latin.sql("SELECT word FROM vocabulary")["word"], *list(grammar.segments())[::30]]
    expected = getattr(latin, job)(words, method).to_list()
    found = getattr(cyrillic, job)([word.translate(TO_CYRILLIC) for word in words], method).to_list()
    if (method, job) == ("chains", "stem"):
        # The word vectors differ a little, as below, which can tip a close choice of a group's name.
        assert list(map(found.index, found)) == list(map(expected.index, expected))
    else:
        assert in_latin(found) == in_latin(expected)


def test_irregular_forms_get_the_same_scores(models):
    latin, cyrillic = (model.sql("FROM automaton_irregular_forms ORDER BY word") for model in models)
    assert len(latin) > 1
    assert in_latin(cyrillic.drop("score").rows()) == in_latin(latin.drop("score").rows())
    # Sentences are sampled by their hashes, which moves the word vectors a little.
    assert list(cyrillic["score"]) == pytest.approx(list(latin["score"]), abs=0.02)
