import numpy as np
import polars as pl

from morphdb.learning.kernels.lexicon.sums import total


def test_a_total_does_not_depend_on_the_order_of_the_rows():
    values = pl.DataFrame({"value": np.random.default_rng(0).random(10_000) ** 8})
    shuffled = [values.sample(fraction=1, shuffle=True, seed=seed) for seed in range(10)]
    totals = {rows.select(total(pl.col("value"))).item() for rows in shuffled}
    assert len(totals) == 1 and abs(totals.pop() - values["value"].sum()) < 1e-4
