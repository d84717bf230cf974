"""Corrects for a language that is unlike those of the fit, where the classifier doubts even the best pairs."""

import numpy as np
from scipy.special import expit, logit

from morphdb.kernels.lexemes.arrays import Floats

# Among the pairs above this probability, the best tenth are nearly all right in any language.
_PLAUSIBLE = 0.2
_BEST_PERCENTILE = 90
# The log odds that those pairs reach in a language that the classifier is at home in.
_USUAL_LOG_ODDS = 3.2
_LARGEST_SHIFT = 1.25
# With fewer plausible pairs than this the doubt is earned: the corpus is small, or the language inflects little.
_AMPLE_PAIRS = 20_000


def calibrated(probability: Floats) -> Floats:
    """Raises all log odds by as much as the best pairs fall short of the usual."""
    plausible = probability[probability > _PLAUSIBLE]
    if not len(plausible):
        return probability
    shortfall = _USUAL_LOG_ODDS - logit(np.percentile(plausible, _BEST_PERCENTILE))
    shift = np.clip(shortfall, 0, _LARGEST_SHIFT) * min(len(plausible) / _AMPLE_PAIRS, 1)
    return expit(logit(probability) + shift.round(2))
