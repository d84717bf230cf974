"""Judges the pairs, merges the words into groups, and picks each group's base form."""

from dataclasses import replace
from functools import partial

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Ints, likeliest, sigmoid
from morphdb.learning.kernels.lexemes.bases import Lexemes
from morphdb.learning.kernels.lexemes.link_evidence import LinkEvidence
from morphdb.learning.kernels.lexemes.links import Graph
from morphdb.learning.kernels.lexemes.merging import MARGINS, SURE_BARS, Groups, graph_of, judged_scores
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.paradigms import Paradigms
from morphdb.learning.kernels.lexemes.words import Words
from morphdb.learning.kernels.networks import Network

# A missed merge counts as this many wrong ones. F1 is highest if a merge needs a probability of half that F1,
# and this puts the default strength there.
_MISS_COST = 1.5


def estimate(
    lexemes_forms: pl.DataFrame,
    lexemes_spellings: pl.DataFrame,
    counts_token_pairs: pl.DataFrame,
    clusters_word_classes: pl.DataFrame,
    meaning_word_vectors: pl.DataFrame,
    lexemes_pairs: pl.DataFrame,
    lexemes_rules: pl.DataFrame,
    morph__direction: pl.DataFrame,
    lexemes_weights: pl.DataFrame,
    *,
    stem_strength: float,
    seed: int,
) -> dict[str, pl.DataFrame]:
    if lexemes_forms.is_empty():
        return {"lexemes_members": pl.DataFrame(), "lexemes_irregular_pairs": pl.DataFrame()}
    contexts = counts_token_pairs, clusters_word_classes, meaning_word_vectors
    words = Words(lexemes_forms, lexemes_spellings, *contexts, morph__direction["is_prefixing"].item(), seed)
    pairs = Pairs(words, lexemes_pairs, lexemes_rules)
    graph = judged_pairs(pairs, lexemes_weights)
    lexemes = grouped(pairs, graph, lexemes_weights, stem_strength)
    members = lexemes.members_with_lemmas(Network(lexemes_weights, "base").log_odds(lexemes.base_evidence()))
    partners = _partners(pairs, graph, lexemes.group)
    return {
        "lexemes_members": members.join(partners, on="word_id", how="left", maintain_order="left"),
        "lexemes_irregular_pairs": pairs.irregular,
    }


def judged_pairs(pairs: Pairs, weights: pl.DataFrame) -> Graph:
    return graph_of(pairs, sigmoid(Network(weights, "pair").in_blocks(pairs.evidence, pairs.size)))


def grouped(pairs: Pairs, graph: Graph, weights: pl.DataFrame, strength: float) -> Lexemes:
    threshold = (1 - strength) / (1 - strength + _MISS_COST * strength)
    groups = Groups(pairs, graph)
    groups.merge(max(bar, threshold) for bar in SURE_BARS)
    paradigms = Paradigms(pairs, graph, groups.group)
    evidence = LinkEvidence(pairs, graph, paradigms)
    judge = partial(judged_scores, pairs, graph, evidence, Network(weights, "merge"))
    groups.merge((threshold + margin * (1 - threshold) for margin in MARGINS), judge)
    group = groups.group
    return Lexemes(pairs, replace(graph, probability=groups.verdict), group, paradigms(group)[group])


def _partners(pairs: Pairs, graph: Graph, group: Ints) -> pl.DataFrame:
    """Each word's best partner, which explains why it is in its group.

    A partner in the same group comes first. The group's most frequent word explains most, so it is preferred
    to a partner that is only a little likelier.
    """
    word, partner = np.append(graph.marked, graph.plain), np.append(graph.plain, graph.marked)
    rule, probability = np.tile(graph.rule, 2), np.tile(graph.probability, 2)
    score = probability + 2 * (group[word] == group[partner]) + 0.2 * (partner == group[partner])
    best = np.flatnonzero(likeliest(word, score) == np.arange(len(word)))
    columns = {"word_id": word, "partner_id": partner, "rule_id": rule, "probability": probability.round(2)}
    found = pl.DataFrame({name: values[best] for name, values in columns.items()})
    return found.with_columns(pl.col("rule_id").replace(pairs.rules - 1, None))
