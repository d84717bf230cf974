import gzip
import os
import tarfile
from unittest import mock

import polars as pl
import pytest

from fixtures.counting import TEXTS, learn_counts, shard_rows, write_text
from morphdb import InputError, ModelError, ParameterError
from morphdb.counting import count, spark_engine, spark_session

pytestmark = pytest.mark.integration

LINES = [line for lines in TEXTS.values() for line in lines]


@pytest.fixture(scope="module")
def spark():
    if reason := spark_session.missing_for_spark():
        pytest.skip(reason)
    # For so short a run, Java's optimising compiler costs more than it saves.
    quick_start = mock.patch.dict(os.environ, JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=1")
    with quick_start, spark_session.spark_session() as session:
        session.conf.set("spark.sql.shuffle.partitions", "2")
        yield session


def frame_of(spark, folder, **columns):
    """Through Parquet, so that Spark needs no Python workers."""
    pl.DataFrame(columns).write_parquet(folder / "frame.parquet")
    return spark.read.parquet(f"file://{folder}/frame.parquet")


def assert_same_counts(shard, other):
    for table in ("counted_pairs", "counted_sentences"):
        assert shard_rows(shard, table) == shard_rows(other, table) != {}


def test_our_session_stays_on_loopback_without_a_ui(spark):
    assert spark.sparkContext.uiWebUrl is None
    assert spark.conf.get("spark.driver.bindAddress") == "127.0.0.1"


def test_a_frame_of_turkish_telugu_and_english_gives_duckdbs_counts_and_model(spark, tmp_path):
    frame = frame_of(spark, tmp_path, **{"the.text": [*LINES, None], "id": range(len(LINES) + 1)})
    shard = count(frame.repartition(3), tmp_path / "spark [1]* %20")
    assert_same_counts(shard, count(LINES, tmp_path / "duckdb"))
    with (
        learn_counts(shard, tmp_path / "a.duckdb") as ours,
        learn_counts(LINES, tmp_path / "b.duckdb") as theirs,
    ):
        assert ours.meta["model_id"] == theirs.meta["model_id"]
    assert spark.catalog.listTables() == []


def test_a_stop_among_the_word_characters_ends_no_sentence(spark, tmp_path):
    lines, parameters = ["ta! ka? sa. na"], {"word_characters": "!"}
    shard = count(frame_of(spark, tmp_path, text=lines), tmp_path / "spark", parameters=parameters)
    assert_same_counts(shard, count(lines, tmp_path / "duckdb", parameters=parameters))
    assert ("ta!", "ka?") in shard_rows(shard, "counted_pairs")


def test_the_command_counts_paths_and_urls_and_leaves_a_running_session_alone(spark, cli, tmp_path):
    turkish = tmp_path / "turkish.txt"
    turkish.write_text("\r\n".join(TEXTS["turkish"]), "utf-16")
    telugu = tmp_path / "telugu.txt.gz"
    telugu.write_bytes(gzip.compress("\n".join(TEXTS["telugu"]).encode()))
    shard = tmp_path / "spark {1}"
    assert cli("count", turkish, telugu.as_uri(), "-o", shard, "--engine", "spark").exit_code == 0
    assert_same_counts(shard, count([turkish, telugu], tmp_path / "duckdb"))
    assert spark.range(2).count() == 2


def test_a_small_sample_of_repetitive_text_is_duckdbs(spark, tmp_path):
    lines, small = LINES * 8, {"sample_sentences": 12}
    lines += lines[:1] * 100
    shard = count(frame_of(spark, tmp_path, text=lines), tmp_path / "spark", parameters=small)
    assert_same_counts(shard, count(lines, tmp_path / "duckdb", parameters=small))


def test_two_columns_of_text_need_a_choice(spark, tmp_path):
    with pytest.raises(InputError, match="--text-column.*title, body"):
        count(frame_of(spark, tmp_path, title=["a"], body=["b"]), tmp_path / "shard")


def test_a_url_that_spark_would_misread_is_refused(spark, tmp_path):
    (tmp_path / "legacy.txt").write_text("ışık", "cp1254")
    with pytest.raises(InputError, match="UTF"):
        count((tmp_path / "legacy.txt").as_uri(), tmp_path / "shard", spark=spark)
    write_text(tmp_path / "table.csv", ["id,text", "1,words"])
    with pytest.raises(ParameterError, match="as a DataFrame"):
        count(tmp_path.as_uri(), tmp_path / "shard", spark=spark)
    assert len(list(tmp_path.iterdir())) == 2


def test_a_url_gives_text_and_parquet_of_any_name_without_the_litter(spark, tmp_path):
    folder = tmp_path / "corpus~"
    (folder / "old.partial").mkdir(parents=True)
    write_text(folder / "a [1] %20+ü.txt", TEXTS["turkish"])
    pl.DataFrame({"body": TEXTS["telugu"]}).write_parquet(folder / "part-0")
    (folder / "empty.txt").touch()
    for name in ("a.txt~", "Thumbs.db", "old.partial/a.txt"):
        write_text(folder / name, ["litter"])
    shard = count(f"file://{folder}", tmp_path / "spark", spark=spark)
    assert_same_counts(shard, count(folder, tmp_path / "duckdb"))


@pytest.mark.parametrize(
    ("name", "content", "error", "message"),
    [
        ("b [1].gz", gzip.compress(b"\n\n<html><p>text"), ParameterError, r"b \[1\].gz as a DataFrame"),
        ("b", b"WEBVTT\n\n00:01.000 --> 00:02.000\nsome words", ParameterError, "/b as a DataFrame"),
        ("b", b"%PDF-1.4", ParameterError, "/b as a DataFrame"),
        ("b", b'{"text": "some words"}', ParameterError, "/b as a DataFrame"),
        ("b", "some words".encode("utf-16-le"), ParameterError, "/b as a DataFrame"),
        ("b", "слова".encode("utf-16"), ParameterError, "/b as a DataFrame"),
        ("b", tarfile.TarInfo("a.txt").tobuf(), ParameterError, "/b as a DataFrame"),
        ("morphdb-shard.json", b"{}", InputError, "part of a shard"),
    ],
    ids=["html", "subtitles", "pdf", "json", "utf-16", "utf-16 without a NUL", "tar", "shard"],
)
def test_a_file_under_a_url_is_judged_by_its_content(spark, tmp_path, name, content, error, message):
    write_text(tmp_path / "a.txt", LINES)
    (tmp_path / name).write_bytes(content)
    with pytest.raises(error, match=message):
        count(tmp_path.as_uri(), tmp_path / "shard", spark=spark)


def test_a_sessions_own_way_of_reading_sql_changes_no_count(spark, tmp_path):
    own = spark.newSession()
    own.conf.set("spark.sql.shuffle.partitions", "2")
    for setting in ("parser.escapedStringLiterals", "ansi.doubleQuotedIdentifiers", "caseSensitive"):
        own.conf.set(f"spark.sql.{setting}", "true")
    url = write_text(tmp_path / "a.txt", LINES).as_uri()
    assert_same_counts(count(url, tmp_path / "spark", spark=own), count(LINES, tmp_path / "duckdb"))


def test_counts_that_do_not_reach_the_driver_are_missed(spark, tmp_path, monkeypatch):
    monkeypatch.setattr(spark_engine.Path, "glob", lambda *_: iter(()))
    with pytest.raises(ModelError, match="must share that folder"):
        spark_engine._write(spark.range(3), tmp_path / "shard", "counted_pairs")


def test_without_pyspark_the_extra_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(spark_session, "find_spec", lambda _: None)
    with pytest.raises(ParameterError, match=r"\.\[spark\]"):
        count(["some text"], tmp_path / "shard", engine="spark")
