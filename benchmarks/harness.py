"""What the benchmarks share: asking a macro about words, means, and Markdown tables."""

from collections.abc import Iterable, Sequence
from statistics import mean
from typing import Any

import duckdb


def analyse(connection: duckdb.DuckDBPyConnection, macro: str, words: Iterable[str]) -> dict[str, Any]:
    """Each word's result from a macro, in a connection that need not be a whole model."""
    word = duckdb.ColumnExpression("word")
    asked = connection.sql("SELECT unnest($words) AS word", params={"words": list(words)})
    return dict(asked.select(word, duckdb.FunctionExpression(macro, word)).fetchall())


def mean_of_scores(column: Iterable[object]) -> float | None:
    """Over the languages that have a score, since a peer may lack some."""
    scores = [cell for cell in column if isinstance(cell, float)]
    return mean(scores) if scores else None


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]], digits: int = 1) -> None:
    """Prints each row as soon as it is ready. None is an empty cell."""

    def cell(value: object) -> str:
        return "" if value is None else f"{value:.{digits}f}" if isinstance(value, float) else str(value)

    print(f"\n{title}\n\n| {' | '.join(header)} |\n{'|---' * len(header)}|", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(cell, row))} |", flush=True)
