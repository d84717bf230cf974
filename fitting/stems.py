"""Fits the three classifiers for stems in turn.

A classifier is less sure in a language that it has not seen, and the next one must cope with that. So each
language gives its examples with earlier classifiers that were fitted without it.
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
    "merge": Training(networks=2, steps=3000, noise=0.15, told_language=1),
    "base": Training(networks=2, steps=3000, noise=0.2),
}
# The weight of the examples from each version of a corpus.
_VERSION_WEIGHTS = {"whole": 1, "medium": 0.2, "small": 0.3, "bare": 0.15}
# Whole groups are slow to make, so the last classifier learns from the two extremes alone.
_BASE_VERSIONS = ("whole", "small")
# The languages are dealt into this many parts, and each part is left out in turn.
_PARTS = 3
Found = dict[Language, list[Examples]]


def fit_stems(languages: Sequence[Language]) -> pl.DataFrame:
    samples = [Sample(language, version) for language in languages for version in _VERSION_WEIGHTS]
    parts = [languages[start::_PARTS] for start in range(min(_PARTS, len(languages)))]
    unseen: dict[Language, list[pl.DataFrame]] = {language: [] for language in languages}

    def of_links(sample: Sample) -> list[Examples]:
        pairs, weights = sample.pairs(), pl.concat(unseen[sample.language])
        return merge_examples(pairs, judged_pairs(pairs, weights), sample.labels())

    def of_members(sample: Sample) -> list[Examples]:
        pairs, weights = sample.pairs(), pl.concat(unseen[sample.language])
        strength = resolve_parameters({})["stem_strength"]
        return base_examples(grouped(pairs, judged_pairs(pairs, weights), weights, strength), sample.uses())

    fitted = []
    for name, examples_of in ("pair", _of_pairs), ("merge", of_links):
        found = _gathered(samples, examples_of)
        fitted.append(fit_network(name, list(found.values()), _TRAINING[name]))
        for part in parts:
            stand_in = _without(part, name, found)
            for language in part:
                unseen[language].append(stand_in)
    found = _gathered([sample for sample in samples if sample.version in _BASE_VERSIONS], of_members)
    return pl.concat([*fitted, fit_network("base", list(found.values()), _TRAINING["base"])])


def _of_pairs(sample: Sample) -> list[Examples]:
    return pair_examples(sample.pairs(), sample.labels())


def _gathered(samples: Sequence[Sample], examples_of: Callable[[Sample], list[Examples]]) -> Found:
    found: Found = {sample.language: [] for sample in samples}
    for sample in samples:
        weight = _VERSION_WEIGHTS[sample.version]
        found[sample.language] += [replace(one, weight=weight * one.weight) for one in examples_of(sample)]
    return found


def _without(part: Collection[Language], name: str, found: Found) -> pl.DataFrame:
    """A quicker fit on the other languages, if there are any."""
    others = [examples for language, examples in found.items() if language not in part]
    quicker = replace(_TRAINING[name], networks=1, steps=_TRAINING[name].steps // 2)
    return fit_network(name, others or list(found.values()), quicker)
