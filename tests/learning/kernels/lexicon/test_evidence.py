import polars as pl

from morphdb.learning.kernels.lexicon.evidence import _share_of_best


def test_a_share_of_the_best_is_missing_where_the_best_is_nothing():
    rows = pl.DataFrame({"id": [0, 0, 1, 1, 2, 2], "reach": [2.0, 1.0, 0.0, -0.001, -0.0, -0.001]})
    assert rows.select(_share_of_best("reach")).to_series().to_list() == [1.0, 0.5, None, None, None, None]
