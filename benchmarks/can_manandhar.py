"""Redraws Can and Manandhar's Tables 2 to 4, and scores the method's cuts and stems."""

from collections.abc import Iterator, Mapping
from typing import Any

from benchmarks.harness import analyse, print_table
from fitting.corpora import Language, argument_parser, languages
from fixtures.steps import build_steps
from morphdb.derived.evaluation.labels import read_labels, score_comma, score_labels

Settings = Mapping[str, Any]

_PAPER: Settings = {
    "morpheme_threshold": 0.1,
    "min_stems": 1,
    "within_class": False,
    "dictionary_share": 0,
    "match": "longest",
    "validity": 0,
}
_SYSTEMS: dict[str, Settings] = {
    "defaults": {},
    "paper's settings, no validity check": _PAPER,
    "paper's settings, validity check": {**_PAPER, "validity": 1},
    "compounds only": {"morpheme_threshold": 1},
}
# Precision, recall and F-measure in the paper's Tables 2 to 4.
_PUBLISHED = {
    ("eng", "paper's settings, no validity check"): "58.5 / 44.8 / 50.8",
    ("deu", "paper's settings, no validity check"): "57.7 / 42.7 / 49.1",
    ("deu", "compounds only"): "73.2 / 15.3 / 25.3",
    ("tur", "paper's settings, no validity check"): "41.4 / 38.1 / 39.7",
    ("tur", "paper's settings, validity check"): "73.0 / 8.9 / 15.9",
}
# The tables that are copied from the learnt model, and not rebuilt for each setting.
_KEPT = ("tokens", "clark_clusters")


class Trials:
    """One language's model, whose method is rebuilt in memory for each setting, to save relearning."""

    def __init__(self, language: Language) -> None:
        self.name = language.name
        self.gold = read_labels(path) if (path := language.gold("labels")) else {}
        with language.learn(methods="paradigms") as model:
            self.casing = model.meta["parameter.casing"]
            self.tables = {name: model.sql("FROM query_table(?)", [name]) for name in _KEPT}
            self.boundaries = language.boundary_scores(model, "paradigms")
            self.stems = language.stem_scores(model, "paradigms")
            self.largest = model.sql("SELECT morphemes, stem_count FROM paradigms LIMIT 5").rows()

    def segment(self, settings: Settings) -> dict[str, list[str]]:
        parameters = {f"paradigm_{name}": value for name, value in settings.items()} | {"casing": self.casing}
        with build_steps(["morph_paradigms_segment"], self.tables, parameters) as connection:
            return analyse(connection, "morph_paradigms_segment", self.gold)


def _f1(scores: Mapping[str, float] | None) -> float | None:
    return scores["f1"] if scores else None


def _system_rows(labelled: list[Trials]) -> Iterator[list[object]]:
    for trials in labelled:
        for system, settings in _SYSTEMS.items():
            morphs = trials.segment(settings)
            scores = [*score_labels(trials.gold, morphs).values(), _f1(score_comma(trials.gold, morphs))]
            yield [trials.name, system, *scores, _PUBLISHED.get((trials.name, system))]


def _default_row(trials: Trials) -> list[object]:
    listed = "; ".join(f"{{{', '.join(morphemes)}}} {count}" for morphemes, count in trials.largest)
    return [trials.name, _f1(trials.boundaries), _f1(trials.stems), listed]


def main() -> None:
    chosen = languages(argument_parser(__doc__).parse_args()).values()
    texts = [Trials(language) for language in chosen if not language.is_wordlist]
    labelled = [trials for trials in texts if trials.gold]
    header = ["language", "boundary F1", "stem F1", "largest paradigms, with their numbers of stems"]
    print_table("Defaults", header, map(_default_row, texts))
    header = ["language", "system", "precision", "recall", "F", "CoMMA F", "paper's P / R / F"]
    print_table("Word pairs", header, _system_rows(labelled))


if __name__ == "__main__":
    main()
