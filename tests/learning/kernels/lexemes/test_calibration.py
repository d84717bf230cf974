import numpy as np
import pytest

from morphdb.learning.kernels.lexemes.calibration import calibrated, calibrated_strength


@pytest.mark.parametrize(
    ("strength", "prefix_share", "used"),
    [(0.5, 0.1, 0.5), (0.5, 0.9, 0.5), (0.4, 0.6, 0.45), (0, 0.5, 0), (1, 0.5, 1)],
)
def test_a_language_that_changes_at_both_ends_is_stemmed_more(strength, prefix_share, used):
    assert calibrated_strength(strength, prefix_share) == pytest.approx(used)


def test_many_doubted_pairs_are_raised_and_keep_their_order():
    probability = np.linspace(0.01, 0.85, 50_000)
    raised = calibrated(probability)
    assert raised[-1] > 0.93 and (np.diff(raised) > 0).all()


@pytest.mark.parametrize(
    "probability",
    [np.linspace(0.01, 0.85, 500), np.linspace(0.5, 0.9999, 50_000) ** 0.5, np.full(9, 0.1), np.zeros(0)],
    ids=["a small corpus", "sure already", "no plausible pair", "no pair"],
)
def test_other_pairs_stay_as_they_are(probability):
    assert calibrated(probability) == pytest.approx(probability, abs=0.01)
