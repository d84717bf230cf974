"""The cells of each inflection class, and the evidence by which the view puts a lemma in one."""

import polars as pl

from morphdb.learning.kernels.inflections.classes import (
    CELL_RATE,
    CHANCE_LEMMAS,
    CUE_WEIGHT,
    FEWEST_LEMMAS,
    MAIN_RATE,
    NOISE,
)

# This share of the cases is taken for all of them.
_NEARLY_ALL = 0.9
# A cluster points to a cell that has this share of its forms for each main cell of the paradigm, since more
# cells give more chances to match. It is low, since irregular forms such as took crowd out the regular ones.
_SHARE_PER_CELL = 0.01

_CELL = ["paradigm_id", "edit_id"]


def cells_of(forms: pl.DataFrame) -> pl.DataFrame:
    """A row for each edit that is usual in a class."""
    forms = forms.with_columns(overall=pl.len().over("edit_id") / pl.len())
    forms = forms.filter(pl.col("paradigm_id") >= 0).with_columns(
        class_forms=pl.len().over("paradigm_id"),
        witnesses=pl.col("lemma_id").filter("is_witness").n_unique().over("paradigm_id"),
    )
    place, usual_place = pl.col("place"), pl.col("place").median()
    cells = forms.group_by(_CELL).agg(
        pl.col("edit").first(),
        lemmas=pl.len(),
        rate=pl.col("is_witness").sum() / pl.col("witnesses").first(),
        weight=(pl.len() / pl.col("class_forms").first() / (NOISE * pl.col("overall").first()))
        .log1p()
        .round(2),
        place=pl.when((place == usual_place).mean() >= _NEARLY_ALL).then(usual_place).cast(pl.Int32),
    )
    cells = cells.filter(pl.col("lemmas") >= FEWEST_LEMMAS, pl.col("rate") >= CELL_RATE)
    # Where the usual cell is nearly always filled, one that is mostly empty holds strays: wishings.
    cells = cells.filter(2 * pl.col("rate") >= pl.col("rate").median().over("paradigm_id"))
    return _with_lemma_affixes(cells, forms.unique("lemma_id"))


def _with_lemma_affixes(cells: pl.DataFrame, lemmas: pl.DataFrame) -> pl.DataFrame:
    """The cells that apply to nearly all lemmas of their class, with the most that any takes off each end."""
    start, end = (pl.col("edit").struct[field] for field in ("start_taken", "end_taken"))
    ends = cells.with_columns(start, end)
    applying = (
        ends.select("paradigm_id", "start_taken", "end_taken")
        .unique()
        .join(lemmas.select("paradigm_id", "base"), on="paradigm_id")
        .group_by("paradigm_id", "start_taken", "end_taken")
        .agg(
            share=(
                pl.col("base").str.starts_with(pl.col("start_taken"))
                & pl.col("base").str.ends_with(pl.col("end_taken"))
            ).mean()
        )
        .filter(pl.col("share") >= _NEARLY_ALL)
    )
    return ends.join(applying, on=["paradigm_id", "start_taken", "end_taken"], how="semi").with_columns(
        opening=start.sort_by(start.str.len_chars()).last().over("paradigm_id"),
        closing=end.sort_by(end.str.len_chars()).last().over("paradigm_id"),
    )


def with_clusters(cells: pl.DataFrame, forms: pl.DataFrame) -> pl.DataFrame:
    """Gives each main cell the clusters that point to it. A minor cell is too often empty by chance."""
    # The one cluster of a word list says nothing.
    forms = forms.drop_nulls("cluster").filter(pl.col("cluster").n_unique() > 1)
    # Allomorphs pool their evidence: knew is used like cried and replied.
    pooled = forms.join(cells, on=_CELL, how="left").group_by("slot", "cluster").len()
    count = pl.col("len")
    pointing = pooled.with_columns(share=(count / count.sum().over("cluster")).round(2)).filter(
        count >= FEWEST_LEMMAS
    )
    main = (
        cells.filter(pl.col("rate") >= MAIN_RATE)
        .with_columns(least=_SHARE_PER_CELL * pl.len().over("paradigm_id"))
        .join(pointing, on="slot")
        .filter(pl.col("share") >= pl.col("least"))
    )
    clusters = main.group_by(_CELL).agg(clusters=pl.struct("cluster", "share").sort_by("cluster"))
    return cells.join(clusters, on=_CELL, how="left", maintain_order="left")


def cue_weights(forms: pl.DataFrame) -> pl.DataFrame:
    """The rows of `morph__paradigm_cues`, as in naive Bayes. The empty cue holds the size of the class."""
    lemmas = forms.unique("base").select(
        "paradigm_id", cue="cues", prior=pl.len().over("paradigm_id") / pl.len()
    )
    counted = lemmas.explode("cue").drop_nulls("cue").group_by("paradigm_id", "cue", "prior").len()
    lift = CUE_WEIGHT * (pl.col("len") / (CHANCE_LEMMAS * pl.col("prior"))).log1p()
    weight = pl.when(cue="").then(pl.col("prior").log()).otherwise(lift)
    return counted.filter(pl.col("len") > 1).with_columns(weight=weight.round(2)).sort("cue", "paradigm_id")
