import math

import polars as pl
import pytest

NO_PAIRS = pl.DataFrame(schema={"left_id": pl.Int32, "right_id": pl.Int32, "count": pl.Int64})


def cooccurrences(build, sentences, pairs=NO_PAIRS, **parameters):
    words = sorted({word for sentence in sentences for word in sentence.split()})
    vocabulary = [("id", "word", "rank"), *((i, word, i + 1) for i, word in enumerate(words))]
    text = [
        (number, position, words.index(word))
        for number, sentence in enumerate(sentences)
        for position, word in enumerate(sentence.split())
    ]
    connection = build(
        "lsv_cooccurrences",
        parameters=parameters,
        vocabulary=vocabulary,
        tokens=vocabulary,
        counts_token_pairs=pairs,
        counts_sentence_tokens=[("sentence", "position", "id"), *text],
    )
    return connection.sql("FROM lsv_cooccurrences").fetchall()


def test_words_that_keep_together_are_significant_and_one_that_is_everywhere_is_not(build):
    rows = cooccurrences(build, ["the cat purrs"] * 4 + ["the dog barks"] * 4)
    assert {(word, other) for word, _, other, _, _ in rows} == {
        ("cat", "purrs"),
        ("purrs", "cat"),
        ("dog", "barks"),
        ("barks", "dog"),
    }
    assert {row[3:] for row in rows} == {(4, round(16 * math.log(2), 2))}


def test_a_long_sentence_is_counted_in_pieces(build):
    rows = cooccurrences(build, ["a b c d " * 4], lsv_span=2)
    assert {word + other for word, _, other, _, _ in rows} == {"ab", "ba", "cd", "dc"}


def test_neighbours_count_on_their_own_side(build):
    pairs = [("left_id", "right_id", "count"), (0, 1, 9), (2, 3, 9)]
    rows = cooccurrences(build, ["a b", "c d"], pairs)
    assert [row[:3] for row in rows[:2]] == [("a", "right", "b"), ("b", "left", "a")]


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({}, [("dog", 2), ("cow", 1)]),
        ({"lsv_similar": 1}, [("dog", 2)]),
        ({"lsv_feature_words": 2}, [("cow", 1), ("dog", 1)]),
    ],
)
def test_similar_words_share_cooccurrences(build, parameters, expected):
    connection = build(
        "lsv_similar_words",
        parameters=parameters,
        vocabulary=[("id", "word"), (0, "cat"), (1, "cow"), (2, "dog"), (3, "ran")],
        lsv_cooccurrences=[
            ("word", "place", "other", "significance"),
            *[("cat", "left", "the", 9.0), ("cow", "left", "the", 8.0), ("dog", "left", "the", 7.0)],
            *[("cat", "sentence", "pet", 9.0), ("dog", "sentence", "pet", 9.0), ("ran", "right", "the", 9.0)],
        ],
    )
    rows = connection.sql("SELECT similar_word, shared FROM lsv_similar_words WHERE word = 'cat'")
    assert rows.fetchall() == expected
