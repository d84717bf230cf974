"""Search with each kind of index: the mean reciprocal rank of each query's passage under BM25."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Self

import duckdb
import polars as pl

import morphdb
from benchmarks import left_out, peers
from benchmarks.harness import print_table
from morphdb.reading.text.lines import read_lines

_SETS = {"retrieval.jsonl": "XQuAD", "questions.jsonl": "Harder questions"}
# The matches of this many queries are held at a time.
_QUERIES_AT_ONCE = 200
_RANKS = """
SELECT count(*) FILTER (score >= right_score)
FROM (
    SELECT number, score, max(score) FILTER (id = wanted) OVER (PARTITION BY number) AS right_score
    FROM asked, morph_search('postings', typed)
)
WHERE right_score IS NOT NULL
GROUP BY number
"""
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
        rows = _rows(path)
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
        return _mean_reciprocal(ranks["len"].to_list(), self.queries["query"].n_unique(), size)


def _rows(path: Path) -> pl.DataFrame:
    """A line is an object with a `passage` and the `queries` that it answers."""
    return pl.DataFrame([json.loads(line) for line in read_lines(path) if line]).with_row_index("number")


def _mean_reciprocal(ranks: Sequence[int], queries: int, passages: int) -> float:
    """A query that shares no term with its passage has no rank, and counts as ranking it last."""
    return 100 * (sum(1 / rank for rank in ranks) + (queries - len(ranks)) / passages) / queries


def by_morph_search(model: morphdb.Model, path: Path) -> float:
    """Quotes are taken out of the queries, since they would ask for a phrase."""
    rows = _rows(path)
    typed = pl.col("queries").str.replace_all('["“”„«»]', " ")
    queries = rows.explode("queries").drop_nulls("queries").select(wanted="number", typed=typed)
    ranks = []
    with duckdb.connect() as connection:
        model.attach(connection, "language")
        connection.register("docs", rows.select("number", "passage").to_arrow())
        connection.execute("CREATE TABLE postings AS FROM morph_index('docs')")
        for asked in queries.with_row_index("number").iter_slices(_QUERIES_AT_ONCE):
            connection.register("asked", asked.to_arrow())
            ranks += [rank for (rank,) in connection.execute(_RANKS).fetchall()]
    return _mean_reciprocal(ranks, len(queries), len(rows))


def _weights(occurrences: pl.DataFrame, passages: int) -> pl.DataFrame:
    frequency, holders = pl.col("len"), pl.len().over("term").cast(pl.Float64)
    relative_length = frequency.sum().over("passage") / (len(occurrences) / passages)
    rarity = (1 + (passages - holders + 0.5) / (holders + 0.5)).log()
    weight = rarity * frequency / (frequency + _K1 * (1 - _B + _B * relative_length))
    return occurrences.group_by("passage", "term").len().select("passage", "term", weight=weight)


def scores(model: morphdb.Model, path: Path) -> dict[str, float | None]:
    collection = Collection.read(path)
    words = collection.words

    def with_keys(keys: Iterable[str]) -> float:
        return collection.reciprocal_rank({word: [key] for word, key in zip(words, keys, strict=True)})

    # The peers get the model's lower-casing too, since Python's is wrong for Turkish.
    lowered = model.sql("SELECT morph_normalise(unnest(?))", [words]).to_series().to_list()
    stemmer = peers.snowball(path.parent.name)
    return {
        "`morph_search`": by_morph_search(model, path),
        "morphdb terms": collection.reciprocal_rank(
            dict(zip(words, model.terms(words).to_list(), strict=True))
        ),
        "morphdb stem": with_keys(model.stem(words)),
        "Snowball": with_keys(stemmer.stemWords(lowered)) if stemmer else None,
        "truncation": max(with_keys(word[:size] for word in lowered) for size in peers.TRUNCATIONS),
        "none": with_keys(lowered),
    }


def _print(title: str, columns: Mapping[str, Mapping[str, float | None]]) -> None:
    rows = {name: [column[name] for column in columns.values()] for name in next(iter(columns.values()))}
    print_table(
        f"{title}: mean reciprocal rank under BM25. A * marks a language that the weights were fitted on.",
        ["index", *columns, "mean"],
        (
            [name, *row, None if None in row else mean(score or 0 for score in row)]
            for name, row in rows.items()
        ),
    )


def main() -> None:
    arguments = left_out.trial_parser(__doc__).parse_args()
    tables: dict[str, dict[str, dict[str, float | None]]] = {}
    for trial in left_out.trials(arguments):
        paths = [path for name in _SETS if (path := trial.language.folder / name).exists()]
        if not paths:
            continue
        with trial.learn() as model:
            # Text without spaces is searched alike by any model, so the first one does it.
            for path in [] if tables else sorted(arguments.data.glob("unspaced/*/retrieval.jsonl")):
                tables.setdefault("Text without spaces", {})[path.parent.name] = scores(model, path)
            for path in paths:
                tables.setdefault(_SETS[path.name], {})[trial.label] = scores(model, path)
    if not tables:
        raise SystemExit(f"none of the languages has a file {' or '.join(_SETS)}")
    for title, columns in tables.items():
        _print(title, columns)


if __name__ == "__main__":
    main()
