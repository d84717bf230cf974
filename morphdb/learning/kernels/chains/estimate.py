"""Runs EM on the lattice, and writes what it learnt as tables."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from morphdb.learning.kernels.arrays import totals
from morphdb.learning.kernels.chains import constants
from morphdb.learning.kernels.chains.cuts import composite_cuts, cut_probabilities, ragged
from morphdb.learning.kernels.chains.em import Chains
from morphdb.learning.kernels.chains.lattice import RESPELT, Forms, Lattice
from morphdb.learning.kernels.chains.terms import Terms
from morphdb.system.progress import bar


def estimate(
    chains_forms: pl.DataFrame,
    chains_lattice: pl.DataFrame,
    chains_affixes: pl.DataFrame,
    chains_changes: pl.DataFrame,
    *,
    chain_iterations: int,
    frequency_weight: float,
    reliability_weight: float,
    split_composites: bool,
) -> dict[str, pl.DataFrame]:
    lattice = Lattice(Forms(chains_forms), chains_lattice, chains_affixes)
    chains = Chains(lattice, Terms(lattice, frequency_weight, reliability_weight))
    with bar("chains", chain_iterations, "round") as progress:
        for _ in range(chain_iterations):
            chains.iterate()
            progress.update()
    inner_cuts = composite_cuts(chains) if split_composites else [[]] * len(lattice.affixes)
    return {
        "morph__links": _links(chains),
        "morph__parents": _parents(chains, inner_cuts),
        "morph__affix_probabilities": _affixes(chains, inner_cuts),
        "morph__spelling_changes": _changes(chains, chains_changes),
        "morph__root_letters": chains.roots.table(),
    }


def _is_parent(chains: Chains) -> NDArray[np.bool]:
    return chains.lattice.forms.is_word | (chains.terms.children >= constants.LEAST_CHILDREN)


def _links(chains: Chains) -> pl.DataFrame:
    lattice, text = chains.lattice, chains.lattice.forms.text
    likely = np.flatnonzero(
        (chains.root_share[lattice.child] < 0.5) & (chains.share > constants.LIKELY_SHARE)
    )
    likely = likely[np.lexsort((-chains.share[likely].round(6), lattice.child[likely]))]
    best = likely[np.unique(lattice.child[likely], return_index=True)[1]]
    # A bound form is kept if a word's own chain passes through it, or if it is a parent.
    in_use = _is_parent(chains)
    while not in_use[parents := lattice.parent[best[in_use[lattice.child[best]]]]].all():
        in_use[parents] = True
    best = best[in_use[lattice.child[best]]]
    return pl.DataFrame(
        {
            "form": text.gather(lattice.child[best]),
            "kind": lattice.affixes["kind"].gather(lattice.affix[best]),
            "affix": lattice.affixes["affix"].gather(lattice.affix[best]),
            # A doubled syllable at the start of the word has no cut before it, so the one after it is stored:
            # su|sulat.
            "cut": np.where(lattice.cut > 0, lattice.cut, lattice.affix_length[lattice.affix])[best],
            "parent": text.gather(lattice.parent[best]),
            "probability": chains.share[best].round(2),
        }
    )


def _parents(chains: Chains, inner_cuts: list[list[int]]) -> pl.DataFrame:
    forms = chains.lattice.forms
    kept = np.flatnonzero(_is_parent(chains))
    probabilities = cut_probabilities(chains, inner_cuts)[kept, 1:]
    inside = np.arange(probabilities.shape[1]) < forms.length[kept, None] - 1
    return pl.DataFrame(
        {
            "form": forms.text.gather(kept),
            "is_word": forms.is_word[kept],
            "weight": pl.Series(chains.terms.weight[kept]).round_sig_figs(2),
            "children": chains.terms.children[kept].round(1),
            "chain_probabilities": ragged(probabilities[inside].clip(0, 1).round(2), forms.length[kept] - 1),
        }
    ).sort("form")


def _affixes(chains: Chains, inner_cuts: list[list[int]]) -> pl.DataFrame:
    lattice = chains.lattice
    uses = totals(lattice.affix, chains.flow * lattice.forms.is_word[lattice.child], len(lattice.affixes))
    return lattice.affixes.with_columns(
        probability=pl.Series(chains.terms.affix_probability).round_sig_figs(3),
        uses=uses.round(1),
        inner_cuts=pl.Series(inner_cuts, dtype=pl.List(pl.Int32)),
    ).filter(pl.col("probability") > 0)


def _changes(chains: Chains, changes: pl.DataFrame) -> pl.DataFrame:
    lattice = chains.lattice
    links = pl.DataFrame(
        {
            "affix_id": lattice.affix,
            "change_id": lattice.change,
            "uses": chains.flow,
            "probability": chains.flow * chains.change_probability,
        }
    ).filter(lattice.kind == RESPELT)
    uses, probability = pl.col("uses"), pl.col("probability")
    doubles = pl.col("becomes") == pl.col("was") + pl.col("was")
    return (
        links.group_by("affix_id", "change_id")
        .agg(uses.sum().round(1), (probability.sum() / (uses.sum() + 1e-9)).round_sig_figs(2))
        .join(changes.cast({"affix_id": pl.Int64, "change_id": pl.Int32}), on=["affix_id", "change_id"])
        .filter((uses >= constants.LEAST_CHANGE_USES) | doubles)
        .with_columns(
            pl.when(doubles).then(probability.clip(constants.LEAST_DOUBLING)).otherwise(probability)
        )
        .join(lattice.affixes.select(suffix="affix", affix_id=pl.int_range(pl.len())), on="affix_id")
        .filter(pl.col("becomes") + pl.col("suffix") != pl.col("was"))
        .sort("suffix", "change_id")
    )
