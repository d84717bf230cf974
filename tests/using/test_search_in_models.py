from pathlib import Path

import duckdb
import polars as pl
import pytest

import morphdb

FORMAT_2 = Path(__file__).parents[2] / "fixtures" / "formats" / "2.tar.xz"
FRAME = pl.DataFrame({"name": ["b", "c", "a"], "text": ["🔥 Haladed", None, "sazoqing"]})


def assert_searches(model):
    """The caller's tables have names that the model and its macros use too."""
    with duckdb.connect(config={"memory_limit": "400MB", "temp_directory": "", "threads": 2}) as connection:
        model.attach(connection, "en")
        connection.execute("CREATE TABLE stemmed AS SELECT 'a', repeat('Sazoqing haladed. ', 10000) AS body")
        connection.execute("CREATE TABLE words AS FROM en.morph_index('stemmed')")
        answers = """SELECT
            (SELECT id FROM morph_search('words', '"sazoq halading"')),
            (SELECT count(*) FROM morph_tokens('stemmed')),
            (SELECT count(*) FROM morph_concordance('stemmed', 'halad')),
            (SELECT max(left_context) FROM morph_concordance('stemmed', 'halad', width := 4)),
            (SELECT right(morph_highlight(body, 'halad'), 23) FROM stemmed)"""
        assert connection.sql(answers).fetchall() == [("a", 20000, 10000, "ing ", " <mark>haladed</mark>. ")]


def test_an_attached_model_searches_a_long_text_in_little_memory(planted_model):
    assert_searches(planted_model)


def test_a_slim_model_searches(planted_model, tmp_path):
    planted_model.export(tmp_path / "slim.duckdb", "slim")
    with morphdb.open(tmp_path / "slim.duckdb") as model:
        assert_searches(model)


def test_the_tokens_of_a_frame_come_in_its_order(planted_model):
    assert planted_model.tokens(FRAME, id="name").drop("lemma").rows() == [
        ("b", 1, 1, 1, "🔥", "🔥"),
        ("b", 2, 3, 7, "haladed", "halad"),
        ("a", 1, 1, 8, "sazoqing", "sazoq"),
    ]
    assert planted_model.tokens(FRAME)["id"].to_list() == [0, 0, 2]
    assert planted_model.tokens(FRAME.clear(), id="name").is_empty()


@pytest.mark.parametrize(("frame", "cause"), [(FRAME.drop("text"), "text"), (["a"], "DataFrame")])
def test_tokens_name_what_is_wrong_with_the_frame(planted_model, frame, cause):
    with pytest.raises(morphdb.MorphdbError, match=cause):
        planted_model.tokens(frame)
