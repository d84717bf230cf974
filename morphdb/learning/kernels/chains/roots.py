"""A letter trigram model of roots."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Floats, totals
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.lattice import Forms


class RootModel:
    """How likely a string is as a root, by the letters of the other roots.

    `roots` is how far each form counts as a root, from 0 to 1. `share` is the share of roots among all forms.
    """

    def __init__(self, forms: Forms, roots: Floats, share: float) -> None:
        self._forms, self._share = forms, share
        # For each form, how many roots begin with it.
        through = roots.copy()
        for level in reversed(forms.levels()[1:]):
            through[: level.start] += totals(forms.shorter[level], through[level], level.start)
        total = through.sum() + roots.sum() + 1
        letter = forms.endings[0]
        following = (totals(letter, through)[letter] + 0.5) / total
        ending = np.full(forms.size, (roots.sum() + 0.5) / total)
        self._orders = [(following, ending)]
        smoothing = constants.ROOT_SMOOTHING
        for size, (context, run) in enumerate(zip(forms.endings, forms.endings[1:], strict=False), 1):
            seen, long_enough = totals(context, through), forms.length > size
            longer = totals(run, through * long_enough)[run] + smoothing * following
            following = np.where(long_enough, longer / (seen[context[forms.shorter]] + smoothing), following)
            ending = (totals(context, roots)[context] + smoothing * ending) / (seen[context] + smoothing)
            self._orders.append((following, ending))

    def root(self) -> Floats:
        """The probability of each form as a new root."""
        following, ending = self._orders[-1]
        spelt = following.copy()
        for level in self._forms.levels()[1:]:
            spelt[level] *= spelt[self._forms.shorter[level]]
        return self._share * spelt * ending

    def table(self) -> pl.DataFrame:
        parts = []
        for size, (following, _) in enumerate(self._orders, 1):
            ending = self._orders[min(size, 2)][1]
            unit = constants.SCORE_UNIT
            columns = {"score": unit * np.log(following), "end_score": unit * np.log(self._share * ending)}
            part = pl.DataFrame({"letters": self._forms.text.str.tail(size), **columns})
            parts.append(part.filter(self._forms.length >= size).unique("letters", keep="first"))
        return pl.concat(parts).with_columns(pl.col("score", "end_score").round()).sort("letters")
