"""Stems, cuts and lemmas of real text must not get worse. Only `make floors` runs these.

Each floor is a few points under the score that its weights give. Another fit of the weights for stems moves
one language by more than that, so the floors must then be measured again.
"""

import argparse
import os
from pathlib import Path

import polars as pl
import pytest

from benchmarks.stems import f1
from benchmarks.teaching import right_lemmas, rounds
from fitting.corpora import languages
from fitting.lemmas import read_gold
from fitting.weights import read_parts
from morphdb.learning.kernels.weights import RANKER, SHIPPED, ranker_weights

# `make weights` fits these without the languages below that the shipped weights have seen.
LEFT_OUT = Path(__file__).parents[2] / "fixtures" / "left_out_weights.parquet"
FLOORS = {
    # Long fused endings, and patterns with clitics.
    "bibles-por": (None, {"paradigms": 89}),
    "bibles-mlt": (None, {"paradigms": 58}),
    # Stacked endings, from a word list.
    "more-est": (None, {"lemmas": 64.5, "common-lemmas": 66}),
    # Prefixes.
    "xho": (None, {"segments": 59.5}),
    "swa": (LEFT_OUT, {"lemmas": 66}),
    # Infixes and doubled syllables.
    "tgl": (LEFT_OUT, {"lemmas": 56, "common-lemmas": 62.5}),
    # Little text.
    "small-sme": (LEFT_OUT, {"lemmas": 62, "common-lemmas": 61}),
    # A syllabic script.
    "wide-kor": (LEFT_OUT, {"lemmas": 68, "common-lemmas": 83.5, "segments": 75.5}),
    # Little inflection.
    "more-nld": (LEFT_OUT, {"lemmas": 64, "common-lemmas": 52.5}),
}


@pytest.mark.parametrize("name", FLOORS)
def test_stems_and_cuts_hold_their_floor(name, tmp_path):
    weights, floors = FLOORS[name]
    assert all(name not in part.languages for part in read_parts(weights or SHIPPED))
    data = Path(os.environ["MORPHDB_DATA"])
    language = languages(argparse.Namespace(data=data, models=tmp_path, languages=[name]))[name]
    with language.learn(weights=weights) as model:
        scores = {kind: f1(language, kind, model.stem) for kind in floors if kind != "segments"}
        if "segments" in floors:
            scores["segments"] = language.boundary_scores(model)["f1"]
    assert all(scores[kind] >= floor for kind, floor in floors.items()), scores


def test_lemmas_hold_their_curve(tmp_path):
    """Right lemmas in running text by the number of answers, in a language that no shipped weights saw."""
    floors, name = {0: 65, 200: 82.5, 1000: 89.5}, "more-bul"
    assert name not in pl.read_parquet_metadata(RANKER)["fitted_on"].split()
    data = Path(os.environ["MORPHDB_DATA"])
    language = languages(argparse.Namespace(data=data, models=tmp_path, languages=[name]))[name]
    with language.learn() as model:
        path, gold = model.path, read_gold(language)
    scores = {
        len(answers): right_lemmas(gold.tokens, model.lemma)
        for model, answers in rounds(path, gold, ranker_weights())
        if len(answers) in floors
    }
    assert all(scores[size] >= floor for size, floor in floors.items()), scores
