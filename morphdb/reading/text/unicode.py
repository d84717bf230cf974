"""Evidence that bytes without a byte-order mark are Unicode."""

import re

import polars as pl

# Text in a code page is valid UTF-8 by chance here and there (`groß«`), but hardly this often in a row.
SURELY_UTF8 = 3
_CONTROLS = bytes([*range(1, 8), *range(14, 26), *range(28, 32)])


def is_binary(head: bytes) -> bool:
    return len(head) - len(head.translate(None, _CONTROLS)) > 2 + len(head) // 20


def wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32: in an alphabetic script, every other byte is small and many are zero."""
    for name, pattern in (("utf-32-le", rb"(?s)(?:[^\0].\0\0){3}"), ("utf-32-be", rb"(?s)(?:\0\0.[^\0]){3}")):
        if re.match(pattern, head):
            return name
    for name, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        small = len(high) - len(high.translate(None, bytes(range(0x21))))
        if small > max(1, 0.8 * len(high)) and high.count(0) > 2 * low.count(0) + len(head) % 2:
            return name
    return None


def is_utf8(block: bytes) -> bool:
    # Polars checks several times faster than Python decodes.
    try:
        return block.isascii() or bool(pl.Series([block]).cast(pl.String).len())
    except pl.exceptions.ComputeError:
        return False


def whole_characters(block: bytes) -> int:
    """The length of `block` without a UTF-8 character that it leaves unfinished."""
    end = re.search(rb"(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})\Z", block[-3:])
    return len(block) - len(end[0]) if end else len(block)


def census(block: bytes) -> tuple[int, int]:
    """How many characters beyond ASCII are valid UTF-8, and how many bytes are not."""
    text = block.decode(errors="ignore")
    return len(text) - len(text.encode("ascii", "ignore")), len(block) - len(text.encode())


def line_in_utf8(block: bytes) -> int | None:
    """The first line that is UTF-8 and not ASCII, if there are too many such for chance."""
    text = block.decode(errors="replace").replace("\r\n", "\n").replace("\r", "\n")
    lines = pl.Series([text]).str.split("\n")[0]
    is_damaged = lines.str.contains("\ufffd", literal=True)
    letters = lines.str.count_matches(r"[^\x00-\x7f]") * ~is_damaged
    if (letters >= SURELY_UTF8).any() or 10 * (letters > 0).sum() > max(10, is_damaged.sum()):
        return (letters > 0).arg_true()[0] + 1
    return None
