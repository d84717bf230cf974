import numpy as np
from scipy import sparse

from morphdb.learning.kernels.profiles import Profiles


def test_profiles_follow_the_labels_and_keep_their_entries_in_order():
    random = np.random.default_rng(0)
    neighbours = random.poisson(0.3, (30, 40)).astype(float)
    first, second = random.integers(6, size=(2, 30))
    profiles = Profiles(sparse.csr_array(neighbours), first, 7)
    for labels in first, second, second:
        profiles.relabel(labels)
        expected = sparse.csr_array(neighbours.T @ np.eye(7)[labels])
        for part in "data", "indices", "indptr":
            assert getattr(profiles.counts, part).tolist() == getattr(expected, part).tolist()
