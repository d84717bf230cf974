from collections import defaultdict

import polars as pl

from morphdb.learning.kernels.clark import cluster_contexts

TOKENS = [("id", "kind"), (0, "edge"), (1, "word"), (2, "word")]


def test_contexts_stop_at_the_edges_of_sentences(build):
    sentences = [("sentence", "position", "id"), (0, 5, 2), (0, 1, 1), (1, 1, 1), (1, 2, 2), (2, 1, 2)]
    rows = build("clark_context_counts", tokens=TOKENS, counts_sentence_tokens=sentences).table(
        "clark_context_counts"
    )
    assert rows.fetchall() == [(1, 0, 2, 2), (2, 0, 0, 1), (2, 1, 0, 2)]


def test_a_frequent_token_is_sampled(build):
    sentences = [("sentence", "position", "id"), *((number, 1, 1) for number in range(100))]
    built = build(
        "clark_context_counts",
        tokens=TOKENS,
        counts_sentence_tokens=sentences,
        parameters={"context_samples": 10},
    )
    assert built.table("clark_context_counts").fetchall() == [(1, 0, 0, 10)]


def test_a_word_list_has_one_cluster(build):
    built = build(
        "clark_clusters",
        tokens=[("id", "kind", "count"), *((id, "word", 20) for id in range(12))],
        counts_sentence_tokens=pl.DataFrame(schema=dict.fromkeys(["sentence", "position", "id"], pl.Int32)),
    )
    assert built.table("clark_clusters").fetchall() == [(id, 0) for id in range(12)]


def _clusters(merge_divergence):
    """Tokens 0 and 1 are alike, 2 differs, the next copy one or other, 12 is rare and 13 has no context."""
    neighbours = [0, 0, 2, 0, 2, 0, 2, 0, 2, 0, 2, 0, 2]
    counts = pl.DataFrame({"id": range(13), "left_id": neighbours, "right_id": neighbours, "count": 10})
    found = cluster_contexts(
        pl.DataFrame({"count": [10] * 12 + [1, 1]}),
        counts,
        clark_classes=3,
        clark_words=100,
        clark_merge_divergence=merge_divergence,
    )
    return found["clark_clusters"]["cluster"].to_list()


def test_like_tokens_share_a_cluster_and_one_without_context_stays_spare():
    assert _clusters(0.3) == [0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 2]


def test_clusters_below_the_threshold_merge():
    assert _clusters(100) == [0] * 13 + [1]


def test_the_planted_categories_are_recovered(planted_model, grammar):
    segments, suffixes = grammar.segments(), defaultdict(set)
    rows = planted_model.sql("SELECT word, cluster FROM vocabulary JOIN clark_clusters USING (id)")
    for word, cluster in rows.iter_rows():
        if word in segments:
            last = segments[word][-1]
            suffixes[cluster].add(last if last in ("ed", "ing", "s", "im", "ka", "ly") else "")
    assert all(len(found) == 1 for found in suffixes.values())
    assert len(suffixes) < 77 / 2
    assert planted_model.sql("FROM tokens ANTI JOIN clark_clusters USING (id)").is_empty()
