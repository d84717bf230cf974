import json

import pytest

from fitting import probe


@pytest.mark.slow
def test_the_shipped_weights_were_fitted_on_the_evidence_of_today():
    recorded, found = json.loads(probe.RECORD.read_text()), probe.measured()
    assert probe.changed(recorded["evidence"], found["evidence"]) == [], (
        "the weights are stale: run make weights"
    )
    assert recorded["weights"] == found["weights"], "these weights are not those that make weights wrote"


def test_evidence_that_moves_goes_missing_or_is_new_counts_as_changed():
    before = {name: [2.0, 1.0, 0.0] for name in ("same", "moved", "wider", "missing", "gone")}
    after = {
        "same": [2.01, 1.0, 0.0],
        "moved": [2.1, 1.0, 0.0],
        "wider": [2.0, 1.1, 0.0],
        "missing": [2.0, 1.0, 0.1],
        "new": [2.0, 1.0, 0.0],
    }
    assert probe.changed(before, after) == ["gone", "missing", "moved", "new", "wider"]
