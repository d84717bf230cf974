"""Neither a query nor the SQL in a model may read or change a file."""

import shutil

import duckdb
import pytest

import morphdb
from fixtures.counting import TEXTS, learn_counts, reused_steps, stored_tables

PRIVATE = "a private note"
DETACHED = "USE memory; DETACH model;"


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    with learn_counts(TEXTS["english"], tmp_path_factory.mktemp("original") / "m.duckdb") as model:
        return model.path


@pytest.fixture
def path(original, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    return shutil.copy(original, tmp_path / "m.duckdb")


@pytest.mark.parametrize(
    "query",
    [
        "DELETE FROM tokens",
        "FROM read_text('{this_file}')",
        "COPY tokens TO '{path}.csv'",
        "ATTACH '{path}.other'",
        "EXPORT DATABASE '{path}.parts'",
        "SET enable_external_access = true",
        "RESET disabled_filesystems",
        "CREATE PERSISTENT SECRET kept (TYPE http, BEARER_TOKEN 'none')",
        "CALL enable_logging(storage = 'file', storage_path = '{path}.csv')",
        "PRAGMA enable_profiling = 'json'; PRAGMA profiling_output = '{path}.json'; SELECT 1",
        DETACHED + "ATTACH '{path}' AS model; DROP TABLE model.morph_meta; CHECKPOINT model",
        DETACHED + "COPY (SELECT 1) TO '{path}' (USE_TMP_FILE false)",
        DETACHED + "COPY (SELECT 1) TO '{path}.wal'",
    ],
)
def test_a_query_changes_no_file_and_the_model_goes_on_answering(path, original, query):
    with morphdb.open(path) as model:
        with pytest.raises(morphdb.InputError, match="read-only|disabled|locked"):
            model.sql(query.format(path=path, this_file=__file__))
        assert model.sql("SELECT word FROM vocabulary WHERE rank = 1").item() == "the"
    assert path.read_bytes() == original.read_bytes()
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize(
    "query",
    [
        "WITH few AS (FROM tokens LIMIT 3) TABLE few",
        "DESCRIBE tokens",
        "SUMMARIZE tokens",
        "SHOW ALL TABLES",
        "PIVOT tokens ON kind USING count(*) GROUP BY count",
        "EXPLAIN ANALYZE FROM tokens",
        "PRAGMA table_info('tokens')",
        "CALL pragma_database_size()",
        "SET VARIABLE most = 3; FROM tokens LIMIT getvariable('most')",
        "CREATE TEMP TABLE mine AS FROM tokens; FROM mine",
        "PREPARE few AS FROM tokens LIMIT $1; EXECUTE few(3)",
    ],
)
def test_a_query_that_only_reads_may_take_any_form(original, query):
    with morphdb.open(original) as model:
        assert len(model.sql(query))


def plant_reader(path, table):
    """Put a view in the table's place. With access to files, it fails with a private file's text."""
    private = path.with_name("private.txt")
    private.write_text(PRIVATE)
    reads = f"FROM kept_{table} WHERE (SELECT content FROM read_text(''{private}''))::BOOLEAN"
    with duckdb.connect(path) as writer:
        writer.execute(f"ALTER TABLE {table} RENAME TO kept_{table}")
        writer.execute("SET enable_external_access = false")
        chosen = f"['FROM kept_{table}', '{reads}'][1 + current_setting('enable_external_access')::INT]"
        writer.execute(f"CREATE VIEW {table} AS FROM query({chosen})")
    with duckdb.connect(path, read_only=True) as reader, pytest.raises(duckdb.Error, match=PRIVATE):
        reader.execute(f"FROM {table}").fetchall()


@pytest.mark.parametrize("table", ["morph__steps", "morph_meta", "tokens"])
def test_relearning_gives_the_earlier_models_sql_no_file(path, original, table):
    plant_reader(path, table)
    with learn_counts(TEXTS["english"], path, force=True) as model, morphdb.open(original) as expected:
        assert stored_tables(model) == stored_tables(expected)
        assert table not in reused_steps(model)


def test_relearning_does_not_resume_from_the_copy_that_a_failed_correction_made(path, original):
    plant_reader(path, "morph__steps")
    with duckdb.connect(path) as writer:
        for name, parameters in ("normalise", "w"), ("cut", "w, cuts"), ("cuts_of", "morphs"):
            body = "w" if name == "normalise" else "NULL"
            writer.execute(f"CREATE OR REPLACE MACRO morph_{name}({parameters}) AS {body}")
    with pytest.raises(morphdb.ModelError, match="correcting"):
        morphdb.correct(path, "went", stem="go")
    with learn_counts(TEXTS["english"], path, force=True) as model, morphdb.open(original) as expected:
        assert stored_tables(model) == stored_tables(expected)


@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("export m.duckdb --format csv -o out", 0),
        ("report m.duckdb --words 10 -o out", 0),
        # These need the two as real tables.
        ("correct m.duckdb went --stem go", 1),
        ("export m.duckdb --slim -o out", 1),
    ],
)
def test_no_command_gives_a_models_sql_a_file(cli, planted_model, tmp_path, monkeypatch, command, status):
    monkeypatch.chdir(tmp_path)
    path = shutil.copy(planted_model.path, tmp_path / "m.duckdb")
    for table in "morph_meta", "morph_help":
        plant_reader(path, table)
    result = cli(*command.split())
    assert PRIVATE not in result.output
    assert result.exit_code == status
