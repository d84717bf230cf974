import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphdb.learning.kernels.lexicon.edits import Rewrites, rewrite_key, with_edits


@pytest.fixture(scope="module")
def macro(build):
    return build("morph__edit")


def edits(*pairs):
    return with_edits(pl.DataFrame(pairs, ["word", "lemma"], orient="row").with_columns(weight=1.0))


@pytest.mark.parametrize(
    ("word", "lemma", "edit"),
    [
        ("cities", "city", (3, 0, "", 3, "y")),
        ("gesagt", "sagen", (3, 2, "", 1, "en")),
        ("watoto", "mtoto", (4, 2, "m", 0, "")),
        ("ženách", "žena", (3, 0, "", 3, "a")),
        ("went", "go", (0, 0, "", 4, "go")),
    ],
)
def test_an_edit_keeps_the_longest_shared_run(word, lemma, edit):
    assert edits((word, lemma)).drop("word", "lemma", "weight").row(0) == edit


WORDS = st.text("abcé𐐨", min_size=1, max_size=60)


@given(st.lists(st.tuples(WORDS, WORDS), min_size=1, max_size=5))
def test_an_edit_turns_its_word_into_its_lemma(pairs):
    for word, lemma, _, kept, start, opening, _, closing in edits(*pairs).rows():
        assert opening + word[start : start + kept] + closing == lemma


@given(st.lists(st.tuples(*[st.text("abä", min_size=1, max_size=9)] * 2), min_size=20, max_size=40))
def test_numpy_finds_the_edit_that_the_macro_does(macro, pairs):
    query = """SELECT length(start_taken), start_put, length(end_taken), end_put
        FROM (SELECT unnest(morph__edit(word, lemma)) FROM (SELECT unnest(?) AS word, unnest(?) AS lemma))"""
    found = macro.execute(query, list(map(list, zip(*pairs, strict=True)))).fetchall()
    assert edits(*pairs).select("start_taken", "start_put", "end_taken", "end_put").rows() == found


def test_the_longest_known_ending_counts_most():
    examples = edits(("cats", "cat"), ("dogs", "dog"), ("hens", "hen"), ("cities", "city"), ("went", "go"))
    rewrites = Rewrites(examples, "end")
    edges = rewrites.edges(pl.Series(["parties", "cups", "bent"]))
    to_y, without_s = (examples.select(rewrite_key("end")).to_series()[place : place + 1] for place in (3, 0))
    assert edges.to_list() == ["ties", "s", ""]
    assert (rewrites.probability(edges, to_y) > 0.5).to_list() == [True, False, False]
    assert (rewrites.probability(edges, without_s) > 0.5).to_list() == [False, True, False]
