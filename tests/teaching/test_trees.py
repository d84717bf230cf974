import lightgbm
import numpy as np
import pytest
from scipy.special import expit

from fitting import boosting
from fitting.examples import Examples
from morphdb.teaching.ranker import shipped_weights
from morphdb.teaching.trees import Classifier

SIZE = 6000


def test_numpy_gives_the_answers_of_lightgbm_at_the_shipped_size(monkeypatch):
    """With that many trees, the hopeless rows skip the later ones."""
    random = np.random.default_rng(0)
    cause = random.normal(size=SIZE)
    rows = (cause + random.normal(0, 0.3, (6, SIZE))).astype(np.float32)
    truth = (cause > 1) * 1.0
    rows[1, ::5] = np.nan
    examples = Examples(dict(zip("abcdef", rows, strict=True)), truth, np.full(SIZE, 10.0))
    fitted, train = [], lightgbm.train
    monkeypatch.setattr(lightgbm, "train", lambda *given: fitted.append(train(*given)) or fitted[0])
    trees = shipped_weights()["tree"].max() + 1
    classifier = Classifier(boosting.boost("taught", [examples], trees), "taught")
    # Evidence may be missing where it never was in the fit.
    evidence = examples.evidence | {"c": np.where(np.arange(SIZE) % 7, rows[2], np.nan)}
    expected = fitted[0].predict(np.array(list(evidence.values())).T, raw_score=True)
    found = classifier.log_odds(evidence)
    assert (abs(found - expected) > 0.1).any() and expit(expected).std() > 0.2
    assert expit(found) == pytest.approx(expit(expected), abs=0.02)
