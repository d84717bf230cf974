"""Fits the three classifiers for stems in turn.

A classifier is less sure in a language that it has not seen, and the next one must cope with that. So each
language gives its examples with earlier classifiers that were fitted without it.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import polars as pl

from benchmarks.harness import Language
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
# The languages are dealt into this many parts, and each part is left out in turn.
_PARTS = 3


def fit_stems(languages: Sequence[Language]) -> pl.DataFrame:
    samples = [Sample(language, version) for language in languages for version in _VERSION_WEIGHTS]
    part = {language: place % _PARTS for place, language in enumerate(languages)}
    # The classifiers that were fitted without each part, and under None those that were fitted on all.
    fitted: dict[int | None, list[pl.DataFrame]] = {left_out: [] for left_out in (*set(part.values()), None)}

    def fit(name: str, examples_of: Callable[[Sample], list[Examples]], *, is_last: bool = False) -> None:
        found: dict[Language, list[Examples]] = {language: [] for language in languages}
        for sample in samples:
            weight = _VERSION_WEIGHTS[sample.version]
            found[sample.language] += [
                replace(one, weight=weight * one.weight) for one in examples_of(sample)
            ]
        for left_out in [None] if is_last else fitted:
            # A single language has no others to stand in for it.
            others = [found[language] for language in languages if part[language] != left_out] or [
                *found.values()
            ]
            fitted[left_out].append(fit_network(name, others, _TRAINING[name]))

    def unseen(sample: Sample) -> pl.DataFrame:
        return pl.concat(fitted[part[sample.language]])

    def of_borders(sample: Sample) -> list[Examples]:
        pairs = sample.pairs()
        return merge_examples(pairs, judged_pairs(pairs, unseen(sample)), sample.labels())

    def of_members(sample: Sample) -> list[Examples]:
        pairs, weights, strength = sample.pairs(), unseen(sample), resolve_parameters({})["stem_strength"]
        return base_examples(grouped(pairs, judged_pairs(pairs, weights), weights, strength), sample.uses())

    fit("pair", lambda sample: pair_examples(sample.pairs(), sample.labels()))
    fit("merge", of_borders)
    fit("base", of_members, is_last=True)
    return pl.concat(fitted[None])
