"""Whatever was given to `learn` or `count`, as batches of text or of listed words."""

import io
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any, TypeVar

import polars as pl

from morphdb.errors import InputError, first_line
from morphdb.reading.files import file_text, file_words
from morphdb.reading.lists.wordlists import tabled_words
from morphdb.reading.options import ReadOptions
from morphdb.reading.origin import Origin
from morphdb.reading.tables.cells import cell_text
from morphdb.reading.tables.columns import ColumnChooser
from morphdb.reading.tables.frames import as_frame, chosen, is_frame, memory_frames
from morphdb.reading.tables.records import record_frames
from morphdb.reading.text.advice import with_advice
from morphdb.reading.text.archives import File, files_in
from morphdb.reading.text.paths import expand, paths_of
from morphdb.reading.text.signatures import HEAD_BYTES, require_readable
from morphdb.reading.text.streams import BLOCK_BYTES, byte_blocks, peek, stream_blocks

__all__ = ["paths_of", "text_batches", "word_batches"]

Batch = TypeVar("Batch", pl.Series, pl.DataFrame)
# Polars keeps this many bytes for each string, beside the text that `estimated_size` counts.
_BYTES_PER_ROW = 16


def text_batches(source: Any, options: ReadOptions) -> Iterator[pl.Series]:
    """Series named `text`, of at most about 32 MB. No sentence runs from one row into the next."""
    batches = _read(
        source,
        replace(options, wordlist=False),
        lambda path, blocks, choose: with_advice(file_text(path, blocks, choose), choose.origin),
        lambda frames, origin: with_advice(cell_text(frames), origin),
    )
    return _gathered(batches)


def word_batches(source: Any, options: ReadOptions) -> Iterator[pl.DataFrame]:
    """Frames of `chunk, count`. A word may be in several rows, whose counts add up."""
    return _gathered(_read(source, replace(options, wordlist=True), file_words, tabled_words))


def _read(
    source: Any,
    options: ReadOptions,
    from_file: Callable[[Path, Iterator[bytes], ColumnChooser], Iterator[Batch]],
    from_frames: Callable[[Iterator[pl.DataFrame], Origin], Iterator[Batch]],
) -> Iterator[Batch]:
    origin = Origin("the input")
    source, paths = _as_paths(source)
    if paths is not None:
        _refuse_early(paths, origin)
        files = (File(path, byte_blocks(path, origin.file(path)), origin.file(path)) for path in paths)
        yield from _read_files(files, options, from_file)
    elif options.query or (options.tiers and not isinstance(source, io.IOBase)):
        raise InputError(
            f"{'--query needs a DuckDB' if options.query else '--tier needs a'} file, and the input is none"
        )
    elif isinstance(source, io.IOBase):
        is_decoded = isinstance(source, io.TextIOBase)
        options = replace(options, encoding="utf-8") if is_decoded else options
        blocks = _encoded(source, origin) if is_decoded else stream_blocks(source)
        yield from _read_files([File(Path("-"), blocks, origin)], options, from_file)
    else:
        yield from from_frames(_frames(source, ColumnChooser(options, origin)), origin)
    origin.sum_up()


def _read_files(
    files: Iterable[File],
    options: ReadOptions,
    from_file: Callable[[Path, Iterator[bytes], ColumnChooser], Iterator[Batch]],
) -> Iterator[Batch]:
    for number, (path, blocks, origin) in enumerate(chain.from_iterable(map(files_in, files))):
        yield from from_file(path, blocks, ColumnChooser(options, replace(origin, number=number)))


def _as_paths(source: Any) -> tuple[Any, list[Path] | None]:
    """The source, and the files that it names, or None if it holds the text itself.

    An iterator, such as that of Path.glob, can be read only once. So its first item is looked at here, and
    the caller goes on with the returned source, which still has that item.
    """
    if isinstance(source, bytes):
        return io.BytesIO(source), None
    if isinstance(source, Iterator) and not isinstance(source, io.IOBase) and not is_frame(source):
        first, source = peek(source, None)
        return source, expand(source) if isinstance(first, os.PathLike) else None
    return source, paths_of(source)


def _refuse_early(paths: list[Path], origin: Origin) -> None:
    """An image at the end of a folder should not be found only after the rest has been counted."""
    for path in paths[1:]:
        if path.is_file() and os.access(path, os.R_OK):
            with path.open("rb") as file:
                require_readable(file.read(HEAD_BYTES), origin.file(path))


def _encoded(file: Any, origin: Origin) -> Iterator[bytes]:
    try:
        # A character takes up to four bytes in UTF-8.
        while text := file.read(BLOCK_BYTES // 4):
            yield text.encode(errors="surrogatepass")
    except UnicodeError as error:
        raise origin.error(f"cannot be read: {first_line(error)}; pass the file's path instead") from None


def _frames(source: Any, choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    if is_frame(source):
        return memory_frames(source, choose)
    if isinstance(source, Mapping):
        if all(isinstance(column, list) for column in source.values()):
            return memory_frames(pl.DataFrame(dict(source), strict=False), choose)
        if not choose.options.wordlist:
            raise InputError("a mapping is read as words and their counts: pass wordlist=True")
        return record_frames(({"word": word, "count": count} for word, count in source.items()), choose)
    if not isinstance(source, Iterable):
        raise InputError(f"expected paths, a frame or an iterable of text, not {type(source).__name__}")
    first, items = peek(iter(source), None)
    return chosen(map(as_frame, items), choose) if is_frame(first) else record_frames(items, choose)


def _gathered(batches: Iterable[Batch]) -> Iterator[Batch]:
    """Joins small batches, since the caller runs a query for each, and a folder may hold many tiny files."""
    waiting: list[Batch] = []
    size = 0
    for batch in filter(len, batches):
        waiting.append(batch)
        size += int(batch.estimated_size()) + _BYTES_PER_ROW * len(batch)
        if size >= BLOCK_BYTES // 2:
            yield pl.concat(waiting, rechunk=True)
            waiting, size = [], 0
    if waiting:
        yield pl.concat(waiting, rechunk=True)
