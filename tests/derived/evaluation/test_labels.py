import sys

import pytest

from morphdb.derived.evaluation import labels
from morphdb.derived.evaluation.labels import read_labels, score_comma, score_labels
from morphdb.errors import InputError

GOLD = {
    "walked": [["walk", "+PAST"]],
    "walks": [["walk", "+3SG"]],
    "talked": [["talk", "+PAST"]],
    "ran": [["run", "+PAST"]],
    "red": [["red"]],
}
PREDICTED = {
    "walked": ["walk", "ed"],
    "walks": ["walk", "s"],
    "talked": ["talk", "ed"],
    "ran": ["ran"],
    "red": ["r", "ed"],
}


@pytest.mark.parametrize("block", [2, 500])
def test_a_case_worked_out_step_by_step(block, monkeypatch):
    monkeypatch.setattr(labels, "_BLOCK", block)
    # Precision. walked: walk finds walks (right), ed finds talked (right) or red (wrong): (1 + 1/2) / 2.
    # walks: walk finds walked: 1. talked: ed finds walked or red: 1/2. red: both wrong: 0. ran has no pair.
    precision = (3 / 4 + 1 + 1 / 2 + 0) / 4
    # Recall. walked: walk finds walks (found), +PAST finds talked (found) or ran (missed): (1 + 1/2) / 2.
    # walks: 1. talked: +PAST finds walked or ran: 1/2. ran: both missed: 0. red has no pair.
    recall = (3 / 4 + 1 + 1 / 2 + 0) / 4
    assert score_labels(GOLD, PREDICTED) == pytest.approx(
        {"precision": 100 * precision, "recall": 100 * recall, "f1": 56.25}
    )


def test_f1_is_the_harmonic_mean():
    # With red whole every predicted pair is right, and recall is as above: 2 * 1 * 9/16 / (1 + 9/16).
    scores = score_labels(GOLD, PREDICTED | {"red": ["red"]})
    assert scores == pytest.approx({"precision": 100, "recall": 56.25, "f1": 72})


def test_a_pair_that_shares_two_labels_needs_two_morphs():
    gold = {"walkers": [["walk", "er", "+PL"]], "talkers": [["talk", "er", "+PL"]]}
    scores = score_labels(gold, {"walkers": ["walk", "ers"], "talkers": ["talk", "ers"]})
    assert (scores["precision"], scores["recall"]) == (100, 50)


def test_any_alternative_confirms_a_pair_and_alternatives_share_a_words_recall():
    gold = {"walks": [["walk", "+3SG"], ["walk", "+PL"]], "men": [["man", "+PL"]], "is": [["be", "+3SG"]]}
    scores = score_labels(gold, {"walks": ["walk", "s"], "men": ["men"], "is": ["i", "s"]})
    assert (scores["precision"], scores["recall"]) == (100, 100 * (1 / 2 + 0 + 1) / 3)


def test_whole_words_recall_nothing():
    assert score_labels(GOLD, {word: [word] for word in GOLD}) == {"precision": 100, "recall": 0, "f1": 0}


def test_a_missing_prediction_is_named():
    with pytest.raises(InputError, match="such as 'walked'"):
        score_labels(GOLD, {})


def test_comma_counts_every_pair_of_a_word_alike(capsys):
    # walked: 2 of its 3 partners are right; walks: 1 of 1; talked: 1 of 2; red (or ran): 0 of 2.
    share = 100 * (2 / 3 + 1 + 1 / 2 + 0) / 4
    assert score_comma(GOLD, PREDICTED) == pytest.approx({"precision": share, "recall": share, "f1": share})
    assert capsys.readouterr().err == ""


def test_comma_is_optional(monkeypatch):
    monkeypatch.setitem(sys.modules, "morphoeval", None)
    assert score_comma(GOLD, PREDICTED) is None


def test_reads_alternatives_and_repeated_words(tmp_path):
    path = tmp_path / "labels.tsv"
    path.write_text("walks\twalk +3SG, walk +PL\n\nred\tred\nred\tread +PAST\n")
    assert read_labels(path) == {
        "walks": [["walk", "+3SG"], ["walk", "+PL"]],
        "red": [["red"], ["read", "+PAST"]],
    }


@pytest.mark.parametrize(("text", "cause"), [("red\tred\nwalks walk +PL\n", "line 2"), ("\n", "no entries")])
def test_a_bad_file_is_refused(tmp_path, text, cause):
    path = tmp_path / "labels.tsv"
    path.write_text(text)
    with pytest.raises(InputError, match=cause):
        read_labels(path)
