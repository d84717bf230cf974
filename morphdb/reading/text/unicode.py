"""Evidence that bytes without a byte-order mark are Unicode."""

import re

import polars as pl

# This many valid UTF-8 characters beyond ASCII show that text is UTF-8. Fewer can be chance: in Windows 1252,
# the last two bytes of `groß«` are a valid UTF-8 character.
SURELY_UTF8 = 3
# The control characters that text has no use for. Tabs, line ends, NUL, Ctrl-Z and escape are not among them.
_CONTROLS = bytes([*range(1, 8), *range(14, 26), *range(28, 32)])
# In UTF-16, more than this share of the high bytes are small. The rest allows for symbols and emoji.
_SMALL_SHARE = 0.8


def is_binary(head: bytes) -> bool:
    """Text may have a stray control character or two. Binary data has more than one in twenty bytes."""
    return len(head) - len(head.translate(None, _CONTROLS)) > 2 + len(head) // 20


def wide_encoding(head: bytes) -> str | None:
    """The name of the UTF-16 or UTF-32 encoding that `head` is in, if any.

    In UTF-16, the high byte of a character is at most 0x20 in most alphabets, and zero for spaces and ASCII
    letters. So in the right byte order nearly all high bytes are small, and they have most of the zeros.
    """
    for name, pattern in (("utf-32-le", rb"(?s)(?:[^\0].\0\0){3}"), ("utf-32-be", rb"(?s)(?:\0\0.[^\0]){3}")):
        if re.match(pattern, head):
            return name
    for name, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        small = len(high) - len(high.translate(None, bytes(range(0x21))))
        if small > max(1, _SMALL_SHARE * len(high)) and high.count(0) > 2 * low.count(0) + len(head) % 2:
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
    """The number of the first line that is valid UTF-8 and not just ASCII, in a block that is not all UTF-8.

    A line in a code page can be valid UTF-8 by chance. So this is None unless one line is surely UTF-8, or
    there are several such lines, and more than one for every ten lines that are not UTF-8.
    """
    text = block.decode(errors="replace").replace("\r\n", "\n").replace("\r", "\n")
    lines = pl.Series([text]).str.split("\n")[0]
    is_damaged = lines.str.contains("\ufffd", literal=True)
    letters = lines.str.count_matches(r"[^\x00-\x7f]") * ~is_damaged
    if (letters >= SURELY_UTF8).any() or 10 * (letters > 0).sum() > max(10, is_damaged.sum()):
        return (letters > 0).arg_true()[0] + 1
    return None
