"""Search with each kind of index: the mean reciprocal rank of each query's passage under BM25."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Self

import polars as pl

from benchmarks import left_out, peers
from benchmarks.harness import argument_parser, print_table
from morphdb.reading.text.lines import read_lines

_GOLD = "retrieval.jsonl"
# Every index gets the same tokens: letters, marks and digits, with apostrophes inside.
_TOKEN = r"[\pL\pM\pN]+(?:['’]+[\pL\pM\pN]+)*"
# BM25's usual settings, as in Lucene.
_K1, _B = 1.2, 0.75


@dataclass(frozen=True)
class Collection:
    """A row of `passages` is a token of a passage, and a row of `queries` one of a query."""

    passages: pl.DataFrame
    queries: pl.DataFrame

    @classmethod
    def read(cls, path: Path) -> Self:
        """A line is an object with a `passage` and the `queries` that it answers."""
        rows = pl.DataFrame([json.loads(line) for line in read_lines(path) if line]).with_row_index("number")
        passages = rows.select(passage="number", word=pl.col("passage").str.extract_all(_TOKEN))
        queries = rows.explode("queries").drop_nulls("queries")
        queries = queries.select(wanted="number", word=pl.col("queries").str.extract_all(_TOKEN))
        return cls(passages.explode("word"), queries.with_row_index("query").explode("word"))

    @property
    def words(self) -> list[str]:
        return pl.concat([self.passages["word"], self.queries["word"]]).drop_nulls().unique().sort().to_list()

    def reciprocal_rank(self, terms: Mapping[str, Sequence[str]]) -> float:
        """The mean over the queries, in percent. A passage ranks behind all that tie with it."""
        index = pl.DataFrame({"word": list(terms), "term": list(terms.values())}).explode("term")
        size = self.passages["passage"].n_unique()
        asked = self.queries.join(index, on="word").unique(["query", "term"])
        scores = (
            asked.join(_weights(self.passages.join(index, on="word"), size), on="term")
            .group_by("query", "wanted", "passage")
            # Rounded, since a sum of floats depends on its order, which must not break a tie.
            .agg(score=pl.col("weight").sum().round(9))
        )
        right = scores.filter(pl.col("passage") == pl.col("wanted")).select("query", right="score")
        ranks = (
            scores.join(right, on="query").filter(pl.col("score") >= pl.col("right")).group_by("query").len()
        )
        queries = self.queries["query"].n_unique()
        # A query that shares no term with its passage ranks it last.
        return 100 * (sum(1 / ranks["len"]) + (queries - len(ranks)) / size) / queries


def _weights(occurrences: pl.DataFrame, passages: int) -> pl.DataFrame:
    frequency, holders = pl.col("len"), pl.len().over("term").cast(pl.Float64)
    relative_length = frequency.sum().over("passage") / (len(occurrences) / passages)
    rarity = (1 + (passages - holders + 0.5) / (holders + 0.5)).log()
    weight = rarity * frequency / (frequency + _K1 * (1 - _B + _B * relative_length))
    return occurrences.group_by("passage", "term").len().select("passage", "term", weight=weight)


def _scores(trial: left_out.Trial) -> list[float | None]:
    collection = Collection.read(trial.language.folder / _GOLD)
    words = collection.words

    def with_keys(keys: Iterable[str]) -> float:
        return collection.reciprocal_rank({word: [key] for word, key in zip(words, keys, strict=True)})

    with trial.learn() as model:
        terms = collection.reciprocal_rank(dict(zip(words, model.terms(words).to_list(), strict=True)))
        stems = with_keys(model.stem(words))
        # The peers get the model's lower-casing too, since Python's is wrong for Turkish.
        lowered = model.sql("SELECT morph_normalise(unnest(?))", [words]).to_series().to_list()
    stemmer = peers.snowball(trial.language.folder.name)
    snowball = with_keys(stemmer.stemWords(lowered)) if stemmer else None
    truncation = max(with_keys(word[:size] for word in lowered) for size in peers.TRUNCATIONS)
    return [terms, stems, snowball, truncation, with_keys(lowered)]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--as-shipped", action="store_true", help="use the shipped weights, and fit none")
    trials = [
        trial for trial in left_out.trials(parser.parse_args()) if (trial.language.folder / _GOLD).exists()
    ]
    if not trials:
        raise SystemExit(f"none of the languages has a file {_GOLD}")
    names = ["morphdb terms", "morphdb stem", "Snowball", "truncation", "none"]
    rows = zip(names, zip(*map(_scores, trials), strict=True), strict=True)
    print_table(
        "Mean reciprocal rank under BM25. The weights were fitted on a language only if it is marked *.",
        ["index", *(trial.label for trial in trials), "mean"],
        ([name, *scores, None if None in scores else mean(scores)] for name, scores in rows),
    )


if __name__ == "__main__":
    main()
