"""What exports lose in stems and in search by leaving out the words that may be names or secrets."""

import tempfile
from collections.abc import Iterable
from pathlib import Path

import morphdb
from benchmarks.harness import mean_of_scores, print_table
from benchmarks.left_out import trial_parser, trials
from benchmarks.retrieval import Collection
from benchmarks.stems import f1
from fitting.corpora import Language


def _scores(language: Language, model: morphdb.Model, dictionary: Path) -> list[float | None]:
    """By the model, and by the Solr file, which leaves a word that it lacks as it is."""
    listed = dict(line.split("\t") for line in dictionary.read_text("utf-8").splitlines())

    def by_dictionary(words: Iterable[str]) -> list[str]:
        normalised = model.sql("SELECT morph_normalise(unnest(?))", [list(words)]).to_series()
        return [listed.get(word, word) for word in normalised]

    found = [f1(language, "lemmas", model.stem), f1(language, "lemmas", by_dictionary)]
    if not (path := language.folder / "retrieval.jsonl").exists():
        return [*found, None, None]
    words = (collection := Collection.read(path)).words
    terms = model.terms(words).to_list(), [[stem] for stem in by_dictionary(words)]
    return [*found, *(collection.reciprocal_rank(dict(zip(words, keys, strict=True))) for keys in terms)]


def row(language: Language, model: morphdb.Model) -> list[object]:
    with tempfile.TemporaryDirectory() as name:
        model.export(path := Path(name, "slim.duckdb"), "slim")
        model.export(whole := Path(name, "whole.txt"), "solr", all_words=True)
        model.export(public := Path(name, "public.txt"), "solr")
        with morphdb.open(path) as slim:
            kept = slim.sql("SELECT count(*) FROM words").item() / int(model.meta["types"])
            pairs = zip(_scores(language, model, whole), _scores(language, slim, public), strict=True)
    changes = [None if before is None or after is None else after - before for before, after in pairs]
    return [language.name, 100 * (1 - kept), *changes]


def main() -> None:
    rows = []
    for trial in trials(trial_parser(__doc__).parse_args()):
        if trial.language.gold("lemmas"):
            with trial.learn() as model:
                rows.append(row(trial.language, model))
    header = ["", "words left out, %", "stems, slim", "stems, Solr", "search, slim", "search, Solr"]
    mean = ["mean", *map(mean_of_scores, list(zip(*rows, strict=True))[1:])]
    print_table("The change from leaving them out.", header, [*rows, mean], digits=2)


if __name__ == "__main__":
    main()
