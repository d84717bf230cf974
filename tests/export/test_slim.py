import shutil

import duckdb
import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")


@pytest.fixture(scope="module")
def slim(planted_model, tmp_path_factory):
    path = tmp_path_factory.mktemp("slim") / "slim.duckdb"
    planted_model.export(path, "slim")
    with morphdb.open(path) as model:
        yield model


def test_it_is_small_and_answers_as_the_full_model_does(slim, planted_model, grammar):
    query = "SELECT w, morph_segment(w), morph_stem(w), morph_cluster(w) FROM unnest(?) t(w) ORDER BY w"
    words = [[*list(grammar.segments())[::100], "Zublorfed"]]
    assert slim.sql(query, words).equals(planted_model.sql(query, words))
    assert slim.path.stat().st_size < planted_model.path.stat().st_size / 4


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


def test_learning_over_it_reuses_nothing(slim, tmp_path):
    path = shutil.copy(slim.path, tmp_path / "m.duckdb")
    with morphdb.learn(["walk walked talk talked"], path, force=True) as model:
        assert model.sql("FROM morph__steps WHERE reused").is_empty()
        assert model.sql("FROM words").height == 4
        assert "slim" not in model.meta


def test_it_never_replaces_its_source(slim):
    with pytest.raises(morphdb.ModelError, match="the model itself"):
        slim.export(slim.path, "slim", force=True)


def test_corrections_survive_slimming_and_learning_over_the_slim_model(tmp_path):
    text, full, small = ["walk walked talk talked went"], tmp_path / "full.duckdb", tmp_path / "small.duckdb"
    morphdb.learn(text, full).close()
    morphdb.correct(full, "went", morphs="wen t", stem="go")
    with morphdb.open(full) as model:
        model.export(small, "slim")
    with morphdb.open(small) as model:
        assert model.stem("went").item() == "go"
    with morphdb.learn(text, small, force=True) as model:
        assert model.sql("FROM morph_corrections").rows() == [("went", ["wen", "t"], "go")]
        assert model.stem("went").item() == "go"


def test_learning_over_a_model_without_a_table_of_corrections(slim, tmp_path):
    path = shutil.copy(slim.path, tmp_path / "m.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute("DROP TABLE morph_corrections")
    with morphdb.learn(["walk walked talk talked"], path, force=True) as model:
        assert model.sql("FROM morph_corrections").is_empty()
