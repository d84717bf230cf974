"""What every SQL file owes to the user of the DuckDB shell."""

import re

import pytest

import morphdb
from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.folders import query

# These parameters take the name of a relation.
RELATIONS = {"source": "'docs'", "postings": "'postings'"}
TABLES = "WITH docs AS (SELECT 1, 'text'), postings AS (FROM morph_index('docs'))"


@pytest.fixture(scope="module")
def stored(planted_model):
    return planted_model.sql(query("attach/definitions"), {"catalog": "model"}).to_dicts()


@pytest.fixture(scope="module")
def columns(planted_model):
    return planted_model.sql("FROM duckdb_columns() WHERE database_name = 'model'")


def test_every_table_view_macro_and_column_has_a_comment(stored, columns):
    assert [found["name"] for found in stored if not found["comment"]] == []
    assert [f"{c['table_name']}.{c['column_name']}" for c in columns.to_dicts() if not c["comment"]] == []


def test_headers_list_exactly_the_real_columns(planted_model, stored, columns):
    real = dict(columns.group_by("table_name").agg("column_name").rows())
    for found in stored:
        if found["kind"] == "MACRO TABLE" and nodes()[found["name"]].header.public:
            arguments = [RELATIONS.get(name, "NULL") for name in found["parameters"]]
            call = f"{TABLES} FROM {found['name']}({', '.join(arguments)})"
            real[found["name"]] = planted_model.sql(f"DESCRIBE {call}")["column_name"].to_list()
    listed = {name: list(nodes()[name].header.columns) for name in real.keys() & nodes().keys()}
    assert {name: real[name] for name in listed if sorted(listed[name]) != sorted(real[name])} == {}


def test_every_macro_and_public_object_has_its_own_example():
    owing = [
        node
        for node in nodes().values()
        if not node.is_scratch and (node.kind == "macro" or node.header.public)
    ]
    assert [node.name for node in owing if node.name not in node.header.example] == []


def test_every_example_in_morph_help_runs(planted_model):
    failures = {}
    for name, example in planted_model.sql("SELECT name, example FROM morph_help").rows():
        try:
            planted_model.sql(example)
        except morphdb.InputError as error:
            failures[name] = str(error)
    assert failures == {}


def test_stored_macros_read_only_morph_names():
    """Any other name could be the caller's own, and would be read in silence."""
    macros = [node for node in nodes().values() if node.kind == "macro" and not node.is_scratch]
    used = {
        (macro.name, name) for macro in macros for name in {macro.name, *macro.mentions({})} & nodes().keys()
    }
    assert sorted(pair for pair in used if not pair[1].startswith("morph_")) == []


def test_no_cte_has_the_name_of_a_stored_object():
    """`attach` would take it for that object."""
    stored = [node for node in nodes().values() if node.kind == "macro" and not node.is_scratch]
    names = {
        name
        for node in stored
        for name in re.findall(r"(morph_\w+) AS (?:(?:NOT )?MATERIALIZED )?\(", node.body)
    }
    assert names and names & nodes().keys() == set()


def test_the_default_of_an_argument_is_a_whole_number():
    """DuckDB does not give defaults back, and `read_defaults` finds only these."""
    assert [
        node.name
        for node in nodes().values()
        if re.search(r":=(?! \d+[,)])", node.arguments) and not node.is_scratch
    ] == []
