"""Every export that holds morphs or stems has the user's corrections, of words outside the corpus too."""

import re
import shutil

import duckdb
import polars as pl
import pytest

import morphdb


def lines(model, path, format, **options):
    model.export(path, format, **options)
    files = path.iterdir() if path.is_dir() else [path]
    return [line for file in files for line in file.read_text("utf-8").splitlines()]


@pytest.mark.parametrize("method", [None, "lsv"])
@pytest.mark.parametrize(
    ("format", "pattern"),
    [
        ("morfessor", r"1 gee \+ se"),
        ("morpho-challenge", "geese\tgee se"),
        ("elasticsearch", "geese(, goose)? => goose"),
        ("solr", "geese\tgoose"),
        ("hunspell", r"geese(/\d+)?\tst:goose"),
        ("postgresql", "geese goose"),
    ],
)
def test_a_word_outside_the_corpus_is_exported(corrected, tmp_path, format, pattern, method):
    found = lines(corrected, tmp_path / "out", format, method=method)
    assert sum(bool(re.fullmatch(pattern, line)) for line in found) == 1


def test_the_tables_come_with_the_corrections(corrected, tmp_path):
    corrected.export(tmp_path, "parquet")
    assert ("geese", ["gee", "se"], "goose") in pl.read_parquet(tmp_path / "corrections.parquet").rows()


@pytest.mark.parametrize("format", ["solr", "hunspell", "postgresql"])
@pytest.mark.slow
def test_a_slim_model_exports_what_its_source_does(corrected, tmp_path, format):
    corrected.export(tmp_path / corrected.path.name, "slim")
    with morphdb.open(tmp_path / corrected.path.name) as slim:
        found = lines(slim, tmp_path / "slim", format)
    assert sorted(found) == sorted(lines(corrected, tmp_path / "full", format))


@pytest.mark.parametrize("format", ["elasticsearch", "solr", "hunspell", "postgresql"])
def test_a_stem_that_would_break_the_file_is_named_and_left_out(small_model, tmp_path, format):
    path = shutil.copy(small_model.path, tmp_path)
    # An upgraded model may have such a stem.
    with duckdb.connect(path) as connection:
        connection.execute("INSERT INTO morph__lexicon (word, stem) VALUES ('nyc', 'new york')")
    with morphdb.open(path) as model, pytest.warns(morphdb.MorphdbWarning, match="reserves.*'nyc'"):
        assert not any("york" in line for line in lines(model, tmp_path / "out", format, all_words=True))
