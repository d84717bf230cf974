import polars as pl
import pytest

# "The cat's well-fed." once, and "the cat's" twice.
PAIRS = [
    ("chunk", "next_chunk", "count"),
    ("", "The", 1),
    ("The", "cat's", 1),
    ("cat's", "well-fed.", 1),
    ("well-fed.", "", 1),
    ("", "the", 1),
    ("", "the", 1),
    ("the", "cat’s", 2),
    ("cat’s", "", 2),
]
NO_PAIRS = pl.DataFrame(schema={"chunk": pl.String, "next_chunk": pl.String, "count": pl.Int64})
NO_WORDS = NO_PAIRS.drop("next_chunk")
TOKENS = [
    ("id", "word", "count", "kind"),
    (0, "<s>", 9, "edge"),
    (1, "well", 5, "word"),
    (2, "-", 4, "punctuation"),
    (3, "fed", 2, "word"),
]
CHUNK_TOKENS = [("chunk", "ids", "count"), ("", [0], 3), ("well", [1], 1), ("well-fed", [1, 2, 3], 2)]


@pytest.fixture
def rows(build):
    return lambda step, **inputs: build(step, **inputs).sql(f"FROM {step} ORDER BY ALL").fetchall()


def test_chunks_are_tokenised_once_and_lists_add_to_their_counts(rows):
    words = [("chunk", "count"), ("the", 10), ("null", 1), ("null", 3), ("", 5)]
    assert rows("counts_chunks", counts_shard_pairs=PAIRS, counts_shard_words=words) == [
        ("", ["<s>"], 3, 3),
        ("The", ["the"], 1, 1),
        ("cat's", ["cat's"], 1, 1),
        ("cat’s", ["cat's"], 2, 2),
        ("null", ["null"], 4, 0),
        ("the", ["the"], 12, 2),
        ("well-fed.", ["well", "-", "fed", "."], 1, 1),
    ]


def test_overlong_tokens_are_set_aside(rows):
    words = [("chunk", "count"), ("abcd-abcde", 1)]
    assert rows(
        "counts_chunks",
        counts_shard_pairs=NO_PAIRS,
        counts_shard_words=words,
        parameters={"max_word_length": 4},
    ) == [("abcd-abcde", ["abcd", "-", "<overlong>"], 1, 0)]


def test_tokens_are_ranked_by_count_and_then_by_spelling(rows):
    chunks = [("tokens", "count"), (["nan", "-", "nan"], 2), (["b52"], 2), (["<s>"], 3), (["<overlong>"], 1)]
    assert rows("tokens", counts_chunks=chunks) == [
        (0, "nan", 4, "word"),
        (1, "<s>", 3, "edge"),
        (2, "-", 2, "punctuation"),
        (3, "<number>", 2, "number"),
        (4, "<overlong>", 1, "overlong"),
    ]


def test_the_vocabulary_ranks_words_alone(rows):
    assert rows("vocabulary", tokens=TOKENS) == [(1, "well", 5, 1), (3, "fed", 2, 2)]


def test_unigrams_hold_every_token(rows):
    assert rows("unigrams", tokens=TOKENS) == sorted(row[1:] for row in TOKENS[1:])


def test_chunk_tokens_leave_out_listed_words(rows):
    chunks = [("chunk", "tokens", "text_count"), ("Fed-well", ["fed", "-", "well"], 2), ("fed", ["fed"], 0)]
    assert rows("counts_chunk_tokens", counts_chunks=chunks, counts_tokens=TOKENS) == [
        ("Fed-well", [3, 2, 1], 2)
    ]


def test_pairs_are_counted_across_spaces_and_inside_chunks(rows):
    pairs = [PAIRS[0], ("", "well", 1), ("well", "", 1), ("", "well-fed", 2), ("well-fed", "", 2)]
    assert rows("counts_token_pairs", counts_shard_pairs=pairs, counts_chunk_tokens=CHUNK_TOKENS) == [
        (0, 1, 3),
        (1, 0, 1),
        (1, 2, 2),
        (2, 3, 2),
        (3, 0, 2),
    ]


def test_bigrams_from_counted_chunks(rows):
    assert rows("bigrams", counts_shard_pairs=PAIRS, counts_shard_words=NO_WORDS) == [
        ("-", "fed", 1),
        (".", "<s>", 1),
        ("<s>", "the", 3),
        ("cat's", "<s>", 2),
        ("cat's", "well", 1),
        ("fed", ".", 1),
        ("the", "cat's", 3),
        ("well", "-", 1),
    ]


def test_a_word_list_has_no_bigrams(rows):
    assert (
        rows("bigrams", counts_shard_pairs=NO_PAIRS, counts_shard_words=[("chunk", "count"), ("well-fed", 2)])
        == []
    )


def test_sentence_tokens_keep_their_order(build):
    sentences = [("sentence", "count"), ("well-fed well", 5), ("well", 1)]
    connection = build(
        "counts_sentence_tokens", counts_shard_sentences=sentences, counts_chunk_tokens=CHUNK_TOKENS
    )
    listed = "SELECT list(id ORDER BY position) FROM counts_sentence_tokens GROUP BY sentence ORDER BY ALL"
    assert connection.sql(listed).fetchall() == [([1],), ([1, 2, 3, 1],)]
