"""The labelled examples that one sample gives each of the three classifiers."""

import numpy as np
import polars as pl
from scipy.special import expit, logit

from fitting.boosting import Examples
from morphdb.learning.kernels.arrays import Floats, Ints, matrix, totals
from morphdb.learning.kernels.lexemes.border_evidence import BorderEvidence
from morphdb.learning.kernels.lexemes.borders import Borders, Graph
from morphdb.learning.kernels.lexemes.lemmas import lemma_evidence
from morphdb.learning.kernels.lexemes.merging import COMMON_WORDS, Groups, graph_of, judged_borders
from morphdb.learning.kernels.lexemes.pairs import Pairs

# Each sample is reweighted towards this many true examples, so that languages weigh much the same. The
# exponent says how far: 1 would make them equal, and 0 would leave them as they are.
_TRUE_EXAMPLES = 3000
_EVENNESS = 0.7
# An example about the commonest words counts this many times, since people look at those first.
_COMMON_WEIGHT = 3
# In a language that it was not fitted on, the classifier of pairs is less sure, and misjudges whole rules.
# The classifier of borders must cope with that, so its examples imitate it. The pairs' log odds are shrunk,
# given random noise for each rule, and then all shifted.
_FLATTENING = 0.85
_RULE_NOISE = 0.7
# The shifts, each with the threshold at which the first groups are then merged.
_SHIFTS = ((-1, 0.6), (0, 0.8), (0, 0.55), (1, 0.75))


def pair_examples(pairs: Pairs, labels: Ints) -> Examples:
    first, second = labels[pairs.marked], labels[pairs.plain]
    rows = np.flatnonzero(np.minimum(first, second) >= 0)
    # A few rules have most of the pairs, so their pairs weigh less, or the other rules would hardly count.
    uses = totals(pairs.rule[rows], None, pairs.rules)[pairs.rule[rows]]
    weight = np.where(pairs.is_irregular[rows], 1, (1 + uses / 30) ** -0.2)
    weight *= _commonness(pairs, np.maximum(pairs.marked, pairs.plain)[rows])
    truth = (first == second)[rows] * 1.0
    return Examples(pairs.evidence(rows), truth, _evened(weight, truth))


def merge_examples(pairs: Pairs, probability: Floats, labels: Ints) -> list[Examples]:
    """The truth of a border is the share of the labelled pairs across it that have one lemma."""
    random, labelled, found = np.random.default_rng(0), np.flatnonzero(labels >= 0), []
    for shift, threshold in _SHIFTS:
        noise = random.normal(shift, _RULE_NOISE, pairs.rules)[pairs.rule]
        graph = graph_of(pairs, expit(_FLATTENING * logit(probability) + noise))
        groups = Groups(pairs, graph)
        groups.merge_sure(threshold)
        borders, shape = Borders(graph, groups.group), (len(labels), labels.max() + 1)
        lemmas = matrix(groups.group[labelled], labels[labelled], np.ones(len(labelled)), shape)
        across = lemmas.sum(1)[borders.small] * lemmas.sum(1)[borders.large]
        rows = judged_borders(pairs, graph, borders)
        rows = rows[across[rows] > 0]
        truth = (lemmas[borders.small[rows]] * lemmas[borders.large[rows]]).sum(1) / across[rows]
        weight = np.sqrt(across[rows]) * _commonness(pairs, np.maximum(borders.small, borders.large)[rows])
        weight = _evened(weight, truth) / len(_SHIFTS)
        found.append(Examples(BorderEvidence(pairs, graph)(borders, rows), truth, weight))
    return found


def lemma_examples(
    pairs: Pairs, graph: Graph, group: Ints, lemmas: pl.Series, is_prefixing: bool
) -> Examples:
    """Every member of a group that has a gold word. It is true if it is the lemma of one of those."""
    members = pl.DataFrame({"group": group, "word": pairs.words.text, "lemma": lemmas}).with_row_index()
    known = members.filter(pl.col("lemma").count().over("group") > 0)
    wanted = known.select("group", word="lemma").drop_nulls().unique().with_columns(truth=1.0)
    truth = known.join(wanted, on=["group", "word"], how="left", maintain_order="left")["truth"].fill_null(0)
    rows = known["index"].to_numpy()
    evidence = lemma_evidence(pairs, graph, group, is_prefixing)
    weight = _evened(_commonness(pairs, group[rows]), truth.to_numpy())
    return Examples({name: values[rows] for name, values in evidence.items()}, truth.to_numpy(), weight)


def _commonness(pairs: Pairs, words: Ints) -> Floats:
    return np.where(pairs.words.rank[words] < COMMON_WORDS, _COMMON_WEIGHT, 1.0)


def _evened(weight: Floats, truth: Floats) -> Floats:
    return weight * (_TRUE_EXAMPLES / max(float(weight @ truth), _TRUE_EXAMPLES / 6)) ** _EVENNESS
