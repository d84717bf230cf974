"""Fits the three classifiers for stems in turn.

The classifier of pairs is less sure in a language that it has not seen, and that of links must cope with
this. So each language gives its links with a classifier of pairs that was fitted without it.
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

import polars as pl

from fitting.corpora import Language
from fitting.examples import Examples, base_examples, merge_examples, pair_examples
from fitting.networks import Training, fit_network
from fitting.samples import Sample
from morphdb.learning.kernels.lexemes.estimate import grouped, judged_pairs
from morphdb.sqlfiles.parameters import resolve_parameters

_TRAINING = {
    "pair": Training(networks=2, steps=15_000, noise=0.08),
    "merge": Training(networks=2, steps=3000, noise=0.15),
    # Wider networks go astray in a language whose evidence is unlike that of any in the fit.
    "base": Training(networks=3, steps=1200, noise=0.3, units=(32, 16)),
}
# The weight of the examples from each version of a corpus.
_VERSION_WEIGHTS = {"whole": 1, "medium": 0.2, "small": 0.3, "bare": 0.15, "treebank": 0.5}
# Whole groups are slow to make, so the last classifier learns from these alone.
_BASE_VERSIONS = ("whole", "small", "treebank")
# The languages are dealt into this many parts, and each part is left out in turn.
_PARTS = 3
Found = dict[Language, list[Examples]]


def fit_stems(languages: Sequence[Language], seed: int = 0) -> pl.DataFrame:
    samples = [
        Sample(language, version)
        for language in languages
        for version in _VERSION_WEIGHTS
        if version != "treebank" or language.gold("tokens")
    ]
    found = _gathered(samples, _of_pairs)
    weights = fit_network("pair", _outside((), found), _TRAINING["pair"], seed)
    unseen: dict[Language, pl.DataFrame] = {}
    quicker = replace(_TRAINING["pair"], networks=1, steps=_TRAINING["pair"].steps // 2)
    for part in (languages[start::_PARTS] for start in range(min(_PARTS, len(languages)))):
        unseen |= dict.fromkeys(
            part, fit_network("pair", _outside(part, found) or _outside((), found), quicker, seed)
        )

    def of_links(sample: Sample) -> list[Examples]:
        pairs = sample.pairs()
        return merge_examples(pairs, judged_pairs(pairs, unseen[sample.language]), sample.labels())

    found = _gathered(samples, of_links)
    weights = weights.vstack(fit_network("merge", _outside((), found), _TRAINING["merge"], seed))
    return weights.vstack(fit_bases(samples, weights, seed))


def fit_bases(samples: Sequence[Sample], weights: pl.DataFrame, seed: int) -> pl.DataFrame:
    """The classifier of base forms, for the groups that `weights` make."""

    def of_members(sample: Sample) -> list[Examples]:
        pairs, strength = sample.pairs(), resolve_parameters({})["stem_strength"]
        return base_examples(grouped(pairs, judged_pairs(pairs, weights), weights, strength), sample.uses())

    found = _gathered([sample for sample in samples if sample.version in _BASE_VERSIONS], of_members)
    return fit_network("base", _outside((), found), _TRAINING["base"], seed)


def _of_pairs(sample: Sample) -> list[Examples]:
    return pair_examples(sample.pairs(), sample.labels())


def _gathered(samples: Sequence[Sample], examples_of: Callable[[Sample], list[Examples]]) -> Found:
    found: Found = {sample.language: [] for sample in samples}
    for sample in samples:
        weight = _VERSION_WEIGHTS[sample.version]
        found[sample.language] += [replace(one, weight=weight * one.weight) for one in examples_of(sample)]
    return found


def _outside(part: Collection[Language], found: Found) -> list[Examples]:
    return [one for language, examples in found.items() if language not in part for one in examples]
