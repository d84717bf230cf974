"""From links to cuts: the probability of a boundary at each position, over all of a form's chains."""

from functools import cache

import numpy as np
import polars as pl
import pyarrow as pa
from numpy.typing import NDArray

from morphdb.kernels.chains.em import Chains
from morphdb.kernels.chains.lattice import RESPELT, sums

_LONGEST_SUFFIX = 7
_LEAST_SHARE = 0.01


def composite_cuts(chains: Chains) -> list[list[int]]:
    """Each affix's inner cuts: -ers is -er and -s, since most words in -ers have a word in -er."""
    lattice, flow, size = chains.lattice, chains.flow, len(chains.lattice.affixes)
    uses = sums(lattice.affix, flow, size)
    links = np.flatnonzero(lattice.is_suffix & (flow > 0.05))
    between, attested = lattice.child[links], {}
    for back in range(1, _LONGEST_SUFFIX):
        between = lattice.forms.shorter[between]
        attested[back] = sums(lattice.affix[links], flow[links] * lattice.forms.is_word[between], size) / (
            uses + 1
        )
    suffixes = {
        affix: number for number, (kind, affix) in enumerate(lattice.affixes.rows()) if kind == "suffix"
    }

    def uses_of(suffix: str) -> float:
        return uses[suffixes[suffix]] if suffix in suffixes else 0

    @cache
    def cuts_in(suffix: str) -> list[int]:
        options = [
            (attested[len(suffix) - cut][suffixes[suffix]], cut)
            for cut in range(1, len(suffix))
            if uses_of(suffix[:cut]) > 0.3 * uses_of(suffix) and uses_of(suffix[cut:]) > uses_of(suffix)
        ]
        share, cut = max(options, default=(0, 0))
        if share < 0.5:
            return []
        return [*cuts_in(suffix[:cut]), cut, *(cut + later for later in cuts_in(suffix[cut:]))]

    return [cuts_in(affix) if kind == "suffix" else [] for kind, affix in lattice.affixes.rows()]


def cut_probabilities(chains: Chains, inner_cuts: list[list[int]]) -> NDArray[np.float32]:
    """A row a form; column i is the cut after i characters."""
    lattice, forms = chains.lattice, chains.lattice.forms
    width = max(forms.length.max(), _LONGEST_SUFFIX)
    odds, in_affix = np.zeros((forms.size, width), np.float32), np.zeros((len(inner_cuts), width), np.float32)
    for number, inner in enumerate(inner_cuts):
        in_affix[number, [0, *inner]] = 1
    matters = (chains.share > _LEAST_SHARE) & (chains.exists[lattice.child] > 0)
    for length, (_, level) in enumerate(lattice.levels(), 1):
        links = level.start + np.flatnonzero(matters[level])
        # A respelt parent can be as long as its child, so it must be done first.
        for part in links[lattice.kind[links] != RESPELT], links[lattice.kind[links] == RESPELT]:
            past_cut = np.arange(length) - lattice.cut[part, None]
            shifted = np.maximum(past_cut, 0)
            after = odds[lattice.right[part, None], shifted] + in_affix[lattice.affix[part, None], shifted]
            cuts = np.where(past_cut < 0, odds[lattice.left[part], :length], after)
            np.add.at(
                odds[:, :length], lattice.child[part], cuts * chains.share[part, None].astype(np.float32)
            )
    return odds


def ragged(values: NDArray[np.floating], lengths: NDArray[np.integer]) -> pl.Series:
    """Consecutive runs of `values`, as lists."""
    offsets = np.concatenate([[0], np.cumsum(lengths)])
    return pl.Series(
        pa.LargeListArray.from_arrays(pl.Series(offsets).to_arrow(), pl.Series(values).to_arrow())
    )
