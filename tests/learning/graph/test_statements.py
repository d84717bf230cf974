import duckdb
import pytest

from morphdb.learning.graph import statements
from morphdb.sqlfiles.literals import with_literals


@pytest.mark.parametrize("value", ["it's", "'); DROP TABLE t; --", "$x \\0 ş", -1, True, None, ["a", "b'"]])
def test_a_parameter_becomes_a_literal_of_the_same_value(value):
    sql = with_literals("SELECT '$x ş', $x -- $y", {"x": value})
    assert duckdb.connect().sql(sql).fetchall() == [("$x ş", value)]


def test_a_negative_value_after_a_minus_starts_no_comment():
    assert duckdb.connect().sql(with_literals("SELECT 1-$x", {"x": -1})).fetchall() == [(2,)]


def test_a_header_becomes_comments(node):
    made = node(
        "t", '-- What\'s here.\n-- Row: a word.\n--   order: its place\nCREATE TABLE t ("order" INTEGER);'
    )
    connection = duckdb.connect()
    connection.execute(";".join([made.sql, *statements.comments(made)]))
    assert connection.sql("SELECT comment FROM duckdb_tables()").fetchall() == [
        ("What's here. A row is a word.",)
    ]
    assert connection.sql("SELECT comment FROM duckdb_columns() WHERE table_name = 't'").fetchall() == [
        ("its place",)
    ]
