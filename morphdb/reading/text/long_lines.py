"""Breaks huge lines at the end of a sentence, where a line end changes no count."""

from collections.abc import Iterable, Iterator

LINE_BYTES = 1 << 20
SENTENCE_MARKS = ".!?…।॥؟۔։።。"
# Where a line may be broken, the best place first.
_PLACES = [*(f"{mark} ".encode() for mark in SENTENCE_MARKS), b" ", b"\t", "。".encode()]


def short_lines(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """Blocks of whole lines, none longer than LINE_BYTES. Only one line's worth is ever held back."""
    rest = b""
    for block in blocks:
        block, pieces = rest + block, []
        start = line = 0
        while len(block) - line > LINE_BYTES:
            if (end := block.rfind(b"\n", line, line + LINE_BYTES + 1)) >= 0:
                line = end + 1
            else:
                line = _place_to_break(block, line, line + LINE_BYTES)
                pieces += [block[start:line], b"\n"]
                start = line
        line = max(line, block.rfind(b"\n", line) + 1)
        rest = block[line:]
        if line:
            yield b"".join([*pieces, block[start:line]])
    if rest:
        yield rest


def _place_to_break(block: bytes, start: int, end: int) -> int:
    for place in _PLACES:
        if (found := block.rfind(place, start, end)) >= 0:
            return found + len(place)
    while block[end] & 0xC0 == 0x80:  # This byte continues a UTF-8 character.
        end -= 1
    return end
