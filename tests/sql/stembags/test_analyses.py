import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphdb.derived.evaluation.lemmas import score_lemmas


def test_the_planted_lemmas_are_recovered_for_seen_and_unseen_words(planted_model, grammar):
    lemmas = grammar.lemmas()
    stems = dict(zip(lemmas, planted_model.stem(lemmas, "stembags"), strict=True))
    assert set(lemmas) - set(planted_model.sql("FROM vocabulary")["word"])
    assert score_lemmas(lemmas, stems)["f1"] > 90


def test_the_forms_that_the_text_lacks_are_generated(build, planted_model, grammar):
    names = ["vocabulary", "stembags_bags", "stembags_clusters"]
    tables = {name: planted_model.sql(f"FROM {name}") for name in names}
    connection = build("stembags_new_words", parameters={"stembags_threshold": 2}, **tables)
    new = set(connection.sql("FROM stembags_new_words WHERE share >= 0.5").pl()["word"])
    missing = set(grammar.lemmas()) - set(tables["vocabulary"]["word"])
    assert len(new & missing) > 0.75 * len(missing)
    assert len(new) < 10 * len(missing)


def test_an_unseen_stem_takes_a_known_suffix_in_any_case(planted_model):
    assert planted_model.segment(["Qoxyxing"], "stembags").to_list() == [["qoxyx", "ing"]]


def test_words_without_an_analysis_come_back_whole(planted_model):
    words = ["", "q", "qqqq", "q" * 70 + "ing"]
    assert planted_model.segment([*words, None], "stembags").to_list() == [*([word] for word in words), None]
    assert planted_model.stem([*words, None], "stembags").to_list() == [*words, None]


@given(st.lists(st.text(max_size=12).map(lambda text: text + "ing"), max_size=20))
def test_morphs_spell_the_normalised_word(planted_model, words):
    query = "SELECT morph_normalise(w) word, morph_stembags_segment(w) morphs FROM unnest(?::TEXT[]) t(w)"
    found = planted_model.sql(query, [words])
    assert found["morphs"].list.join("").to_list() == found["word"].to_list()


@pytest.mark.parametrize("column", ["word", "w", "stem", "suffix", "spelling", "cut", "score"])
def test_a_column_of_any_name_is_not_captured(planted_model, column):
    query = f"SELECT morph_stembags_stem({column}) FROM (VALUES ('qoxyxing'), ('qq')) t({column}) ORDER BY 1"
    assert planted_model.sql(query).to_series().to_list() == ["qoxyx", "qq"]


def test_every_corpus_word_has_the_macros_segmentation(planted_model):
    stored = planted_model.sql("FROM vocabulary LEFT JOIN stembags_segmentations USING (word)")
    assert stored["morphs"].to_list() == planted_model.segment(stored["word"], "stembags").to_list()
    assert stored.select(pl.col("morphs").list.len().max()).item() == 2


def test_decompositions_are_ranked_and_include_the_whole_word(planted_model, grammar):
    verb = grammar.roots["verb"][0]
    found = planted_model.sql("FROM morph_stembags_decompositions(?)", [f"{verb}ing"])
    assert found.columns == ["rank", "stem", "suffix", "cluster", "score"]
    assert found.row(0)[:3] == (1, verb, "ing")
    assert found["rank"].to_list() == list(range(1, len(found) + 1))
    assert found["score"].is_sorted(descending=True)
    assert "" in found["suffix"]
    assert planted_model.sql("FROM morph_stembags_decompositions(NULL)").is_empty()
