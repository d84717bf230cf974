"""Fits the three classifiers for stems in turn. Each sees what the ones before it make of the samples."""

from collections.abc import Iterable
from dataclasses import replace

import polars as pl

from benchmarks.harness import Language
from fitting.boosting import Examples, boost
from fitting.examples import lemma_examples, merge_examples, pair_examples
from fitting.samples import VERSIONS, Sample
from morphdb.learning.kernels.lexemes.estimate import grouped
from morphdb.learning.kernels.lexemes.merging import graph_of
from morphdb.learning.kernels.lexemes.trees import Classifier
from morphdb.sqlfiles.parameters import resolve_parameters

_TREES = {"pair": 300, "merge": 250, "lemma": 150}
# The weight of the examples from a smaller version of a corpus, where those from the whole corpus have 1.
_VERSION_WEIGHT = 0.3
# More of this evidence can only make a pair, or a base form, likelier. The trees are constrained to agree,
# which keeps them from using it to tell which language an example is from.
_RISING = {
    "pair": """
        promise weight strength reach end_share count_correlation marked_duty plain_duty marked_cover
        plain_cover marked_near plain_near marked_far plain_far marked_rival plain_rival core_size core_share
        same_root rule_same_root joint_cut topic company rule_topic rule_company marked_fit plain_fit
        marked_arc plain_arc class_link likeness same_initial automaton
    """,
    "lemma": """
        count_share count_gap is_shortest plain_share extensions ties ending_count_share ending_count_gap
        ending_count_share_gap ending_count_gap_gap ending_is_shortest ending_is_shortest_gap
    """,
}


def fit_stems(languages: Iterable[Language]) -> pl.DataFrame:
    samples = [Sample(language, version) for language in languages for version in VERSIONS]
    loaded = [(sample, sample.pairs()) for sample in samples]
    labels = {sample: sample.labels(pairs.words) for sample, pairs in loaded}

    weights = _boost("pair", [(sample, pair_examples(pairs, labels[sample])) for sample, pairs in loaded])
    judge = Classifier(weights, "pair")
    judged = [(sample, pairs, judge.in_blocks(pairs.evidence, pairs.size)) for sample, pairs in loaded]

    borders = [
        (sample, examples)
        for sample, pairs, probability in judged
        for examples in merge_examples(pairs, probability, labels[sample])
    ]
    weights = pl.concat([weights, _boost("merge", borders)])

    members = []
    for sample, pairs, probability in judged:
        graph = graph_of(pairs, probability)
        group = grouped(pairs, graph, weights, resolve_parameters({})["stem_strength"])
        lemmas = sample.lemmas(pairs.words)
        members.append((sample, lemma_examples(pairs, graph, group, lemmas, sample.is_prefixing)))
    return pl.concat([weights, _boost("lemma", members)])


def _boost(name: str, examples: list[tuple[Sample, Examples]]) -> pl.DataFrame:
    weighed = [
        part if sample.version == "whole" else replace(part, weight=_VERSION_WEIGHT * part.weight)
        for sample, part in examples
    ]
    return boost(name, weighed, _TREES[name], _RISING.get(name, "").split())
