"""Each kind of evidence for a cut has its value in a case that shows it, and reaches the probability."""

import math

import polars as pl
import pytest

from fitting.cuts import EVIDENCE
from fixtures.toy_chains import cut_weights, probabilities_of, toy_stem_tables, toy_tables

# A word with the chains' cuts, its stem, a position, and what the evidence is there.
CASES = {
    "chains": ("zorb|ing", "zorb", 4, math.log(9)),
    "letters_after": ("zorb|ed", "zorb", 4, 3),
    "letters_before": ("un|zorb", "unzorb", 2, 2),
    "ends_stem": ("carri|ed", "carry", 5, 1),
    "variety": ("zorb|ness", "zorbness", 4, 1.5),
    "word_before": ("walk|ed", "walk", 4, round(math.log(2 * 14), 1)),
    "inside_stem": ("car|ry|ing", "carry", 3, 1),
    "short_root": ("zo|rb", "zorb", 2, 1),
    "piece_after": ("zorb|ing|s", "zorbing", 4, math.log(3)),
}
LETTERS = [("letters", "weight"), ("|ed$", 3.0), ("^un/", 2.0)]


def judge(build, marked, stem, parameters=None, **tables):
    endings = [("ending", "variety"), ("ness", 2.0), ("ess", 0.5)]
    given = {"morph__cut_letters": LETTERS, "morph__ending_varieties": endings}
    tables = toy_tables() | toy_stem_tables() | given | tables
    connection = build("morph__cut_evidence", "morph__judged_cuts", parameters=parameters, **tables)
    word, probabilities = (
        (marked.replace("|", ""), probabilities_of(marked)) if isinstance(marked, str) else marked
    )
    connection.execute(
        "CREATE TABLE asked AS SELECT ? AS word, ? AS stem, ? AS chain_probabilities",
        [word, stem, probabilities],
    )
    connection.execute("CREATE TABLE evidence AS FROM morph__cut_evidence('asked')")
    return connection.sql("SELECT probabilities FROM morph__judged_cuts('evidence')").fetchall()[0][0]


@pytest.mark.parametrize("kind", EVIDENCE)
def test_evidence_adds_its_value_times_its_weight(build, kind):
    marked, stem, position, value = CASES[kind]
    probabilities = judge(build, marked, stem, morph__cut_weights=cut_weights(**{kind: 0.5}))
    assert probabilities[position - 1] == pytest.approx(1 / (1 + math.exp(-0.5 * value)), abs=0.006)


def test_the_shipped_weights_hear_every_kind_of_evidence(planted_model):
    weights = planted_model.sql("FROM morph__cut_weights WHERE abs(weight) > 0.02")
    assert set(weights["evidence"]) == {*EVIDENCE, "bias"}


def test_the_chains_speak_for_letters_that_are_turned_off(build):
    weights = cut_weights(letters_after=1)
    assert judge(build, "zorb|ed", "zorb", morph__cut_weights=weights)[3] == 0.95
    assert judge(build, "zorb|ed", "zorb", {"letter_weight": 0}, morph__cut_weights=weights)[3] == 0.9


@pytest.mark.parametrize(("weaker", "final"), [(0.4, 0.08), (0.55, 0.55)])
def test_of_two_cuts_one_letter_apart_the_weaker_must_be_likelier_than_not(build, weaker, final):
    assert judge(build, ("zorbies", [0, 0, 0, 0, 0.6, weaker]), "zorbies")[4:] == [0.6, final]


def test_a_doubt_holds_for_an_unseen_form_but_not_against_a_respelt_stem(build):
    doubted = pl.DataFrame({"stem": ["carry", "carry"], "before": ["car", "carri"]})
    assert judge(build, "car|ri|ed", "carry", morph__doubted_cuts=doubted)[2::2] == [0.18, 0.9]


def test_annotations_adjust_the_log_odds_by_the_letters_on_both_sides(build):
    adjustments = [("letters", "weight"), ("|ing$", -1.1), ("rb/", -1.1)]
    assert judge(build, "zorb|ing", "zorb", morph__cut_adjustments=adjustments)[3] == 0.5
