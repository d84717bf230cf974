import pytest

from morphdb.derived.evaluation.chains import OUTCOMES, outcome, read_chains, score_chains
from morphdb.errors import InputError

FAMILY = {"decide", "decided", "decision", "decisions"}


@pytest.mark.parametrize(
    ("wanted", "found", "name"),
    [
        ("decide decision decisions", "decide decision decisions", "Cor"),
        ("decide", "decide", "Cor"),
        ("decide decision", "decide decided decision", "Over"),
        ("decide decision decisions", "decision decisions", "Under"),
        ("decide decision", "decided decision", "Under"),
        ("decide decision", "decision", "Fail"),
        ("decide", "cide decide", "Spur"),
        ("decide decision", "cide decide decision", "Incor"),
    ],
)
def test_outcomes(wanted, found, name):
    assert outcome(wanted.split(), found.split(), FAMILY) == name


def test_a_word_takes_its_best_alternative_and_is_grouped_by_it():
    gold = {"us": [["us"]], "use": [["use"]], "used": [["use", "used"]]}
    gold["using"] = [["us", "using"], ["use", "using"]]
    predicted = {"us": ["us"], "use": ["use"], "used": ["used"], "using": ["use", "using"]}
    outcomes = dict.fromkeys(OUTCOMES, 0) | {"Cor": 0.75, "Fail": 0.25}
    conflation = {"precision": 1, "recall": 1 / 3, "f1": 0.5}
    assert score_chains(gold, predicted) == pytest.approx(outcomes | conflation)


def test_reads_alternatives_on_one_line_or_several(tmp_path):
    path = tmp_path / "chains.tsv"
    path.write_text("use\tuse\nusing\tuse using, us using\n\nusing\tusing\n")
    assert read_chains(path) == {"use": [["use"]], "using": [["use", "using"], ["us", "using"], ["using"]]}


def test_a_chain_must_end_with_its_word(tmp_path):
    path = tmp_path / "chains.tsv"
    path.write_text("use\tuse\nusing\tus ing\n")
    with pytest.raises(InputError, match="line 2: a chain must end with its word, 'using'"):
        read_chains(path)
