"""The text layer of a PDF."""

import mmap
import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import pairwise
from pathlib import Path

import polars as pl

from morphdb.errors import first_line
from morphdb.reading.extra import require_library
from morphdb.reading.limits import HELD_BYTES, too_large
from morphdb.reading.origin import Origin
from morphdb.reading.text.signatures import PDF
from morphdb.reading.text.streams import seekable
from morphdb.reading.text.wrapping import split_words

# PDFium gives this character for a hyphen that ends a line, and leaves out the line end.
_BREAK = "\ufffe"
_REST_OF_THE_WORD = re.compile(rf"({_BREAK}\S*)\s?")
# PDFium crashes if two threads call it at once, even for different files.
_PDFIUM = threading.Lock()
_STREAM = re.compile(rb">>\s*stream\r?\n")
# A stream's dictionary stands within this many bytes before it. A picture is never unpacked for its text.
_DICTIONARY_BYTES, _PICTURE = 500, b"/Image"
# Deflate packs at most a thousand to one, so this much unpacks to a few megabytes.
_PACKED_BYTES = 4096


def pdf_text(path: Path, blocks: Iterator[bytes], origin: Origin) -> str:
    require_library("pypdfium2", PDF, origin)
    with seekable(path, blocks) as file, _PDFIUM:
        _check_streams(file, origin)
        pages = _pages(file, origin)
    blank = sum(not page.strip() for page in pages)
    if blank == len(pages):
        raise origin.error("this PDF has no text layer: run OCR on it first, for example with ocrmypdf")
    if 2 * blank > len(pages):
        origin.warn("are mostly pictures", f"{blank} of its {len(pages)} pages have no text layer")
    return _with_whole_words("\n".join(pages).replace("\r\n", "\n")) + "\n"


def _check_streams(file: Path, origin: Origin) -> None:
    """PDFium unpacks a page whole and has no limit to set, so the deflated streams are measured first."""
    with file.open("rb") as opened, mmap.mmap(opened.fileno(), 0, access=mmap.ACCESS_READ) as data:
        starts = [found.end() for found in _STREAM.finditer(data)]
        for start, end in pairwise([*starts, len(data)]):
            if _PICTURE in data[max(0, start - _DICTIONARY_BYTES) : start].rpartition(b"obj")[2]:
                continue
            inflater, size = zlib.decompressobj(), 0
            with suppress(zlib.error):
                while start < end and not inflater.eof and size <= HELD_BYTES:
                    size += len(inflater.decompress(data[start : start + _PACKED_BYTES]))
                    start += _PACKED_BYTES
            if size > HELD_BYTES:
                raise too_large("one of its streams, unpacked,", HELD_BYTES, origin)


def _pages(file: Path, origin: Origin) -> list[str]:
    import pypdfium2

    pages, size = [], 0
    try:
        with closing(pypdfium2.PdfDocument(file)) as document:
            for page in document:
                with closing(page):
                    pages.append(page.get_textpage().get_text_range())
                if (size := size + len(pages[-1])) > HELD_BYTES:
                    raise too_large("its text", HELD_BYTES, origin)
    except pypdfium2.PdfiumError as error:
        raise origin.error(f"this PDF is damaged or needs a password: {first_line(error)}") from None
    return pages


def _with_whole_words(text: str) -> str:
    """Decides each hyphen as in wrapped text, and ends the line after the word."""
    if _BREAK not in text:
        return text
    text = _REST_OF_THE_WORD.sub(r"\1\n", text).replace(_BREAK, f"-{_BREAK}")
    pieces = pl.Series("line", text.split(_BREAK))
    is_split = split_words(pieces.to_frame().with_columns(joined=True))
    return pieces.str.head(-1).zip_with(is_split, pieces).str.join("").item()
