import warnings

import polars as pl
import pytest

import morphdb
from morphdb.using.backoff import Hunspell

pytestmark = pytest.mark.integration

# Nouns in -aM, whose stem ends in -A before the plural.
NOUNS = ["దేశ", "రాజ్య", "పాప", "నగర", "మార్గ", "వాక్య", "లాభ", "ఫల", "వస్త్ర", "గ్రంథ"]
ENDINGS = ["ం", "ాలు", "ాలను", "ాలకు", "ంలో", "ానికి"]


@pytest.fixture(scope="module")
def hunspell():
    try:
        return Hunspell("te_IN")
    except morphdb.InputError as error:
        pytest.skip(f"needs the packages hunspell and hunspell-te: {error}")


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
    found = telugu.backoff("పుస్తకాలను", {"పుస్తకం", "పుస్త", "పు"}, "stembags")
    assert found.rows() == [("పుస్తకాలను", "పుస్తకం", "restored")]


def test_a_word_that_hunspell_rejects_gets_its_root(hunspell, telugu):
    found = telugu.backoff(["చట్టం", "చట్టాలు"], hunspell, "stembags")
    assert found.rows() == [("చట్టం", "చట్టం", "analyser"), ("చట్టాలు", "చట్టం", "restored")]


@pytest.mark.usefixtures("hunspell")
def test_a_dictionary_by_path_with_affix_rules(tmp_path):
    (tmp_path / "my.aff").write_text("SET UTF-8\nWORDCHARS '\nSFX A Y 1\nSFX A 0 ed .\n")
    (tmp_path / "my.dic").write_text("1\nwalk/A\n")
    assert Hunspell(tmp_path / "my.dic").roots(pl.Series(["walked", "walks"])).rows() == [("walked", "walk")]
    with pytest.raises(morphdb.InputError, match="missing"):
        Hunspell(tmp_path / "missing")


@pytest.fixture
def roots_by(hunspell, tmp_path):
    """roots_by(affixes, entries, words): the root of each accepted word, by a dictionary of these lines."""

    def run(affixes, entries, words, encoding="UTF-8"):
        (tmp_path / "de.aff").write_text("\n".join([f"SET {encoding}", *affixes, ""]), encoding)
        (tmp_path / "de.dic").write_text("\n".join([str(len(entries)), *entries, ""]), encoding)
        return dict(Hunspell(tmp_path / "de").roots(pl.Series(words)).rows())

    return run


PLURAL = ["SFX P Y 1", "SFX P 0 e ."]
COMPOUNDING = [*PLURAL, "COMPOUNDFLAG C", "ONLYINCOMPOUND O"]


@pytest.mark.parametrize("encoding", ["UTF-8", "ISO8859-1"])
def test_roots_do_not_depend_on_the_locale(roots_by, monkeypatch, encoding):
    monkeypatch.setenv("LC_ALL", "C")
    assert roots_by(PLURAL, ["Gerät/P"], ["Geräte"], encoding) == {"Geräte": "Gerät"}


def test_a_failed_conversion_is_an_error(roots_by, monkeypatch):
    monkeypatch.setattr("morphdb.using.backoff.hunspell._UTF8_LOCALE", "C")
    with pytest.raises(morphdb.InputError, match="cannot convert the words .*iconv"):
        roots_by(PLURAL, ["Gerät/P"], ["Geräte"])


def test_a_dictionary_in_a_code_page_keeps_words_whole_and_rejects_other_scripts(roots_by):
    words = ["дом", "Bootдом", "Boot", "S-Boote"]
    assert roots_by(PLURAL, ["Boot", "S-Boot/P"], words, "ISO8859-1") == {"Boot": "Boot", "S-Boote": "S-Boot"}


def test_a_word_is_known_if_hunspell_accepts_it_and_not_if_it_has_a_stem(roots_by):
    entries = ["arbeits/CO", "boot/C", "haus"]
    found = roots_by(COMPOUNDING, entries, ["arbeits", "arbeitsboot", "haus-boot"])
    assert found == {"arbeitsboot": "arbeitsboot", "haus-boot": "haus-boot"}


def test_a_compound_keeps_all_its_parts(roots_by):
    affixes = [*COMPOUNDING, "COMPOUNDPERMITFLAG M", "SFX S Y 1", "SFX S 0 s/CM ."]
    entries = ["fluss/C", "dampf/C", "schiff/CP", "könig/S"]
    words = ["flussdampfschiff", "flussdampfschiffe", "königsdampfschiff"]
    found = roots_by(affixes, entries, words)
    assert [found[word] for word in words] == ["flussdampfschiff", "flussdampfschiff", "königsdampfschiff"]


def test_a_stem_that_is_a_word_is_preferred(roots_by):
    assert roots_by(COMPOUNDING, ["boot/COP", "Boot/P"], ["Boote"]) == {"Boote": "Boot"}
