"""The files that each release wrote still open, whole. fixtures/formats/write.py made them."""

import shlex
import shutil
from pathlib import Path

import duckdb
import polars as pl
import pytest

import morphdb
from morphdb.derived.export import FORMATS as EXPORTS
from morphdb.storage.database import FORMAT_VERSION

FORMATS = Path(__file__).parents[2] / "fixtures" / "formats"
VERSIONS = range(1, FORMAT_VERSION)
MODELS = [(version, name) for version in VERSIONS for name in ("model", "slim")] + [
    (3, "taught_1"),
    (3, "taught_2"),
]
SAID = {
    "correct": ("went", None, "go", None),
    "annotations": ("sazoqing", None, None, ["sazo", "qing"]),
    "lemmas": ("talaned", "talanare", None, None),
    "teach": ("momevs", "momevare", None, None),
}
NAMES = "SELECT name FROM morph_help WHERE public OR name LIKE 'morph%'"
COLUMNS = """
SELECT table_name, list(column_name || ' ' || data_type ORDER BY column_name)
FROM duckdb_columns() WHERE database_name = 'model' GROUP BY table_name
"""


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """The folder of each format. No test may change it, so that each model is converted once."""
    folders = {version: tmp_path_factory.mktemp("format") for version in VERSIONS}
    for version, folder in folders.items():
        shutil.unpack_archive(FORMATS / f"{version}.tar.xz", folder, filter="data")
    return folders


@pytest.mark.parametrize(("version", "name"), MODELS)
def test_a_model_keeps_its_analyses_its_answers_and_its_names(released, version, name):
    path = released[version] / f"{name}.duckdb"
    recorded, changed = pl.read_parquet(path.with_suffix(".parquet")), path.stat().st_mtime_ns
    # A macro may have gained arguments that have a default.
    public = r"SELECT regexp_replace(name, ', \w+ := \d+', '', 'g') AS name FROM morph_help WHERE public"
    with duckdb.connect(path, read_only=True) as original, morphdb.open(path) as model:
        assert {name for (name,) in original.execute(public).fetchall()} <= set(model.sql(public)["name"])
        words = recorded["word"]
        assert model.stem(words).to_list() == recorded["stem"].to_list()
        assert model.segment(words).to_list() == recorded["morphs"].to_list()
        # Format 1 left a corrected stem out of its word's chain.
        chains = dict(recorded.select("word", "chain").rows()) | {"went": ["go", "went"]}
        assert model.chain(words).to_list() == list(chains.values())
        stored = {
            source: row
            for source, *row in model.sql(
                "SELECT source, word, lemma, stem, morphs FROM morph_answers"
            ).rows()
        }
    absent = {"teach"} if version < 3 else set()
    absent |= {"lemmas"} if version == 1 or name == "taught_1" else set()
    assert stored == {source: list(row) for source, row in SAID.items() if source not in absent}
    assert path.stat().st_mtime_ns == changed


@pytest.mark.parametrize("version", VERSIONS)
def test_an_older_model_has_todays_shape(released, version, planted_model):
    """Only the records of learning may differ, since nothing reads them afterwards."""
    with morphdb.open(released[version] / "model.duckdb") as model:
        found, wanted = dict(model.sql(COLUMNS).rows()), dict(planted_model.sql(COLUMNS).rows())
        assert model.sql("SELECT word, count FROM unigrams WHERE kind = 'number'").rows() == [("<number>", 1)]
        assert model.sql("SELECT cell FROM inflections WHERE form = 'halading'").item() == "-ing"
        assert set(planted_model.sql(NAMES)["name"]) <= set(model.sql(NAMES)["name"])
    listed = set(planted_model.sql(NAMES)["name"])
    assert {name: found.get(name) for name in listed & wanted.keys()} == {
        name: wanted[name] for name in listed & wanted.keys()
    }


