"""The sample of sentences: those with the smallest hashes, up to a number and a size."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import duckdb

from morphdb.counting.parts import SENTENCES, counting_query, new_part, of_table, parts_in, scan, write_part

SAMPLE_PARAMETERS = ("sample_sentences", "sample_megabytes")


@dataclass(frozen=True)
class SampleSize:
    sentences: int = 0
    bytes: int = 0

    @classmethod
    def limit(cls, values: Mapping[str, Any]) -> "SampleSize":
        return cls(values["sample_sentences"], round(values["sample_megabytes"] * 1e6))

    def __add__(self, other: "SampleSize") -> "SampleSize":
        return SampleSize(self.sentences + other.sentences, self.bytes + other.bytes)

    def reaches(self, limit: "SampleSize") -> bool:
        return self.sentences >= limit.sentences or self.bytes >= limit.bytes


def measure(connection: duckdb.DuckDBPyConnection, parts: Sequence[Path]) -> SampleSize:
    connection.register(SENTENCES, scan(connection, SENTENCES, parts))
    return SampleSize(*counting_query(connection, "sample_size").fetchall()[0])


def merge(connection: duckdb.DuckDBPyConnection, parts: Sequence[Path], limit: SampleSize, to: Path) -> Path:
    """Write the one sample that the sentences among `parts` make together."""
    connection.register(SENTENCES, scan(connection, SENTENCES, parts))
    return write_part(connection, counting_query(connection, "sample", **asdict(limit)), to)


class RunningSample:
    """A sample in `folder` that grows batch by batch, and is cut back when it reaches twice the limit."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, folder: Path, limit: SampleSize) -> None:
        self._connection, self._folder, self._limit = connection, folder, limit
        self._size = SampleSize()
        self._last_hash = "" if self._size.reaches(limit) else None

    def add_sentences(self) -> None:
        """Offer the rows of the connection's table `sentences`."""
        if self._size.reaches(self._limit + self._limit):
            self._merge()
        candidates = counting_query(self._connection, "candidates", last_hash=self._last_hash)
        part = write_part(self._connection, candidates, new_part(self._folder, SENTENCES))
        self._size += measure(self._connection, [part])

    def _merge(self) -> None:
        parts = of_table(SENTENCES, parts_in(self._folder))
        merged = merge(self._connection, parts, self._limit, new_part(self._folder, SENTENCES))
        for part in parts:
            part.unlink()
        self._size = measure(self._connection, [merged])
        if self._size.reaches(self._limit):
            ((self._last_hash,),) = counting_query(self._connection, "last_hash").fetchall()
