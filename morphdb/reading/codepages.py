"""Names and guesses for the encodings that a file does not declare."""

import codecs
import re
import unicodedata
from encodings.aliases import aliases
from typing import NamedTuple

from morphdb.errors import unknown

_COMMON = ["cp1252", "cp1250", "cp1251", "cp1254", "cp1253", "cp1255", "cp1256", "cp1257", "iso8859-2"]
# These can win, but their second place casts no doubt.
_RARE = ["koi8-r", "cp866", "cp850", "mac-roman", "cp874", "cp932", "cp949", "gb18030"]
# Curly quotes, dashes and the like are the same in every Windows code page.
_ASCII_AND_PUNCTUATION = bytes(range(128)) + "„…‘’“”•–—\xa0«»".encode("cp1252")
_SAMPLE_BYTES = 100_000
# A guess stands if any one of these holds.
_SURE_CONFIDENCE, _CLEAR_LEAD, _TELLING_WORDS = 0.3, 1.5, 10


class Guess(NamedTuple):
    """`rival` fits about as well as `encoding`. `word` shows the reading, and how the rival's differs."""

    encoding: str
    word: bytes
    rival: str | None = None


def codec_name(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise unknown("encoding", encoding, {"utf-8", "utf-16", *aliases.values()}) from None
    return codecs.lookup(encoding).name.removesuffix("-sig")


def guess_code_page(block: bytes) -> Guess | None:
    """None if no code page makes words of these bytes."""
    import chardet

    sample = b"\n".join(line for line in block.splitlines() if not line.isascii())
    sample = _telling_part(sample if len(sample) > _SAMPLE_BYTES else block)
    words = list(dict.fromkeys(word for word in sample.split() if not word.isascii()))[:1000]
    if not sample.translate(None, _ASCII_AND_PUNCTUATION):
        return Guess("cp1252", words[0])
    ranked = chardet.detect_all(sample, ignore_threshold=True, include_encodings=_COMMON + _RARE)
    scores = {codec_name(found["encoding"]): found["confidence"] for found in ranked if found["encoding"]}
    garbled = {name: sum(_is_garbled(word.decode(name, "replace")) for word in words) for name in scores}
    allowed = min(*garbled.values(), len(words) // 3 + 1) + len(words) // 20 if garbled else 0
    fitting = [name for name in scores if garbled[name] <= allowed]
    if not fitting:
        return None
    best = fitting[0]
    for rival in (name for name in fitting if name in _COMMON):
        telling = [word for word in words if word.decode(best, "replace") != word.decode(rival, "replace")]
        is_sure = best in _COMMON and scores[best] >= _SURE_CONFIDENCE
        has_lead = scores[best] > (_CLEAR_LEAD if len(words) > 2 else 2 * _CLEAR_LEAD) * scores[rival]
        if not (is_sure or has_lead) and 0 < len(telling) < _TELLING_WORDS:
            return Guess(best, telling[0], rival)
    return Guess(best, words[0])


def _telling_part(text: bytes) -> bytes:
    """A sample that holds bytes beyond ASCII, however late they come."""
    beyond_ascii = re.search(rb"[\x80-\xff]", text)
    start = max(0, (beyond_ascii.start() if beyond_ascii else 0) - _SAMPLE_BYTES // 10)
    return text[start : start + _SAMPLE_BYTES]


def _is_garbled(word: str) -> bool:
    """`Hдuser`, `H‰user` and `hÄuser` are all `Häuser` in a wrong code page."""
    shape = "".join(map(_shape, word))
    return bool(re.search(r"\?|[aAlL][xX]|[xX][aAlL]|[aAlLxX]\$+[aAlLxX]|[al]L|lA|xX", shape))


def _shape(character: str) -> str:
    """a: ASCII, l: other Latin, x: another script (each in its case); $: a symbol; ?: no text at all."""
    category = unicodedata.category(character)
    if character == "\ufffd" or category in ("Cc", "Co", "Cn"):
        return "?"
    if category[0] == "L":
        is_latin = unicodedata.name(character, "").startswith("LATIN")
        letter = "a" if character.isascii() else "l" if is_latin else "x"
        return letter.upper() if character.isupper() else letter
    return (
        "$" if not character.isascii() and category[0] in "SNP" and character not in "’‘´·–—…«»“”„" else " "
    )
