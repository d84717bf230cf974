import json

import pytest

from benchmarks.retrieval import Collection


def test_reciprocal_rank_counts_ties_and_misses_against_the_index(tmp_path):
    rows = [
        {"passage": "Cats sleep.", "queries": ["cat?"]},
        {"passage": "Dogs sleep.", "queries": ["sleep", "Dogs sleep"]},
        {"passage": "Birds don’t.", "queries": []},
    ]
    path = tmp_path / "retrieval.jsonl"
    path.write_text("".join(json.dumps(row) + "\n" for row in rows))
    collection = Collection.read(path)
    plain = {word: [word.lower()] for word in collection.words}
    assert "don’t" in plain
    assert collection.reciprocal_rank(plain) == pytest.approx(100 * (1 / 3 + 1 / 2 + 1) / 3)
    with_stem = plain | {"Cats": ["cats", "cat"]}
    assert collection.reciprocal_rank(with_stem) == pytest.approx(100 * (1 + 1 + 1) / 3)
