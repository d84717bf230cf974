import warnings

import polars as pl
import pytest

import morphdb
from fixtures.tools import skip_unless_ci
from morphdb.backoff import Hunspell, recognise

# Nouns in -aM, whose stem ends in -A before the plural.
NOUNS = ["దేశ", "రాజ్య", "పాప", "నగర", "మార్గ", "వాక్య", "లాభ", "ఫల", "వస్త్ర", "గ్రంథ"]
ENDINGS = ["ం", "ాలు", "ాలను", "ాలకు", "ంలో", "ానికి"]


@pytest.fixture(scope="module")
def hunspell():
    try:
        return Hunspell("te_IN")
    except morphdb.InputError as error:
        skip_unless_ci(f"needs the packages hunspell and hunspell-te: {error}")


@pytest.fixture(scope="module")
def telugu(tmp_path_factory):
    words = pl.DataFrame({"word": [noun + ending for noun in NOUNS for ending in ENDINGS]})
    path = tmp_path_factory.mktemp("telugu") / "te.duckdb"
    with warnings.catch_warnings(action="ignore", category=morphdb.MorphdbWarning):
        model = morphdb.learn(words, path, wordlist=True, methods="stembags")
    with model:
        yield model


def test_words_are_not_cut_at_their_vowel_signs(hunspell):
    found = hunspell.roots(pl.Series(["పుస్తకం", "కంపెనీ", "పుస్తకంఝఝ", "abc"]))
    assert dict(found.rows()) == {"పుస్తకం": "పుస్తకం", "కంపెనీ": "కంపెనీ"}


def test_the_papers_ending_is_learnt_and_restored_on_an_unseen_stem(telugu):
    found = recognise(telugu, "పుస్తకాలను", {"పుస్తకం", "పుస్త", "పు"}, "stembags")
    assert found.rows() == [("పుస్తకాలను", "పుస్తకం", "restored")]


def test_a_word_that_hunspell_rejects_gets_its_root(hunspell, telugu):
    found = recognise(telugu, ["చట్టం", "చట్టాలు"], hunspell, "stembags")
    assert found.rows() == [("చట్టం", "చట్టం", "analyser"), ("చట్టాలు", "చట్టం", "restored")]


@pytest.mark.usefixtures("hunspell")
def test_a_dictionary_by_path_with_affix_rules(tmp_path):
    (tmp_path / "my.aff").write_text("SET UTF-8\nWORDCHARS '\nSFX A Y 1\nSFX A 0 ed .\n")
    (tmp_path / "my.dic").write_text("1\nwalk/A\n")
    assert Hunspell(tmp_path / "my.dic").roots(pl.Series(["walked", "walks"])).rows() == [("walked", "walk")]
    with pytest.raises(morphdb.InputError, match="missing"):
        Hunspell(tmp_path / "missing")
