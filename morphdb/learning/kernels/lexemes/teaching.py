"""Generalises from the lemmas that a user gave, by shifting the log odds of similar pairs and words."""

import numpy as np
import polars as pl
from scipy.special import expit

from morphdb.learning.kernels import logistic
from morphdb.learning.kernels.arrays import Flags, Floats, Ints, log_odds, maxima, numbered
from morphdb.learning.kernels.lexemes.lemmas import endings
from morphdb.learning.kernels.lexemes.pairs import Pairs

# The ridge penalty: it takes about this many examples to shift the log odds by 1.
_PENALTY = 1.5
_PASSES = 15
# The shift that all pairs share changes the size of every group, so it is applied in full only with this many
# examples.
_AMPLE_EXAMPLES = 2000
# Probabilities are kept this far from 0 and 1, or no shift could overrule the classifier.
_LEAST_PROBABILITY = 1e-4


def taught_pairs(pairs: Pairs, probability: Floats) -> Floats:
    """The probabilities of the pairs, after learning from those whose words both have a given lemma.

    There is one shift for all pairs, one for each rule, and one for each two letters at the end that changes.
    """
    given = numbered(pairs.words.given_lemma)
    first, second = given[pairs.marked], given[pairs.plain]
    if not (is_example := np.minimum(first, second) >= 0).any():
        return probability
    at_end, at_start = (endings(pairs, is_prefixing)[1][pairs.marked] for is_prefixing in (False, True))
    letters = numbered(pl.Series(np.where(pairs.at_start, -1 - at_start, at_end)))
    families, is_true = [np.zeros(pairs.size, np.intp), letters, pairs.rule], first == second
    # The examples are biased. Listing walked also lists its lemma walk, so a true pair with a lemma is always
    # an example, while a false pair is one only if its other word happens to be listed. `chance` is how often
    # that happens. The expected log odds are raised to match, so that the bias is not learnt as a shift.
    others = (np.maximum(first, second) >= 0) & ~is_true
    chance = ((others & is_example).sum() + 1) / (others.sum() + 1)
    has_lemma = pairs.words.is_given_lemma[pairs.marked] | pairs.words.is_given_lemma[pairs.plain]
    start = log_odds(probability, _LEAST_PROBABILITY)
    shifts = _shifts(start - np.log(chance) * has_lemma, families, is_example, is_true)
    return expit(start + shifts - np.median(shifts) * max(1 - is_example.sum() / _AMPLE_EXAMPLES, 0))


def taught_bases(pairs: Pairs, group: Ints, probability: Floats, is_prefixing: bool) -> Floats:
    """A shift for each ending, so that a few infinitives show which form is the lemma."""
    words = pairs.words
    is_example = maxima(group, words.given_lemma.is_not_null().to_numpy(), words.size)[group] > 0
    if not is_example.any():
        return probability
    start = log_odds(probability, _LEAST_PROBABILITY)
    return expit(start + _shifts(start, endings(pairs, is_prefixing), is_example, words.is_given_lemma))


def _shifts(expected: Floats, families: list[Ints], is_example: Flags, truth: Flags) -> Floats:
    """What to add to each row's log odds, by how the examples differ from their `expected` log odds."""
    features = np.array(families)
    sizes = features.max(1) + 1
    features += (sizes.cumsum() - sizes)[:, None]
    targets, usable = truth[is_example] * 1.0, np.ones(sizes.sum(), bool)
    weights = logistic.fit(features[:, is_example], targets, expected[is_example], usable, _PENALTY, _PASSES)
    return logistic.total(weights, features)
