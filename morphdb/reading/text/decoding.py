"""Blocks in any encoding to blocks of valid UTF-8, whose lines end in a line feed."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from morphdb.reading.options import check_encoding
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.signatures import HEAD_BYTES, require_text
from morphdb.reading.text.streams import peek

# What ASCII text lacks. ISO 2022 switches scripts with an escape, and UTF-16 has NULs.
_NOT_ASCII = re.compile(rb"[\0\x80-\xff]|\x1b\$")
# A byte-order mark, a terminal's colours, and the end-of-file mark of DOS.
_NO_TEXT = re.compile("\ufeff|\x1b\\[[\\d;]*[mK]|\x1a\\Z")
_SAMPLE_BYTES = 200_000
# chardet is often wrong below this confidence, unless it names the code page that most such files have.
_SURE, _USUAL = 0.15, "cp1252"
# A file is still read if its damaged bytes number at most five, plus one for every 10,000 bytes.
_FEW_BYTES, _BYTES_PER_DAMAGED = 5, 10_000
_NAME_IT = "name the encoding with --encoding"


def utf8_blocks(blocks: Iterator[bytes], origin: Origin, encoding: str | None) -> Iterator[bytes]:
    """Decodes a file that must be plain text."""
    head, blocks = peek(blocks, b"")
    require_text(head, origin)
    yield from decoded_blocks(blocks, origin, encoding)


def decoded_blocks(blocks: Iterator[bytes], origin: Origin, encoding: str | None) -> Iterator[bytes]:
    """No block ends inside a character. NULs become spaces."""
    after_return = False
    for text in filter(None, _texts(blocks, origin, encoding)):
        text, after_return = text.removeprefix("\n" * after_return), text.endswith("\r")
        if "\r" in text:
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        if any(mark in text for mark in "\ufeff\x1b\x1a"):
            text = _NO_TEXT.sub("", text)
        if text:
            yield text.replace("\0", " ").encode()


def _texts(blocks: Iterator[bytes], origin: Origin, encoding: str | None) -> Iterator[str]:
    """The first block that is not ASCII decides, so that no stream has to be read twice."""
    check_encoding(encoding)
    name, decoder, size, lines, damaged, first_damage = None, None, 0, 0, 0, 0
    for block in chain(blocks, [b""]):
        if not decoder and not (block.isascii() and b"\0" not in block and b"\x1b$" not in block):
            name = encoding_of(block, origin, encoding)
            decoder = codecs.getincrementaldecoder(name)("replace")
        elif name and not (encoding or name.startswith("utf")) and _is_utf8(_words(block)):
            raise origin.error(f"UTF-8 follows {name}: the file mixes encodings", lines + 1)
        text, size = decoder.decode(block, not block) if decoder else block.decode(), size + len(block)
        if (lost := text.count("\ufffd") - block.count("\ufffd".encode())) > 0:
            damaged += lost
            first_damage = first_damage or lines + text.count("\n", 0, text.index("\ufffd")) + 1
        if damaged > _FEW_BYTES + size // _BYTES_PER_DAMAGED:
            raise origin.error(
                f"this is not {name}: the file is damaged or mixes encodings, or else {_NAME_IT}",
                first_damage,
            )
        lines += text.count("\n")
        yield text
    if damaged:
        origin.warn("had damaged bytes", f"{damaged} damaged byte(s) were read as U+FFFD", first_damage)


def _words(text: bytes) -> list[bytes]:
    return [word for word in text[:_SAMPLE_BYTES].split() if not word.isascii()]


def _is_utf8(words: list[bytes]) -> bool:
    """chardet would take UTF-8 with one damaged byte for a code page, and garble all of it."""
    return 3 * sum("\ufffd" not in word.decode(errors="replace") for word in words) > len(words)


def encoding_of(block: bytes, origin: Origin, named: str | None) -> str:
    """Unicode goes before the `named` encoding, which may be given for a whole folder."""
    start = block.rfind(b"\n", 0, next(_NOT_ASCII.finditer(block)).start()) + 1
    sample = block[0 if b"\0" in block[:HEAD_BYTES] else start :][:_SAMPLE_BYTES]
    if _is_utf8(words := _words(sample)):
        return "utf-8"
    import chardet

    if b"\0" not in sample and words:
        sample = b"\n".join(line for line in sample.split(b"\n") if not line.isascii())
    eras = chardet.EncodingEra.ALL & ~chardet.EncodingEra.MAINFRAME
    found = chardet.detect(sample, encoding_era=eras, compat_names=False, prefer_superset=True)
    name = (found["encoding"] or "").lower()
    if name.endswith(("-le", "-be")) and not re.search("[ \n]", sample.decode(name, "replace")):
        name = "ascii"  # a stray NUL, by which each two letters would become a Chinese character
    if name.startswith("utf") or named:
        return name if name.startswith("utf") else str(named)
    if not name:
        raise origin.error(f"this is binary data, not text; if it is text, {_NAME_IT}")
    if words:
        reading = f"{shortened(words[0].decode(name, 'replace'))} in {name}"
        if found["confidence"] < _SURE and name != _USUAL:
            raise origin.error(f"this is not UTF-8, and may be {reading}: {_NAME_IT}")
        origin.warn(f"were read as {name}", f"not UTF-8, so read as {reading}; if that is wrong, {_NAME_IT}")
    return name if words or b"\x1b" in sample else "utf-8"
