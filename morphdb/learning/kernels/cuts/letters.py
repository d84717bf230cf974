"""Logistic classifiers of cuts by the letters around them. SQL lists the letters and applies the result."""

import numpy as np
import polars as pl

from morphdb.learning.kernels import logistic
from morphdb.learning.kernels.cuts import constants


def train(cuts_examples: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """Fits two separate classifiers to the chains' cuts: one on the letters after, one on those before."""
    targets, start = cuts_examples["probability"], pl.zeros(len(cuts_examples), eager=True)
    tables = [
        _fit(cuts_examples[side], targets, start, constants.LETTER_PENALTY, constants.LETTER_PASSES)
        for side in ("after", "before")
    ]
    return {"morph__cut_letters": pl.concat(tables).sort("letters")}


def adjust(cuts_lessons: pl.DataFrame) -> dict[str, pl.DataFrame]:
    """Fits one classifier, on the letters of both sides, that moves the model towards the annotations."""
    views, targets, start = cuts_lessons["views"], cuts_lessons["is_cut"], cuts_lessons["log_odds"]
    table = _fit(views, targets, start, constants.ANNOTATION_PENALTY, constants.ANNOTATION_PASSES)
    return {"morph__cut_adjustments": table.sort("letters")}


def _fit(views: pl.Series, targets: pl.Series, start: pl.Series, penalty: float, passes: int) -> pl.DataFrame:
    """The weight of each view, to be added to the log odds `start`.

    A view is a run of letters beside a position, such as |ed. `views` has a list for each position, all of
    one length. A null in a list is a view that would run past the end of the word.
    """
    if views.is_empty():
        return pl.DataFrame(schema={"letters": pl.String, "weight": pl.Float64})
    names: list[pl.Series] = []
    features = []
    for place in range(len(views[0])):
        letters = views.list.get(place).fill_null("").to_frame("letters")
        distinct = letters.unique().with_row_index(offset=sum(map(len, names)))
        features.append(letters.join(distinct, on="letters", maintain_order="left")["index"].to_numpy())
        names.append(distinct["letters"])
    table = pl.concat(names).to_frame()
    wanted, given = (column.cast(pl.Float64).to_numpy() for column in (targets, start))
    usable = (table["letters"] != "").to_numpy()
    weights = logistic.fit(np.array(features, np.intp), wanted, given, usable, penalty, passes)
    return table.with_columns(weight=weights.round(2)).filter(abs(weights) >= constants.LEAST_LETTER_WEIGHT)
