"""The factors of a link's probability, a function each. docs/methods/chains.md gives the equation.

A "term" here is such a factor, and has nothing to do with the search terms of `morph_terms`.

Each function returns its factor for every link. `flow` is how far each link is in use, as the previous round
of EM found. A link's own flow is always left out of the counts that judge it, or it would be evidence for
itself.
"""

import numpy as np

from morphdb.learning.kernels.arrays import Floats, numbered, totals
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.lattice import COMPOUND, RESPELT, Lattice, pair_codes


class Terms:
    """`children`, `weight` and `affix_probability` hold the estimates of the last round."""

    def __init__(self, lattice: Lattice, frequency_weight: float, reliability_weight: float) -> None:
        self._lattice, forms = lattice, lattice.forms
        self._frequency_weight, self._reliability_weight = frequency_weight, reliability_weight
        rarest = forms.count[forms.is_word].min(initial=np.iinfo(np.intp).max)
        log_count = np.log(np.maximum(forms.count / rarest, 1))
        self._own_weight = forms.is_word * (1 + frequency_weight * log_count)
        missing_letters = np.maximum(constants.SHORT_STEM - forms.length, 0)
        self._stem_penalty = np.where(forms.is_word, 1, constants.SHORT_STEM_PENALTY**missing_letters)
        last_letter = forms.endings[0]
        self._branch = pair_codes(lattice.left, last_letter[forms.beginning(lattice.child, lattice.cut + 1)])
        is_plain = lattice.kind != RESPELT
        self._from_word = forms.is_word[lattice.child] & is_plain
        self._credit = is_plain * np.where(forms.is_word[lattice.parent], 1, constants.BOUND_STEM_CREDIT)
        self._suffixed = np.flatnonzero(lattice.is_suffix)
        self._joints = []
        for following in numbered(lattice.affixes["affix"].str.head(1))[lattice.affix], lattice.affix:
            joint = pair_codes(last_letter[lattice.left][self._suffixed], following[self._suffixed])
            self._joints.append((joint, pair_codes(joint, lattice.change[self._suffixed])))

    def parent(self, flow: Floats) -> tuple[Floats, Floats]:
        """The probability of the left parent and of the right one, by their counts and their other children.

        A left parent gets credit only for children that go on with another letter than this one does. So
        walking and walkingly, which both go on with n, do not make walki a parent.
        """
        lattice, size = self._lattice, self._lattice.forms.size
        self.children = totals(lattice.left, flow, size) + totals(lattice.right, flow, size)
        self.children[-1] = 0
        weight = self.children + self._own_weight
        total = weight.sum() + 1
        self.weight = weight / total * self._stem_penalty
        left = np.maximum(weight[lattice.left] - totals(self._branch, flow)[self._branch], 0)
        right = np.maximum(weight[lattice.right] - flow, 0)
        return (
            np.where(lattice.has_left, left / total * self._stem_penalty[lattice.left], 1),
            np.where(lattice.is_suffix, 1, right / total),
        )

    def affix(self, flow: Floats, shared: Floats | float, forms_in_use: float) -> Floats:
        """The share of the forms that add this affix, times its reliability.

        A use is counted only if its parent has no spelling change and was not made for this child alone.
        Besides the link's own use, one more is left out, so an affix needs three uses to count at all.
        """
        lattice = self._lattice
        counted = flow * self._credit * np.where(lattice.kind == COMPOUND, 1, shared)
        counts = totals(lattice.affix, counted, len(lattice.affixes))
        kinds = lattice.affixes["kind"].to_numpy()
        scale = self.reliability(flow) / forms_in_use
        # The counts are scaled up, so that all suffixes together, and all compounds, keep their whole flow.
        for kind, links in ("suffix", self._suffixed), ("compound", lattice.kind == COMPOUND):
            scale[kinds == kind] *= flow[links].sum() / (counts[kinds == kind].sum() + np.finfo(float).eps)
        scale[(kinds == "suffix") & (lattice.affix_length == 1)] *= constants.ONE_LETTER_PENALTY
        self.affix_probability = np.maximum(counts - 1, 0) * scale
        return np.maximum(counts[lattice.affix] - counted - 1, constants.UNUSED_AFFIX) * scale[lattice.affix]

    def reliability(self, flow: Floats) -> Floats:
        """For each affix, how often its letters really are that affix.

        -ness is a suffix in nearly every word that ends in those letters, and -st in few.
        """
        lattice, size = self._lattice, len(self._lattice.affixes)
        # An affix starts from one use in ten words, so that an unused one does not come to nothing.
        used = totals(lattice.affix, flow * self._from_word, size) + 0.1
        share = used / (totals(lattice.affix, self._from_word, size) + 1)
        reliability = np.minimum(share / constants.RELIABLE_SHARE, 1) ** self._reliability_weight
        return np.where(lattice.affixes["kind"] == "compound", 1, reliability)

    def change(self, flow: Floats) -> Floats:
        """The probability of the spelling change, or of none, given the parent's last letter and the suffix.

        The estimate is smoothed with that for all suffixes that begin with the same letter. So a rare suffix
        in i- drops the e of its parent if -ing and -ion do.
        """
        links, smoothing = self._suffixed, constants.CHANGE_SMOOTHING
        flow = flow[links]
        change = np.where(self._lattice.kind[links] == RESPELT, constants.UNSEEN_CHANGE, 1)
        for joint, changed in self._joints:
            others = np.maximum(totals(changed, flow)[changed] - flow - 1, 0) + smoothing * change
            change = others / (np.maximum(totals(joint, flow)[joint] - flow, 0) + smoothing)
        factors = np.ones(len(self._lattice.child))
        factors[links] = change
        return factors

    def bareness(self, share: Floats | None) -> Floats:
        """A parent whose spelling changes must have no suffix of its own: walks is no parent of walked.

        In the first round there is no `share` yet, and the probability of that is taken to be a half.
        """
        lattice = self._lattice
        if share is None:
            return np.where(lattice.kind == RESPELT, 0.5, 1)
        plain = self._suffixed[lattice.kind[self._suffixed] != RESPELT]
        bare = 1 - totals(lattice.child[plain], share[plain], lattice.forms.size)
        return np.where(lattice.kind == RESPELT, np.maximum(bare[lattice.left], constants.LEAST_BARE), 1)

    def rarity(self) -> Floats:
        """Penalises a respelt parent that is much rarer than its child: getty is no parent of getting."""
        lattice, count = self._lattice, self._lattice.forms.count
        ratio = constants.RARER_PARENT * count[lattice.left] / np.maximum(count[lattice.child], 1)
        return np.where(lattice.kind == RESPELT, np.minimum(ratio, 1) ** self._frequency_weight, 1)
