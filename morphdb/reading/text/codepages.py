"""Names and guesses for the encodings that a file does not declare."""

import codecs
import re
import unicodedata
from encodings.aliases import aliases
from typing import NamedTuple

from morphdb.errors import unknown

# Only these code pages can be a rival that makes a guess too doubtful to use. Any other that chardet knows
# can still be the guess.
_COMMON = ["cp1252", "cp1250", "cp1251", "cp1254", "cp1253", "cp1255", "cp1256", "cp1257", "iso8859-2"]
# Of two code pages that fit equally, the one that is met more often is the likelier.
_PREFERRED = [*_COMMON, "koi8-r", "cp866", "cp850", "mac-roman", "cp874", "cp932", "cp949", "gb18030"]
# Curly quotes, dashes and the like are the same in every Windows code page.
_ASCII_AND_PUNCTUATION = bytes(range(128)) + "„…‘’“”•–—\xa0«»".encode("cp1252")
# The byte 0x84 is the quote „ in Windows, but ä in DOS. Between two letters, as in `Häuser`, it is no quote.
_QUOTE_IN_A_WORD = re.compile(rb"[a-z]\x84[a-z]")
# These encodings use only ASCII bytes, so they would pass for UTF-8. The escape sequence that switches to
# Japanese or Korean gives them away.
_ESCAPES = {rb"\x1b\$[@B]": "iso2022_jp_ext", rb"\x1b\$\)C": "iso2022_kr"}
# For speed, a guess rests on a sample of the bytes and words. A word is looked for this far around a byte.
_SAMPLE_BYTES, _SAMPLE_WORDS, _WORD_BYTES = 100_000, 1000, 40
# A guess is used in spite of a rival if chardet is this confident of a common code page, or scores the guess
# this many times as high as the rival, or has seen this many words that the two read differently.
_SURE_CONFIDENCE, _CLEAR_LEAD, _TELLING_WORDS = 0.3, 1.5, 10
# Code pages that differ in a few letters, as ISO 8859-15 and cp1252 do, score at least this close.
_TIE = 0.98


class Guess(NamedTuple):
    """The likeliest `encoding`, and a `word` of the text for a message to show in it.

    If there is a `rival`, it fits about as well, and `word` is one that the two read differently.
    """

    encoding: str
    word: bytes
    rival: str | None = None


