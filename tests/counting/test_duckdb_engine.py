import hashlib
from itertools import count as numbers

import pytest

from fixtures.counting import TEXTS, shard_rows
from morphdb.counting import count, duckdb_engine, sample

SENTENCES = [f"Sentence number {number} {'goes on ' * (number % 5)}here." for number in range(300)]


def by_hash(sentences):
    return sorted(sentences, key=lambda sentence: hashlib.md5(sentence.encode()).hexdigest())


@pytest.fixture
def counted(tmp_path):
    names = numbers()
    return lambda source, **parameters: count(source, tmp_path / str(next(names)), parameters=parameters)


@pytest.fixture
def small_batches(monkeypatch):
    monkeypatch.setattr(duckdb_engine, "BATCH_BYTES", 1)
    monkeypatch.setattr(duckdb_engine, "_ROWS_PER_TASK", 50)


def test_pairs_are_of_chunks_as_written_with_sentence_edges(counted):
    assert shard_rows(counted(["Go on.  Go\u00a0on!", "", "Go"]), "counted_pairs") == {
        ("", "Go"): 3,
        ("Go", "on."): 1,
        ("Go", "on!"): 1,
        ("on.", ""): 1,
        ("on!", ""): 1,
        ("Go", ""): 1,
    }


def test_sentences_end_at_the_stops_of_any_script_and_take_their_quotes(counted):
    sentences = ['She said "no."', "It is 3.5 (or so?)", "అమ్మ ఉంది।", ".", "The end"]
    assert shard_rows(counted([" ".join(sentences)]), "counted_sentences") == {(s,): 1 for s in sentences}


def test_counts_do_not_depend_on_how_sentences_are_put_on_lines(counted):
    sentences = ["Well .", ".", ".", "It is so!", "“Is it?”", "Yes it is"]
    apart, together = counted(sentences), counted([" ".join(sentences)])
    assert shard_rows(apart, "counted_pairs") == shard_rows(together, "counted_pairs")


def test_counts_do_not_depend_on_batches(counted, request):
    lines = TEXTS["english"] * 20
    whole = counted(lines)
    request.getfixturevalue("small_batches")
    batched = counted(lines)
    assert len(list(batched.glob("counted_pairs*"))) > 1
    for table in ("counted_pairs", "counted_sentences"):
        assert shard_rows(batched, table) == shard_rows(whole, table)


def test_the_sample_is_merged_as_batches_go(counted, small_batches, monkeypatch):
    merged_rows, merge = [], sample.merge

    def spy(connection, parts, *rest):
        merged_rows.append(sample.measure(connection, parts).sentences)
        return merge(connection, parts, *rest)

    monkeypatch.setattr(sample, "merge", spy)
    shard = counted(SENTENCES * 2, sample_sentences=10)
    assert shard_rows(shard, "counted_sentences") == {(sentence,): 2 for sentence in by_hash(SENTENCES)[:10]}
    assert len(merged_rows) > 1
    assert max(merged_rows) <= 2 * 10 + 50


def test_the_sample_stops_with_the_sentence_that_crosses_its_bytes(counted):
    kept = by_hash(
        sentence
        for (sentence,) in shard_rows(counted(SENTENCES, sample_megabytes=0.001), "counted_sentences")
    )
    assert kept == by_hash(SENTENCES)[: len(kept)]
    assert sum(map(len, kept[:-1])) < 1000 <= sum(map(len, kept))


@pytest.mark.parametrize("limit", [{"sample_sentences": 25}, {"sample_megabytes": 0.001}])
def test_the_samples_of_shards_merge_to_that_of_the_whole_text(counted, limit):
    merged = counted([counted(SENTENCES[:200], **limit), counted(SENTENCES[100:], **limit)], **limit)
    whole = counted(SENTENCES[:200] + SENTENCES[100:], **limit)
    for table in ("counted_pairs", "counted_sentences"):
        assert shard_rows(merged, table) == shard_rows(whole, table)


def test_text_without_punctuation_is_sampled_in_pieces_and_counted_whole(counted):
    shard = counted([" ".join(f"w{number}" for number in range(450)), "not prose " + "x" * 100_000])
    assert sorted(len(piece.split()) for (piece,) in shard_rows(shard, "counted_sentences")) == [50, 200, 200]
    assert shard_rows(shard, "counted_pairs")["w199", "w200"] == 1


def test_a_shard_can_go_without_sentences(counted):
    assert shard_rows(counted(SENTENCES, sample_sentences=0), "counted_sentences") == {}
