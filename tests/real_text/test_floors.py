"""Stems of real text must not get worse. `make floors` runs these, and `make test` does not.

Each floor is about three points under the F1 in docs/benchmarks.md.
"""

import argparse
import os
from pathlib import Path

import pytest

from benchmarks.harness import languages
from benchmarks.stems import f1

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
