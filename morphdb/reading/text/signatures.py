"""Files that are not plain text, known by their first bytes."""

import re

from morphdb.reading.extra import require_library
from morphdb.reading.origin import Origin

HEAD_BYTES = 4096
PARQUET, ARROW, DUCKDB = "a Parquet file", "an Arrow file", "a DuckDB file"
ZIP, TAR = "a ZIP archive", "a tar archive"
PDF, WORD, OFFICE, MARKUP = "a PDF", "a Word file", "an office file or e-book", "HTML or XML"

_SAVE = "save it as plain text or CSV first"
_UNPACK = "unpack it first"
_TEXT = "expected plain text"
# An office file is a ZIP archive, known by how the name of a member begins.
_ZIP_WITH = rb"(?=PK\x03\x04).*PK\x03\x04.{26}"
# Most tar archives have the mark `ustar`. The oldest format is known by the octal numbers after the name.
_TAR = rb".{257}ustar(\x00|  \x00)|.{99}\x00([0-7 ]{6}[0-7 \x00][ \x00]){3}[0-7 ]{11}"
_SIGNATURES = [
    (rb"PAR1[\x00-\x1f]", PARQUET, _TEXT),
    (rb"ARROW1\x00", ARROW, _TEXT),
    (rb".{8}DUCK..\x00\x00", DUCKDB, _TEXT),
    (rb"\s*%PDF-\d", PDF, "extract its text first, for example with pdftotext"),
    # The names inside a book or a Word file show through an archive that holds it.
    (_ZIP_WITH + rb"(?!word/|xl/|ppt/)[^\x00-\x1f]+\.(?i:docx|epub|zip)", ZIP, _UNPACK),
    (_ZIP_WITH + rb"(mimetypeapplication/vnd|ppt/[\w/]+\.xml)", "an OpenDocument or PowerPoint file", _SAVE),
    (_ZIP_WITH + rb"word/(document\d*|styles|settings|numbering|fontTable)\.xml", WORD, _SAVE),
    (_ZIP_WITH + rb"xl/[\w/]+\.xml", "an Excel file", _SAVE),
    (
        _ZIP_WITH + rb"(\[Content_Types\]|mimetypeapplication/|docProps/|META-INF/container|OEBPS/)",
        OFFICE,
        _SAVE,
    ),
    (rb"\xd0\xcf\x11\xe0\xa1\xb1", "a Word or Excel file in the old format, or with a password", _SAVE),
    (rb"\{\\rtf", "an RTF file", _SAVE),
    (rb"PK\x03\x04|PK\x05\x06", ZIP, _UNPACK),
    (_TAR, TAR, _UNPACK),
    (rb"7z\xbc\xaf|Rar!\x1a|\x04\x22\x4d\x18", "a 7z, RAR or LZ4 archive", _UNPACK),
    (
        rb".{1,1024}?%PDF-\d\.\d[\r\n ]+(%|\d+ \d+ obj)",
        "a PDF with other bytes before its header",
        "save it again",
    ),
    (rb"SQLite format 3\x00", "an SQLite file", _SAVE),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "an image", _TEXT),
    (rb"(\xef\xbb\xbf)?\s*(?i:<\?xml\s|<!doctype\s|<html[\s>])", MARKUP, "take out the markup first"),
]


def table_format(head: bytes, origin: Origin) -> str | None:
    """PARQUET, ARROW, DUCKDB, or None for what may be text. Any other known format is refused."""
    name, advice = _signature(head)
    if name not in (None, PARQUET, ARROW, DUCKDB):
        raise origin.error(f"this is {name}: {advice}")
    return name


def corpus_format(head: bytes, origin: Origin) -> str | None:
    """As `table_format`, but a corpus may also be a document: PDF, WORD, OFFICE or MARKUP."""
    name, _ = _signature(head)
    return name if name in (PDF, WORD, OFFICE, MARKUP) else table_format(head, origin)


def archive_format(head: bytes) -> str | None:
    name, _ = _signature(head)
    return name if name in (ZIP, TAR) else None


def require_readable(head: bytes, origin: Origin) -> None:
    """Refuses what cannot be part of a corpus."""
    if not archive_format(head) and corpus_format(head, origin) == PDF:
        require_library("pypdfium2", PDF, origin)


def require_text(head: bytes, origin: Origin) -> None:
    if name := table_format(head, origin):
        raise origin.error(f"this is {name}: {_TEXT}")


def _signature(head: bytes) -> tuple[str | None, str]:
    for pattern, name, advice in _SIGNATURES:
        if re.match(pattern, head[:HEAD_BYTES], re.DOTALL):
            return name, advice
    return None, ""
