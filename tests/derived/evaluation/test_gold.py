import pytest

import morphdb
from morphdb.derived.evaluation.gold import kind_of


@pytest.fixture
def gold(tmp_path, grammar):
    """A gold file, with {a} and {b} standing for two frequent verbs."""

    def write(*lines):
        a, b = grammar.roots["verb"][:2]
        (tmp_path / "gold.tsv").write_text("".join(f"{line}\n" for line in lines).format(a=a, b=b), "utf-8")
        return tmp_path / "gold.tsv"

    return write


@pytest.mark.parametrize(
    ("kind", "lines"),
    [
        ("segments", ["walked\twalk ed", "walkers\twalk er s, walker s"]),
        ("lemmas", ["walked\twalk", "went\tgo"]),
        ("labels", ["walked\twalk_V +PAST", "went\tgo_V +PAST"]),
        ("chains", ["walked\twalk walked", "walkers\twalk walker walkers"]),
    ],
)
def test_the_kind_is_told_even_among_plain_words(gold, kind, lines):
    assert kind_of(gold("a\ta", "the\tthe", "cat\tcat", *lines)) == kind


def test_a_header_gives_the_kind(gold):
    assert kind_of(gold("word\tmorphs", "carried\tcarry ed", "went\tgo ed")) == "segments"


def test_a_toolbox_file_is_no_gold(planted_model, gold):
    with pytest.raises(morphdb.InputError, match="this is a Toolbox file"):
        morphdb.evaluate(planted_model, gold("\\t dogs bark", "\\m dog -s bark", "\\g dog PL bark"))


def test_an_unclear_or_unknown_kind_is_refused(planted_model, gold):
    with pytest.raises(morphdb.InputError, match="--kind"):
        morphdb.evaluate(planted_model, gold("cat\tcat"))
    with pytest.raises(morphdb.ParameterError, match="nearest is 'lemmas'"):
        morphdb.evaluate(planted_model, gold("cat\tcat"), kind="lemma")


def test_segments_are_scored_by_cuts(cli, planted_model, gold):
    # The model makes 3 cuts. The closest alternatives have 4, and 2 are shared.
    path = gold("{a}ed\t{a} e d", "{a}ing\t{a}ing, {a} ing", "{b}ing\t{b}i ng")
    assert cli("evaluate", planted_model.path, path).stdout == "precision 66.7 recall 50.0 f1 57.1\n"


def test_lemmas_are_scored_by_pairs(planted_model, gold):
    # The model pairs the 3 forms of a, and the 2 of b. The gold has 2 of those 4 pairs, and no other.
    path = gold("{a}ed\t{a}", "{a}s\t{a}", "{a}ing\tother", "{b}ed\t{b}", "{b}s\t{b}")
    assert morphdb.evaluate(planted_model, path) == pytest.approx(
        {"precision": 50, "recall": 100, "f1": 200 / 3}
    )


def test_labels_are_scored_by_the_words_that_share_them(planted_model, gold):
    # Each word shares its stem with one word and its suffix with another. The gold confirms only stems.
    path = gold("{a}ed\tx_V +A", "{a}s\tx_V +B", "{b}ed\ty_V +C", "{b}s\ty_V +D")
    scores = morphdb.evaluate(planted_model, path)
    assert (scores["precision"], scores["recall"]) == (50, 100)


def test_chains_are_scored_by_outcomes(cli, planted_model, gold):
    # Two are right, one is a root in the gold, and one root is derived there. Only the forms of a pair up.
    path = gold("{a}ed\t{a} {a}ed", "{a}s\t{a} {a}s", "{b}ed\t{b}ed", "{b}\tx {b}")
    assert cli("evaluate", planted_model.path, path, "--kind", "chains").stdout == (
        "Cor 0.500 Over 0.000 Under 0.000 Fail 0.250 Spur 0.250 Incor 0.000 "
        "precision 0.500 recall 1.000 f1 0.667\n"
    )
    with pytest.raises(morphdb.ModelError, match="not lsv"):
        morphdb.evaluate(planted_model, path, method="lsv", kind="chains")
