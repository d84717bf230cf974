import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morphdb
from morphdb.derived.evaluation.segments import score_segments


def test_the_planted_grammar_is_recovered(planted_model, grammar):
    gold = {word: [list(morphs)] for word, morphs in grammar.segments().items()}
    found = dict(zip(gold, planted_model.segment(gold, "lsv").to_list(), strict=True))
    scores = score_segments(gold, found)
    assert scores["precision"] > 85
    assert scores["recall"] > 80


def test_the_forms_of_a_verb_share_a_stem(planted_model, grammar):
    verb = grammar.roots["verb"][0]
    assert set(planted_model.stem([verb, f"{verb}ing", f"{verb.upper()}ED"], "lsv")) == {verb}


def test_a_stem_keeps_prefixes_and_both_parts_of_a_compound(build):
    no_nodes = [("direction", "path", "size"), ("backward", "x", 0)]
    connection = build(
        "morph_lsv_stem",
        morph__lsv_words=[("word", "morphs"), ("unhouseboats", ["un", "house", "boat", "s"])],
        morph__lsv_morphs=[("morph", "words"), ("un", 200), ("house", 3), ("boat", 9), ("s", 900)],
        morph__lsv_cautious_trie=no_nodes,
        morph__lsv_plain_trie=no_nodes,
    )
    assert connection.sql("SELECT morph_lsv_stem('unhouseboats')").fetchall() == [("unhouseboat",)]


@pytest.mark.parametrize("column", ["word", "w", "morphs"])
def test_the_macros_take_any_column(planted_model, column):
    long = "tor" * 30 + "ing"
    rows = planted_model.sql(
        f"SELECT morph_lsv_segment({column}) AS a, morph_lsv_stem({column}) AS b,"
        f" morph_lsv_labels({column}) AS c"
        f" FROM unnest(?) WITH ORDINALITY AS asked({column}, place) ORDER BY place",
        [[None, "", long, "The"]],
    ).rows()
    assert rows == [(None, None, None), ([""], "", [""]), ([long], long, [long]), (["the"], "the", ["the"])]


@settings(max_examples=5)
@given(words=st.lists(st.text(max_size=8).map(lambda start: start + "imka"), min_size=40, max_size=40))
def test_morphs_spell_the_word(planted_model, words):
    rows = planted_model.sql(
        "SELECT morph_normalise(word) AS form, morph_lsv_segment(word) AS morphs FROM unnest(?) t(word)",
        [words],
    )
    assert rows["morphs"].list.join("").to_list() == rows["form"].to_list()


def test_words_past_the_limit_are_cut_as_unseen(build):
    connection = build(
        "lsv_segmentations",
        parameters={"lsv_training_words": 1},
        vocabulary=[("word", "rank"), ("walking", 1), ("talking", 2)],
        morph__lsv_seeds=[("word", "morphs"), ("walking", ["walk", "ing"])],
        lsv_links=pl.DataFrame(schema={"link": pl.String}),
    )
    assert connection.sql("FROM lsv_segmentations ORDER BY word").fetchall() == [
        ("talking", "lsv", ["talk", "ing"]),
        ("walking", "lsv", ["walk", "ing"]),
    ]


def test_a_word_list_falls_back_to_global_variety_and_says_so(cli, grammar, tmp_path):
    words, path = tmp_path / "words.txt", tmp_path / "words.duckdb"
    words.write_text("\n".join(grammar.segments()), "utf-8")
    result = cli("learn", words, "-o", path, "--wordlist", "--method", "lsv")
    assert "global letter successor variety" in result.stderr
    with morphdb.open(path) as model:
        assert model.segment("bakoting", "lsv").to_list() == [["bakot", "ing"]]


@pytest.mark.filterwarnings("ignore:the corpus is small")
def test_ten_words_stay_whole(tmp_path):
    text = ["One two three four five six seven eight nine ten."]
    with morphdb.learn(pl.DataFrame({"text": text}), tmp_path / "ten.duckdb", methods="lsv") as model:
        rows = model.sql("FROM lsv_analyses").rows()
    assert len(rows) == 10
    assert all(labels == [word] for word, labels in rows)
