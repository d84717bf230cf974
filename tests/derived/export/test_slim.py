import shutil

import duckdb
import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")


@pytest.fixture(scope="module")
def slim(planted_model, tmp_path_factory):
    path = tmp_path_factory.mktemp("slim") / "slim.duckdb"
    planted_model.export(path, "slim", all_words=True)
    with morphdb.open(path) as model:
        yield model


def test_it_is_small_and_has_the_words_of_the_full_model(slim, planted_model):
    assert slim.path.stat().st_size < planted_model.path.stat().st_size / 4
    assert slim.sql("FROM words ORDER BY word").equals(planted_model.sql("FROM words ORDER BY word"))


@pytest.mark.parametrize(
    "query",
    [
        "SELECT w, morph_chain(w), morph_terms(w), morph_lemma(w), morph_cluster(w) FROM asked",
        "SELECT w, morph_automaton_segment(w), found.* FROM asked, morph_traces(w) AS found",
        "FROM asked, morph_explain(w)",
    ],
)
def test_its_packed_tables_give_the_answers_of_the_full_model(slim, planted_model, grammar, query):
    words = [[*list(grammar.segments())[::25], "Zublorfed", "haladingimka"]]
    query = f"WITH asked AS (SELECT unnest(?) AS w) {query} ORDER BY ALL"
    assert slim.sql(query, words).equals(planted_model.sql(query, words))


@pytest.fixture(scope="module")
def slimmed_again(slim, tmp_path_factory):
    """The slim model with two corrections, and then slimmed."""
    path = shutil.copy(slim.path, tmp_path_factory.mktemp("corrected") / "corrected.duckdb")
    (file := path.with_suffix(".tsv")).write_text("halad\tother\nwent\tgo\twen t\n")
    morphdb.correct(path, file=file)
    with morphdb.open(path) as model:
        model.export(path.with_stem("again"), "slim")
    return path.with_stem("again")


def test_it_can_be_corrected_slimmed_again_and_attached(slimmed_again):
    with morphdb.open(slimmed_again) as model, duckdb.connect() as connection:
        model.attach(connection, "en")
        assert connection.sql("SELECT en.morph_stem('haladed')").fetchall() == [("other",)]


def test_it_lists_every_public_macro_and_only_what_it_holds(slim, planted_model):
    macros = "SELECT name FROM morph_help WHERE public AND kind LIKE '%macro' ORDER BY name"
    assert slim.sql(macros).equals(planted_model.sql(macros))
    assert slim.sql("FROM morph_help WHERE name = 'bigrams'").is_empty()
    assert slim.sql("FROM duckdb_columns() WHERE database_name = 'model' AND comment IS NULL").is_empty()


def test_it_has_the_storage_version_of_duckdb_1_4(slim):
    with duckdb.connect(slim.path, read_only=True) as connection:
        ((tags,),) = connection.sql("SELECT tags FROM duckdb_databases() WHERE path IS NOT NULL").fetchall()
    assert tags["storage_version"] == "v1.4.0+"


def test_what_it_cannot_do_says_why(slim, tmp_path):
    for ask in (
        lambda: slim.stem("a", "lsv"),
        lambda: slim.report(tmp_path / "report.html"),
        lambda: slim.export(tmp_path / "automaton.dot", "graphviz"),
    ):
        with pytest.raises(morphdb.ModelError, match="is a slim model"):
            ask()


def test_learning_over_it_keeps_its_corrections_and_reuses_nothing(slimmed_again, tmp_path):
    path = shutil.copy(slimmed_again, tmp_path / "m.duckdb")
    with morphdb.learn(["walk walked talk talked"], path, force=True) as model:
        assert model.sql("FROM morph__steps WHERE reused").is_empty()
        assert model.sql("FROM words").height == 4
        assert "slim" not in model.meta
        assert ("went", ["wen", "t"], "go") in model.sql("FROM morph_corrections").rows()
        assert model.stem("went").item() == "go"


def test_it_never_replaces_its_source(slim):
    with pytest.raises(morphdb.ModelError, match="the model itself"):
        slim.export(slim.path, "slim", force=True)
