"""Expectation maximisation over word types: each form is a root, or takes one link to its parents."""

import numpy as np

from morphdb.kernels.chains.context import ContextEvidence
from morphdb.kernels.chains.lattice import (
    COMPOUND,
    PREFIX,
    RESPELT,
    SUFFIX,
    Floats,
    Lattice,
    codes,
    pair_codes,
    sums,
)
from morphdb.kernels.chains.roots import RootModel

# The odds that a parent is made for this child alone, and not shared. morph_parses.sql has it too.
FRESH_PARENT = 0.5
# Any letter splits off from some shared beginning, and any short string begins several words.
_ONE_LETTER_PENALTY = 0.3
_SHORT_STEM_PENALTY = 0.2
_SHORT_STEM = 5
_BOUND_STEM_CREDIT = 0.5
_CHANGE_SMOOTHING = 10


class Chains:
    """`share` is each link's part of its child's analyses, and `exists` how far each form is in use."""

    def __init__(
        self, lattice: Lattice, context: ContextEvidence, frequency_weight: float, reliability_weight: float
    ) -> None:
        self.lattice, self._context, self._reliability_weight = lattice, context, reliability_weight
        forms = lattice.forms
        rarest = forms.count[forms.is_word].min(initial=2**62)
        self._own_weight = forms.is_word * (
            1 + frequency_weight * np.log(np.maximum(forms.count / rarest, 1))
        )
        self._stem_penalty = np.where(
            forms.is_word, 1, _SHORT_STEM_PENALTY ** np.maximum(_SHORT_STEM - forms.length, 0)
        )
        last_letter = forms.endings[0]
        self._branch = pair_codes(lattice.left, last_letter[forms.beginning(lattice.child, lattice.cut + 1)])
        self._from_word = forms.is_word[lattice.child] & (lattice.kind != RESPELT)
        self._credit = (lattice.kind != RESPELT) * np.where(
            forms.is_word[lattice.parent], 1, _BOUND_STEM_CREDIT
        )
        self._may_be_fresh = np.isin(lattice.kind, (SUFFIX, COMPOUND)) & ~forms.is_word[lattice.left]
        # getting is far more frequent than getty, so it is no respelling of it.
        rarer = np.minimum(3 * forms.count[lattice.left] / np.maximum(forms.count[lattice.child], 1), 1)
        self._rarer_parent = np.where(lattice.kind == RESPELT, rarer**frequency_weight, 1)
        self._suffixed = np.flatnonzero(lattice.is_suffix)
        self._joints = []
        for following in codes(lattice.affixes["affix"].str.head(1))[lattice.affix], lattice.affix:
            joint = pair_codes(last_letter[lattice.left][self._suffixed], following[self._suffixed])
            self._joints.append((joint, pair_codes(joint, lattice.change[self._suffixed])))

        self.exists = forms.is_word.astype(float)
        self.share, self.root_share = _first_guess(lattice)
        self._shared: Floats | float = 1.0
        self._is_first_round = True

    @property
    def flow(self) -> Floats:
        return self.share * self.exists[self.lattice.child]

    def iterate(self) -> None:
        lattice, flow = self.lattice, self.flow
        roots = self.root_share * self.exists
        total = flow.sum() + roots.sum() + 1
        # At first the roots are mostly a guess, so all words stand in for them.
        self.roots = RootModel(
            lattice.forms, self.exists if self._is_first_round else roots, (roots.sum() + 1) / total
        )
        left, right = self._parent_odds(flow)
        odds = self._affix_odds(flow, total) * self._change_odds(flow) * self._context.factors(flow) * right
        self._choose_links(odds * self._rarer_parent, left)
        self._spread_use()
        self._is_first_round = False

    def _parent_odds(self, flow: Floats) -> tuple[Floats, Floats]:
        """A parent weighs as much as its other children. On the left these must go on with another
        letter: walki is no parent just because walking and walkingly share it."""
        lattice, size = self.lattice, self.lattice.forms.size
        self.children = sums(lattice.left, flow, size) + sums(lattice.right, flow, size)
        self.children[-1] = 0
        weight = self.children + self._own_weight
        total = weight.sum() + 1
        self.weight = weight / total * self._stem_penalty
        left = np.maximum(weight[lattice.left] - sums(self._branch, flow)[self._branch], 0)
        right = np.maximum(weight[lattice.right] - flow, 0)
        return (
            np.where(lattice.kind == PREFIX, 1, left / total * self._stem_penalty[lattice.left]),
            np.where(lattice.is_suffix, 1, right / total),
        )

    def _affix_odds(self, flow: Floats, total: float) -> Floats:
        """Counted on shared, unchanged parents, leaving out the link itself and one more use."""
        lattice, size = self.lattice, len(self.lattice.affixes)
        kinds = lattice.affixes["kind"].to_numpy()
        counted = flow * self._credit * np.where(lattice.kind == COMPOUND, 1, self._shared)
        counts = sums(lattice.affix, counted, size)
        is_suffix = kinds == "suffix"
        scale = np.where(is_suffix, flow[self._suffixed].sum() / (counts[is_suffix].sum() + 1e-9), 1) / total
        scale[is_suffix & (lattice.affix_length == 1)] *= _ONE_LETTER_PENALTY
        # -ness is a suffix in nearly every word that ends so, and -st in few.
        used = sums(lattice.affix, flow * self._from_word, size) + 0.1
        reliability = np.minimum(2 * used / (sums(lattice.affix, self._from_word, size) + 1), 1)
        scale[:-1] *= reliability[:-1] ** self._reliability_weight
        scale[-1] = flow[lattice.kind == COMPOUND].sum() / (counts[-1] + 1e-9) / total
        self.affix_probability = np.maximum(counts - 1, 0) * scale
        return np.maximum(counts[lattice.affix] - counted - 1, 1e-4) * scale[lattice.affix]

    def _change_odds(self, flow: Floats) -> Floats:
        """A change, or none, given the parent's last letter and the suffix, or else its first letter."""
        lattice, links = self.lattice, self._suffixed
        flow, respelt = flow[links], lattice.kind[links] == RESPELT
        change = np.where(respelt, 1e-5, 1)
        for joint, changed in self._joints:
            others = np.maximum(sums(changed, flow)[changed] - flow - 1, 0) + _CHANGE_SMOOTHING * change
            change = others / (np.maximum(sums(joint, flow)[joint] - flow, 0) + _CHANGE_SMOOTHING)
        # A letter that is itself a suffix is swapped, not respelt: walks is no parent of walked.
        plain = links[~respelt]
        suffixed = sums(lattice.child[plain], self.share[plain], lattice.forms.size)
        bare = 0.5 if self._is_first_round else np.maximum(1 - suffixed[lattice.left[links]], 1e-3)
        self.change_probability = np.ones(len(lattice.child))
        self.change_probability[links] = change * np.where(respelt, bare, 1)
        return self.change_probability

    def _choose_links(self, odds: Floats, left: Floats) -> None:
        lattice = self.lattice
        as_root = self.roots.probabilities() + 1e-300
        inside, score = as_root.copy(), np.zeros(len(odds))
        for forms, links in lattice.levels():
            fresh = FRESH_PARENT * self._may_be_fresh[links] * inside[lattice.left[links]]
            score[links] = odds[links] * (left[links] + fresh)
            inside[forms] += sums(lattice.child[links] - forms.start, score[links], forms.stop - forms.start)
        self.share, self.root_share = score / inside[lattice.child], as_root / inside
        self._shared = odds * left / np.maximum(score, 1e-300)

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
    """Short suffixes on long parents that are words, as they stand or else respelt."""
    forms = lattice.forms
    left_word, right_word = forms.is_word[lattice.left], forms.is_word[lattice.right]
    guess = np.choose(
        lattice.kind,
        [
            left_word + 0.3 * (forms.branches[lattice.left] > 1 + left_word),
            np.where(forms.is_word[forms.beginning(lattice.child, lattice.cut)], 0.1, 0.7),
            0.2 * right_word,
            0.2 * left_word * right_word * (forms.length[lattice.right] > 3),
        ],
    )
    guess *= np.where(lattice.is_suffix, 0.3 ** (lattice.affix_length[lattice.affix] - 1.0), 1)
    guess *= np.where(lattice.kind == COMPOUND, 1, np.minimum(forms.length[lattice.parent] - 1, 4) ** 2 / 16)
    total = sums(lattice.child, guess, forms.size) + 0.05
    return guess / total[lattice.child], 0.05 / total
