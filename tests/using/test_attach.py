import shutil

import duckdb
import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")


@pytest.fixture(scope="module")
def turkish(tmp_path_factory):
    path = tmp_path_factory.mktemp("attach") / "it's tr.duckdb"
    with morphdb.learn(["Işık ılık. Kız ışığı kırdı."], path, parameters={"casing": "turkic"}) as model:
        yield model


@pytest.fixture(scope="module")
def both(planted_model, turkish, tmp_path_factory):
    """Two models in a read-only connection to a file with the user's own `words` and `clusters`."""
    path = tmp_path_factory.mktemp("user") / "mine.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("CREATE TABLE words AS SELECT 'IŞIK' AS word; CREATE TABLE clusters AS SELECT 7")
    with duckdb.connect(path, read_only=True) as connection:
        planted_model.attach(connection, "en")
        turkish.attach(connection, "tr")
        yield connection


def test_each_model_answers_for_itself_beside_the_users_tables(both, planted_model):
    assert both.sql("SELECT en.morph_stem(word), tr.morph_stem(word) FROM words").fetchall() == [
        ("işik", "ışık")
    ]
    assert both.sql("FROM clusters").fetchall() == [(7,)]
    assert both.sql("SELECT count(*) FROM tr.clusters").fetchall() == [(5,)]
    assert (
        both.sql("FROM en.clusters ORDER BY word")
        .pl()
        .equals(planted_model.sql("FROM clusters ORDER BY word"))
    )


def test_every_method_and_table_macro_answers_as_at_home(both, planted_model, grammar):
    words = [*list(grammar.segments())[::400], "Zublorfed"]
    for method in set(planted_model.methods) - {"chains"}:
        query = f"SELECT en.morph_{method}_segment(w) FROM unnest(?) WITH ORDINALITY t(w, i) ORDER BY i"
        assert [row[0] for row in both.execute(query, [words]).fetchall()] == planted_model.segment(
            words, method
        ).to_list()
    assert (
        both.execute("FROM en.morph_family(?)", words[5:6]).fetchall()
        == planted_model.sql("FROM morph_family(?)", words[5:6]).rows()
    )


@pytest.mark.parametrize("query", ["SELECT morph_stem('IŞIK')", "SELECT count(*) FROM morph_family('a')"])
def test_a_bare_name_is_refused_with_two_models(both, query):
    with pytest.raises(duckdb.Error, match=r"several models .* en\.morph_\w+ or tr\.morph_"):
        both.sql(query).fetchall()


def test_a_bare_name_works_with_one_model_and_the_users_file_stays_empty(turkish, tmp_path):
    with duckdb.connect(tmp_path / "mine.duckdb") as connection:
        turkish.attach(connection, "Türk dili")
        turkish.attach(connection, "Türk dili")
        assert connection.sql("SELECT morph_stem('IŞIK')").fetchall() == [("ışık",)]
        assert connection.sql("SELECT word FROM morph_family('IŞIK')").fetchall() == [("ışık",)]
        connection.execute("CREATE TABLE words (word VARCHAR)")
    with duckdb.connect(tmp_path / "mine.duckdb") as connection:
        assert connection.sql("SHOW TABLES").fetchall() == [("words",)]
        assert connection.sql("FROM duckdb_functions() WHERE NOT internal").fetchall() == []


def test_a_model_attached_by_hand_is_never_answered_by_another(turkish, planted_model):
    with duckdb.connect() as connection:
        turkish.attach(connection, "tr")
        connection.execute(f"ATTACH '{planted_model.path}' AS en (READ_ONLY)")
        with pytest.raises(duckdb.Error, match="use_or_search_path"):
            connection.sql("SELECT en.morph_stem('IŞIK')").fetchall()
        connection.execute("USE en")
        assert connection.sql("SELECT morph_stem('IŞIK'), tr.morph_stem('IŞIK')").fetchall() == [
            ("işik", "ışık")
        ]


def test_a_taken_name_is_refused_and_leaves_nothing_behind(turkish):
    with duckdb.connect() as connection:
        with pytest.raises(morphdb.ModelError, match="already has a database memory"):
            turkish.attach(connection, "memory")
        assert connection.sql("SHOW DATABASES").fetchall() == [("memory",)]


def test_a_replaced_file_is_refused(turkish, planted_model, tmp_path):
    with morphdb.open(shutil.copy(turkish.path, tmp_path / "m.duckdb")) as model:
        shutil.copy(planted_model.path, tmp_path / "new").replace(model.path)
        with pytest.raises(morphdb.ModelError, match="replaced"):
            model.attach(duckdb.connect(), "tr")
