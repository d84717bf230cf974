"""The two steps of learning the paradigms. Between them, SQL writes each cell's edit as an affix."""

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.inflections.cells import cells_of, cue_weights, with_clusters
from morphdb.learning.kernels.inflections.classes import inflection_classes, witnesses
from morphdb.learning.kernels.inflections.names import cell_names, paradigm_names


def classify(inflections_sample: pl.DataFrame) -> dict[str, pl.DataFrame]:
    if inflections_sample.is_empty():
        return dict.fromkeys(["inflections_classes", "inflections_cells"], pl.DataFrame())
    forms = inflections_sample.with_columns(lemma_id=pl.col("base").rle_id())
    cues = forms.unique("lemma_id").select("lemma_id", "cues").explode("cues").filter(pl.col("cues") != "")
    classes = inflection_classes(
        _ones(forms["lemma_id"], forms["edit_id"]), _ones(cues["lemma_id"], cues["cues"].rank("dense"))
    )
    lemma = forms["lemma_id"].to_numpy()
    forms = forms.with_columns(paradigm_id=classes[lemma], is_witness=witnesses(classes)[lemma])
    return {"inflections_classes": forms.unique("base"), "inflections_cells": cells_of(forms)}


def name(
    inflections_sample: pl.DataFrame, inflections_classes: pl.DataFrame, inflections_affixes: pl.DataFrame
) -> dict[str, pl.DataFrame]:
    if inflections_affixes.is_empty():
        return dict.fromkeys(["morph__paradigms", "morph__cells", "morph__paradigm_cues"], pl.DataFrame())
    forms, cells = inflections_sample.join(inflections_classes, on="base"), _distinct(inflections_affixes)
    return {
        "morph__paradigms": paradigm_names(cells),
        "morph__cells": with_clusters(cell_names(cells, forms), forms),
        "morph__paradigm_cues": cue_weights(forms.join(cells, on="paradigm_id", how="semi")),
    }


def _distinct(cells: pl.DataFrame) -> pl.DataFrame:
    """Leaves out each cell and paradigm that has the same affixes as a commoner one."""
    cells = cells.unique(["paradigm_id", "affix"], keep="first", maintain_order=True)
    affixes = pl.col("affix").sort().str.join(" ").over("paradigm_id")
    return cells.with_columns(affixes=affixes).filter(
        pl.col("paradigm_id") == pl.col("paradigm_id").min().over("lemma_affix", "affixes")
    )


def _ones(rows: pl.Series, columns: pl.Series) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(rows)), (rows.to_numpy(), columns.to_numpy())))
