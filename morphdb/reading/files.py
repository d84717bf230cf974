"""One file of any supported format, as running text or as listed words."""

import re
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from morphdb.reading.documents.formats import MARKDOWN, decoded, document_format
from morphdb.reading.documents.readers import DOCUMENTS, WITH_TIERS, document_lines
from morphdb.reading.lists.wordlists import listed_words, tabled_words
from morphdb.reading.tables.cells import cell_text
from morphdb.reading.tables.columns import ColumnChooser
from morphdb.reading.tables.conllu import conllu_sentences, is_conllu
from morphdb.reading.tables.delimited import delimited_frames
from morphdb.reading.tables.frames import file_frames
from morphdb.reading.tables.layout import column_name
from morphdb.reading.tables.records import is_json, json_frames
from morphdb.reading.text.lines import lines_of
from morphdb.reading.text.signatures import DUCKDB, MARKUP, corpus_format, table_format
from morphdb.reading.text.streams import peek
from morphdb.reading.text.wrapping import paragraphs

_PACKED = re.compile(r"(\.(gz|bz2|xz|zstd?))+$")
# A first line such as `id,text` marks a table, whatever the file's extension is.
_HEADER_WITH_TEXT = re.compile(r'(?i)(?=.*[\t;,])(["\w]*[\t;,])*"?text"?([\t;,]["\w]+)*\n')
# The start of a file is enough to tell its format. A header may stand below a few title lines.
_HEAD_BYTES, _HEADER_LINES = 10_000, 10
_TEXT_FORMATS = {
    **dict.fromkeys([".csv", ".tsv", ".tab"], "delimited"),
    **dict.fromkeys([".jsonl", ".ndjson", ".json"], "json"),
    ".conllu": "conllu",
}


def file_text(path: Path, blocks: Iterator[bytes], choose: ColumnChooser) -> Iterator[pl.Series]:
    kind, blocks = _identify(path, blocks, choose)
    if kind == "plain":
        return paragraphs(blocks)
    if kind == "conllu":
        return conllu_sentences(blocks, choose.origin)
    if kind in DOCUMENTS:
        return document_lines(path, kind, blocks, choose.options, choose.origin)
    return cell_text(_frames(path, kind, blocks, choose))


def file_words(path: Path, blocks: Iterator[bytes], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    kind, blocks = _identify(path, blocks, choose)
    if kind == "conllu":
        raise choose.origin.error("CoNLL-U holds sentences, not a word list: leave out --wordlist")
    if kind in ("plain", "delimited", MARKDOWN):
        return listed_words(lines_of(blocks, choose.origin), choose)
    if kind in WITH_TIERS:
        return listed_words(document_lines(path, kind, blocks, choose.options, choose.origin), choose)
    if kind in DOCUMENTS:
        raise choose.origin.error(f"this is {kind}, not a word list: leave out --wordlist")
    return tabled_words(_frames(path, kind, blocks, choose), choose.origin)


def _frames(path: Path, kind: str, blocks: Iterator[bytes], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    if kind == "delimited":
        return delimited_frames(blocks, choose)
    return json_frames(blocks, choose) if kind == "json" else file_frames(path, kind, blocks, choose)


def _identify(path: Path, blocks: Iterator[bytes], choose: ColumnChooser) -> tuple[str, Iterator[bytes]]:
    """The file's format and its blocks. The blocks of a text format are decoded to UTF-8."""
    options, origin = choose.options, choose.origin
    head, blocks = peek(blocks, b"")
    kind = corpus_format(head, origin)
    if options.query and kind != DUCKDB:
        raise origin.error("--query needs a DuckDB file, and this is none")
    if kind in (None, MARKUP):
        head, blocks = peek(_ended(decoded(blocks, origin, options.encoding)), b"")
        kind = text_format(path, head, choose)
    if options.tiers and head and kind not in WITH_TIERS:
        raise origin.error("--tier needs an ELAN or a Toolbox file, and this is neither")
    return str(kind), blocks


def text_format(path: Path, head: bytes, choose: ColumnChooser) -> str:
    """Plain, delimited, json, conllu or a document. The extension decides, or else `head`, in UTF-8."""
    suffix = Path(_PACKED.sub("", path.name.lower())).suffix
    if head and suffix in (".parquet", ".duckdb"):
        raise choose.origin.error(f"this is not the {suffix[1:]} file that its name promises")
    if suffix in _TEXT_FORMATS:
        # A download that failed leaves a web page under the table's name.
        table_format(head, choose.origin)
        return _TEXT_FORMATS[suffix]
    if kind := _table_of_content(head[:_HEAD_BYTES], choose):
        return kind
    kind, wanted = document_format(suffix, head, choose.origin), choose.options.text_column
    if not kind and wanted and not choose.options.wordlist and head.strip():
        choose.origin.warn(
            "were read as plain text", f"read as plain text, since it has no column {wanted!r}"
        )
    return kind or "plain"


def _ended(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """The same blocks, with a line feed at the end if the file lacks one.

    The readers judge a file by the whole lines of its first block. Without the line feed they would not see
    the last line of a small file.
    """
    last = next(blocks, b"")
    for block in blocks:
        yield last
        last = block
    if last:
        yield last if last.endswith(b"\n") else last + b"\n"


def _table_of_content(start: bytes, choose: ColumnChooser) -> str | None:
    if is_json(start) or is_conllu(start):
        return "json" if is_json(start) else "conllu"
    head, wanted = start.decode(errors="ignore"), choose.options.text_column
    if not wanted and _HEADER_WITH_TEXT.match(head):
        return "delimited"
    # A declaration or a comment shows markup, in which a column's name would be chance.
    if not wanted or choose.options.wordlist or not head.strip() or re.match(r"\s*<[?!]", head):
        return None
    cells = re.split(r"[\n\t;|,]", "\n".join(head.split("\n")[:_HEADER_LINES]))
    return "delimited" if wanted.isdigit() or column_name(wanted) in map(column_name, cells) else None
