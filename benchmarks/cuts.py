"""The tables of `benchmarks.accuracy` that are about cuts."""

import random
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl
from scipy.special import expit

from benchmarks import peers
from benchmarks.harness import print_table
from benchmarks.left_out import Trial
from fitting.cuts import EVIDENCE, examples, fit_cuts
from fitting.digests import code_digest, file_digest
from fitting.weights import read_parts
from morphdb.derived.evaluation.scores import percentages
from morphdb.derived.evaluation.segments import closest_cuts, cuts_of, score_segments
from morphdb.learning.graph.plan import digest
from morphdb.learning.kernels.weights import SHIPPED
from morphdb.reading.lists.segments import read_segments
from morphdb.sqlfiles.parameters import resolve_parameters

_ABLATIONS: dict[str, dict[str, Any]] = {
    "letter classifiers": {"letter_weight": 0},
    "check of frequent words": {"frequent_word_check": False},
    "affix reliability": {"reliability_weight": 0},
    "parent frequency": {"frequency_weight": 0},
    "composite suffixes": {"split_composites": False},
    "compounds": {"compounds": False},
    "spelling changes": {"spelling_changes": False},
}
_CONFIDENCE_BANDS = [0.5, 0.6, 0.7, 0.8, 0.9]
_ANNOTATED_WORDS = (0, 100, 500)
Row = Sequence[object]


def _gold(trial: Trial) -> dict[str, list[list[str]]]:
    return read_segments(trial.language.folder / "segments.tsv")


def _ours(trial: Trial, **parameters: Any) -> float:
    with trial.learn(parameters=parameters) as model:
        return model.evaluate(trial.language.folder / "segments.tsv", kind="segments")["f1"]


def _morfessor(trial: Trial) -> float:
    language, gold = trial.language, _gold(trial)
    key = digest(code_digest("vocabulary", []), file_digest([*language.corpus, Path(peers.__file__)]))
    kept = language.models / f"{language.name}-{key}.morfessor"
    if not kept.exists():
        with trial.learn() as model:
            peers.train_morfessor(model.sql("SELECT word FROM vocabulary ORDER BY rank")["word"], kept)
    peer = peers.load_morfessor(kept)
    return score_segments(gold, {word: peer.viterbi_segment(word)[0] for word in gold})["f1"]


def cuts(trials: list[Trial]) -> Iterator[Row]:
    """Boundary F1."""
    yield "morphdb", *map(_ours, trials)


def morfessor(trials: list[Trial]) -> Iterator[Row]:
    """Boundary F1 of Morfessor, which takes minutes to train for each language."""
    yield "Morfessor", *map(_morfessor, trials)


def ablations(trials: list[Trial]) -> Iterator[Row]:
    """Boundary F1 with one part of the method turned off."""
    for name, parameters in _ABLATIONS.items():
        yield f"no {name}", *(_ours(trial, **parameters) for trial in trials)


def _judged_f1(trial: Trial, kinds: Sequence[str]) -> float:
    fitted = fit_cuts(trial.others(read_parts(SHIPPED)[1].languages), SHIPPED, kinds)
    weights = dict(fitted.select("evidence", pl.col("weights").list.first()).rows())
    rows = examples(trial.language, SHIPPED)
    log_odds = weights["bias"] + sum(weights[name] * rows[name].to_numpy() for name in kinds)
    made, truth = expit(log_odds) > resolve_parameters({})["cut_threshold"], rows["is_cut"].to_numpy() > 0
    return percentages(int((made & truth).sum()), int(made.sum()), int(truth.sum()))["f1"]


def evidence(trials: list[Trial]) -> Iterator[Row]:
    """F1 of the weighted sum of the evidence alone, when it is fitted again without one kind of evidence."""
    yield "all", *(_judged_f1(trial, EVIDENCE) for trial in trials)
    for name in EVIDENCE:
        kinds = [other for other in EVIDENCE if other != name]
        yield f"no `{name}`", *(_judged_f1(trial, kinds) for trial in trials)


def _right_cuts(trial: Trial) -> pl.DataFrame:
    """A row for each gold word that we cut: its confidence, and how many of its cuts are right."""
    gold = _gold(trial)
    with trial.learn() as model:
        found = model.sql(
            "SELECT typed, morphs, confidence FROM unnest(?) AS asked(typed), morph__analysis(typed)",
            [list(gold)],
        )
    rows = [
        (confidence, len(made), len(made & closest_cuts(gold[word], made)))
        for word, morphs, confidence in found.rows()
        if (made := cuts_of(morphs))
    ]
    return pl.DataFrame(rows, schema=["confidence", "made", "right"], orient="row")


def calibration(trials: list[Trial]) -> Iterator[Row]:
    """The precision of the cuts in words of each confidence, and in brackets the number of words."""
    frames = list(map(_right_cuts, trials))
    for low, high in zip([0, *_CONFIDENCE_BANDS], [*_CONFIDENCE_BANDS, 1], strict=True):
        in_band = pl.col("confidence").is_between(low, high, closed="right")
        yield f"{low} to {high}", *(_precision(frame.filter(in_band)) for frame in frames)


def _precision(band: pl.DataFrame) -> str:
    return f"{100 * int(band['right'].sum()) / max(int(band['made'].sum()), 1):.0f} ({len(band)})"


def _annotated(trial: Trial, size: int) -> float:
    gold = _gold(trial)
    words = random.Random(0).sample(sorted(gold), len(gold))
    held_out = {word: gold[word] for word in words[max(_ANNOTATED_WORDS) :]}
    path = trial.language.models / f"{trial.language.name}.annotations.tsv"
    path.write_text("".join(f"{word}\t{' '.join(gold[word][0])}\n" for word in words[:size]), "utf-8")
    with trial.learn(annotations=path if size else None) as model:
        found = dict(zip(held_out, model.segment(held_out).to_list(), strict=True))
    return score_segments(held_out, found)["f1"]


def annotations(trials: list[Trial]) -> Iterator[Row]:
    """Boundary F1 on the gold words that are never given as annotations."""
    for size in _ANNOTATED_WORDS:
        yield f"{size} annotated words", *(_annotated(trial, size) for trial in trials)


def _print(rows: Callable[[list[Trial]], Iterator[Row]], trials: list[Trial]) -> None:
    """The docstring of `rows` is the title of the table."""
    segmented = [trial for trial in trials if trial.language.gold("segments")]
    print_table(rows.__doc__ or "", [rows.__name__, *(trial.label for trial in segmented)], rows(segmented))


TABLES: dict[str, Callable[[list[Trial]], None]] = {
    rows.__name__: partial(_print, rows)
    for rows in (cuts, morfessor, calibration, annotations, ablations, evidence)
}
