"""The time for one word at a time, as a search box or a tokeniser asks."""

import re
import time
from collections.abc import Callable, Sequence
from itertools import islice
from pathlib import Path
from statistics import median

import morphdb
from benchmarks import peers
from benchmarks.costs import seconds
from fitting.corpora import Language
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches

TOKENS = 1_000_000
_CALLS = 100
_FEW = 3


def stem_one_by_one(language: Language, path: Path) -> tuple[float, float]:
    """Our seconds and PyStemmer's, loading included, on tokens with their capitals."""
    lines = (line for batch in text_batches(language.corpus, ReadOptions()) for line in batch)
    tokens = list(islice((token for line in lines for token in re.findall(r"\w+", line)), TOKENS))

    def run(load: Callable[[], Callable[[str], str]]) -> float:
        started = time.perf_counter()
        stem = load()
        for token in tokens:
            stem(token)
        return time.perf_counter() - started

    def peer() -> Callable[[str], str]:
        stemmer = peers.snowball(language.folder.name)
        if stemmer is None:
            raise SystemExit(f"Snowball has no stemmer for {language.name}")
        return stemmer.stemWord

    pairs = [(run(lambda: morphdb.open(path).stemmer()), run(peer)) for _ in range(5)]
    return median(ours for ours, _ in pairs), median(theirs for _, theirs in pairs)


def few_words(path: Path) -> list[tuple[str, float, float]]:
    """The milliseconds of the first call on a newly opened model, and the median of the later ones."""
    with morphdb.open(path) as model:
        words = model.sql("SELECT word FROM words ORDER BY md5(word) LIMIT ?", [_FEW * _CALLS])[
            "word"
        ].to_list()
    known = [words[start::_CALLS] for start in range(_CALLS)]
    jobs = [(f"`{job}` of {_FEW} known words", job, known) for job in ("stem", "segment", "lemma")]
    jobs.append(("`stem` of an unseen word", "stem", [[f"zq{word}s"] for word in words[:_CALLS]]))
    return [(name, *_milliseconds(path, job, calls)) for name, job, calls in jobs]


def _milliseconds(path: Path, job: str, calls: Sequence[list[str]]) -> tuple[float, float]:
    with morphdb.open(path) as model:
        first, *later = (1000 * seconds(getattr(model, job), words) for words in calls)
    return first, median(later)
