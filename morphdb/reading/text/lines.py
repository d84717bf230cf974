"""A text file, or standard input, as decoded lines."""

import os
from collections.abc import Iterable, Iterator

import polars as pl

from morphdb.reading.limits import HELD_BYTES, too_large
from morphdb.reading.origin import Origin, origin_of
from morphdb.reading.text.decoding import utf8_blocks
from morphdb.reading.text.streams import byte_blocks

# Python splits a block of fewer bytes than this faster, since each call to Polars has a fixed cost.
_SMALL_BLOCK = 100_000


def line_batches(path: str | os.PathLike[str], encoding: str | None = None) -> Iterator[pl.Series]:
    """Every line of `path` in order, empty ones too, without line ends. `-` is standard input."""
    origin = origin_of(path)
    return lines_of(utf8_blocks(byte_blocks(path, origin, prompt=True), origin, encoding), origin)


def read_lines(path: str | os.PathLike[str], encoding: str | None = None) -> list[str]:
    """All the lines at once, so only for small files such as gold standards and annotations."""
    return [line for batch in line_batches(path, encoding) for line in batch]


def lines_of(blocks: Iterable[bytes], origin: Origin) -> Iterator[pl.Series]:
    return map(split_lines, whole_records(blocks, b"\n", origin))


def whole_records(
    blocks: Iterable[bytes], end: bytes = b"\n", origin: Origin | None = None
) -> Iterator[bytes]:
    """The same bytes, in blocks that each stop after an `end`, or at the end of the input.

    With an `origin`, a record has a limit.
    """
    waiting: list[bytes] = []
    for block in blocks:
        done, found, rest = block.rpartition(end)
        if origin and sum(map(len, waiting)) + len(block.partition(end)[0]) > HELD_BYTES:
            raise too_large("a line or a record", HELD_BYTES, origin)
        if found:
            yield b"".join([*waiting, done, found])
            waiting = []
        waiting.append(rest)
    if any(waiting):
        yield b"".join(waiting)


def split_lines(block: bytes) -> pl.Series:
    if len(block) < _SMALL_BLOCK:
        return pl.Series("text", block.decode().removesuffix("\n").split("\n"))
    lines = pl.Series("text", [block]).cast(pl.String).str.split("\n")[0].alias("text")
    return lines.head(-1) if block.endswith(b"\n") else lines
