"""Corrections and annotations: what the user says about a word goes before what was learnt."""

import shutil

import pytest

import morphdb
from fixtures.planted import PlantedGrammar

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")


@pytest.fixture
def path(planted_model, tmp_path):
    return shutil.copy(planted_model.path, tmp_path / "copy.duckdb")


def analyses(path, *words):
    with morphdb.open(path) as model:
        return list(zip(model.segment(words).to_list(), model.stem(words), strict=True))


def test_cuts_and_stem_are_corrected_apart_and_undone(cli, path, grammar):
    verb = grammar.roots["verb"][0]
    word, morphs = verb + "ed", [verb[:2], verb[2:] + "ed"]
    assert (
        cli("correct", path, word, "--morphs", " ".join(morphs)).stdout
        == f"{word}\t{' '.join(morphs)}\t{verb}\n"
    )
    morphdb.correct(path, word.upper(), stem="Go")
    assert analyses(path, word, verb + "ing") == [(morphs, "go"), ([verb, "ing"], verb)]
    with morphdb.open(path) as model:
        row = model.sql("SELECT morphs, stem, confidence FROM words WHERE word = ?", [word]).row(0)
    assert row == (morphs, "go", 1)
    assert cli("correct", path, word, "--undo").stdout == f"{word}\t{verb} ed\t{verb}\n"


def test_an_unseen_word_is_corrected_and_stays_out_of_the_corpus(path):
    morphdb.correct(path, "Geese", morphs=["Gee", "se"], stem="goose")
    assert analyses(path, "GEESE") == [(["gee", "se"], "goose")]
    with morphdb.open(path) as model:
        assert model.sql("FROM words WHERE word = 'geese'").is_empty()


@pytest.mark.parametrize(
    ("correction", "error"),
    [
        ({"morphs": "walk ing"}, morphdb.InputError),
        ({"morphs": ["walk", "e"]}, morphdb.InputError),
        ({"morphs": ""}, morphdb.InputError),
        ({"stem": ""}, morphdb.InputError),
        ({}, morphdb.ParameterError),
        ({"stem": "walk", "undo": True}, morphdb.ParameterError),
    ],
)
def test_a_bad_correction_is_refused_and_changes_nothing(path, correction, error):
    before = path.read_bytes()
    with pytest.raises(error):
        morphdb.correct(path, "walked", **correction)
    assert path.read_bytes() == before


def test_relearning_keeps_corrections_and_generalises_annotations(tmp_path):
    """The annotator takes -imka for one suffix, where the text alone gives -im and -ka."""
    grammar = PlantedGrammar(seed=2, stems_per_kind=80)
    words, path, file = list(grammar.segments()), tmp_path / "m.duckdb", tmp_path / "annotations.txt"
    annotated, others = grammar.roots["noun"][:40], [*grammar.roots["noun"][40:50], "sazoq"]
    file.write_text(
        "".join(f"{noun}imka {noun} imka\n" for noun in annotated) + "Odd O dd\nwent we nt\n", "utf-8"
    )
    with morphdb.learn(words, path, wordlist=True) as model:
        assert model.segment(n + "imka" for n in others).to_list() == [[n, "im", "ka"] for n in others]
    morphdb.correct(path, "went", morphs="wen t", stem="go")

    with morphdb.learn(words, path, wordlist=True, annotations=file, force=True) as model:
        assert model.segment(["odd", "went"]).to_list() == [["o", "dd"], ["wen", "t"]]
        assert model.stem("went").to_list() == ["go"]
        for nouns in annotated, others:
            assert model.segment(n + "imka" for n in nouns).to_list() == [[n, "imka"] for n in nouns]
