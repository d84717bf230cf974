"""Blocks in any encoding to blocks of valid UTF-8, whose lines end in a line feed."""

import codecs
import re
from collections.abc import Iterator

from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.codepages import codec_name, escaped_encoding, guess_code_page
from morphdb.reading.text.signatures import HEAD_BYTES, require_text
from morphdb.reading.text.streams import peek
from morphdb.reading.text.unicode import (
    SURELY_UTF8,
    census,
    is_binary,
    is_utf8,
    line_in_utf8,
    whole_characters,
    wide_encoding,
)

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# The escape sequences that colour a terminal's output.
_COLOURS = re.compile(rb"\x1b\[[\d;]*[mK]")
# In text that is otherwise ASCII, a few of these bytes are more likely damage than letters of a code page.
_JUNK = re.compile(rb"[\x81\x8d\x8f\x90\x9d\xfe\xff]")
_ASCII = bytes(range(128))
# A file is still read if its damaged bytes number at most five, plus one for every 10,000 bytes.
_FEW_BYTES, _BYTES_PER_DAMAGED = 5, 10_000
# Letters beyond ASCII are counted as evidence for UTF-8. For speed, the count stops when it has enough, and
# looks at a limited number of bytes in each block.
_ENOUGH_LETTERS, _COUNTED_BYTES = 1000, 10_000
_NAME_IT = "name the encoding with --encoding"


def utf8_blocks(blocks: Iterator[bytes], origin: Origin, encoding: str | None) -> Iterator[bytes]:
    """Decodes a file that must be plain text."""
    head, blocks = peek(blocks, b"")
    require_text(head, origin)
    yield from decoded_blocks(blocks, origin, encoding)


def decoded_blocks(blocks: Iterator[bytes], origin: Origin, encoding: str | None) -> Iterator[bytes]:
    """No block ends inside a character. NULs become spaces. Byte-order marks and colours are removed."""
    head, blocks = peek(blocks, b"")
    decoder, after_return = _Decoder(origin, head[:HEAD_BYTES], encoding or escaped_encoding(head)), False
    for block in filter(None, decoder.decode(blocks)):
        if after_return:
            block = block.removeprefix(b"\n")
        after_return = block.endswith(b"\r")
        if b"\r" in block:
            block = block.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        if b"\xef" in block:
            block = block.replace(codecs.BOM_UTF8, b"")
        if b"\x1b" in block:
            block = _COLOURS.sub(b"", block)
        # Ctrl-Z is the end-of-file mark of DOS.
        if block := block.replace(b"\0", b" ").removesuffix(b"\x1a"):
            yield block


