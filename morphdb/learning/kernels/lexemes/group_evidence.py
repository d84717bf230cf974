"""What two groups are like, as evidence for the link between them: their sizes, letters and paradigms."""

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.arrays import Evidence, Floats, Ints, matrix, maxima, means, ratio, totals
from morphdb.learning.kernels.lexemes.links import Links
from morphdb.learning.kernels.lexemes.paradigms import PARADIGMS, Paradigms
from morphdb.learning.kernels.lexemes.words import Words

# The groups at these ranks by count show how many forms a lexeme has. The first few are function words.
_TYPICAL_RANKS = (20, 500)
# A paradigm's figures come mostly from about this many of the most frequent groups, whose gaps are real.
_WELL_SEEN = 300


class Sizes:
    """The count and the number of forms of each group, beside those of other groups."""

    def __init__(self, words: Words, links: Links) -> None:
        self.count = totals(links.group, words.count, words.size)
        self.rank = np.argsort(np.argsort(-self.count, kind="stable"))
        self.log_members = np.log(np.where(links.members > 0, links.members, np.nan))
        first, last = _TYPICAL_RANKS
        is_typical = (self.rank >= first) & (self.rank < last) & (links.members > 0)
        self.typical = float(self.log_members[is_typical].sum() / max(is_typical.sum(), 1))
        self.fullness = self.beyond_usual(np.zeros_like(self.rank))

    def beyond_usual(self, kind: Ints) -> Floats:
        """The log of each group's size, less the mean of that among groups of its kind and frequency."""
        band = (1.5 * np.log2(self.rank + 50)).astype(np.intp)
        peers = kind * (band.max() + 1) + band
        return self.log_members - means(peers, self.log_members, peers.max() + 1)[peers]


def of_sizes(words: Words, links: Links, sizes: Sizes) -> Evidence:
    members, count, small, large = links.members, sizes.count, links.small, links.large
    shortest = -maxima(links.group, -words.length, words.size, -np.inf)
    capitals = ratio(totals(links.group, words.count * words.initial_capital, words.size), count)
    return {
        "small_members": members[small],
        "large_members": members[large],
        "small_fullness": sizes.fullness[small],
        "large_fullness": sizes.fullness[large],
        "typical_members": np.full(len(small), sizes.typical),
        "union_members": np.log(members[small] + members[large]) - sizes.typical,
        "small_rank": words.rank[small],
        "large_rank": words.rank[large],
        "count_ratio": np.log(count[small] / members[small] / (count[large] / members[large])),
        "large_head_share": words.count[large] / count[large],
        "length_gap": shortest[small] - shortest[large],
        "group_capital_gap": abs(capitals[small] - capitals[large]),
        "rarer_count": words.if_context(np.minimum(count[small], count[large])),
    }


def overlap(links: Links, words: Ints, kinds: Ints) -> Floats:
    """The share of the small group's kinds that the large one has too."""
    shape = len(links.group), kinds.max(initial=0) + 1
    held: sparse.csr_array = matrix(links.group[words], kinds, np.ones(len(words)), shape).sign()
    return ratio((held[links.small] * held[links.large]).sum(1), held.sum(1)[links.small])


def of_letters(words: Words, links: Links) -> Evidence:
    """The forms of a lexeme keep some letters. A group that grows by chains of pairs loses them."""
    own, small, large, size = words.letter_set, links.small, links.large, np.bitwise_count
    kept = own.copy()
    np.bitwise_and.at(kept, links.group, own)
    shared = size(kept[small] & kept[large]) * 1.0
    return {
        "shared_letters": shared,
        "small_letters_kept": shared / size(kept[small]).clip(1),
        "large_letters_kept": shared / size(kept[large]).clip(1),
        "head_letters": size(own[small] & own[large]) / size(own[small] | own[large]),
    }


def of_paradigms(paradigms: Paradigms, links: Links, sizes: Sizes) -> Evidence:
    """Whether each of the two groups is complete in its paradigm, and whether their paradigms come together.

    Nearly every frequent Latin present has a perfect beside it, and few perfects stand alone. So the two are
    parts of one paradigm, while a noun that is made from a verb looks like any other noun.
    """
    paradigm, kinds, small, large = paradigms(links.group), 2 * PARADIGMS, links.small, links.large
    # A word that stands alone is a kind of its own beside the groups that end as it does.
    kind = paradigm + PARADIGMS * (links.members == 1)
    weight = (links.members > 0) * _WELL_SEEN / (sizes.rank + _WELL_SEEN)
    total = totals(kind, weight, kinds) + 1
    own, other, score = np.append(small, large), np.append(large, small), np.tile(links.score, 2)
    # Each group's best link with each kind, summed by the kinds on both sides.
    scores = pl.DataFrame({"key": own * kinds + kind[other], "score": score})
    key, best = scores.group_by("key", maintain_order=True).max()
    holder, held = np.divmod(key.to_numpy(), kinds)
    between_kinds = totals(kind[holder] * kinds + held, best.to_numpy() * weight[holder], kinds**2)
    of_groups = {
        "bound": maxima(own, score, len(kind)),
        "fullness": np.nan_to_num(sizes.fullness),
        "members": np.nan_to_num(sizes.log_members) - sizes.typical,
    }
    of_kinds = {name: totals(kind, values * weight, kinds) / total for name, values in of_groups.items()}
    completeness = sizes.beyond_usual(kind)
    found: Evidence = {"same_paradigm": paradigms.likeness[paradigm[small], paradigm[large]]}
    for side, ours, theirs in ("small", small, large), ("large", large, small):
        found |= {f"{side}_paradigm_{name}": values[kind[ours]] for name, values in of_kinds.items()}
        found[f"{side}_paradigm_share"] = total[kind[ours]] / total.sum()
        found[f"{side}_paradigm_link"] = between_kinds[kind[ours] * kinds + kind[theirs]] / total[kind[ours]]
        found[f"{side}_completeness"] = completeness[ours]
    return found