READING = {
    "stem MODEL words.txt": "haladed\thalad",
    "stem MODEL words.txt --text": "halad\n",
    "stem MODEL words.txt --terms": "haladed\thalad hala",
    "segment MODEL words.txt": "halad ed",
    "explain MODEL haladed": "stem halad, lemma halad",
    "teach MODEL --ask 5 -o questions.csv": "5 question(s)",
    "sql MODEL 'FROM affixes'": "suffix",
    "evaluate MODEL lemmas.tsv --kind lemmas": "100",
    "backoff MODEL words.txt --lexicon roots.txt": "haladed\thalad",
    "report MODEL -o report.html --words 20": "",
    # No earlier release could name a cell, and UniMorph needs the names.
    **{f"export MODEL -o {name} --format {name}": "" for name in EXPORTS if name != "unimorph"},
}
WRITING = {
    "correct MODEL haladed --stem other": "haladed\thalad ed\tother",
    "teach MODEL --undo": "settled",
    "teach MODEL --answers lemmas.tsv": "settled",
    "stem MODEL words.txt": "haladed\thaladare",
}


@pytest.mark.parametrize("version", [1, 2, pytest.param(3, marks=pytest.mark.slow)])
def test_every_command_works(cli, released, version, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("words.txt").write_text("haladed\n")
    Path("roots.txt").write_text("halad\n")
    Path("lemmas.tsv").write_text("haladed\thaladare\nhalading\thaladare\n")
    original = released[version] / "model.duckdb"
    for path, commands in (original, READING), (shutil.copy(original, "copy.duckdb"), WRITING):
        for command, printed in commands.items():
            result = cli(*shlex.split(command.replace("MODEL", str(path))))
            assert (result.exit_code, printed in result.stdout) == (0, True), (command, result.output)
    assert "went\tgo" in Path("solr").read_text()


def test_upgrading_stores_what_opening_gives_and_keeps_what_the_user_added(cli, released, tmp_path):
    path = shutil.copy(released[3] / "slim.duckdb", tmp_path / "model.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute(
            "CREATE TABLE notes AS SELECT 'haladed' AS note; CREATE MACRO shout(w) AS upper(w)"
        )
        connection.execute("CREATE VIEW stemmed AS SELECT shout(morph_stem(note)) FROM notes")
    assert cli("upgrade", path).exit_code == 0
    with duckdb.connect(path, read_only=True) as connection:
        assert connection.execute("FROM stemmed").fetchall() == [("HALAD",)]
        assert ("format_version", str(FORMAT_VERSION)) in connection.execute("FROM morph_meta").fetchall()


def test_the_postings_of_the_last_release_must_be_made_again(released):
    with morphdb.open(released[3] / "model.duckdb") as model, duckdb.connect() as connection:
        model.attach(connection, "en")
        connection.register("postings", pl.read_parquet(released[3] / "postings.parquet"))
        with pytest.raises(duckdb.Error, match="Index the texts again"):
            connection.execute("FROM morph_search('postings', 'haladed')").fetchall()


@pytest.mark.parametrize("version", [1, 2, pytest.param(3, marks=pytest.mark.slow)])
def test_a_shard_relearns_its_model_and_keeps_the_answers(released, version, tmp_path):
    path = shutil.copy(released[version] / "model.duckdb", tmp_path / "model.duckdb")
    dropped = "give again: --method lsv --method paradigms --method stembags$"
    with pytest.warns(morphdb.MorphdbWarning, match=dropped):
        model = morphdb.learn(released[version] / "shard", path, force=True)
    with model:
        assert model.meta["tokens"] == "9001"
        assert model.stem(["haladed", "went", "wents"]).to_list() == ["halad", "go", "go"]


@pytest.mark.slow
def test_a_shard_merges_with_a_new_one_in_other_typography(released, tmp_path):
    shard = morphdb.count(["ＨＡＬＡＤＥＤ haladed² haladed"] * 500, tmp_path / "new")
    with morphdb.open(released[1] / "model.duckdb") as earlier:
        before = earlier.sql("SELECT count FROM words WHERE word = 'haladed'").item()
    with morphdb.learn([released[1] / "shard", shard], tmp_path / "merged.duckdb") as model:
        assert model.sql("SELECT count FROM words WHERE word = 'haladed'").item() == before + 1500
