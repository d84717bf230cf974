"""Stems and lemmas of real text must not get worse. `make floors` runs these, and `make test` does not.

Each floor is about three points under the score in docs/benchmarks.md.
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
from morphdb.teaching.ranker import SHIPPED, shipped_weights

FLOORS = {
    # Long fused endings, and patterns with clitics. Neither language is in the fit.
    "bibles-por": {"paradigms": 89},
    "bibles-mlt": {"paradigms": 55},
    # Stacked endings, from a word list. It is not in the fit either.
    "more-est": {"lemmas": 62, "common-lemmas": 59},
    # Prefixes, and mostly unseen words.
    "swa": {"lemmas": 61},
}


@pytest.mark.parametrize("name", FLOORS)
def test_stems_hold_their_floor(name, tmp_path):
    data = Path(os.environ["MORPHDB_DATA"])
    language = languages(argparse.Namespace(data=data, models=tmp_path, languages=[name]))[name]
    with language.learn() as model:
        scores = {kind: f1(language, kind, model.stem) for kind in FLOORS[name]}
    assert all(scores[kind] >= floor for kind, floor in FLOORS[name].items()), scores


def test_lemmas_hold_their_curve(tmp_path):
    """Right lemmas in running text by the number of answers, in a language that no shipped weights saw."""
    floors, name = {0: 65, 200: 84.5, 1000: 89.5}, "more-bul"
    assert name not in pl.read_parquet_metadata(SHIPPED)["fitted_on"].split()
    data = Path(os.environ["MORPHDB_DATA"])
    language = languages(argparse.Namespace(data=data, models=tmp_path, languages=[name]))[name]
    with language.learn() as model:
        path, gold = model.path, read_gold(language)
    scores = {
        len(answers): right_lemmas(gold.tokens, model.lemma)
        for model, answers in rounds(path, gold, shipped_weights())
        if len(answers) in floors
    }
    assert all(scores[size] >= floor for size, floor in floors.items()), scores
