"""Weights that leave a language out owe nothing to it, and what is kept between runs follows the data."""

import argparse
from dataclasses import replace

import pytest

from fitting import stems
from fitting.corpora import languages
from fitting.folds import without
from fitting.weights import Part, read_parts, write_parts
from morphdb.learning.kernels.weights import SHIPPED

NAMES = ["kept", "left", "other-left"]


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")
def test_left_out_weights_change_with_the_gold_of_the_others_alone(grammar, tmp_path, monkeypatch):
    for name, training in stems._TRAINING.items():
        monkeypatch.setitem(stems._TRAINING, name, replace(training, steps=60))
    monkeypatch.setattr(stems, "_VERSION_WEIGHTS", {"whole": 1})
    lemmas = grammar.lemmas()

    def write_gold(name, is_lemma):
        rows = (f"{word}\t{word if is_lemma(word) else lemma}\n" for word, lemma in lemmas.items())
        (tmp_path / "data" / name / "lemmas.tsv").write_text("".join(rows))

    for name in "kept", "left", "other/left":
        (tmp_path / "data" / name).mkdir(parents=True)
        (tmp_path / "data" / name / "wordlist.txt").write_text("\n".join(lemmas))
        write_gold(name, lambda word: False)
    shipped, cuts = read_parts(SHIPPED)
    write_parts(Part(shipped.rows, NAMES), cuts, fitted := tmp_path / "all.parquet")

    def left_out(models):
        found = languages(
            argparse.Namespace(data=tmp_path / "data", models=tmp_path / models, languages=None)
        )
        return read_parts(without(found["left"], fitted))[0]

    first = left_out("models")
    assert first.languages == ["kept"] and not first.rows.equals(shipped.rows)
    for name in "left", "other/left":
        write_gold(name, lambda word: word.endswith("ing"))
    assert left_out("fresh").rows.equals(first.rows)
    # The file keeps its size, so only its content can tell the cache that it changed.
    gold = tmp_path / "data" / "kept" / "lemmas.tsv"
    gold.write_text(
        "".join(
            f"{word}\t{lemma[::-1] if word.endswith('ed') else lemma}\n" for word, lemma in lemmas.items()
        )
    )
    assert not left_out("models").rows.equals(first.rows)
