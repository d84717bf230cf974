"""The files of every released format still open. Never regenerate the fixtures: add new ones beside them."""

import shlex
import shutil
from pathlib import Path

import duckdb
import pytest

import morphdb
from morphdb.derived.export import FORMATS as EXPORTS
from morphdb.sqlfiles.parameters import dropped_settings
from morphdb.storage.formats import FORMAT_VERSION

FORMATS = Path(__file__).parents[2] / "fixtures" / "formats"


# All the other tests use the newest format too, so its fixture can wait for the slow run.
@pytest.fixture(params=[*range(1, FORMAT_VERSION), pytest.param(FORMAT_VERSION, marks=pytest.mark.slow)])
def released(request, tmp_path):
    """A model and a shard of the planted grammar's first 1,500 sentences, with one correction."""
    shutil.unpack_archive(FORMATS / f"{request.param}.tar.xz", tmp_path, filter="data")
    return tmp_path


def test_a_released_model_answers(released):
    with morphdb.open(released / "model.duckdb") as model:
        assert model.segment(["Haladed", "sazoqing"]).to_list() == [["halad", "ed"], ["sazoq", "ing"]]
        assert model.stem(["haladed", "went"]).to_list() == ["halad", "go"]
        assert model.terms([None, "12"]).to_list() == [None, ["12", "12_"]]
        assert model.sql("SELECT count(*) FROM words").item() == int(model.meta["types"])


@pytest.mark.parametrize(
    ("command", "printed"),
    [
        ("stem model.duckdb words.txt", "haladed\thalad"),
        ("stem model.duckdb words.txt --text", "halad\n"),
        ("segment model.duckdb words.txt", "halad ed"),
        ("explain model.duckdb haladed", "stem halad, lemma halad"),
        ("correct model.duckdb haladed --stem other", "other"),
        ("correct model.duckdb haladed --keep", "haladed\thaladed\thaladed"),
        ("correct model.duckdb went --undo", "went"),
        ("correct model.duckdb --file lemmas.tsv", ""),
        ("teach model.duckdb --ask 5 -o made", "5 question(s)"),
        ("teach model.duckdb --answers lemmas.tsv", "settled"),
        ("stem model.duckdb words.txt --terms", "haladed\thalad hala"),
        ("sql model.duckdb 'FROM affixes'", "suffix"),
        ("evaluate model.duckdb lemmas.tsv --kind lemmas", "100"),
        ("backoff model.duckdb words.txt --lexicon roots.txt", "haladed\thalad"),
        *((f"export model.duckdb -o made --format {name}", "") for name in EXPORTS),
        ("report model.duckdb -o made --words 20", ""),
    ],
)
def test_every_command_works_on_a_released_model(cli, released, monkeypatch, command, printed):
    monkeypatch.chdir(released)
    Path("words.txt").write_text("haladed\n")
    Path("roots.txt").write_text("halad\n")
    Path("lemmas.tsv").write_text("haladed\thalad\nhalading\thalad\n")
    result = cli(*shlex.split(command))
    assert result.exit_code == 0, result.stderr
    assert printed in result.stdout and Path("made").exists() == ("-o made" in command)


@pytest.mark.parametrize("released", [1], indirect=True)
def test_format_1_says_that_only_the_word_is_corrected(released):
    path, file = released / "model.duckdb", released / "corrections.tsv"
    file.write_text("halad\tother\n")
    with pytest.warns(morphdb.MorphdbWarning, match="only the word itself"):
        morphdb.correct(path, file=file)
    with morphdb.open(path) as model:
        assert model.stem(["halad", "went"]).to_list() == ["other", "go"]


@pytest.mark.parametrize("released", [1], indirect=True)
def test_format_1_takes_an_answer_for_its_word_and_spreads_it_when_learnt_again(released):
    with pytest.warns(morphdb.MorphdbWarning, match="only its word"):
        morphdb.teach(path := released / "model.duckdb", {"halad": "haladare", "haladed": "haladare"})
    with morphdb.open(path) as model:
        assert model.stem(["haladed", "halads", "went"]).to_list() == ["haladare", "halad", "go"]
    with morphdb.learn(released / "shard", path, force=True) as model:
        assert model.lemma(["haladed", "halads", "went"]).to_list() == ["haladare", "haladare", "go"]


@pytest.mark.parametrize("released", [2], indirect=True)
def test_teaching_upgrades_format_2_and_keeps_its_correction(released):
    morphdb.teach(path := released / "model.duckdb", {"halad": "haladare", "haladed": "haladare"})
    with morphdb.open(path) as model:
        assert model.meta["format_version"] == "3"
        assert model.lemma(["haladed", "halads", "went"]).to_list() == ["haladare", "haladare", "go"]
        assert model.sql("SELECT source FROM morph_answers ORDER BY ALL")["source"].to_list() == [
            "correct",
            "teach",
            "teach",
        ]
        assert model.sql("SELECT cell FROM inflections WHERE form = 'halading'").item() == "-ing"
        for example in model.sql("SELECT example FROM morph_help WHERE public")["example"]:
            model.sql(example)
        model.export(released / "slim.duckdb", "slim")
    with morphdb.open(released / "slim.duckdb") as model:
        assert "haladed → haladare" in model.explain("halads")["stem_evidence"][0]


@pytest.mark.parametrize("released", [1, 2], indirect=True)
def test_the_defaults_of_a_corrected_older_model_are_not_taken_for_settings(released):
    morphdb.correct(path := released / "model.duckdb", "went", undo=True)
    with morphdb.open(path) as model:
        assert "parameter.context_weight" in model.meta and dropped_settings(model.meta, {}) == ""


@pytest.mark.parametrize("released", [2], indirect=True)
def test_an_upgrade_adds_any_object_that_is_missing(released):
    morphdb.correct(path := released / "model.duckdb", "went", keep=True)
    with duckdb.connect(path) as connection:
        connection.execute("DROP MACRO morph_lemma; DELETE FROM morph_help WHERE name LIKE 'morph_lemma(%'")
    morphdb.correct(path, "went", undo=True)
    with morphdb.open(path) as model:
        assert model.sql("SELECT morph_lemma('haladed')").item() == "halad"


def test_a_released_shard_relearns_a_released_model_and_keeps_its_correction(released):
    with morphdb.learn(released / "shard", released / "model.duckdb", force=True) as model:
        assert model.meta["tokens"] == "9000"
        assert model.stem(["haladed", "went", "wents"]).to_list() == ["halad", "go", "go"]


@pytest.mark.slow
def test_a_released_shard_merges_with_a_new_one_in_other_typography(released):
    shard = morphdb.count(["ＨＡＬＡＤＥＤ haladed² haladed"] * 500, released / "new")
    with morphdb.open(released / "model.duckdb") as earlier:
        before = earlier.sql("SELECT count FROM words WHERE word = 'haladed'").item()
    with morphdb.learn([released / "shard", shard], released / "merged.duckdb") as model:
        assert model.sql("SELECT count FROM words WHERE word = 'haladed'").item() == before + 1500


def test_a_released_model_leaves_a_url_as_it_is(released):
    with morphdb.open(released / "model.duckdb") as model:
        assert model.text_stemmer()("haladed https://a.org/haladed").item() == "halad https://a.org/haladed"
