"""Records the evidence that the shipped weights get on a fixed text, so that a test can tell stale ones.

Weights are stale once their evidence means something else than it did in the fit. A change to the code that
leaves the evidence as it was needs no new fit.
"""

import gzip
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from fitting.corpora import Language
from fitting.cuts import EVIDENCE, cut_evidence
from fitting.digests import file_digest
from fitting.lemmas import ranked_words
from fitting.samples import Sample
from morphdb.cli.commands.demo import speeches
from morphdb.learning.kernels import weights
from morphdb.learning.kernels.arrays import Evidence
from morphdb.learning.kernels.lexemes.estimate import grouped, judged_pairs
from morphdb.learning.kernels.lexemes.link_evidence import LinkEvidence
from morphdb.learning.kernels.lexemes.links import Links
from morphdb.learning.kernels.lexemes.merging import SURE_BARS, Groups, judged_links
from morphdb.learning.kernels.lexemes.paradigms import Paradigms
from morphdb.learning.kernels.lexicon.candidates import Lessons, products
from morphdb.learning.kernels.lexicon.evidence import judged_rows
from morphdb.sqlfiles.parameters import resolve_parameters

RECORD = Path(__file__).with_name("probe.json")
# Every this-many-th speech of the demo is the text, and this many of its words are answered.
_SPEECH_STEP, _ANSWERS = 10, 200
# A mean may drift by this many standard deviations, as it does when ties fall otherwise on another machine.
_TOLERANCE = 0.03


def measured() -> dict[str, Any]:
    """The digest of the weights, and for each kind of evidence its mean, its spread and its missing share."""
    with tempfile.TemporaryDirectory() as name:
        text = b"\n".join(path.read_bytes() for path in sorted(speeches().iterdir())[::_SPEECH_STEP])
        folder = Path(name)
        (folder / "text.txt.gz").write_bytes(gzip.compress(text))
        language = Language(folder, folder, "probe", folder)
        found = [*_for_stems(Sample(language, "whole")), *_for_cuts_and_lemmas(language)]
    summary = {
        f"{classifier} {name}": _summary(values)
        for classifier, evidence in found
        for name, values in evidence.items()
    }
    return {"weights": file_digest([weights.SHIPPED, weights.RANKER]), "evidence": summary}


def changed(before: dict[str, list[float]], after: dict[str, list[float]]) -> list[str]:
    """The names of the evidence that differs between two summaries."""

    def is_same(name: str) -> bool:
        spread = before[name][1]
        bounds = _TOLERANCE * (np.array([spread, spread, 1]) + _TOLERANCE)
        return bool((abs(np.subtract(before[name], after[name])) <= bounds).all())

    return sorted(
        before.keys() ^ after.keys() | {name for name in before.keys() & after.keys() if not is_same(name)}
    )


def _for_stems(sample: Sample) -> Iterator[tuple[str, Evidence]]:
    pairs, shipped = sample.pairs(), weights.read_weights()
    yield "pair", pairs.evidence(np.arange(pairs.size))
    groups = Groups(pairs, graph := judged_pairs(pairs, shipped))
    groups.merge(SURE_BARS)
    evidence, links = (
        LinkEvidence(pairs, graph, Paradigms(pairs, graph, groups.group)),
        Links(graph, groups.group),
    )
    yield "merge", evidence(links, judged_links(pairs, graph, links))
    yield "base", grouped(pairs, graph, shipped, resolve_parameters({})["stem_strength"]).base_evidence()


def _for_cuts_and_lemmas(language: Language) -> Iterator[tuple[str, Evidence]]:
    with language.learn() as model:
        words, _ = ranked_words(model.path)
        cuts = cut_evidence(model, words["word"].to_list())
    yield "cut", {name: cuts[name].cast(pl.Float64).to_numpy() for name in EVIDENCE}
    lessons = Lessons(words, words.head(_ANSWERS).select("word", lemma="learnt"))
    yield "lemma", judged_rows(lessons, products(lessons), words)[1]


def _summary(values: np.ndarray) -> list[float]:
    known = np.ma.masked_invalid(np.arcsinh(values.astype(float)))
    figures = known.mean(), known.std(), 1 - known.count() / len(values)
    return [round(float(np.ma.filled(figure, 0)), 4) for figure in figures]


def main() -> None:
    found = measured()
    before = json.loads(RECORD.read_text()) if RECORD.exists() else found
    if before["weights"] == found["weights"] and (names := changed(before["evidence"], found["evidence"])):
        raise SystemExit(f"the evidence {names[0]} has changed, but the weights have not: run make weights")
    rows = ",\n".join(
        f"{json.dumps(name)}: {json.dumps(figures)}" for name, figures in found["evidence"].items()
    )
    RECORD.write_text(f'{{"weights": "{found["weights"]}", "evidence": {{\n{rows}\n}}}}\n')


if __name__ == "__main__":
    main()
