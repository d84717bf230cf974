"""How many of the forms that a taught model predicts are in simplemma's dictionaries."""

import shutil
import tempfile
from pathlib import Path

import polars as pl

import morphdb
from benchmarks.harness import print_table
from benchmarks.left_out import trial_parser, trials
from benchmarks.peers import is_word
from fitting.corpora import Language

_ANSWERS, _LEMMAS = 1000, 2000
_FORMS = """
    WITH own AS (
        SELECT paradigm, cell, count(*) OVER (PARTITION BY paradigm) AS cells
        FROM morph__cells JOIN morph__paradigms USING (paradigm_id)
    )
    FROM (SELECT found.* FROM unnest(?) AS asked (word), morph_paradigm(asked.word) AS found)
    JOIN own USING (paradigm, cell)
"""


def row(language: Language, path: Path) -> list[object]:
    lines = (language.folder / "speaker.tsv").read_text("utf-8").splitlines()
    speaker = dict(line.split("\t")[:2] for line in lines)
    with morphdb.open(path) as model:
        words = model.sql("SELECT word FROM words ORDER BY count DESC, word")["word"]
    asked = words.filter(words.is_in(list(speaker))).head(_ANSWERS)
    morphdb.teach(path, {word: speaker[word] for word in asked}, trust=True)
    with morphdb.open(path) as model:
        lemmas = model.sql("SELECT DISTINCT lemma FROM words ORDER BY md5(lemma)")["lemma"]
        known = [lemma for lemma in lemmas if is_word(language.name, lemma)][:_LEMMAS]
        forms = model.sql(_FORMS, [known])
    is_real = pl.Series([is_word(language.name, form) for form in forms["form"]])
    cells, is_seen = int(forms.unique("lemma")["cells"].sum()), forms["count"] > 0
    filled = (len(own.unique(["lemma", "cell"])) / cells for own in (forms.filter(is_seen), forms))
    real = (int(is_real.filter(chosen).sum()) / max(int(chosen.sum()), 1) for chosen in (~is_seen, is_seen))
    return [language.name, int((~is_seen).sum()), *(100 * share for share in (*real, *filled))]


def main() -> None:
    rows = []
    for trial in trials(trial_parser(__doc__).parse_args()):
        with trial.learn() as model, tempfile.TemporaryDirectory() as work:
            rows.append(row(trial.language, Path(shutil.copy(model.path, work))))
    header = ["", "predicted", "in the dictionary", "seen forms in it", "cells seen", "cells filled"]
    print_table("Percentages, but for the first column.", header, rows)


if __name__ == "__main__":
    main()
