"""Learns the paradigms of the view `inflections` from a model's lemmas and their forms."""

import duckdb
import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.inflections.cells import cells_of, cue_weights, with_clusters
from morphdb.learning.inflections.classes import inflection_classes, witnesses
from morphdb.learning.inflections.names import cell_names, paradigm_names
from morphdb.sqlfiles.folders import query

# Rarer lemmas show few of their forms, and often not their base form. The view places them all the same.
_SAMPLED_LEMMAS = 10_000
_TABLES = ("morph__paradigms", "morph__cells", "morph__paradigm_cues")


def learn_paradigms(connection: duckdb.DuckDBPyConnection) -> None:
    """Fills the tables that `inflections` reads. The view then follows any word that changes its lemma."""
    sample = connection.sql(query("inflections/sample"), params={"lemmas": _SAMPLED_LEMMAS}).pl()
    for name in _TABLES:
        connection.execute(f"DELETE FROM {name}")
    if sample.is_empty():
        return
    forms = _classified(sample)
    if (found := cells_of(forms)).is_empty():
        return
    connection.register("found_cells", found.to_arrow())
    cells = _distinct(connection.sql(query("inflections/affixes")).pl())
    connection.unregister("found_cells")
    learnt = (
        paradigm_names(cells),
        with_clusters(cell_names(cells, forms), forms),
        cue_weights(forms.join(cells, on="paradigm_id", how="semi")),
    )
    for name, rows in zip(_TABLES, learnt, strict=True):
        connection.from_arrow(rows.select(connection.table(name).columns).to_arrow()).insert_into(name)


def _classified(sample: pl.DataFrame) -> pl.DataFrame:
    """The forms, each with the `paradigm_id` of its lemma, which is -1 if it has none."""
    forms = sample.with_row_index().with_columns(
        lemma_id=pl.col("index").min().over("base").rank("dense") - 1,
        edit_id=pl.col("edit").rank("dense") - 1,
    )
    lemma = forms["lemma_id"].to_numpy()
    cues = forms.unique("lemma_id").select("lemma_id", "cues").explode("cues").filter(pl.col("cues") != "")
    classes = inflection_classes(
        _ones(forms["lemma_id"], forms["edit_id"]), _ones(cues["lemma_id"], cues["cues"].rank("dense"))
    )
    return forms.with_columns(paradigm_id=classes[lemma], is_witness=witnesses(classes)[lemma])


def _distinct(cells: pl.DataFrame) -> pl.DataFrame:
    """Leaves out each cell and paradigm that has the same affixes as a commoner one."""
    cells = cells.unique(["paradigm_id", "affix"], keep="first", maintain_order=True)
    affixes = pl.col("affix").sort().str.join(" ").over("paradigm_id")
    return cells.with_columns(affixes=affixes).filter(
        pl.col("paradigm_id") == pl.col("paradigm_id").min().over("lemma_affix", "affixes")
    )


def _ones(rows: pl.Series, columns: pl.Series) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(rows)), (rows.to_numpy(), columns.to_numpy())))
