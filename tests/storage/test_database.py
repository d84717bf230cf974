import os
import shutil

import duckdb
import pytest

import morphdb
from fixtures.counting import TEXTS, learn_counts
from morphdb import ModelError, ParameterError
from morphdb.storage import database
from morphdb.system.memory import memory_bytes


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    with learn_counts(TEXTS["english"], tmp_path_factory.mktemp("original") / "m.duckdb") as model:
        return model.path


@pytest.fixture
def path(original, tmp_path):
    return shutil.copy(original, tmp_path / "m.duckdb")


@pytest.mark.parametrize("keep", [20, 5000, 13_000, 300_000, -1])
def test_a_truncated_model_is_refused(path, keep):
    path.write_bytes(path.read_bytes()[:keep])
    with pytest.raises(ModelError, match="truncated"):
        morphdb.open(path)


def test_a_newer_format_is_refused(path):
    with duckdb.connect(path) as writer:
        writer.execute("UPDATE morph_meta SET value = '99' WHERE key = 'format_version'")
    with pytest.raises(ModelError, match="newer format 99.*upgrade"):
        morphdb.open(path)


def test_what_is_no_file_is_refused_at_once(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    for name, message in (
        ("pipe", "not a DuckDB file"),
        (".", "not a DuckDB file"),
        ("none", "no such model"),
    ):
        with pytest.raises(ModelError, match=message):
            morphdb.open(tmp_path / name)


def test_a_model_that_is_open_for_writing_is_refused_by_that_name(path):
    with duckdb.connect(path), pytest.raises(ModelError, match="open for writing"):
        morphdb.open(path)


def test_a_failure_of_duckdb_is_not_blamed_on_the_model(path, monkeypatch):
    monkeypatch.setattr(database, "query", lambda name: "SYNTAX OF A LATER DUCKDB")
    with pytest.raises(ModelError, match=f"cannot be opened by DuckDB {duckdb.__version__}: Parser Error"):
        morphdb.open(path)


def test_a_model_replaced_while_it_is_opened_is_not_called_truncated(path, original, monkeypatch):
    with duckdb.connect(path) as writer:
        writer.execute("CREATE TABLE padding AS SELECT hash(range) FROM range(200_000)")
    smaller, check = shutil.copy(original, path.with_name("new")), database._check_format

    def replace_first(*arguments):
        if smaller.exists():
            smaller.replace(path)
        check(*arguments)

    monkeypatch.setattr(database, "_check_format", replace_first)
    with morphdb.open(path) as model:
        assert model.sql("FROM duckdb_tables() WHERE table_name = 'padding'").is_empty()


@pytest.mark.parametrize(
    ("limit", "size"),
    [
        ("2GB", 2e9),
        (" 1.5 g ", 1.5e9),
        ("512MiB", 2**29),
        ("3 Gigabytes", 3e9),
        ("1e8B", 1e8),
        (".5tb", 5e11),
    ],
)
def test_a_memory_limit_is_written_as_for_duckdb(limit, size):
    assert memory_bytes(limit) == size


@pytest.mark.parametrize("limit", ["2", "much", "-1GB", "1KB", "", "80%", "1.2.3GB", "1e999GB", "2 geese"])
def test_a_bad_memory_limit_is_refused(limit):
    with pytest.raises(ParameterError, match="such as 2GB"):
        memory_bytes(limit)


def test_running_out_of_memory_names_the_work():
    with (
        pytest.raises(ModelError, match="step big needs a higher memory limit"),
        database.explaining_failures("step big"),
        database.open_writable(None, 50_000_000) as connection,
    ):
        connection.execute("SELECT list(range) FROM range(50_000_000)").fetchall()
