"""Files that are not plain text, known by their first bytes."""

import re

from morphdb.reading.origin import Origin

HEAD_BYTES = 4096
PARQUET, ARROW, DUCKDB = "a Parquet file", "an Arrow file", "a DuckDB file"

_SAVE = "save it as plain text or CSV first"
_UNPACK = "unpack it first"
_TEXT = "expected plain text"
_SIGNATURES = [
    (rb"PAR1[\x00-\x1f]", PARQUET, _TEXT),
    (rb"ARROW1\x00", ARROW, _TEXT),
    (rb".{8}DUCK..\x00\x00", DUCKDB, _TEXT),
    (rb"\s*%PDF-\d", "a PDF", "extract its text first, for example with pdftotext"),
    (rb"PK\x03\x04.*word/", "a Word file", _SAVE),
    (rb"PK\x03\x04.*xl/", "an Excel file", _SAVE),
    (rb"PK\x03\x04.*(\[Content_Types\]|opendocument|docProps/)", "a Word or other office file", _SAVE),
    (rb"\xd0\xcf\x11\xe0\xa1\xb1", "a Word or Excel file", _SAVE),
    (rb"\{\\rtf", "an RTF file", _SAVE),
    (rb"PK\x03\x04", "a ZIP archive", _UNPACK),
    (rb".{257}ustar(\x00|  \x00)", "a tar archive", _UNPACK),
    (rb"7z\xbc\xaf|Rar!\x1a|\x04\x22\x4d\x18", "a 7z, RAR or LZ4 archive", _UNPACK),
    (rb"SQLite format 3\x00", "an SQLite file", _SAVE),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a", "an image", _TEXT),
    (rb"(\xef\xbb\xbf)?\s*(?i:<\?xml\s|<!doctype\s|<html[\s>])", "HTML or XML", "take out the markup first"),
]


def table_format(head: bytes, origin: Origin) -> str | None:
    """PARQUET, ARROW, DUCKDB, or None for what may be text. Any other known format is refused."""
    for pattern, name, advice in _SIGNATURES:
        if re.match(pattern, head[:HEAD_BYTES], re.DOTALL):
            if name in (PARQUET, ARROW, DUCKDB):
                return name
            raise origin.error(f"this is {name}: {advice}")
    return None


def require_text(head: bytes, origin: Origin) -> None:
    if name := table_format(head, origin):
        raise origin.error(f"this is {name}: {_TEXT}")
