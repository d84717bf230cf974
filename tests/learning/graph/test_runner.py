import duckdb
import polars as pl
import pytest

from morphdb.learning.graph.plan import Plan, nodes
from morphdb.learning.graph.runner import Runner

FILES = {
    "given": "CREATE TEMP TABLE given (word VARCHAR, count BIGINT);",
    "scratch": "CREATE TEMP TABLE scratch AS FROM given WHERE count >= $least;",
    "through": "CREATE TEMP VIEW through AS FROM scratch;",
    "morph_kept": "CREATE TABLE morph_kept AS FROM through;",
    "morph_count": "CREATE MACRO morph_count(w) AS (SELECT count + $least FROM morph_kept WHERE word = w);",
    "morph_rows": "CREATE MACRO morph_rows(w) AS TABLE FROM morph_kept WHERE word = w;",
}


@pytest.fixture
def built(project):
    def run(connection, least, macro="morph_count"):
        project(**FILES)
        plan = Plan([macro], {"least": least}, {"given": ""})
        rows = pl.DataFrame({"count": [1, 5], "word": ["rare", "common"]})
        runner = Runner(connection, plan, {"given": rows.clone})
        runner.create_guard()
        for node in plan.order:
            runner.create(node)

    return run


def test_given_rows_go_by_column_name_and_parameters_reach_tables_and_macros(built):
    connection = duckdb.connect()
    built(connection, least=2)
    assert connection.sql("SELECT morph_count('common'), morph_count('rare')").fetchall() == [(7, None)]


@pytest.mark.parametrize(
    ("macro", "call"),
    [
        ("morph_count", "SELECT other.morph_count('rare')"),
        ("morph_rows", "FROM other.morph_rows('none')"),
    ],
)
def test_a_macro_refuses_to_read_the_tables_of_another_model(built, tmp_path, macro, call):
    with duckdb.connect(tmp_path / "other.duckdb") as other:
        built(other, least=1, macro=macro)
    connection = duckdb.connect()
    built(connection, least=2, macro=macro)
    connection.execute(f"ATTACH '{tmp_path}/other.duckdb' AS other")
    with pytest.raises(duckdb.Error, match="belongs to a model that is not in use"):
        connection.sql(call).fetchall()


def test_a_batched_table_holds_every_batch():
    words = [f"w{number:06}" for number in range(40_001)]
    columns = "word, [word] AS morphs, word AS stem, [word] AS chain, 1.0 AS confidence"
    connection = duckdb.connect()
    connection.execute(
        f"CREATE MACRO morph__unseen(source) AS TABLE SELECT {columns} FROM query_table(source)"
    )
    connection.execute("CREATE TABLE morph__known AS SELECT 'known' AS word")
    connection.execute(
        "CREATE TABLE vocabulary AS SELECT word, 1 AS count FROM unnest($1) AS listed(word)",
        [words],
    )
    Runner(connection, Plan([], {}, {}), {}).create(nodes()["morph__rare_words"])
    assert connection.sql("SELECT word FROM morph__rare_words").pl()["word"].to_list() == words
