import numpy as np
import polars as pl
import pytest
from scipy import sparse

from morphdb.learning.kernels.annealing import cocluster
from morphdb.learning.kernels.exchange import _exact_gains, cluster_totals, mutual_information, sweep

CLASSES = np.random.default_rng(0).permutation(np.arange(80) % 4)


def anneal(follows, **settings):
    left, right = np.nonzero(follows)
    pairs = pl.DataFrame({"left_id": left, "right_id": right, "count": follows[left, right]})
    settings = {"clusters": 4, "annealing_sweeps": 12, "annealing_words": 1000, "seed": 0} | settings
    found = cocluster(pl.DataFrame({"count": follows.sum(1)}), pairs, **settings)
    return found["annealing_clusters"], found["annealing_curve"]


@pytest.fixture(scope="module")
def follows():
    """Each class is followed by the next, with a little noise."""
    return np.random.default_rng(1).poisson(np.where((CLASSES[:, None] + 1) % 4 == CLASSES, 3, 0.05))


@pytest.mark.parametrize("annealed", [80, 60], ids=["all annealed", "some joined afterwards"])
def test_planted_classes_are_recovered(follows, annealed):
    """With no cluster to spare, two classes can stay in one: no single move parts them."""
    found = anneal(follows, clusters=8, annealing_words=annealed)[0]["cluster"]
    assert len(set(zip(CLASSES, found, strict=True))) == found.n_unique()


def test_the_seed_decides_the_result(follows):
    one, same, other = (anneal(follows, clusters=12, seed=seed)[0] for seed in (1, 1, 2))
    assert one.equals(same) and not one.equals(other)


def test_information_rises_as_the_temperature_falls(follows):
    curve = anneal(follows, clusters=12)[1]
    assert curve["temperature"].is_sorted(descending=True) and curve["temperature"][-1] == 0
    assert curve["mutual_information"][-1] > curve["mutual_information"][0]


def test_words_and_contexts_each_find_their_own_classes():
    """Eight classes of token, in four clusters. No one partition is best for the words and both contexts."""
    classes = np.random.default_rng(3).permutation(np.arange(160) % 8)
    follows = np.random.default_rng(4).poisson(np.where((classes // 2)[:, None] == classes % 4, 4, 0.05))
    found, curve = anneal(follows)
    words = np.eye(4)[found["cluster"]]
    left, right = np.eye(4)[classes // 2], np.eye(4)[classes % 4]
    best = mutual_information(np.hstack([words.T @ follows.T @ left, words.T @ follows @ right]))
    tied = mutual_information(np.hstack([words.T @ follows.T @ words, words.T @ follows @ words]))
    assert curve["context_information"][-1] > 0.9 * best > 1.1 * tied
    assert curve.head(2).select("moved", "left_moved", "right_moved").min_horizontal().min() > 0


def test_the_run_stops_once_it_has_settled(follows):
    cold = anneal(follows)[1].filter(temperature=0, words=80)
    assert len(cold) < 5 and cold.select("moved", "left_moved", "right_moved").row(-1) == (0, 0, 0)


@pytest.mark.parametrize("follows", [[[0]], [[5]], [[0, 1], [0, 0]], [[0, 0], [0, 0]]])
def test_a_tiny_input_is_one_cluster(follows):
    assert anneal(np.array(follows))[0]["cluster"].to_list() == [0] * len(follows)


@pytest.mark.parametrize(("joint", "bits"), [([[3, 0], [0, 3]], 1), ([[1, 2], [2, 4]], 0), ([[0]], 0)])
def test_mutual_information_is_in_bits(joint, bits):
    assert mutual_information(np.array(joint, float)) == pytest.approx(bits, abs=1e-9)


def test_exact_gains_equal_the_change_in_mutual_information():
    counts = np.random.default_rng(2).poisson(1.5, (12, 5)).astype(float)
    counts[3] = 0
    profiles, labels = sparse.csr_array(counts), np.arange(12) % 3
    candidates = (labels + np.arange(3)[:, None]) % 3
    totals = cluster_totals(profiles, labels, 3)
    gains = _exact_gains(profiles, counts.sum(1), totals, totals.sum(1), candidates)

    def nats(item, cluster):
        moved = np.where(np.arange(12) == item, cluster, labels)
        return mutual_information(np.eye(3)[moved].T @ counts) * np.log(2) * counts.sum()

    brute = np.array([[nats(item, cluster) for item, cluster in enumerate(row)] for row in candidates])
    assert gains - gains[0] == pytest.approx(brute - brute[0], abs=1e-3)


def test_a_cold_sweep_returns_a_stray_item_and_moves_no_other(follows):
    stray = CLASSES.copy()
    stray[7] = (stray[7] + 1) % 4
    profiles = sparse.csr_array(follows @ np.eye(4)[CLASSES])
    assert sweep(profiles, stray, 4, 0, np.random.default_rng(0)).tolist() == CLASSES.tolist()
