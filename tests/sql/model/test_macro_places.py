"""Wherever a public macro stands in a query, it answers as a function would, or the query fails."""

import duckdb
import pytest

from morphdb.learning.graph.plan import nodes

# The other macros take relations or two arguments, and have tests of their own.
MACROS = {
    name: node
    for name, node in nodes().items()
    if node.kind == "macro"
    and "__" not in name
    and "," not in node.arguments
    and node.arguments != "(source)"
}
SCALAR = [name for name, node in MACROS.items() if node.side == "answer" and not node.is_table_macro]
TABLE = [name for name, node in MACROS.items() if node.header.public and node.is_table_macro]
# These read no table, so DuckDB allows them everywhere.
PLAIN = ["morph_normalise", "morph_tokenize", "morph_wx", "morph_from_wx", "morph_syllables"]
WORDS = ["Haladed", "zusazoqing", None]

# Each query gives the macro's answer for the word in each row of `typed`, in the order of the rows.
WORKING = {
    "aggregate as argument": "SELECT {f}(max(word)) FROM typed GROUP BY id ORDER BY id",
    "inside an aggregate": "SELECT first({f}(word)) FROM typed GROUP BY id ORDER BY id",
    "inside a window": "SELECT first_value({f}(word)) OVER (PARTITION BY id) FROM typed ORDER BY id",
    "alias as argument": "SELECT #3 FROM (SELECT id, word AS stem, {f}(stem) FROM typed) ORDER BY id",
    "group key": "SELECT {f}(word) AS answer FROM typed GROUP BY answer, id ORDER BY id",
    "join condition": """
        SELECT answer FROM typed JOIN expected
        ON typed.id = expected.id AND {f}(word) IS NOT DISTINCT FROM answer ORDER BY typed.id""",
    "update": """
        CREATE OR REPLACE TEMP TABLE changed AS FROM typed LEFT JOIN (FROM expected LIMIT 0) USING (id);
        UPDATE changed SET answer = {f}(word);
        SELECT answer FROM changed ORDER BY id""",
    "view": """
        CREATE OR REPLACE TEMP VIEW answered AS SELECT id, {f}(word) AS answer FROM typed;
        SELECT answer FROM answered ORDER BY id""",
}
# DuckDB allows these only for a macro that reads no table.
REFUSED = {
    "window as argument": "SELECT {f}(lag(next) OVER (ORDER BY id)) FROM shifted QUALIFY id >= 0 ORDER BY id",
    "unnest as argument": "SELECT {f}(unnest(words)) FROM (SELECT list(word ORDER BY id) words FROM typed)",
    "lambda": "SELECT list_transform([word], lambda one: {f}(one))[1] FROM typed ORDER BY id",
}


def mostly_slow(macros):
    """Each query takes a while to plan, so `make test` tries one macro of each kind."""
    quick = ["morph_stem", "morph_normalise", "morph_family"]
    return [pytest.param(name, marks=[] if name in quick else pytest.mark.slow) for name in macros]


@pytest.fixture(scope="module")
def connection(planted_model):
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{planted_model.path}' AS model (READ_ONLY); USE model")
        connection.execute(
            "CREATE TEMP TABLE typed AS SELECT unnest(range(3)) AS id, unnest(?) AS word", [WORDS]
        )
        connection.execute("CREATE TEMP TABLE shifted AS SELECT id - 1 AS id, word AS next FROM typed")
        connection.execute("INSERT INTO shifted VALUES (2, 'last')")
        yield connection


def column(connection, query, parameters=None):
    return [row[0] for row in connection.execute(query, parameters).fetchall()]


@pytest.fixture(scope="module", params=mostly_slow(SCALAR))
def macro(request, connection):
    connection.execute(
        f"CREATE OR REPLACE TEMP TABLE expected AS SELECT id, {request.param}(word) AS answer FROM typed"
    )
    return request.param


@pytest.fixture
def expected(connection, macro):
    return column(connection, "SELECT answer FROM expected ORDER BY id")


@pytest.mark.parametrize("place", WORKING)
def test_a_macro_answers_the_same_in_each_place(connection, macro, expected, place):
    assert column(connection, WORKING[place].format(f=macro)) == expected


@pytest.mark.parametrize("place", REFUSED)
def test_where_duckdb_cannot_run_a_macro_the_query_fails(connection, macro, expected, place):
    query = REFUSED[place].format(f=macro)
    if macro in PLAIN:
        assert column(connection, query) == expected
    else:
        with pytest.raises(duckdb.BinderException, match="(?i)window|unnest|lambda"):
            connection.execute(query)


def test_the_alias_of_an_answer_is_refused_and_a_list_can_be_stemmed_in_a_subquery(connection):
    with pytest.raises(duckdb.BinderException, match="(?i)alias"):
        connection.execute("SELECT morph_stem(word) AS s, length(s) FROM typed")
    query = """SELECT ARRAY(SELECT morph_stem(w) FROM unnest(words) WITH ORDINALITY AS t(w, n) ORDER BY n)
        FROM (VALUES (['sazoqing', 'haladed']), ([])) AS docs(words) ORDER BY len(words)"""
    assert column(connection, query) == [[], ["sazoq", "halad"]]


def test_a_macro_takes_its_own_answer_and_a_stem(connection, macro):
    inner = f"coalesce(morph_stem(word), '') || left(to_json({macro}(word))::VARCHAR, 0)"
    connection.execute(f"CREATE OR REPLACE TEMP TABLE stepwise AS SELECT id, {inner} AS word FROM typed")
    nested = column(connection, f"SELECT {macro}({inner}) FROM typed ORDER BY id")
    assert nested == column(connection, f"SELECT {macro}(word) FROM stepwise ORDER BY id")
    assert nested[0] is not None


@pytest.fixture(scope="module", params=mostly_slow(TABLE))
def table_macro(request):
    return request.param


def rows(connection, call, tables=""):
    return sorted(connection.execute(f"SELECT found.* FROM {tables} {call} AS found").fetchall(), key=repr)


def test_a_table_macro_takes_a_column_or_another_macro(connection, table_macro):
    expected = rows(connection, f"{table_macro}('haladed')")
    assert expected
    # The caller's columns may have any name that the macros use inside.
    names = ["word", "stem", "form", "typed", "asked", "ranked", "spelling", "text"]
    columns = ", ".join(f"word AS {name}" for name in names)
    call = f"{table_macro}(least({', '.join(names)}))"
    assert rows(connection, call, f"(SELECT {columns} FROM typed WHERE id = 0),") == expected
    nested = "array_to_string(morph_segment(morph_stem_text('halad') || 'ed'), '')"
    assert rows(connection, f"{table_macro}({nested})") == expected


@pytest.mark.parametrize(
    "argument", ["lag(word) OVER (ORDER BY id)", "first_value(word) OVER ()", "unnest([word, word])"]
)
def test_a_table_macro_refuses_a_window_or_an_unnest(connection, table_macro, argument):
    with pytest.raises(duckdb.BinderException, match="(?i)window|unnest"):
        rows(connection, f"{table_macro}({argument})", "typed,")
