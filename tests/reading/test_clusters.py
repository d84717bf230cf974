import polars as pl
import pytest

from morphdb.errors import InputError, MorphdbWarning
from morphdb.reading.lists.clusters import read_clusters

EXPECTED = [("Cats", "NOUN"), ("walk", "VERB")]


@pytest.mark.parametrize(
    "text",
    [
        "walk\tVERB\nCats\tNOUN\n",
        "walk,VERB\r\n\r\nCats, NOUN",
        "walk VERB\nCats NOUN\n",
        "\ufeffword,cluster\nwalk,VERB\nCats,NOUN\n",
        "count\tUPOS\tform\n3\tVERB\twalk\n2\tNOUN\tCats\n",
    ],
)
def test_reads_a_file(tmp_path, text):
    path = tmp_path / "tags.txt"
    path.write_text(text, "utf-8")
    assert read_clusters(path).rows() == EXPECTED


@pytest.mark.parametrize(
    "source",
    [
        {"walk": "VERB", "Cats": "NOUN"},
        pl.DataFrame({"a": ["walk", "Cats"], "b": ["VERB", "NOUN"]}),
        pl.DataFrame({"tag": ["VERB", "NOUN"], "a": ["walk", "Cats"]}).cast(pl.Categorical),
        pl.LazyFrame({"cluster": ["VERB", "NOUN"], "count": [1, 2], "Word": ["walk", "Cats"]}),
    ],
)
def test_reads_a_frame_or_mapping(source):
    assert read_clusters(source).rows() == EXPECTED


def test_numbers_become_labels(tmp_path):
    pl.DataFrame({"word": ["walk"], "cluster": [0]}).write_parquet(tmp_path / "tags.parquet")
    assert read_clusters(tmp_path / "tags.parquet").rows() == [("walk", "0")]
    assert read_clusters({"walk": 0}).rows() == [("walk", "0")]


def test_incomplete_rows_are_skipped_with_a_count():
    with pytest.warns(MorphdbWarning, match="skipped 2 row"):
        assert read_clusters({"walk": "VERB", "cats": None, " ": "X"}).rows() == [("walk", "VERB")]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ({}, "no word with a class"),
        ({"VERB": ["walk", "talk"]}, "not to a list"),
        (pl.DataFrame({"word": ["walk"]}), "cannot tell"),
        (pl.DataFrame({"word": ["walk"], "tag": [["VERB", "NOUN"]]}), "not to a list"),
        (7, "not int"),
        ("missing.tsv", "missing.tsv"),
        ("missing.parquet", "missing.parquet"),
    ],
)
def test_bad_clusters_are_refused(source, cause):
    with pytest.raises(InputError, match=cause):
        read_clusters(source)


def test_a_bad_line_is_named(tmp_path):
    path = tmp_path / "tags.tsv"
    path.write_text("walk\tVERB\ntalk\tVERB\ncats\n")
    with pytest.raises(InputError, match="line 3"):
        read_clusters(path)