class _Decoder:
    """Takes text for UTF-8 until it meets a byte that is not, and only then guesses a code page.

    So no stream has to be read twice, which a pipe would not allow.
    """

    def __init__(self, origin: Origin, head: bytes, encoding: str | None) -> None:
        self._origin = origin
        marked = next((name for mark, name in _MARKS.items() if head.startswith(mark)), None)
        named = codec_name(encoding) if encoding else None
        self._codec = marked or wide_encoding(head) or named or "utf-8"
        self._is_declared = bool(marked or named) or self._codec != "utf-8"
        self._may_be_utf8 = self._codec == named and not self._codec.startswith("utf")
        if self._codec in ("utf-16", "utf-32"):
            self._codec += "-le"
        self._decoder = codecs.getincrementaldecoder(self._codec)("replace")
        self._lines = self._bytes = self._utf8_letters = self._damaged = self._first_damage = 0
        if not self._is_declared and is_binary(head):
            raise origin.error(f"this is binary data, not text; if it is text, {_NAME_IT}")

    def decode(self, blocks: Iterator[bytes]) -> Iterator[bytes]:
        rest = b""
        for block in blocks:
            block = rest + block
            whole = whole_characters(block) if self._codec == "utf-8" else len(block)
            block, rest = block[:whole], block[whole:]
            yield self._decode(block)
        yield self._decode(rest, final=True)
        if self._damaged:
            cause = f"{self._damaged} damaged byte(s), the first on this line, were read as U+FFFD"
            self._origin.warn("had damaged bytes", cause, self._first_damage)

    def _decode(self, block: bytes, final: bool = False) -> bytes:
        self._bytes += len(block)
        if self._may_be_utf8 and not block.isascii():
            self._prefer_utf8(block)
        if self._codec == "utf-8" and is_utf8(block):
            if self._utf8_letters < _ENOUGH_LETTERS and not block.isascii():
                self._utf8_letters += census(block.translate(None, _ASCII)[:_COUNTED_BYTES])[0]
        else:
            if not self._is_declared:
                self._detect(block)
            block = self._transcode(block, final)
        self._lines += block.count(b"\n") or block.count(b"\r")
        return block

    def _prefer_utf8(self, block: bytes) -> None:
        """`--encoding cp1252` may be given for a whole folder, and must not garble the UTF-8 files in it."""
        self._may_be_utf8 = False
        block = block[: whole_characters(block)]
        if is_utf8(block) and census(block)[0] >= SURELY_UTF8:
            self._origin.warn("were read as UTF-8", f"read as UTF-8, which it is, and not as {self._codec}")
            self._switch("utf-8")

    def _detect(self, block: bytes) -> None:
        """Tell damaged UTF-8 from a code page, and both from a mixture."""
        letters, damaged = census(block)
        if self._codec == "utf-8":
            self._utf8_letters += letters
            if self._utf8_letters > 2 * damaged and self._damaged + damaged <= self._allowance():
                return
        if line := line_in_utf8(block):
            raise self._mixture(block, line)
        if self._codec == "utf-8" and self._utf8_letters - letters >= SURELY_UTF8:
            raise self._mixture(block, None)
        if self._codec == "utf-8":
            self._choose_code_page(block, damaged)

    def _choose_code_page(self, block: bytes, damaged: int) -> None:
        guess = guess_code_page(block)
        is_rare = self._damaged + damaged <= self._bytes // _BYTES_PER_DAMAGED
        if is_rare and (guess is None or guess.rival or _JUNK.search(block)):
            return
        if guess is None:
            cause = f"this is neither UTF-8 nor a known code page; {_NAME_IT}"
            raise self._origin.error(cause, self._line_of_damage(block))
        readings = [
            f"{shortened(guess.word.decode(name, 'replace'))} in {name}"
            for name in filter(None, [guess.encoding, guess.rival])
        ]
        line = self._line_at(block, block.find(guess.word))
        if guess.rival:
            raise self._origin.error(
                f"this is not UTF-8, and may be {' or '.join(readings)}; {_NAME_IT}", line
            )
        evidence = f"{damaged} byte(s) are not UTF-8" if is_rare else "not UTF-8"
        cause = f"{evidence}, so read as {readings[0]}; if that is wrong, {_NAME_IT}"
        self._origin.warn(f"were read as {guess.encoding}", cause, line)
        self._switch(guess.encoding)

    def _mixture(self, block: bytes, utf8_line: int | None) -> Exception:
        other = f"line {self._lines + utf8_line} is" if utf8_line else "earlier lines are"
        if self._codec != "utf-8":
            other += f", after lines in {self._codec}"
        cause = f"this is not UTF-8, though {other}: the file is damaged or mixes encodings"
        return self._origin.error(f"{cause}; repair it, or {_NAME_IT}", self._line_of_damage(block))

    def _transcode(self, block: bytes, final: bool) -> bytes:
        text = self._decoder.decode(block, final or self._codec == "utf-8")
        written = block.count("\ufffd".encode(self._codec)) if self._codec.startswith("utf") else 0
        if (damaged := text.count("\ufffd") - written) > 0:
            line = self._line_at(text.encode(), text.encode().find("\ufffd".encode()))
            self._first_damage = self._first_damage or line
            self._damaged += damaged
            if self._damaged > self._allowance():
                cause = f"{self._damaged} bytes, the first on this line, are not {self._codec}; {_NAME_IT}"
                raise self._origin.error(cause, self._first_damage)
        return text.encode()

    def _switch(self, codec: str) -> None:
        self._codec, self._decoder = codec, codecs.getincrementaldecoder(codec)("replace")

    def _allowance(self) -> int:
        return _FEW_BYTES + self._bytes // _BYTES_PER_DAMAGED

    def _line_of_damage(self, block: bytes) -> int:
        return self._line_at(block, block.decode(errors="replace").encode().find("\ufffd".encode()))

    def _line_at(self, block: bytes, offset: int) -> int:
        return self._lines + len((block[: max(offset, 0)] + b".").splitlines())
