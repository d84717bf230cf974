"""A document of any format, as lines of running text."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import polars as pl

from morphdb.reading.documents import formats
from morphdb.reading.documents.elements import html_text, scripture_text, xml_text
from morphdb.reading.documents.markdown import markdown_text
from morphdb.reading.documents.packages import package_text
from morphdb.reading.documents.pdf import pdf_text
from morphdb.reading.documents.subtitles import subtitle_text
from morphdb.reading.documents.tiers import elan_text, flex_text, toolbox_text
from morphdb.reading.documents.usfm import usfm_text
from morphdb.reading.documents.wikipedia import WIKIPEDIA, extracted_text, wikipedia_text
from morphdb.reading.options import ReadOptions
from morphdb.reading.origin import Origin
from morphdb.reading.text.lines import split_lines
from morphdb.reading.text.long_lines import LINE_BYTES, short_lines
from morphdb.reading.text.signatures import OFFICE, PDF, WORD
from morphdb.reading.text.wrapping import paragraphs

# A reader takes UTF-8 and gives pieces of text, which are joined with nothing between them.
_READERS: dict[str, Callable[[Iterable[bytes], Origin], Iterator[str]]] = {
    formats.HTML: html_text,
    formats.XML: xml_text,
    formats.SCRIPTURE: scripture_text,
    formats.MARKDOWN: markdown_text,
    formats.FLEX: flex_text,
    formats.USFM: usfm_text,
    formats.SUBTITLES: subtitle_text,
    formats.EXTRACTED: extracted_text,
    WIKIPEDIA: wikipedia_text,
}
WITH_TIERS = {formats.ELAN: elan_text, formats.TOOLBOX: toolbox_text}
DOCUMENTS = {*_READERS, *WITH_TIERS, PDF, WORD, OFFICE}


def document_lines(
    path: Path, kind: str, blocks: Iterator[bytes], options: ReadOptions, origin: Origin
) -> Iterator[pl.Series]:
    if kind == PDF:
        return paragraphs(_encoded([pdf_text(path, blocks, origin)]))
    if kind in WITH_TIERS:
        pieces = WITH_TIERS[kind](blocks, options.tiers, origin)
    else:
        pieces = _READERS[kind](blocks, origin) if kind in _READERS else package_text(path, blocks, origin)
    return _lines(pieces, origin)


def _lines(pieces: Iterable[str], origin: Origin) -> Iterator[pl.Series]:
    """Without the indentation of the markup, and the empty lines between its elements."""
    is_empty = True
    for block in short_lines(_encoded(pieces)):
        lines = split_lines(block).str.replace_all(r"[ \t\r\x00]+", " ").str.strip_chars()
        if len(lines := lines.filter(lines != "")):
            is_empty = False
            yield lines
    if is_empty:
        origin.warn("held no text", "no text was found in it")


def _encoded(pieces: Iterable[str]) -> Iterator[bytes]:
    block = bytearray()
    for piece in pieces:
        # A character reference can name half of a surrogate pair, which UTF-8 cannot hold.
        block += piece.encode(errors="replace")
        if len(block) >= LINE_BYTES:
            yield bytes(block)
            block.clear()
    yield bytes(block)
