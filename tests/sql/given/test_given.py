import pytest

from morphdb.errors import InputError

WORDS = ["the", "will", "cat", "walk", "dog", "talk", "listed"]
TOKENS = [("id", "word", "count"), *((id, word, 10 - id) for id, word in enumerate(WORDS))]
CONTEXTS = [("id", "left_id", "right_id", "count"), (2, 0, 1, 5), (3, 1, 0, 5), (4, 0, 1, 1), (5, 1, 0, 1)]


def _labels(build, *entries):
    built = build(
        "given_clusters",
        tokens=TOKENS,
        clark_context_counts=CONTEXTS,
        given_user_clusters=[("word", "label"), *entries],
    )
    query = (
        "SELECT word, label FROM tokens JOIN given_clusters USING (id) LEFT JOIN given_labels USING (cluster)"
    )
    return dict(built.sql(query).fetchall())


def test_other_words_join_the_class_of_least_divergence(build):
    labels = _labels(build, ("Cat", "NOUN"), ("walk", "VERB"), ("absent", "ADJ"))
    assert labels == dict.fromkeys(WORDS) | {"cat": "NOUN", "dog": "NOUN", "walk": "VERB", "talk": "VERB"}


def test_a_word_takes_its_commonest_label_whatever_its_context(build):
    labels = _labels(build, ("cat", "NOUN"), ("dog", "NOUN"), ("dog", "VERB"), ("Dog", "VERB"))
    assert labels["dog"] == "VERB"


def test_classes_that_match_no_word_are_refused(build):
    with pytest.raises(InputError, match="put the word first"):
        _labels(build, ("NOUN", "cat"))


def test_a_class_for_every_word_is_refused(build):
    tokens = [("id", "word", "count"), *((id, f"w{id}", 1) for id in range(2001))]
    entries = [("word", "label"), *((word, word) for _, word, _ in tokens[1:])]
    with pytest.raises(InputError, match="2001 classes"):
        build("given_clusters", tokens=tokens, clark_context_counts=CONTEXTS, given_user_clusters=entries)
