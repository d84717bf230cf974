import duckdb
import polars as pl
import pytest

import morphdb
from morphdb.using.backoff import Lexicon

FRAME = pl.DataFrame({"pos": ["V", "N"], "lemma": ["go", None], "word": ["went", "Paris"]})
ROOTS = {"went": "go", "go": "go", "paris": "Paris"}


def roots(source, **options):
    return dict(Lexicon(source, **options).roots(pl.Series(["went", "go", "paris", "V", "12"])).rows())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("roots.tsv", "# a comment\nwent\tgo\r\n\nParis\n"),
        ("roots.txt", "went go\nParis\n"),
        ("roots.csv", "pos,lemma,word\nV,go,went\nN,,Paris\n"),
    ],
)
def test_text_files_with_roots(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert roots(tmp_path / name) == ROOTS


@pytest.mark.parametrize(
    ("name", "text"),
    [("a.txt", "go\nParis"), ("a.txt", "go 12\nParis 3\n"), ("a.dic", "12\ngo/AB\tpo:verb\nParis\n")],
)
def test_text_files_of_words(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert roots(str(tmp_path / name)) == {"go": "go", "paris": "Paris"}


def test_frames_tables_and_dicts(tmp_path):
    FRAME.write_parquet(tmp_path / "a.parquet")
    with duckdb.connect(tmp_path / "a.duckdb") as database:
        database.from_arrow(FRAME.to_arrow()).create("forms")
        database.execute("CREATE TABLE other AS SELECT 1 AS n")
        assert roots(database.table("forms")) == ROOTS
    for source in (FRAME, FRAME.lazy(), tmp_path / "a.parquet", {"went": "go", "Paris": None}):
        assert roots(source) == ROOTS
    assert roots(tmp_path / "a.duckdb", table="forms") == ROOTS
    with pytest.raises(morphdb.InputError, match="with --table; its tables are forms, other"):
        roots(tmp_path / "a.duckdb")


def test_the_exact_spelling_wins():
    assert roots({"Went": "Went", "went": "go"})["went"] == "go"


def test_unusable_lexicons(tmp_path):
    (tmp_path / "empty.txt").write_text("\n")
    for source, options, message in [
        (tmp_path / "missing.txt", {}, "missing.txt"),
        (tmp_path / "empty.txt", {}, "lists no words"),
        (tmp_path / "empty.txt", {"table": "t"}, "only a DuckDB file"),
        (pl.DataFrame({"n": [1]}), {}, "no column holds text"),
        ({1, 2}, {}, "must be text"),
    ]:
        with pytest.raises(morphdb.InputError, match=message):
            Lexicon(source, **options)
