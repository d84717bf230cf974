"""`morphdb.evaluate`: tells what kind of gold file it has, and scores a model against it."""

import os
from collections.abc import Callable, Iterable
from typing import Any, Protocol

import polars as pl

from morphdb.derived.evaluation.chains import read_chains, score_chains
from morphdb.derived.evaluation.labels import read_labels, score_comma, score_labels
from morphdb.derived.evaluation.lemmas import read_lemmas, score_lemmas
from morphdb.derived.evaluation.segments import score_segments
from morphdb.errors import InputError, unknown
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.segments import alternatives_in, read_segments, spell
from morphdb.reading.lists.word_table import read_word_table
from morphdb.system.forks import require_polars
from morphdb.using.word_columns import Words

Gold = str | os.PathLike[str]
# A file is of the kind that more than this share of its lines look like.
_MAJORITY = 0.6
_ANY_GOLD = Wanted(
    {"analysis": ("morphs", "lemma", "chain", "labels", "analysis", "stem", "root", "tag", "features")}
)
_KIND_OF_HEADING = {
    "morphs": "segments",
    "lemma": "lemmas",
    "stem": "lemmas",
    "chain": "chains",
    "labels": "labels",
}


class Model(Protocol):
    """What scoring asks of a `morphdb.Model`."""

    def segment(self, words: Words, method: str | None = None) -> pl.Series: ...
    def stem(self, words: Words, method: str | None = None) -> pl.Series: ...
    def labels(self, words: Words, method: str | None = None) -> pl.Series: ...
    def chain(self, words: Words, method: str | None = None) -> pl.Series: ...


def evaluate(
    model: Model,
    gold: Gold,
    *,
    method: str | None = None,
    kind: str | None = None,
    encoding: str | None = None,
    columns: Columns = None,
) -> dict[str, float]:
    """Scores by name, for `model` against the file `gold`. `method` chooses another than the default one.

    `kind` is segments, lemmas, labels or chains. It is detected by default, as `encoding` and `columns` are.
    Chains are scored in fractions, as Freitag does. The other kinds are scored in percent.
    """
    require_polars()
    kind = kind or kind_of(gold, encoding, columns)
    if kind not in _SCORERS:
        raise unknown("kind of gold file", kind, _SCORERS)
    return _SCORERS[kind](model, gold, method, encoding, columns)


def kind_of(gold: Gold, encoding: str | None = None, columns: Columns = None) -> str:
    table = read_word_table(gold, _ANY_GOLD, encoding, columns)
    if headed := _KIND_OF_HEADING.get(str(table.headings.get("analysis"))):
        return headed
    entries = table.entries("analysis")
    analyses = [(word, (alternatives_in(value) or [[""]])[0]) for _, word, value in entries]
    # A line such as `walk<TAB>walk` fits every kind of file, so only the other lines are counted.
    telling = [(word, parts) for word, parts in analyses if parts != [word]]
    if not telling:
        raise InputError(f"{gold} gives every word as itself, so its kind is unclear: name it with --kind")
    votes = {
        "segments": sum(len(parts) > 1 and spell(word, parts) for word, parts in telling),
        "chains": sum(parts[-1] == word for word, parts in telling),
        "labels": sum(any("_" in part or part[:1] == "+" for part in parts) for _, parts in telling),
        # walk-ed is a segmentation in a notation that is not read, and no lemma.
        "lemmas": sum(
            len(parts) == 1 and not set("-=+·/|") & set(parts[0]) - set(word) for word, parts in telling
        ),
    }
    for kind, count in votes.items():
        if count > _MAJORITY * len(telling):
            return kind
    raise InputError(f"cannot tell what {gold} holds: name it with --kind, and put spaces between morphs")


def _by_word(words: Iterable[str], results: pl.Series) -> dict[str, Any]:
    return dict(zip(words, results.to_list(), strict=True))


def _segments(
    model: Model, path: Gold, method: str | None, encoding: str | None, columns: Columns
) -> dict[str, float]:
    gold = read_segments(path, encoding, columns)
    return score_segments(gold, _by_word(gold, model.segment(gold, method)))


def _lemmas(
    model: Model, path: Gold, method: str | None, encoding: str | None, columns: Columns
) -> dict[str, float]:
    gold = read_lemmas(path, encoding, columns)
    return score_lemmas(gold, _by_word(gold, model.stem(gold, method)))


def _labels(
    model: Model, path: Gold, method: str | None, encoding: str | None, columns: Columns
) -> dict[str, float]:
    gold = read_labels(path, encoding, columns)
    predicted = _by_word(gold, model.labels(gold, method))
    comma = score_comma(gold, predicted) or {}
    return score_labels(gold, predicted) | {f"comma_{name}": score for name, score in comma.items()}


def _chains(
    model: Model, path: Gold, method: str | None, encoding: str | None, columns: Columns
) -> dict[str, float]:
    gold = read_chains(path, encoding, columns)
    return score_chains(gold, _by_word(gold, model.chain(gold, method)))


_SCORERS: dict[str, Callable[[Model, Gold, str | None, str | None, Columns], dict[str, float]]] = {
    "segments": _segments,
    "lemmas": _lemmas,
    "labels": _labels,
    "chains": _chains,
}
