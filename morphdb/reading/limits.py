"""How large and how deep an input may be, so that a damaged or hostile one cannot exhaust the machine."""

from collections.abc import Iterable

from morphdb.errors import InputError
from morphdb.reading.origin import Origin

MEGABYTE = 1_000_000
# What a parser must hold at once. A whole Bible has a tenth of this, and parsing takes many times the size.
HELD_BYTES = 50 * MEGABYTE
# A word file is read whole. The parts of a Word file or an EPUB are not, but can unpack to any size.
WHOLE_BYTES = 200 * MEGABYTE
# Old web pages that never close their <font> tags reach a depth of some hundreds.
DEEPEST_ELEMENT = 1000
# The parsers of Markdown and wikitext call themselves for each level, and give up at about this depth.
DEEPEST_BRACKET = 100


def too_large(what: str, limit: int, origin: Origin, line: int | None = None) -> InputError:
    return origin.error(f"{what} is larger than the limit of {limit // MEGABYTE} MB: split it first", line)


def too_deep(limit: int, origin: Origin) -> InputError:
    return origin.error(f"its markup is nested deeper than the limit of {limit} levels")


def whole(blocks: Iterable[bytes], origin: Origin, limit: int = HELD_BYTES) -> bytes:
    held = bytearray()
    for block in blocks:
        held += block
        if len(held) > limit:
            raise too_large("the file", limit, origin)
    return bytes(held)
