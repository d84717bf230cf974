import numpy as np
import polars as pl
import pytest

from morphdb.learning.kernels.vectors import embed

TOPICS = np.arange(100) % 5


def vectors(rows, **settings):
    tokens = pl.DataFrame(rows, {"sentence": pl.Int32, "id": pl.Int32}, orient="row")
    settings = {"vector_size": 4, "vector_words": 1000, "seed": 0} | settings
    return embed(pl.DataFrame({"id": range(101)}), tokens, **settings)["meaning_word_vectors"]


@pytest.fixture(scope="module")
def rows():
    """Each sentence has five words of one topic. Word 100 occurs in one sentence only."""
    chance = np.random.default_rng(0)
    drawn = [(n, int(word)) for n in range(500) for word in chance.choice(np.flatnonzero(n % 5 == TOPICS), 5)]
    return [*drawn, (0, 100), (0, 100)]


def test_words_of_one_topic_are_alike_and_others_are_not(rows):
    found = vectors(rows)
    assert found["id"].to_list() == list(range(100))
    matrix = np.array(found["vector"].to_list())
    cosines, same = matrix @ matrix.T, TOPICS[:, None] == TOPICS
    assert np.diag(cosines) == pytest.approx(1, abs=0.01)
    assert cosines[same].mean() > 0.8 and abs(cosines[~same].mean()) < 0.3


def test_the_order_of_the_rows_does_not_matter(rows):
    assert vectors(rows).equals(vectors(rows[::-1]))


def test_only_the_most_frequent_words_get_a_vector(rows):
    assert vectors(rows, vector_words=30)["id"].to_list() == list(range(30))


def test_no_sentences_give_no_vectors_and_too_few_give_blank_ones():
    assert vectors([]).is_empty()
    assert vectors([(0, 0), (0, 1), (1, 0), (1, 1)])["vector"].to_list() == [[0], [0]]
