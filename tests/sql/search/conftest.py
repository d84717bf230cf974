import duckdb
import pytest

from fixtures.toy_chains import toy_stem_tables, toy_tables

MACROS = (
    "morph_tokens",
    "morph_index",
    "morph_search",
    "morph_highlight",
    "morph_snippet",
    "morph_concordance",
)


class Collection:
    def __init__(self, connection: duckdb.DuckDBPyConnection):
        self.connection = connection

    def holding(self, *texts):
        """The table docs, whose ids start at 1."""
        rows = "SELECT generate_subscripts($1, 1) AS number, unnest($1)::VARCHAR AS body"
        self.connection.execute(f"CREATE OR REPLACE TEMP TABLE docs AS {rows}", [list(texts)])
        return self

    def indexing(self, *texts):
        self.holding(*texts).rows("CREATE OR REPLACE TEMP TABLE postings AS FROM morph_index('docs')")
        return self

    def rows(self, query, *parameters):
        return self.connection.execute(query, parameters).fetchall()

    def scores(self, query):
        return dict(self.rows("FROM morph_search('postings', ?)", query))


@pytest.fixture(scope="module")
def collection_with(build):
    tables = toy_tables() | toy_stem_tables()
    # DuckDB 1.4 cannot tell the types of an empty table.
    tables["morph_corrections"] += [("mice", ["mice"], "mouse")]
    tables["morph_meta"] = [("key", "value"), ("model_id", "toy")]
    return lambda **values: Collection(build(*MACROS, parameters=values, **tables))


@pytest.fixture(scope="module")
def toy(collection_with):
    return collection_with()
