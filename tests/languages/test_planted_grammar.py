"""The default method recovers a morphology that is known."""

import re
from collections import Counter

import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")


@pytest.fixture(scope="module")
def counts(planted_text):
    return Counter(re.findall(r"\w+", planted_text.read_text("utf-8").lower()))


def share_right(analyse, expected):
    found = analyse(list(expected)).to_list()
    return sum(ours == theirs for ours, theirs in zip(found, expected.values(), strict=True)) / len(found)


@pytest.mark.parametrize("seen", [True, False], ids=["seen", "unseen"])
@pytest.mark.parametrize("job", ["segment", "root"])
def test_cuts_and_roots_are_recovered(planted_model, grammar, counts, job, seen):
    segments = grammar.segments()
    truth = {
        "segment": {word: list(morphs) for word, morphs in segments.items()},
        "root": {word: max(morphs, key=len) for word, morphs in segments.items()},
    }[job]
    expected = {word: value for word, value in truth.items() if (word in counts) == seen}
    assert share_right(getattr(planted_model, job), expected) > 0.9


def test_no_cluster_mixes_words_of_two_slots(planted_model):
    """Each of these endings follows its own function word."""
    mixed = """SELECT cluster FROM words WHERE count >= 10 AND morphs[-1] IN ('ed', 'ing', 'ly', 's')
        GROUP BY cluster HAVING count(DISTINCT morphs[-1]) > 1"""
    assert planted_model.sql(mixed).rows() == []


def test_a_new_root_takes_the_known_suffixes(planted_model):
    words = ["sazoqing", "sazoqed", "sazoqimka"]
    assert planted_model.segment(words).to_list() == [
        ["sazoq", "ing"],
        ["sazoq", "ed"],
        ["sazoq", "im", "ka"],
    ]
    assert set(planted_model.stem(words)) == {"sazoq"}


@pytest.mark.parametrize("line", ["{word}\n", "{count} {word}\n"], ids=["bare", "counted"])
@pytest.mark.slow
def test_a_word_list_is_enough(grammar, counts, tmp_path, line):
    path = tmp_path / "words.txt"
    path.write_text("".join(line.format(word=word, count=count) for word, count in counts.items()), "utf-8")
    with morphdb.learn(path, tmp_path / "list.duckdb", wordlist=True) as model:
        assert share_right(model.segment, {w: list(m) for w, m in grammar.segments().items()}) > 0.9
        stored = dict(model.sql("SELECT word, count FROM words").rows())
    assert stored == (counts if "count" in line else dict.fromkeys(counts, 1))


def test_ten_words_give_a_warning_and_a_model_that_leaves_words_whole(tmp_path):
    with pytest.warns(morphdb.MorphdbWarning, match="small, with 10 distinct words"):
        model = morphdb.learn(["One quick brown fox jumps over the very lazy dog."], tmp_path / "ten.duckdb")
    with model:
        assert model.segment(["Jumps", "elephants"]).to_list() == [["jumps"], ["elephants"]]
        assert model.sql("SELECT count(*) FROM words WHERE stem = word AND root = word").item() == 10
