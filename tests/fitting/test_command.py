import gzip
import subprocess
import sys
from pathlib import Path

import pytest

import morphdb
from fitting.cut_gold import spelt
from fitting.weights import read_parts


def fitting(*arguments):
    command = [sys.executable, "-m", "fitting", *arguments]
    return subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True)


@pytest.mark.slow
def test_refitted_weights_follow_their_data_and_leave_a_language_out(grammar, tmp_path):
    """In this data a word in -ly is its own lemma, which the shipped weights do not expect."""
    lemmas = {word: word if word.endswith("ly") else lemma for word, lemma in grammar.lemmas().items()}
    for name in "kept", "set/left":
        (folder := tmp_path / "data" / name).mkdir(parents=True)
        (folder / "text.txt.gz").write_bytes(gzip.compress(grammar.text(3000).encode()))
        (folder / "lemmas.tsv").write_text("".join(f"{word}\t{lemma}\n" for word, lemma in lemmas.items()))
    weights = tmp_path / "weights.parquet"
    done = fitting(tmp_path / "data", "--leave-out", "set-left", "-o", weights)
    assert done.returncode == 0, done.stderr
    assert read_parts(weights)[0].languages == ["kept"]
    with morphdb.learn(folder / "text.txt.gz", tmp_path / "model.duckdb", weights=weights) as model:
        joined = "SELECT avg((stem <> word)::INTEGER) FROM words WHERE ends_with(word, ?)"
        assert model.sql(joined, ["ly"]).item() < 0.3 < 0.7 < model.sql(joined, ["ing"]).item()


@pytest.mark.slow
def test_refitted_cuts_follow_their_data(grammar, tmp_path):
    """In this data no word has a cut."""
    (folder := tmp_path / "data" / "whole").mkdir(parents=True)
    (folder / "text.txt.gz").write_bytes(gzip.compress(grammar.text(1000).encode()))
    (folder / "segments.tsv").write_text("".join(f"{word}\t{word}\n" for word in grammar.segments()))
    weights, models = tmp_path / "weights.parquet", tmp_path / "models"
    done = fitting(tmp_path / "data", "--models", models, "-o", weights)
    assert done.returncode == 0, done.stderr
    assert read_parts(weights)[1].languages == ["whole"]
    cut = "SELECT avg((len(morphs) > 1)::INTEGER) FROM words"
    with morphdb.open(models / "whole.duckdb") as shipped:
        assert shipped.sql(cut).item() > 0.5
    with morphdb.learn(folder / "text.txt.gz", models / "whole.duckdb", weights=weights, force=True) as model:
        assert model.sql(cut).item() == 0


@pytest.mark.parametrize(
    ("word", "labels", "morphs"),
    [
        ("häuser", "haus_N +PL", ["häus", "er"]),
        ("aufgemacht", "auf mach_V +PCP2", ["auf", "ge", "mach", "t"]),
        ("sprachlos", "sprache_N los", ["sprach", "los"]),
        ("ging", "geh_V +PAST", None),
        ("kleinsten", "klein_A +SUP +ADJ-en", None),
    ],
)
def test_labels_give_cuts_only_where_they_spell_the_word(word, labels, morphs):
    assert spelt(word, labels.split()) == morphs


def test_an_unknown_language_cannot_be_left_out(tmp_path):
    done = fitting(tmp_path, "--leave-out", "xyz")
    assert done.returncode == 2 and "no language xyz to leave out" in done.stderr
