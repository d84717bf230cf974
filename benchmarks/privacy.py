"""What a slim model loses in stems and in search by leaving out the words that may be names or secrets."""

import tempfile
from pathlib import Path

import morphdb
from benchmarks.harness import mean_of_scores, print_table
from benchmarks.retrieval import Collection
from benchmarks.stems import f1
from fitting.corpora import Language, argument_parser, languages


def _scores(language: Language, model: morphdb.Model) -> list[float | None]:
    found = [f1(language, "lemmas", model.stem)]
    for name in "retrieval.jsonl", "questions.jsonl":
        if not (language.folder / name).exists():
            found.append(None)
            continue
        words = (collection := Collection.read(language.folder / name)).words
        found.append(collection.reciprocal_rank(dict(zip(words, model.terms(words).to_list(), strict=True))))
    return found


def row(language: Language, model: morphdb.Model) -> list[object]:
    with tempfile.TemporaryDirectory() as folder:
        model.export(path := Path(folder, "slim.duckdb"), "slim")
        with morphdb.open(path) as slim:
            kept = slim.sql("SELECT count(*) FROM words").item() / int(model.meta["types"])
            pairs = zip(_scores(language, model), _scores(language, slim), strict=True)
    changes = [None if before is None or after is None else after - before for before, after in pairs]
    return [language.name, 100 * (1 - kept), *changes]


def main() -> None:
    rows = []
    for language in languages(argument_parser(__doc__).parse_args()).values():
        if language.gold("lemmas"):
            with language.learn() as model:
                rows.append(row(language, model))
    header = ["", "words left out, %", "stem F1", "search", "search, harder questions"]
    mean = ["mean", *map(mean_of_scores, list(zip(*rows, strict=True))[1:])]
    print_table("The slim model, less the full one.", header, [*rows, mean], digits=2)


if __name__ == "__main__":
    main()
