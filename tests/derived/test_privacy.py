"""One private sentence in a corpus leaves no trace in what is passed on."""

import base64
import gzip
import re

import duckdb
import pytest

import morphdb

PRIVATE = "The Kowalczyk and Kowalczyk's card 4111222233334444 has hunter2x or zyxwvuts."
SECRETS = re.compile("kowalc|alczyk|4111222|hunter2x|zyxwv", re.IGNORECASE)


@pytest.fixture(scope="module")
def model(grammar, tmp_path_factory):
    # A rare word that is also the name of a kind of row must not take those rows with it.
    lines = [*grammar.text(2000).splitlines(), PRIVATE, "The suffix form bias variety."]
    with morphdb.learn(
        iter(lines), tmp_path_factory.mktemp("private") / "model.duckdb", methods="all"
    ) as learnt:
        yield learnt


def contents(path):
    """Every row of every table and view, since compression hides a word from a search of the bytes."""
    with duckdb.connect(path, read_only=True) as connection:
        names = connection.execute("SELECT table_name FROM information_schema.tables").fetchall()
        return "".join(str(connection.table(name).fetchall()) for (name,) in names)


def test_a_model_holds_a_rare_token_with_digits_only_as_its_kind(model):
    assert not re.search("4111222|hunter2x", contents(model.path))
    assert model.sql("SELECT count FROM unigrams WHERE word = '<number>'").item() == 2
    assert (
        model.sql("SELECT count FROM bigrams WHERE left_word = 'card' AND right_word = '<number>'").item()
        == 1
    )


def test_a_slim_model_lacks_the_private_words_and_knows_the_others_as_before(model, tmp_path):
    model.export(path := tmp_path / "slim.duckdb", "slim")
    assert not SECRETS.search(contents(path))
    with morphdb.open(path) as slim:
        kept = slim.sql("FROM words ORDER BY word")
        assert kept.equals(model.sql("FROM words ORDER BY word").join(kept, on="word", how="semi"))
        assert len(kept) > 0.8 * int(model.meta["types"]) and slim.meta["model_id"] != model.meta["model_id"]
        assert slim.segment("zorbaked").to_list() == model.segment("zorbaked").to_list() == [["zorbak", "ed"]]


@pytest.mark.parametrize("format", ["solr", "opensearch", "hunspell", "postgresql", "graphviz", "lift"])
def test_the_files_for_other_programs_lack_them(model, tmp_path, format):
    model.export(tmp_path / format, format)
    text = "".join(path.read_text("utf-8") for path in tmp_path.rglob("*") if path.is_file())
    assert "halad" in text or format == "graphviz"
    assert not SECRETS.search(text)


def test_the_report_lacks_them(model, tmp_path):
    model.report(path := tmp_path / "report.html")
    data = gzip.decompress(base64.b64decode(re.search(r">(H4sI[^<]+)<", path.read_text("utf-8"))[1])).decode()
    assert "halad" in data and not SECRETS.search(data)


def test_the_questions_lack_them_unless_the_user_names_them(model):
    assert not SECRETS.search(str(model.questions(10_000).rows()))
    assert model.questions(1, among=["zyxwvuts"])["word"].to_list() == ["zyxwvuts"]


def test_an_answer_or_all_words_keeps_a_word(cli, model, tmp_path):
    assert cli("export", model.path, "--format", "solr", "--all-words", "-o", tmp_path / "all").exit_code == 0
    assert "kowalczyk\t" in (tmp_path / "all").read_text()
    (path := tmp_path / "model.duckdb").write_bytes(model.path.read_bytes())
    morphdb.correct(path, "Kowalczyk", keep=True)
    assert cli("export", path, "--format", "solr", "-o", tmp_path / "answered").exit_code == 0
    text = (tmp_path / "answered").read_text()
    assert "kowalczyk\tkowalczyk" in text and "zyxwv" not in text
