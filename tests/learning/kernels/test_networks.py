import numpy as np
import pytest
from scipy.special import expit

import morphdb
from fitting.examples import Examples
from fitting.networks import Training, fit_network
from morphdb.learning.kernels.arrays import likeliest
from morphdb.learning.kernels.networks import Network

SIZE = 3000
TRAINING = Training(networks=2, steps=300, noise=0.05)


@pytest.fixture(scope="module")
def evidence():
    a, b, c = np.random.default_rng(0).normal(size=(3, SIZE)).astype(np.float32)
    return {"a": a, "b": b, "c": np.where(np.arange(SIZE) % 4, c, np.nan)}


@pytest.fixture(scope="module")
def truth(evidence):
    return (evidence["a"] * evidence["b"] > 0) | np.isnan(evidence["c"])


@pytest.fixture(scope="module")
def network(evidence, truth):
    return Network(fit_network("pair", [Examples(evidence, truth * 1.0, np.ones(SIZE))], TRAINING, 0), "pair")


def test_a_network_learns_an_interaction_and_what_missing_evidence_means(network, evidence, truth):
    assert ((network.log_odds(evidence) > 0) == truth).mean() > 0.93


def test_weights_that_ask_for_unknown_evidence_are_refused(network, evidence):
    with pytest.raises(morphdb.InputError, match="another version of morphdb: they ask for c"):
        network.log_odds({name: evidence[name] for name in "ab"})


def test_the_same_data_and_seed_give_the_same_weights(evidence, truth):
    examples = [Examples(evidence, truth * 1.0, np.ones(SIZE))]
    first, again, other = (fit_network("pair", examples, TRAINING, seed) for seed in (1, 1, 2))
    assert first.equals(again) and not first.equals(other)


def test_the_rows_of_one_choice_are_rivals(evidence):
    choice = np.arange(SIZE) // 3
    best = likeliest(choice, evidence["a"])
    examples = Examples(evidence, (best == np.arange(SIZE)) * 1.0, np.ones(SIZE), choice)
    found = Network(fit_network("base", [examples], TRAINING, 0), "base").log_odds(evidence)
    assert (likeliest(choice, found) == best).mean() > 0.9


def test_an_example_counts_by_its_weight(evidence):
    """Each example is there twice, once as false and once, four times as heavy, as true."""
    evidence = {name: values[: SIZE // 2].repeat(2) for name, values in evidence.items()}
    examples = Examples(evidence, np.arange(SIZE) % 2 * 1.0, 1 + 3 * (np.arange(SIZE) % 2.0))
    found = Network(fit_network("pair", [examples], TRAINING, 0), "pair").log_odds(evidence)
    assert expit(found).mean() == pytest.approx(0.8, abs=0.06)
