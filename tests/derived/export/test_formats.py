import csv
import shutil
import subprocess

import morfessor
import polars as pl
import pytest

import morphdb
from morphdb.reading.lists.clusters import read_clusters


@pytest.fixture
def exported(planted_model, tmp_path):
    def run(format, **options):
        planted_model.export(tmp_path / format, format, **options)
        return tmp_path / format

    return run


@pytest.fixture(scope="module")
def words(planted_model):
    return planted_model.sql("FROM words ORDER BY word")


def pairs(path, separator="\t"):
    return [tuple(line.split(separator)) for line in path.read_text("utf-8").splitlines()]


def test_parquet_and_csv_hold_the_public_tables(exported, words):
    parquet, spreadsheet = exported("parquet"), exported("csv")
    names = {path.stem for path in parquet.iterdir()}
    assert names == {path.stem for path in spreadsheet.iterdir()}
    assert {"words", "affixes", "segmentations", "arcs", "bigrams"} <= names
    assert "tokens" not in names
    assert pl.read_parquet(parquet / "words.parquet").sort("word").equals(words)
    with (spreadsheet / "words.csv").open(encoding="utf-8") as file:
        assert (
            sorted((row["word"], row["stem"]) for row in csv.DictReader(file))
            == words.select("word", "stem").rows()
        )


def test_morfessor_loads_the_model(exported, words):
    loaded = morfessor.BaselineModel()
    loaded.load_segmentations(
        morfessor.MorfessorIO("utf-8").read_segmentation_file(str(exported("morfessor")))
    )
    assert sorted(loaded.get_compounds()) == words["word"].to_list()
    # Morfessor has one analysis for each string, so it may recut a morph that is also a word.
    same = [loaded.segment(word) == morphs for word, morphs in words.select("word", "morphs").rows()]
    assert sum(same) > 0.95 * len(words)


def test_morpho_challenge_gives_lsv_its_labels(exported, planted_model):
    labels = planted_model.sql(
        "SELECT word, array_to_string(morph_lsv_labels(word), ' ') FROM words ORDER BY word"
    )
    assert pairs(exported("morpho-challenge", method="lsv")) == labels.rows()


def test_both_stemmer_dictionaries_give_every_word_its_stem(exported, planted_model, words):
    held = planted_model.sql("SELECT word, stem FROM morph__stems ORDER BY word").rows()
    assert set(words.select("word", "stem").rows()) <= set(held)
    rules = pairs(exported("elasticsearch", all_words=True), " => ")
    assert sorted((word, stem) for forms, stem in rules for word in forms.split(", ")) == held
    assert pairs(exported("solr", all_words=True)) == held


def test_exported_clusters_can_be_given_back(exported, words):
    assert (
        sorted(read_clusters(exported("clusters")).rows())
        == words.select("word", pl.col("cluster").cast(str)).rows()
    )


@pytest.mark.integration
def test_graphviz_draws_the_main_rules(exported, planted_model):
    if not shutil.which("dot"):
        pytest.skip("Graphviz is not installed")
    drawn = subprocess.run(
        ["dot", "-Tsvg", exported("graphviz")], capture_output=True, text=True, check=True
    ).stdout
    rules = planted_model.sql("SELECT rule FROM arcs ORDER BY support DESC LIMIT 10")["rule"]
    assert len(rules) > 0
    assert all(f">{rule}<" in drawn for rule in rules)


def test_only_force_replaces_an_output_and_never_the_model(cli, planted_model, tmp_path):
    output = tmp_path / "mine"
    output.write_text("precious")
    call = ["export", planted_model.path, "--format", "clusters", "-o"]
    assert "--force" in cli(*call, output).stderr
    assert output.read_text() == "precious"
    assert cli(*call, output, "--force").exit_code == 0
    assert "\t" in output.read_text()
    assert "the model itself" in cli(*call, planted_model.path, "--force").stderr
    assert "not a plain file" in cli(*call, tmp_path, "--force").stderr
    assert "cannot write" in cli(*call, planted_model.path / "under a file").stderr


def test_a_forced_folder_keeps_the_users_other_files(planted_model, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    planted_model.export(tmp_path, "parquet", force=True)
    assert {"notes.txt", "words.parquet"} <= {path.name for path in tmp_path.iterdir()}


def test_a_failure_leaves_the_old_file_and_nothing_else(planted_model, tmp_path, monkeypatch):
    def fill_the_disk(lines, path):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("morphdb.derived.export._write_lines", fill_the_disk)
    (tmp_path / "out").write_text("old")
    with pytest.raises(morphdb.ModelError, match="No space"):
        planted_model.export(tmp_path / "out", "clusters", force=True)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


@pytest.mark.parametrize(
    "options",
    [[], ["--format", "slor"], ["--format", "csv", "--method", "lsv"], ["--slim", "--format", "csv"]],
)
def test_a_wrong_call_has_status_2(cli, planted_model, tmp_path, options):
    assert cli("export", planted_model.path, "-o", tmp_path / "out", *options).exit_code == 2
