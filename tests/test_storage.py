import os
import shutil

import duckdb
import pytest

import morphdb
from fixtures.counting import TEXTS, learn_counts
from morphdb import ModelError, ParameterError, storage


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
        writer.execute("UPDATE morph_meta SET value = '2' WHERE key = 'format_version'")
    with pytest.raises(ModelError, match="newer format 2.*upgrade"):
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


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM tokens",
        "FROM read_text('{folder}/private.txt')",
        "COPY tokens TO '{folder}/out.csv'",
        "ATTACH '{folder}/other.duckdb'",
        "SET enable_external_access = true",
    ],
)
def test_a_model_is_read_only_and_cannot_reach_other_files(path, original, statement):
    (path.parent / "private.txt").write_text("mine")
    with (
        storage.open_read_only(path) as connection,
        pytest.raises(duckdb.Error, match="read-only|disabled|locked"),
    ):
        connection.execute(statement.format(folder=path.parent))
    assert path.read_bytes() == original.read_bytes()
    assert len(list(path.parent.iterdir())) == 2


def test_a_model_replaced_while_it_is_opened_is_not_called_truncated(path, original, monkeypatch):
    with duckdb.connect(path) as writer:
        writer.execute("CREATE TABLE padding AS SELECT hash(range) FROM range(200_000)")
    smaller, check = shutil.copy(original, path.with_name("new")), storage._check_format

    def replace_first(*arguments):
        if smaller.exists():
            smaller.replace(path)
        check(*arguments)

    monkeypatch.setattr(storage, "_check_format", replace_first)
    with morphdb.open(path) as model:
        assert model.sql("FROM duckdb_tables() WHERE table_name = 'padding'").is_empty()


@pytest.mark.parametrize("limit", ["2", "much", "-1GB", "1KB", "", "80%"])
def test_a_bad_memory_limit_is_refused(limit):
    with pytest.raises(ParameterError, match="such as 2GB"):
        storage.memory_bytes(limit)


def test_running_out_of_memory_names_the_work():
    with (
        pytest.raises(ModelError, match="step big needs a higher memory limit"),
        storage.explaining_failures("step big"),
        storage.open_writable(None, "50MB") as connection,
    ):
        connection.execute("SELECT list(range) FROM range(50_000_000)").fetchall()
