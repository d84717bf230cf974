import shutil
import warnings

import pytest

import morphdb

TURKISH_ENDINGS = ["", "ı", "ın", "ında", "lar", "ları"]


def learnt_from_list(words, path, **options):
    with warnings.catch_warnings(action="ignore", category=morphdb.MorphdbWarning):
        morphdb.learn(words, path, wordlist=True, **options).close()
    return path


@pytest.fixture(scope="session")
def turkish(grammar, tmp_path_factory):
    """Invented nouns and names with Turkish endings. It lacks yılları, and has words of other scripts."""
    nouns, names = ["yıl", *grammar.roots["noun"]], ["türkiye", *grammar.roots["verb"][:60]]
    words = [noun + ending for noun in nouns for ending in TURKISH_ENDINGS]
    words += [name + clitic for name in names for clitic in ("", "'de", "'nin")]
    words.remove("yılları")
    path = learnt_from_list(words, tmp_path_factory.mktemp("turkish") / "tr.duckdb")
    for word in "οδος", "می\u200cروم", "పుస్తకంలో", "col·lecció":
        morphdb.correct(path, word, stem="foreign")
    morphdb.correct(path, "mc'nin", stem="brand")
    with morphdb.open(path) as model:
        yield model


@pytest.fixture(scope="session")
def prefixing(grammar, tmp_path_factory):
    """The planted language backwards, without one form of its first verb."""
    words = {word[::-1] for word in grammar.lemmas()} - {(grammar.roots["verb"][0] + "ing")[::-1]}
    path = learnt_from_list(sorted(words), tmp_path_factory.mktemp("prefixing") / "tr.duckdb")
    with morphdb.open(path) as model:
        yield model


@pytest.fixture(scope="session")
def corrected(planted_model, grammar, tmp_path_factory):
    """With a corpus word that keeps its ending, and corrections of words outside the corpus."""
    path = shutil.copy(planted_model.path, tmp_path_factory.mktemp("corrected") / "tr.duckdb")
    brand = grammar.roots["verb"][0] + "ing"
    morphdb.correct(path, brand, stem=brand)
    morphdb.correct(path, "Geese", morphs="gee se", stem="goose")
    morphdb.correct(path, "O’Hares", stem="o'hare")
    with morphdb.open(path) as model:
        yield model
