"""An analyser that is a list of known words, with or without their roots."""

import os
from collections.abc import Mapping, Set
from pathlib import Path
from typing import Any

import polars as pl

from morphdb.errors import InputError, ParameterError, first_line
from morphdb.reading.options import ReadOptions
from morphdb.reading.origin import Origin, origin_of
from morphdb.reading.tables.columns import SAMPLE_ROWS, ColumnChooser, as_text
from morphdb.reading.tables.frames import file_frames, is_frame, memory_frames
from morphdb.reading.tables.layout import WORD_NAMES, column_name, find_separator, holds_data, split_cells
from morphdb.reading.text.decoding import utf8_blocks
from morphdb.reading.text.lines import lines_of
from morphdb.reading.text.signatures import DUCKDB, table_format
from morphdb.reading.text.streams import byte_blocks, peek
from morphdb.system.forks import require_polars
from morphdb.using.backoff.analyser import ROOTS, Analyser

_ROOT_NAMES = ("root", "lemma", "stem")


class Lexicon(Analyser):
    """The known words in `source`: a file, frame, DuckDB relation, dict or set.

    `table` names a table or a SELECT in a DuckDB file, and `encoding` is that of a text file.
    A word is looked up as it is spelt, and then without regard to case. A root is a known word too.
    """

    def __init__(self, source: Any, *, table: str | None = None, encoding: str | None = None) -> None:
        require_polars()
        is_path = isinstance(source, str | os.PathLike)
        origin = origin_of(source) if is_path else Origin("the lexicon")
        choose = _WordAndRoot(ReadOptions(query=table, encoding=encoding), origin)
        frames = _file_frames(Path(source), choose) if is_path else memory_frames(_as_frame(source), choose)
        listed = pl.concat([ROOTS.to_frame(), *map(_entries, frames)])
        if listed.is_empty():
            raise origin.error("it lists no words")
        self._entries = pl.concat([listed, listed.with_columns(word="root")])

    def roots(self, words: pl.Series) -> pl.DataFrame:
        found = words.to_frame("word").with_columns(root=pl.lit(None, pl.String))
        for key in (pl.col("word"), pl.col("word").str.to_lowercase().str.normalize("NFC")):
            entries = self._entries.select(key=key, listed="root").unique("key", keep="first")
            found = found.with_columns(key=key).join(entries, on="key", how="left")
            found = found.select("word", root=pl.coalesce("root", "listed"))
        return found.drop_nulls()


class _WordAndRoot(ColumnChooser):
    def __call__(self, sample: pl.DataFrame) -> list[str]:
        texts = {column_name(column.name): column.name for column in sample if as_text(column) is not None}
        if not texts:
            raise self.origin.error("no column holds text")
        roots = [texts[name] for name in _ROOT_NAMES if name in texts]
        words = [column for name, column in texts.items() if name in WORD_NAMES]
        return list(dict.fromkeys([[*words, *roots, *texts.values()][0], *roots[:1]]))


def _as_frame(source: Any) -> Any:
    try:
        if isinstance(source, Mapping):
            return pl.DataFrame({"word": list(source), "root": list(source.values())}, ROOTS)
        if isinstance(source, Set | list | tuple):
            return pl.DataFrame({"word": sorted(source)}, {"word": pl.String})
    except TypeError as error:
        raise InputError(f"the lexicon's words and roots must be text: {first_line(error)}") from None
    if not is_frame(source):
        raise ParameterError(
            f"the analyser must be a function, a lexicon or a command, not {type(source).__name__}"
        )
    return source


def _file_frames(path: Path, choose: ColumnChooser) -> list[pl.DataFrame]:
    head, blocks = peek(byte_blocks(path, choose.origin), b"")
    kind = table_format(head, choose.origin)
    if choose.options.query and kind != DUCKDB:
        raise choose.origin.error("only a DuckDB file has tables to choose from")
    if kind:
        try:
            return list(file_frames(path, kind, blocks, choose))
        except InputError as error:
            # The reader is shared with `learn`, whose option has another name.
            raise InputError(str(error).replace("--query", "--table")) from None
    batches = lines_of(utf8_blocks(blocks, choose.origin, choose.options.encoding), choose.origin)
    lines = [line for batch in batches for line in batch if holds_data(line)]
    if path.suffix == ".dic":
        # Hunspell's format: a count, and then word/FLAGS.
        lines = [line.split()[0].partition("/")[0] for line in lines if not line.strip().isdigit()]
    return [_text_frame(lines, choose)] if lines else []


def _text_frame(lines: list[str], choose: ColumnChooser) -> pl.DataFrame:
    separator = "\t" if any("\t" in line for line in lines) else find_separator(lines[:SAMPLE_ROWS])
    rows = [split_cells(line, separator) for line in lines]
    cells = pl.Series(rows, dtype=pl.List(pl.String)).list
    # A first row with exactly one heading for words, such as `word,pos`, is a header. With two, as in `words
    # word`, it is a word and its root.
    if len(rows[0]) > 1 and sum(column_name(cell) in WORD_NAMES for cell in rows[0]) == 1:
        named = pl.DataFrame({name: cells.get(i, null_on_oob=True)[1:] for i, name in enumerate(rows[0])})
        return named.select(choose(named))
    second = cells.get(1, null_on_oob=True)
    is_count = second.str.contains(r"^\d")
    return pl.DataFrame({"word": cells.first(), "root": second.set(is_count.fill_null(False), None)})


def _entries(frame: pl.DataFrame) -> pl.DataFrame:
    """The first column is the word and the last its root, so with one column each word is its own root."""
    word, root = (pl.nth(place).cast(pl.String).str.strip_chars().replace("", None) for place in (0, -1))
    return frame.select(word=word, root=pl.coalesce(root, word)).drop_nulls()
