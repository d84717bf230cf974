import polars as pl
import pytest

from morphdb.learning.kernels.bisection import cluster_stems

PARADIGMS = {"verb": ["", "s", "ed", "ing"], "noun": ["", "s", "'s"], "adjective": ["", "er", "est", "ly"]}


def bags(sizes):
    rows = [
        (f"{kind}{i}", suffix)
        for kind, size in sizes.items()
        for i in range(size)
        for suffix in PARADIGMS[kind]
    ]
    return pl.DataFrame(rows, schema={"stem": pl.String, "suffix": pl.String}, orient="row")


def clusters(rows, count, seed=0):
    found = cluster_stems(rows, stembags_clusters=count, seed=seed)["stembags_clusters"]
    return set(found.select(pl.col("stem").str.replace(r"\d+", ""), "cluster").rows())


@pytest.mark.parametrize("count", [3, 50])
def test_paradigms_are_found_by_falling_size_and_equal_bags_are_never_parted(count):
    rows = bags({"verb": 5, "noun": 9, "adjective": 3})
    assert clusters(rows, count) == {("noun", 0), ("verb", 1), ("adjective", 2)}


def test_the_most_unlike_paradigm_is_split_off_first():
    rows = bags({"verb": 5, "noun": 5, "adjective": 5})
    assert clusters(rows, 2) == {("noun", 0), ("verb", 0), ("adjective", 1)}


def test_the_order_of_the_rows_does_not_matter():
    rows = bags({"verb": 40, "noun": 40, "adjective": 40}).sample(fraction=0.7, seed=1)
    one, other = (cluster_stems(r, stembags_clusters=8, seed=0) for r in (rows, rows.reverse()))
    assert one["stembags_clusters"].equals(other["stembags_clusters"])
    assert one["stembags_clusters"]["cluster"].n_unique() == 8


def test_no_stems_and_one_stem():
    assert clusters(bags({}), 5) == set()
    assert clusters(bags({"verb": 1}), 5) == {("verb", 0)}
