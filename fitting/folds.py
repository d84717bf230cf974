"""Weights for stems that were fitted without a language, to show what they give in a new one."""

import argparse
from collections.abc import Sequence
from pathlib import Path

import polars as pl

from fitting.corpora import Language, languages
from fitting.digests import code_digest, data_digest, file_digest
from fitting.stems import fit_stems
from fitting.weights import Part, read_parts, write_parts
from morphdb.learning.graph.plan import digest

# A fit for stems takes minutes, so the languages are divided into folds, and each fit leaves out one fold.
_FOLDS = 6
_STEM_MODULES = ("stems", "samples", "examples", "networks")


def beside(language: Language, names: Sequence[str]) -> list[Language]:
    """The languages with these names in the same data folder."""
    found = languages(argparse.Namespace(data=language.data, models=language.models, languages=None))
    return [found[name] for name in names if name in found]


def outside_fold(language: Language, fitted: Sequence[Language]) -> list[Language]:
    """`more/fas` and `bibles/fas` count as one language."""
    folds = {other.folder.name: place % _FOLDS for place, other in enumerate(fitted)}
    return [other for other in fitted if folds[other.folder.name] != folds.get(language.folder.name)]


def without(language: Language, weights: Path) -> Path:
    """`weights` with its stems fitted again, on its languages outside this one's fold.

    It stays as it is if it never saw the language, or if the data folder has no other to fit on.
    """
    stems, cuts = read_parts(weights)
    others = outside_fold(language, fitted := beside(language, stems.languages))
    if not others or others == fitted:
        return weights
    key = digest(code_digest("lexemes_members", _STEM_MODULES), data_digest(others))
    if not (kept := language.models / f"stems-{key}.parquet").exists():
        fit_stems(others).write_parquet(kept)
    path = language.models / f"weights-{digest(key, file_digest([weights]))}.parquet"
    write_parts(Part(pl.read_parquet(kept), [other.name for other in others]), cuts, path)
    return path
