"""DuckDB looks up a macro's tables in the caller's catalog. That must never give a silent answer."""

import shutil

import duckdb
import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")

SCALARS = ["segment", "stem", "root", "chain", "confidence", "cluster"]
QUERIES = [
    *(f"SELECT en.morph_{name}('walked')" for name in SCALARS),
    "SELECT en.morph_stem(w) FROM unnest(['walked', 'xyz']) AS asked(w)",
    "FROM en.morph_family('walked')",
    "FROM en.morph_explain('walked')",
    "SELECT count(*) FROM en.morph_explain('walked')",
]
REFUSALS = {"memory": r"morph_\w+ does not exist", "other": "not in use"}


@pytest.fixture(scope="module")
def connection(planted_model, tmp_path_factory):
    folder = tmp_path_factory.mktemp("trap")
    morphdb.learn(["She walked and he walks."], folder / "other.duckdb").close()
    shutil.copy(planted_model.path, folder / "en.duckdb")
    with duckdb.connect() as connection:
        for name in "other", "en":
            connection.execute(f"ATTACH '{folder / name}.duckdb' (READ_ONLY)")
        yield connection


@pytest.mark.parametrize("query", QUERIES)
@pytest.mark.parametrize("in_use", REFUSALS)
def test_a_model_that_is_not_in_use_never_answers(connection, in_use, query):
    connection.execute(f"USE {in_use}")
    with pytest.raises(duckdb.Error, match=REFUSALS[in_use]):
        connection.sql(query).fetchall()


def test_it_answers_once_it_is_in_use(connection, grammar):
    verb = grammar.roots["verb"][0]
    connection.execute("USE en")
    assert connection.execute("SELECT en.morph_stem(?)", [verb + "ed"]).fetchall() == [(verb,)]
