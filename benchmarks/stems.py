"""The tables of `benchmarks.accuracy` that are about stems."""

import tempfile
import warnings
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from pathlib import Path
from statistics import mean

from scipy.optimize import linear_sum_assignment

import morphdb
from benchmarks import peers
from benchmarks.harness import mean_of_scores, print_table
from benchmarks.left_out import Trial
from fitting.corpora import Language
from fitting.samples import Sample
from morphdb.derived.evaluation.lemmas import read_lemmas, score_lemmas
from morphdb.derived.evaluation.scores import percentages
from morphdb.reading.text.lines import read_lines

_NOTE = "The weights were fitted on a language only if it is marked *."
_SYSTEMS = ("morphdb", "Snowball", "simplemma", "truncation")
_STRENGTHS = (0.3, 0.45, 0.55, 0.65, 0.8)
Stemmer = Callable[[Collection[str]], Iterable[str]]
Row = list[object]


def best_match(paradigms: list[set[str]], stems: Mapping[str, str]) -> float:
    """The F1 of SIGMORPHON 2021's task 2: each gold paradigm is matched with at most one group."""
    groups = sorted(set(stems.values()))
    found = [[stems[form] for form in paradigm] for paradigm in paradigms]
    shared = [[row.count(group) for group in groups] for row in found]
    hits = sum(
        shared[row][column] for row, column in zip(*linear_sum_assignment(shared, maximize=True), strict=True)
    )
    return percentages(hits, len(stems), sum(map(len, paradigms)))["f1"]


def _scores(gold: Mapping[str, str], stemmer: Stemmer) -> dict[str, float]:
    return score_lemmas(gold, dict(zip(gold, stemmer(gold), strict=True)))


def f1(language: Language, kind: str, stemmer: Stemmer) -> float | None:
    """`kind` is lemmas, common-lemmas or paradigms."""
    if kind == "paradigms":
        paradigms = [set(line.split("\t")) for line in read_lines(language.folder / "paradigms.txt") if line]
        forms = sorted(set().union(*paradigms))
        return best_match(paradigms, dict(zip(forms, stemmer(forms), strict=True)))
    path = language.gold(kind)
    return _scores(read_lemmas(path), stemmer)["f1"] if path else None


def _beside_peers(language: Language, kind: str, model: morphdb.Model) -> list[float | None]:
    def truncated(size: int) -> float | None:
        return f1(language, kind, lambda words: [word.lower()[:size] for word in words])

    stemmer = peers.snowball(language.folder.name)
    snowball = stemmer and f1(
        language, kind, lambda words: stemmer.stemWords([word.lower() for word in words])
    )
    dictionary = peers.simplemma(language.folder.name)
    return [
        f1(language, kind, model.stem),
        snowball,
        dictionary and f1(language, kind, lambda words: dictionary(list(words))),
        max(filter(None, map(truncated, peers.TRUNCATIONS)), default=None),
    ]


def _with_means(rows: Iterable[Row]) -> Iterator[Row]:
    """A column's mean is over the languages that have it."""
    done = []
    for row in rows:
        done.append(row)
        yield row
    yield ["mean", *map(mean_of_scores, list(zip(*done, strict=True))[1:])]


def _with_lemmas(trials: list[Trial]) -> Iterator[tuple[Trial, dict[str, str]]]:
    return ((trial, read_lemmas(path)) for trial in trials if (path := trial.language.gold("lemmas")))


def stems(trials: list[Trial]) -> None:
    def row(trial: Trial) -> Row:
        with trial.learn() as model:
            scores = [_beside_peers(trial.language, kind, model) for kind in ("lemmas", "common-lemmas")]
        return [trial.label, *scores[0], *scores[1]]

    header = ["", *_SYSTEMS, f"common: {_SYSTEMS[0]}", *_SYSTEMS[1:]]
    rows = _with_means(row(trial) for trial, _ in _with_lemmas(trials))
    print_table(f"Stem F1 on all words and on common words. {_NOTE}", header, rows)


def paradigms(trials: list[Trial]) -> None:
    def row(trial: Trial) -> Row:
        with trial.learn() as model:
            return [trial.label, *_beside_peers(trial.language, "paradigms", model)]

    rows = (row(trial) for trial in trials if (trial.language.folder / "paradigms.txt").exists())
    print_table(f"Best-match F1 of paradigms. {_NOTE}", ["", *_SYSTEMS], rows)


def poor_input(trials: list[Trial]) -> None:
    def cells(trial: Trial, gold: Mapping[str, str], version: str) -> list[float]:
        with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
            source, is_wordlist = Sample(trial.language, version).source(Path(folder, "sample.txt"))
            path = Path(folder, "model.duckdb")
            with morphdb.learn(source, path, wordlist=is_wordlist, weights=trial.weights()) as model:
                scores = _scores(gold, model.stem)
        return [scores["precision"], scores["recall"]]

    versions = {"small": "10,000 words", "medium": "150,000 words", "bare": "a list without counts"}
    rows = (
        [trial.label, *(cell for version in versions for cell in cells(trial, gold, version))]
        for trial, gold in _with_lemmas(trials)
    )
    header = ["", *(cell for name in versions.values() for cell in (f"{name}: precision", "recall"))]
    print_table(f"Stems from little input. {_NOTE}", header, _with_means(rows))


def strengths(trials: list[Trial]) -> None:
    def row(strength: float) -> Row:
        found = []
        for trial, gold in _with_lemmas(trials):
            with trial.learn(parameters={"stem_strength": strength}) as model:
                found.append(_scores(gold, model.stem))
        return [
            str(strength),
            *(mean(scores[name] for scores in found) for name in ("precision", "recall", "f1")),
        ]

    print_table(
        "Stems by `stem_strength`, as means.", ["", "precision", "recall", "F1"], map(row, _STRENGTHS)
    )


TABLES = {table.__name__: table for table in (stems, paradigms, poor_input, strengths)}
