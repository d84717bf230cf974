"""Corrects for languages unlike those that the classifiers were fitted on, where they join too few words."""

import numpy as np
from scipy.special import expit, logit

from morphdb.learning.kernels.arrays import Floats

# Among the pairs above this probability, the best tenth are nearly all right in any language.
_PLAUSIBLE = 0.2
_BEST_PERCENTILE = 90
# The log odds that those best pairs reach in a language that the classifier suits.
_USUAL_LOG_ODDS = 3.2
_LARGEST_SHIFT = 1.25
# With fewer plausible pairs than this, the shift is scaled down. Low probabilities are then likely to be
# right, because the corpus is small or the language inflects little.
_AMPLE_PAIRS = 20_000
# Where words inflect at both ends, as in Arabic, many forms of one word differ too much to be a pair, so few
# pairs tie their groups together. `stem_strength` is then raised by up to this share. The rise is gradual, as
# the share of the changes at the less used end goes through this range.
_TWO_ENDS_GAIN = 0.125
_TWO_ENDS_RANGE = (0.27, 0.37)


def calibrated_strength(strength: float, prefix_share: float) -> float:
    gain = np.interp(min(prefix_share, 1 - prefix_share), _TWO_ENDS_RANGE, (0, _TWO_ENDS_GAIN))
    return min(strength * (1 + float(gain)), 1)


def calibrated(probability: Floats) -> Floats:
    """Raises all log odds by as much as the best pairs fall short of the usual."""
    plausible = probability[probability > _PLAUSIBLE]
    if not len(plausible):
        return probability
    shortfall = _USUAL_LOG_ODDS - logit(np.percentile(plausible, _BEST_PERCENTILE))
    shift = np.clip(shortfall, 0, _LARGEST_SHIFT) * min(len(plausible) / _AMPLE_PAIRS, 1)
    return expit(logit(probability) + shift.round(2))
