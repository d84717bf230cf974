"""A file, a pipe or standard input as blocks of bytes, decompressed."""

import io
import lzma
import os
import select
import sys
import tarfile
import tempfile
import time
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any, TypeVar

from xopen import xopen

from morphdb.errors import MorphdbError, first_line
from morphdb.reading.origin import Origin

BLOCK_BYTES = 16 << 20
# What a pipe has sent is passed on when it has been silent for the first of these times, in seconds, and at
# the latest after the second. So a slow writer gets its answers soon, and a fast one fills large blocks.
_PIPE_PAUSE = 0.02
_PIPE_PATIENCE = 0.3

_DAMAGE = OSError, EOFError, zlib.error, lzma.LZMAError, tarfile.TarError, zipfile.BadZipFile

Item = TypeVar("Item")


def byte_blocks(path: str | os.PathLike[str], origin: Origin, *, prompt: bool = False) -> Iterator[bytes]:
    """Blocks have a fixed size, unless `prompt` asks for whatever a slow pipe has sent so far."""
    with (
        explaining_damage(origin),
        nullcontext(_standard_input(origin)) if str(path) == "-" else Path(path).open("rb") as stream,
    ):
        yield from stream_blocks(stream, prompt=prompt and not stream.seekable())


@contextmanager
def explaining_damage(origin: Origin) -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        cause = getattr(error, "strerror", None) or f"it is damaged or cut short ({first_line(error)})"
        raise origin.error(f"cannot be read: {cause}") from None


def stream_blocks(stream: Any, *, prompt: bool = False) -> Iterator[bytes]:
    """Compression is known by the first bytes, since a file's name may be wrong and a pipe has no name."""
    file = as_file(iter(partial(_read_ready, stream) if prompt else partial(stream.read, BLOCK_BYTES), b""))
    opened = xopen(file, "rb", threads=0)
    return iter(partial(file.read1, BLOCK_BYTES), b"") if opened is file else _unpacked(opened)


def _unpacked(opened: Any) -> Iterator[bytes]:
    try:
        yield from stream_blocks(opened)
    except (MorphdbError, MemoryError):
        raise
    except Exception as error:  # xopen has several libraries behind it, each with an error of its own
        raise OSError(first_line(error)) from error


def as_file(blocks: Iterator[bytes]) -> io.BufferedReader:
    return io.BufferedReader(_BlockFile(blocks), BLOCK_BYTES)


@contextmanager
def seekable(path: Path, blocks: Iterable[bytes]) -> Iterator[Path]:
    """A path to the content, for the formats that cannot be read from start to end, such as Parquet.

    It is the file itself, or a temporary copy if the file came compressed, in an archive or through a pipe.
    """
    head, blocks = peek(iter(blocks), b"")
    if str(path) != "-" and path.is_file():
        # The blocks are decompressed, so they begin as the file does only if it is not compressed.
        with path.open("rb") as file:
            is_plain = file.read(12) == head[:12]
        if is_plain:
            yield path
            return
    with tempfile.TemporaryDirectory() as folder:
        with (copy := Path(folder, "input")).open("wb") as output:
            output.writelines(blocks)
        yield copy


def peek(items: Iterator[Item], default: Item) -> tuple[Item, Iterator[Item]]:
    """The first item, or else `default`, and an iterator that still gives all the items."""
    for first in items:
        return first, chain([first], items)
    return default, items


def _standard_input(origin: Origin) -> Any:
    if sys.stdin is None:
        raise origin.error("it is closed")
    return getattr(sys.stdin, "buffer", None) or io.BytesIO(sys.stdin.read().encode())


def _read_ready(pipe: Any) -> bytes:
    """Wait for some bytes, then take more for as long as they keep coming."""
    block = bytearray(piece := pipe.read1(1 << 20))
    deadline = time.monotonic() + _PIPE_PATIENCE
    while piece and len(block) < BLOCK_BYTES and time.monotonic() < deadline and _is_ready(pipe):
        block += (piece := pipe.read1(1 << 20))
    return bytes(block)


def _is_ready(pipe: Any) -> bool:
    # Windows cannot poll a pipe, and at a terminal a second read would swallow Ctrl-D.
    with suppress(OSError, ValueError):
        return not pipe.isatty() and bool(select.select([pipe], [], [], _PIPE_PAUSE)[0])
    return False


class _BlockFile(io.RawIOBase):
    """Blocks as a file again: a pipe cannot be rewound once its first bytes have been looked at."""

    def __init__(self, blocks: Iterator[bytes]) -> None:
        self._blocks, self._rest = blocks, memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._rest = self._rest or memoryview(next(self._blocks, b""))
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size
