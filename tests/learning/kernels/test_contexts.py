import numpy as np
import polars as pl
import pytest
from scipy import sparse

from morphdb.learning.kernels.contexts import SPARE, Contexts, cluster_distributions, divergences


def test_divergence_is_formula_1():
    row = sparse.csr_array([[0.5, 0.5, 0]])
    found = divergences(row, np.array([[0.25, 0.25, 0.5], [0.5, 0.125, 0.375]]))
    assert found == pytest.approx(np.array([[np.log(2), 0.5 * np.log(4)]]))


def test_neighbours_of_one_class_make_one_context():
    counts = pl.DataFrame({"id": [0, 0, 0], "left_id": [1, 1, 2], "right_id": [1, 3, 1], "count": [1, 2, 1]})
    rows = Contexts(counts, 2).distributions(np.array([SPARE, 0, 0, SPARE]), 1)
    assert rows.toarray().tolist() == [[0.5, 0.5, 0, 0], [0, 0, 0, 0]]


def test_a_cluster_is_the_smoothed_mean_of_its_members():
    rows = sparse.csr_array([[1.0, 0, 0, 0], [0, 1.0, 0, 0], [0, 0, 0, 1.0]])
    (mean,) = cluster_distributions(rows, np.array([0, 0, SPARE]), 1)
    assert mean == pytest.approx([0.5, 0.5, 0, 0], abs=0.01)
    assert mean.min() > 0
    assert mean.sum() == pytest.approx(1)
