"""Expectation maximisation over word types: each form is a root, or takes one link to its parents."""

import numpy as np

from morphdb.learning.kernels.arrays import Floats, totals
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.lattice import COMPOUND, SUFFIX, Lattice
from morphdb.learning.kernels.chains.roots import RootModel
from morphdb.learning.kernels.chains.terms import Terms

# Long roots are so unlikely that their probability can round to 0, and nothing may be divided by that.
_TINY = 1e-300


class Chains:
    """The state of EM.

    `share` is the probability that each link is how its child was made, and `root_share` that each form is a
    root. `exists` is 1 for a word. For any other form it is between 0 and 1, by how far longer forms are
    built on it: Czech mlad exists because mladý and mladá use it.
    """

    def __init__(self, lattice: Lattice, terms: Terms) -> None:
        self.lattice, self.terms = lattice, terms
        self._may_be_fresh = np.isin(lattice.kind, (SUFFIX, COMPOUND)) & ~lattice.forms.is_word[lattice.left]
        self._rarity = terms.rarity()
        self.exists = lattice.forms.is_word.astype(float)
        self.share, self.root_share = _first_guess(lattice)
        self._shared: Floats | float = 1.0
        self._is_first_round = True

    @property
    def flow(self) -> Floats:
        """How far each link is in use: its share, discounted if its child may not exist."""
        return self.share * self.exists[self.lattice.child]

    def iterate(self) -> None:
        terms, flow, is_first = self.terms, self.flow, self._is_first_round
        roots = self.root_share * self.exists
        in_use = flow.sum() + roots.sum() + 1
        # At first the roots are mostly a guess, so all words stand in for them.
        self.roots = RootModel(
            self.lattice.forms, self.exists if is_first else roots, (roots.sum() + 1) / in_use
        )
        left, right = terms.parent(flow)
        self.change_probability = terms.change(flow) * terms.bareness(None if is_first else self.share)
        affix = terms.affix(flow, self._shared, in_use)
        self._choose_links(affix * self.change_probability * self._rarity * right, left)
        self._spread_use()
        self._is_first_round = False

    def _choose_links(self, rest: Floats, left: Floats) -> None:
        """Works out the equation of docs/methods/chains.md for each form, from the shortest up.

        `left` is the factor `parent` for each link's left parent, and `rest` the product of its other
        factors.
        """
        lattice = self.lattice
        as_root = self.roots.root() + _TINY
        probability, score = as_root.copy(), np.zeros(len(rest))
        for forms, links in lattice.levels():
            fresh = constants.FRESH_PARENT * self._may_be_fresh[links] * probability[lattice.left[links]]
            score[links] = rest[links] * (left[links] + fresh)
            probability[forms] += totals(
                lattice.child[links] - forms.start, score[links], forms.stop - forms.start
            )
        self.share, self.root_share = score / probability[lattice.child], as_root / probability
        # The part of each link's score in which the parent is shared, and not made for this child alone.
        self._shared = rest * left / np.maximum(score, _TINY)

    def _spread_use(self) -> None:
        """A form that is no word exists as far as longer forms are built on it."""
        lattice = self.lattice
        demand = lattice.forms.is_word.astype(float)
        for forms, links in reversed(list(lattice.levels())):
            self.exists[forms] = np.minimum(demand[forms], 1)
            flow = self.share[links] * self.exists[lattice.child[links]]
            np.add.at(demand, lattice.left[links], flow)
            np.add.at(demand, lattice.right[links], flow)


def _first_guess(lattice: Lattice) -> tuple[Floats, Floats]:
    """The shares of the links and of the roots that EM starts from.

    They favour a short suffix on a long parent that is a word, as in walk-s. A spelling change is favoured
    only where the letters before the suffix are no word, as in carri-ed.
    """
    forms = lattice.forms
    left_word, right_word = forms.is_word[lattice.left], forms.is_word[lattice.right]
    stands_as_word = forms.is_word[forms.beginning(lattice.child, lattice.cut)]
    is_long = forms.length[lattice.right] > constants.SHORTEST_PARENT
    guess = np.choose(
        lattice.kind,
        [
            left_word + constants.GUESS_BOUND_STEM * (forms.branches[lattice.left] > 1 + left_word),
            np.where(stands_as_word, constants.GUESS_NEEDLESS_RESPELT, constants.GUESS_RESPELT),
            constants.GUESS_PREFIX_OR_COMPOUND * right_word,
            constants.GUESS_PREFIX_OR_COMPOUND * left_word * right_word * is_long,
            right_word,
        ],
    )
    further_letters = lattice.affix_length[lattice.affix] - 1.0
    guess *= np.where(lattice.is_suffix, constants.GUESS_SUFFIX_LETTER**further_letters, 1)
    fullness = (np.minimum(forms.length[lattice.parent], constants.SHORT_STEM) - 1) / (
        constants.SHORT_STEM - 1
    )
    guess *= np.where(lattice.kind == COMPOUND, 1, fullness**2)
    total = totals(lattice.child, guess, forms.size) + constants.GUESS_ROOT
    return guess / total[lattice.child], constants.GUESS_ROOT / total
