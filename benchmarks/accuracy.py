"""The default method beside its peers: stems with the language left out of the fit, and cuts."""

import random
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import polars as pl

from benchmarks import left_out, peers, stems
from benchmarks.harness import Language, argument_parser, languages, print_table
from morphdb.evaluation.segments import closest_cuts, cuts_of, score_segments
from morphdb.reading.segments import read_segments

_ABLATIONS: dict[str, dict[str, Any]] = {
    "letter classifier": {"letter_weight": 0},
    "sentence context": {"context_weight": 0},
    "affix reliability": {"reliability_weight": 0},
    "parent frequency": {"frequency_weight": 0},
    "composite suffixes": {"split_composites": False},
    "compounds": {"compounds": False},
    "spelling changes": {"spelling_changes": False},
}
_CONFIDENCE_BANDS = [0.5, 0.6, 0.7, 0.8, 0.9]
_VOTERS = ("chains", "automaton", "lsv", "paradigms", "stembags")
_CUT_ODDS = """
    WITH asked AS MATERIALIZED (
        SELECT DISTINCT morph_mirror(typed, is_prefixing) AS word
        FROM unnest(?) AS given(typed), morph_direction
    ),
    by_chains AS MATERIALIZED (
        SELECT word, coalesce(known.chain_odds, unseen.chain_odds) AS chain_odds
        FROM morph_chain_odds('asked') AS unseen LEFT JOIN morph_parents AS known ON form = word
    )
    SELECT morph_mirror(word, is_prefixing), morph_mirror_list(odds, is_prefixing)
    FROM morph_cut_odds('by_chains'), morph_direction
"""
Row = Sequence[object]


def _f1(scores: dict[str, float] | None) -> float | None:
    return scores["f1"] if scores else None


def _ours(language: Language, **parameters: Any) -> float | None:
    with language.learn(parameters=parameters) as model:
        return _f1(language.boundary_scores(model))


def _morfessor(language: Language) -> float | None:
    if not (path := language.gold("segments")):
        return None
    gold = read_segments(path)
    with language.learn() as model:
        words = model.sql("SELECT word FROM vocabulary ORDER BY rank")["word"]
    kept = language.models / f"{language.name}.morfessor"
    if not kept.exists():
        peers.train_morfessor(words, kept)
    peer = peers.load_morfessor(kept)
    return _f1(score_segments(gold, {word: peer.viterbi_segment(word)[0] for word in gold}))


def cuts(data: list[Language]) -> Iterator[Row]:
    """Boundary F1."""
    yield "morphdb", *map(_ours, data)
    yield "Morfessor", *map(_morfessor, data)


def ablations(data: list[Language]) -> Iterator[Row]:
    """Boundary F1 with one kind of evidence turned off."""
    for name, parameters in _ABLATIONS.items():
        yield f"no {name}", *(_ours(language, **parameters) for language in data)


def _right_cuts(language: Language) -> pl.DataFrame:
    """A row for each gold word that we cut: its confidence, and how many of its cuts are right."""
    gold = read_segments(language.folder / "segments.tsv")
    with language.learn() as model:
        found = model.sql(
            "SELECT typed, morphs, confidence FROM unnest(?) AS asked(typed), morph_analysis(typed)",
            [list(gold)],
        )
    rows = [
        (confidence, len(cuts), len(cuts & closest_cuts(gold[word], cuts)))
        for word, morphs, confidence in found.rows()
        if (cuts := cuts_of(morphs))
    ]
    return pl.DataFrame(rows, schema=["confidence", "made", "right"], orient="row")


def calibration(data: list[Language]) -> Iterator[Row]:
    """The precision of the cuts in words of each confidence, and in brackets the number of words."""
    frames = [_right_cuts(language) if language.gold("segments") else None for language in data]
    for low, high in zip([0, *_CONFIDENCE_BANDS], [*_CONFIDENCE_BANDS, 1], strict=True):
        in_band = pl.col("confidence").is_between(low, high, closed="right")
        bands = [frame if frame is None else frame.filter(in_band) for frame in frames]
        yield f"{low} to {high}", *(None if band is None else _precision(band) for band in bands)


def _precision(band: pl.DataFrame) -> str:
    return f"{100 * int(band['right'].sum()) / max(int(band['made'].sum()), 1):.0f} ({len(band)})"


def _annotated(language: Language, size: int) -> float | None:
    if not (path := language.gold("segments")):
        return None
    gold = read_segments(path)
    words = random.Random(0).sample(sorted(gold), len(gold))
    held_out = {word: gold[word] for word in words[500:]}
    annotations = language.models / f"{language.name}.annotations.tsv"
    annotations.write_text("".join(f"{word}\t{' '.join(gold[word][0])}\n" for word in words[:size]), "utf-8")
    with language.learn(annotations=annotations if size else None) as model:
        return _f1(
            score_segments(held_out, dict(zip(held_out, model.segment(held_out).to_list(), strict=True)))
        )


def annotations(data: list[Language]) -> Iterator[Row]:
    """Boundary F1 on the gold words that no run was given."""
    for size in 0, 100, 500:
        yield f"{size} annotated words", *(_annotated(language, size) for language in data)


def _with_votes(language: Language) -> list[float | None]:
    gold = read_segments(language.folder / "segments.tsv")
    with language.learn(methods=["lsv", "stembags"] if language.is_wordlist else "all") as model:
        odds = dict(model.sql(_CUT_ODDS, [[word.rstrip("'") for word in gold]]).rows())
        votes = {name: model.segment(gold, name).to_list() for name in model.methods}

    def f1(method: str) -> float:
        predicted = {}
        for word, morphs in zip(gold, votes[method], strict=True):
            base, voted = word.rstrip("'"), cuts_of(morphs)
            blend = (0.8 * own + 0.2 * (at in voted) for at, own in enumerate(odds.get(base, []), 1))
            edges = sorted({0, len(base), len(word), *(at for at, p in enumerate(blend, 1) if p > 0.4)})
            predicted[word] = [word[start:stop] for start, stop in pairwise(edges)]
        return score_segments(gold, predicted)["f1"]

    return [f1(method) if method in votes else None for method in _VOTERS]


def votes(data: list[Language]) -> Iterator[Row]:
    """Boundary F1 when a method's cuts get a fifth of the say. `chains` is the baseline."""
    blank = [None] * len(_VOTERS)
    scores = [_with_votes(language) if language.gold("segments") else blank for language in data]
    return zip(_VOTERS, *scores, strict=True)


def main() -> None:
    of_cuts = {table.__name__: table for table in (cuts, calibration, annotations, ablations, votes)}
    parser = argument_parser(__doc__)
    parser.add_argument(
        "--tables", nargs="+", choices=[*stems.TABLES, *of_cuts], default=[*stems.TABLES, *of_cuts]
    )
    parser.add_argument("--as-shipped", action="store_true", help="use the shipped weights, and fit none")
    arguments = parser.parse_args()
    data = list(languages(arguments).values())
    segmented = [language for language in data if language.gold("segments")]
    for name in arguments.tables:
        if name in stems.TABLES:
            stems.TABLES[name](left_out.trials(arguments))
        else:
            header = [name, *(language.name for language in segmented)]
            print_table(of_cuts[name].__doc__ or "", header, of_cuts[name](segmented))


if __name__ == "__main__":
    main()
