"""Ridge logistic regression on categorical features.

The features come in families, such as "the last two letters", and each example has exactly one member of each
family, such as "ed". Each member has a weight.
"""

import numpy as np

from morphdb.learning.kernels.arrays import Flags, Floats, Ints, sigmoid


def total(weights: Floats, features: Ints) -> Floats:
    """`features` has a row for each family and a column for each example, and holds places in `weights`."""
    return sum((weights[family] for family in features), np.zeros(features.shape[1]))


def fit(features: Ints, targets: Floats, start: Floats, usable: Flags, penalty: float, passes: int) -> Floats:
    """The weights to add to the log odds `start`, by damped Newton steps, a family at a time.

    Each family must have its own range of places in the weights. A weight that is not `usable` stays 0.
    """
    weights, log_odds = np.zeros(len(usable)), start.copy()
    if not len(targets):
        return weights
    for _ in range(passes):
        for family in features:
            first = family.min()
            own, members = weights[first : family.max() + 1], family - first
            probabilities = sigmoid(log_odds)
            slope = np.bincount(members, targets - probabilities) - penalty * own
            step = 0.7 * (slope / (np.bincount(members, probabilities * (1 - probabilities)) + penalty)).clip(
                -2, 2
            )
            step *= usable[first : first + len(step)]
            own += step
            log_odds += step[members]
    return weights
