import pytest


@pytest.mark.parametrize(
    ("sql", "kind", "stored_table", "has_query", "table_macro"),
    [
        ("CREATE TABLE a AS SELECT 1;", "table", True, True, False),
        ("CREATE TEMP TABLE a AS SELECT 1;", "table", False, True, False),
        ("CREATE TABLE a (id INTEGER);", "table", True, False, False),
        ("CREATE VIEW a AS SELECT 1;", "view", False, True, False),
        ("CREATE MACRO a(w) AS lower(w);", "macro", False, True, False),
        ("CREATE MACRO a(w) AS TABLE SELECT w;", "macro", False, True, True),
    ],
)
def test_the_statement_tells_what_is_made(node, sql, kind, stored_table, has_query, table_macro):
    made = node("a", f"-- A thing.\n{sql}\n")
    assert (made.kind, made.is_stored_table) == (kind, stored_table)
    assert (made.has_query, made.is_table_macro) == (has_query, table_macro)


@pytest.mark.parametrize("sql", ["CREATE TABLE b AS SELECT 1;", "SELECT 1;", "CREATE TABLE a AS SELECT 1"])
def test_a_file_must_create_what_it_is_named_after(node, sql):
    with pytest.raises(ValueError, match="a.sql must hold one statement"):
        node("a", sql)


def test_tables_macros_and_parameters_are_found_but_not_in_strings_or_ctes(node):
    made = node(
        "a", "CREATE TABLE a AS WITH own AS (FROM b) SELECT my_macro(x), '$no' FROM own, c LIMIT $top;"
    )
    assert (made.mentions({}), made.parameters) == ({"b", "c", "my_macro"}, {"top"})


def test_a_table_is_found_by_the_name_that_a_table_macro_gets(node):
    made = node(
        "a", "CREATE TABLE a AS WITH own AS (SELECT my_macro('no')) FROM rows_of('b'), rows_of('own');"
    )
    assert made.mentions({}) - {""} == {"b", "my_macro", "rows_of"}


def test_a_parameter_can_choose_an_input(node):
    made = node("a", "CREATE TABLE a AS FROM query_table($kind || '_clusters');")
    assert "clark_clusters" in made.mentions({"kind": "clark"})


def test_a_kernels_arguments_are_its_inputs(node):
    made = node("a", "-- Kernel: vectors.embed\nCREATE TABLE a (id INTEGER);")
    assert "meaning_occurrences" in made.mentions({})
    assert "seed" in made.parameters
    assert "def embed" in made.kernel.source
