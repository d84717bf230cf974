"""How large and how deep a document may be, so that a damaged or hostile one cannot exhaust the machine."""

from collections.abc import Iterable

from morphdb.errors import InputError
from morphdb.reading.origin import Origin

MEGABYTE = 1_000_000
# What a parser must hold at once. A whole Bible has a tenth of this, and parsing takes many times the size.
HELD_BYTES = 50 * MEGABYTE
# The parts of a Word file or an EPUB are streamed, but a small file can unpack to any size.
UNPACKED_BYTES = 200 * MEGABYTE
# Old web pages that never close their <font> tags reach a depth of some hundreds.
DEEPEST_ELEMENT = 1000
# The parsers of Markdown and wikitext call themselves for each level, and give up at about this depth.
DEEPEST_BRACKET = 100


def too_large(what: str, limit: int, origin: Origin) -> InputError:
    return origin.error(f"{what} is larger than the limit of {limit // MEGABYTE} MB: split it first")


def too_deep(limit: int, origin: Origin) -> InputError:
    return origin.error(f"its markup is nested deeper than the limit of {limit} levels")


def whole_text(blocks: Iterable[bytes], origin: Origin) -> str:
    held = bytearray()
    for block in blocks:
        held += block
        if len(held) > HELD_BYTES:
            raise too_large("the file", HELD_BYTES, origin)
    return held.decode()
