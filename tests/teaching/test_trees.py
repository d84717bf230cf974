import lightgbm
import numpy as np
import pytest
from morphdb.learning.kernels.lexemes.trees import Classifier

import morphdb
from fitting import boosting


@pytest.fixture(scope="module")
def examples():
    random = np.random.default_rng(0)
    rows = random.normal(size=(3, 4000)).astype(np.float32)
    truth = (rows[0] * rows[1] + rows[2] + random.normal(size=4000) > 0) * 1.0
    rows[1, ::5] = np.nan
    return boosting.Examples(dict(zip("abc", rows, strict=True)), truth, np.ones(4000))


def test_numpy_gives_the_answers_of_the_trees_that_were_fitted(examples, monkeypatch):
    fitted, train = [], lightgbm.train
    monkeypatch.setattr(lightgbm, "train", lambda *given: fitted.append(train(*given)) or fitted[0])
    classifier = Classifier(boosting.boost("pair", [examples], trees=30), "pair")
    # Evidence may be missing where it never was in the fit.
    evidence = examples.evidence | {"c": np.where(np.arange(4000) % 7, examples.evidence["c"], np.nan)}
    expected = fitted[0].predict(np.array(list(evidence.values())).T)
    assert expected.std() > 0.1
    assert classifier(evidence) == pytest.approx(expected, abs=0.005)


def test_weights_that_ask_for_unknown_evidence_are_refused(examples):
    classifier = Classifier(boosting.boost("pair", [examples], trees=10), "pair")
    with pytest.raises(morphdb.InputError, match="another version of morphdb: they ask for c"):
        classifier({name: examples.evidence[name] for name in "ab"})
