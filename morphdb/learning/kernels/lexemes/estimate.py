"""Judges the pairs, merges the words into groups, and picks each group's base form."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Flags, Floats, Ints, maxima
from morphdb.learning.kernels.lexemes.borders import Graph
from morphdb.learning.kernels.lexemes.calibration import calibrated, calibrated_strength
from morphdb.learning.kernels.lexemes.lemmas import lemma_evidence, likeliest
from morphdb.learning.kernels.lexemes.merging import SURE, Groups, graph_of
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.trees import Classifier
from morphdb.learning.kernels.lexemes.words import Words

# A group whose likeliest member is under this probability is taken to lack its base form.
_LEAST_BASE = 0.3
# A word this many times rarer than its group's commonest form is not taken as the lemma: alway beside always.
_TOO_RARE = 200


def estimate(
    lexemes_forms: pl.DataFrame,
    lexemes_spellings: pl.DataFrame,
    counts_token_pairs: pl.DataFrame,
    clusters_word_classes: pl.DataFrame,
    meaning_word_vectors: pl.DataFrame,
    lexemes_pairs: pl.DataFrame,
    lexemes_rules: pl.DataFrame,
    automaton_irregular_forms: pl.DataFrame,
    morph__direction: pl.DataFrame,
    lexemes_weights: pl.DataFrame,
    *,
    stem_strength: float,
    seed: int,
) -> dict[str, pl.DataFrame]:
    if lexemes_forms.is_empty():
        return {"lexemes_members": pl.DataFrame()}
    words = Words(
        lexemes_forms,
        lexemes_spellings,
        counts_token_pairs,
        clusters_word_classes,
        meaning_word_vectors,
        seed,
    )
    pairs = Pairs(words, lexemes_pairs, lexemes_rules, automaton_irregular_forms)
    prefix_share, is_prefixing = morph__direction.select("prefix_share", "is_prefixing").row(0)
    strength = calibrated_strength(stem_strength, prefix_share)
    return {"lexemes_members": members(pairs, lexemes_weights, is_prefixing, strength)}


def members(pairs: Pairs, weights: pl.DataFrame, is_prefixing: bool, strength: float) -> pl.DataFrame:
    probability = Classifier(weights, "pair").in_blocks(pairs.evidence, pairs.size)
    graph = graph_of(pairs, calibrated(probability))
    group = grouped(pairs, graph, weights, strength)
    base = Classifier(weights, "lemma")(lemma_evidence(pairs, graph, group, is_prefixing))
    head, is_base = _heads(pairs.words, group, base)
    found = pl.DataFrame({"word_id": np.arange(len(group)), "lemma_id": head, "is_base": is_base})
    return found.join(_partners(pairs, graph, group), on="word_id", how="left", maintain_order="left")


def grouped(pairs: Pairs, graph: Graph, weights: pl.DataFrame, strength: float) -> Ints:
    groups, threshold = Groups(pairs, graph), 1 - strength
    groups.merge_sure(max(SURE, threshold))
    groups.merge_judged(Classifier(weights, "merge"), threshold)
    return groups.group


def _heads(words: Words, group: Ints, base: Floats) -> tuple[Ints, Flags]:
    """For each word, the head of its group, and whether that head is likely to be the base form."""
    base = np.where(words.count * _TOO_RARE < words.count[group], 0, base)
    return likeliest(group, base), maxima(group, base, words.size)[group] > _LEAST_BASE


def _partners(pairs: Pairs, graph: Graph, group: Ints) -> pl.DataFrame:
    """Each word's best partner, which explains why it is in its group.

    A partner in the same group comes first. The group's most frequent word explains most, so it is preferred
    to a partner that is only a little likelier.
    """
    word, partner = np.append(graph.marked, graph.plain), np.append(graph.plain, graph.marked)
    rule, probability = np.tile(pairs.rule[graph.row], 2), np.tile(graph.probability, 2)
    merit = probability + 2 * (group[word] == group[partner]) + 0.2 * (partner == group[partner])
    best = np.flatnonzero(likeliest(word, merit) == np.arange(len(word)))
    columns = {"word_id": word, "partner_id": partner, "rule_id": rule, "probability": probability.round(2)}
    found = pl.DataFrame({name: values[best] for name, values in columns.items()})
    return found.with_columns(pl.col("rule_id").replace(pairs.rules - 1, None))
