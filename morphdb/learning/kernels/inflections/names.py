"""Names paradigms and cells by their affixes. Cells whose affixes are allomorphs get one name."""

import numpy as np
import polars as pl
from scipy import sparse

# A paradigm's name lists this many cells, or more if another paradigm has the same ones.
_NAMED_CELLS = 4
# Two cells are alike in use and in spelling, each from 0 to 1. They may be one if the two sum to this.
_ALIKE = 1.15
# Two paradigms share the names of their cells only if those that match hold this share of the forms
# of each.
_MATCHED_SHARE = 0.35


def paradigm_names(cells: pl.DataFrame) -> pl.DataFrame:
    """The rows of `morph__paradigms`. `cells` has the largest paradigm and its commonest cell first."""
    paradigms = cells.group_by("paradigm_id", "opening", "closing", "lemma_affix", maintain_order=True).agg(
        "affix"
    )
    names: list[str] = []
    for of_lemma, affixes in paradigms.select("lemma_affix", "affix").rows():
        options = [
            ", ".join([of_lemma, *sorted(affixes[:shown]), *["…"] * (shown < len(affixes))])
            for shown in range(min(_NAMED_CELLS, len(affixes)), len(affixes) + 1)
        ]
        names.append(next(name for name in options if name not in names))
    return paradigms.with_columns(paradigm=pl.Series(names))


def cell_names(cells: pl.DataFrame, forms: pl.DataFrame) -> pl.DataFrame:
    """The rows of `morph__cells`. The -ied of carry is named -ed, as the rest of carry matches walk too."""
    cells = cells.with_row_index("cell_id")
    likeness = (_in_use(cells, forms) + _in_spelling(cells["affix"])).round(6)
    affix, name = pl.col("affix"), pl.col("cell")
    # A name is a widespread affix, and a short one: -iest and -si are -est and -i with a joining letter.
    cells = cells.with_columns(slot=_slots(cells, likeness)).with_columns(
        score=pl.col("lemmas").sum().over("slot", "affix") / affix.str.len_chars() ** 2
    )
    cells = cells.with_columns(cell=affix.sort_by("score", "affix").last().over("slot"))
    # Two cells of one paradigm cannot share a name, so those that clash keep their own affixes.
    while cells.select("paradigm_id", "cell").is_duplicated().any():
        cells = cells.with_columns(
            cell=pl.when(pl.len().over("paradigm_id", "cell") > 1).then(affix).otherwise(name)
        )
    return cells


def _slots(cells: pl.DataFrame, likeness: np.ndarray) -> np.ndarray:
    """For each cell, the one that it matches in a larger paradigm, or else itself."""
    affixes, lemmas = cells["affix"].rank("dense").to_numpy(), pl.col("lemmas")
    shares = cells.select(lemmas / lemmas.sum().over("paradigm_id")).to_series().to_numpy()
    paradigms = cells.group_by("paradigm_id", maintain_order=True).agg("cell_id")["cell_id"].to_list()
    slots = np.arange(len(cells))
    for place, own in enumerate(paradigms):
        is_alike = likeness[own] >= _ALIKE
        larger = [
            other
            for other in paradigms[:place]
            if shares[own] @ is_alike[:, other].any(axis=1) >= _MATCHED_SHARE
        ]
        matchings = [_matching(own, other, likeness, affixes) for other in larger]
        for pairs in sorted(matchings, key=lambda pairs: -shares[list(pairs)].sum()):
            if min(shares[list(pairs)].sum(), shares[list(pairs.values())].sum()) < _MATCHED_SHARE:
                continue
            for cell, match in pairs.items():
                if slots[cell] == cell and slots[match] not in slots[own]:
                    slots[cell] = slots[match]
    return slots


def _matching(own: list[int], other: list[int], likeness: np.ndarray, affixes: np.ndarray) -> dict[int, int]:
    """Pairs the cells of two paradigms one to one, the most alike first."""
    is_same = affixes[own][:, None] == affixes[other]
    # An affix that both paradigms have is no allomorph of another.
    is_free = ~is_same.any(axis=1, keepdims=True) & ~is_same.any(axis=0)
    scores = likeness[np.ix_(own, other)] * (is_same | is_free)
    ours, theirs = np.nonzero(scores >= _ALIKE)
    matched: dict[int, int] = {}
    for pair in np.argsort(-scores[ours, theirs], kind="stable"):
        if (match := other[theirs[pair]]) not in matched.values():
            matched.setdefault(own[ours[pair]], match)
    return matched


def _in_use(cells: pl.DataFrame, forms: pl.DataFrame) -> np.ndarray:
    """How far each two cells agree in the clusters where their forms are commoner than forms at large."""
    placed = forms.drop_nulls("cluster").join(
        cells.select("paradigm_id", "edit_id", "cell_id"), on=["paradigm_id", "edit_id"]
    )
    cell, cluster = placed["cell_id"].to_numpy(), placed["cluster"].rank("dense").to_numpy()
    counts = sparse.coo_array(
        (np.ones(len(placed)), (cell, cluster)), (len(cells), cluster.max(initial=0) + 1)
    ).toarray()
    shares = counts / np.maximum(counts.sum(axis=1, keepdims=True), 1)
    above = np.sqrt(np.maximum(shares - counts.sum(axis=0) / max(counts.sum(), 1), 0))
    unit = above / np.maximum(np.linalg.norm(above, axis=1, keepdims=True), 1e-9)
    return unit @ unit.T


def _in_spelling(affixes: pl.Series) -> np.ndarray:
    """The share of letters that each two affixes have in common. One that changes, as ı to i, counts half."""
    letters = affixes.str.extract_all("[^-…]").to_frame("letter").with_row_index("cell").explode("letter")
    letters = letters.with_columns(repeat=pl.int_range(pl.len()).over("cell", "letter"))
    column = letters.select(pl.struct("letter", "repeat").rank("dense")).to_series()
    has = sparse.coo_array((np.ones(len(letters)), (letters["cell"].to_numpy(), column.to_numpy()))).toarray()
    lengths = has.sum(axis=1)
    shared = 2 * (has @ has.T) / (lengths[:, None] + lengths)
    return np.where(lengths[:, None] == lengths, (1 + shared) / 2, shared)