def codec_name(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except (LookupError, ValueError):
        raise unknown("encoding", encoding, {"utf-8", "utf-16", *aliases.values()}) from None
    return codecs.lookup(encoding).name.removesuffix("-sig")


def escaped_encoding(head: bytes) -> str | None:
    found = (name for escape, name in _ESCAPES.items() if re.search(escape, head))
    return next(found, None) if head.isascii() else None


def guess_code_page(block: bytes) -> Guess | None:
    """None if no code page makes words of these bytes."""
    lines = b"\n".join(line for line in block.splitlines() if not line.isascii())
    sample = _telling_part(lines if len(lines) > _SAMPLE_BYTES else block)
    words = _telling_words(sample, lines)
    if not sample.translate(None, _ASCII_AND_PUNCTUATION) and not _QUOTE_IN_A_WORD.search(sample):
        return Guess("cp1252", words[0])
    scores = _scores(sample)
    garbled = {name: sum(_is_garbled(word.decode(name, "replace")) for word in words) for name in scores}
    # Right text has a few odd words too. So a code page may garble as many words as the best one does, up to
    # about a third of them, and one in twenty on top of that.
    allowed = min(*garbled.values(), len(words) // 3 + 1) + len(words) // 20 if garbled else 0
    fitting = [name for name in scores if garbled[name] <= allowed]
    if not fitting:
        return None
    tied = [name for name in fitting if scores[name] >= _TIE * scores[fitting[0]]]
    odd = {name: sum(_is_odd(word.decode(name, "replace")) for word in words) for name in tied}
    best = min(tied, key=lambda name: (garbled[name], odd[name], name not in _COMMON, name not in _PREFERRED))
    for rival in (name for name in fitting if name in _COMMON and garbled[name] <= garbled[best]):
        telling = [word for word in words if word.decode(best, "replace") != word.decode(rival, "replace")]
        is_sure = best in _COMMON and scores[best] >= _SURE_CONFIDENCE
        # One or two words are so little evidence that the lead must be twice as large.
        has_lead = scores[best] > (_CLEAR_LEAD if len(words) > 2 else 2 * _CLEAR_LEAD) * scores[rival]
        if not (is_sure or has_lead) and 0 < len(telling) < _TELLING_WORDS:
            return Guess(best, telling[0], rival)
    return Guess(best, words[0])


def _scores(sample: bytes) -> dict[str, float]:
    """chardet's confidence in each code page, the best first.

    Rare code pages that score far below the best are left out, because among so many one fits by chance.
    """
    import chardet

    # A mainframe's code page does not extend ASCII, so it cannot take over in the middle of a file.
    eras = chardet.EncodingEra.ALL & ~chardet.EncodingEra.MAINFRAME
    ranked = chardet.detect_all(sample, ignore_threshold=True, encoding_era=eras, compat_names=False)
    scores = {codec_name(found["encoding"]): found["confidence"] for found in ranked if found["encoding"]}
    least = max(scores.values(), default=0) / _CLEAR_LEAD
    return {
        name: score
        for name, score in scores.items()
        if (name in _COMMON or score >= least) and not name.startswith("utf")
    }


def _telling_words(sample: bytes, text: bytes) -> list[bytes]:
    """The words by which code pages are compared: the first ones in the sample that are not ASCII.

    For each byte beyond ASCII that `text` has and those words lack, a word with that byte is added.
    """
    words = list(dict.fromkeys(word for word in sample.split() if not word.isascii()))[:_SAMPLE_WORDS]
    for byte in sorted(set(text.translate(None, bytes(range(128)) + b"".join(words)))):
        place = text.index(byte)
        around = text[max(0, place - _WORD_BYTES) : place + _WORD_BYTES]
        words.append(next(word for word in around.split() if byte in word))
    return words


def _telling_part(text: bytes) -> bytes:
    """A sample that holds bytes beyond ASCII, however late they come."""
    beyond_ascii = re.search(rb"[\x80-\xff]", text)
    start = max(0, (beyond_ascii.start() if beyond_ascii else 0) - _SAMPLE_BYTES // 10)
    return text[start : start + _SAMPLE_BYTES]


def _is_garbled(word: str) -> bool:
    """Whether a word mixes scripts, cases or symbols as only a wrong code page does.

    `Hдuser`, `H‰user` and `hÄuser` are all `Häuser` in a wrong code page, and `¶λλη` is `Άλλη`.
    """
    shape = "".join(map(_shape, word))
    return bool(re.search(r"\?|[aAlL][xX]|[xX][aAlL]|[aAlLxX][$^]+[aAlLxX]|\$xx|[al]L|lA|xX", shape))


def _is_odd(word: str) -> bool:
    """Whether a symbol stands right before three letters, which is suspect but not always wrong.

    `½uvre` is `œuvre` in a wrong code page, but `½cup` is right. So this only breaks ties.
    """
    return bool(re.search(r"\$[al]{3}", "".join(map(_shape, word))))


def _shape(character: str) -> str:
    """One character that stands for the kind of `character`, for the patterns above.

    `a` is an ASCII letter, `l` another Latin letter and `x` a letter of another script; `A`, `L` and `X` are
    their capitals. `$` is a symbol, and `^` is a symbol that may begin a word, such as ¿. `?` is a character
    that never occurs in text, and a space is one that may stand anywhere.
    """
    category = unicodedata.category(character)
    if character in "\ufffd¤" or category in ("Cc", "Co", "Cn"):
        return "?"
    # Chinese, Japanese and Korean put Latin letters and symbols next to their own.
    if unicodedata.east_asian_width(character) in ("W", "F"):
        return " "
    if category[0] == "L":
        is_latin = unicodedata.name(character, "").startswith("LATIN")
        letter = "a" if character.isascii() else "l" if is_latin else "x"
        return letter.upper() if character.isupper() else letter
    if character.isascii() or category[0] not in "SNP" or character in "’‘´·–—…«»“”":
        return " "
    return "^" if character in "„‚‹›¿¡•©§°" else "$"
