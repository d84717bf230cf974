"""From links to cuts: the probability of a cut at each position, summed over all of a form's chains."""

from functools import cache

import numpy as np
import polars as pl
import pyarrow as pa
from numpy.typing import NDArray

from morphdb.learning.kernels.arrays import Ints, totals
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.em import Chains
from morphdb.learning.kernels.chains.lattice import INSERTED, RESPELT, Lattice


def composite_cuts(chains: Chains) -> list[list[int]]:
    """Each affix's inner cuts: -ers is -er and -s, since most words in -ers have a word in -er."""
    lattice, flow, size = chains.lattice, chains.flow, len(chains.lattice.affixes)
    uses = totals(lattice.affix, flow, size)
    links = np.flatnonzero(lattice.is_suffix & (flow > constants.LIKELY_SHARE))
    between, attested = lattice.child[links], {}
    for back in range(1, constants.LONGEST_SUFFIX):
        between = lattice.forms.shorter[between]
        attested[back] = totals(lattice.affix[links], flow[links] * lattice.forms.is_word[between], size) / (
            uses + 1
        )
    affixes = lattice.affixes.select("kind", "affix").rows()
    suffixes = {affix: number for number, (kind, affix) in enumerate(affixes) if kind == "suffix"}

    def uses_of(suffix: str) -> float:
        return uses[suffixes[suffix]] if suffix in suffixes else 0

    @cache
    def cuts_in(suffix: str) -> list[int]:
        options = [
            (attested[len(suffix) - cut][suffixes[suffix]], cut)
            for cut in range(1, len(suffix))
            if uses_of(suffix[:cut]) > constants.COMPOSITE_FIRST_USES * uses_of(suffix)
            and uses_of(suffix[cut:]) > uses_of(suffix)
        ]
        share, cut = max(options, default=(0, 0))
        if share < constants.COMPOSITE_SHARE:
            return []
        return [*cuts_in(suffix[:cut]), cut, *(cut + later for later in cuts_in(suffix[cut:]))]

    return [cuts_in(affix) if kind == "suffix" else [] for kind, affix in affixes]


def cut_probabilities(chains: Chains, inner_cuts: list[list[int]]) -> NDArray[np.float32]:
    """The probabilities, with a row for each form. Column i is the cut after i characters."""
    lattice, forms = chains.lattice, chains.lattice.forms
    width = max(forms.length.max(), constants.LONGEST_SUFFIX)
    probabilities, in_affix = (
        np.zeros((forms.size, width), np.float32),
        np.zeros((len(inner_cuts), width), np.float32),
    )
    for number, inner in enumerate(inner_cuts):
        in_affix[number, [0, *inner]] = 1
    matters = (chains.share > constants.LEAST_SHARE) & (chains.exists[lattice.child] > 0)
    for length, (_, level) in enumerate(lattice.levels(), 1):
        links = level.start + np.flatnonzero(matters[level])
        # A respelt parent can be as long as its child, so it must be done first.
        for part in links[lattice.kind[links] != RESPELT], links[lattice.kind[links] == RESPELT]:
            past_cut = np.arange(length) - lattice.cut[part, None]
            shifted = np.maximum(past_cut, 0)
            after = (
                probabilities[lattice.right[part, None], shifted]
                + in_affix[lattice.affix[part, None], shifted]
            )
            cuts = np.where(past_cut < 0, probabilities[lattice.left[part], :length], after)
            is_inserted = lattice.kind[part] == INSERTED
            cuts[is_inserted] = _around_insertion(lattice, part[is_inserted], probabilities, length)
            np.add.at(
                probabilities[:, :length],
                lattice.child[part],
                cuts * chains.share[part, None].astype(np.float32),
            )
    return probabilities


def _around_insertion(
    lattice: Lattice, links: Ints, probabilities: NDArray[np.float32], length: int
) -> NDArray[np.float32]:
    """The cuts of forms such as s|um|ulat: one on each side of the insertion, and those of the parent."""
    position, start = np.arange(length), lattice.cut[links, None]
    size = lattice.affix_length[lattice.affix[links], None]
    inherited = probabilities[
        lattice.right[links, None], np.where(position > start + size, position - size, position)
    ]
    is_inside = (position >= start) & (position <= start + size)
    is_edge = ((position == start) | (position == start + size)) & (position > 0)
    return np.where(is_inside, is_edge, inherited)


def ragged(values: NDArray[np.floating], lengths: NDArray[np.integer]) -> pl.Series:
    """Consecutive runs of `values`, as lists."""
    offsets = np.concatenate([[0], np.cumsum(lengths)])
    return pl.Series(
        pa.LargeListArray.from_arrays(pl.Series(offsets).to_arrow(), pl.Series(values).to_arrow())
    )
