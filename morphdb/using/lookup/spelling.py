"""The macros that work on the letters of one word, in Python."""

import re
import unicodedata
from functools import cache

# Quotes, invisible marks and the like, which morph_normalise treats according to their neighbours.
_TYPOGRAPHY = re.compile("[`ʹ-ˈ‛′‵᾽᾿׳\u0307\u034f\u0640\ufe00-\ufe0f]")
_HEBREW_QUOTE = re.compile("[\u05b0-\u05ea](?:[\"“”″]|'')")
_SIGMA_AT_END = re.compile("([ΐ-ώἀ-ῼ])σ($|[^ΐ-ώἀ-ῼa-z'\u0300-\u036f])")
_SIGNS = "\x00-/:-@\\[-`{-\xa9\xab-\xb1\xbb\xbf\u060c\u061b\u061f\u0964\u0965\u2000-\u200b\u2010-\u206f"
_SCRIPT_WITH_VOWEL_SIGNS = re.compile("[\u0780-\u1cff\u3000-\uabff]")
_WITHOUT_NUKTAS = str.maketrans("\u0901", "\u0902", "\u093c\u09bc\u0a3c\u0abc\u0b3c\u200c\u200d")
_WITHOUT_STROKES = str.maketrans("ıłøđħґیىکةەہھ", "ilodhгييكهههه", "\u200c\u200d")


def normalised(text: str, *, is_turkic: bool, word_characters: str = "") -> str | None:
    """As `morph_normalise`, or None if the text has typography beyond capitals and curly apostrophes."""
    text = text.replace("’", "'").replace("‘", "'")
    rest = "".join(each for each in text if each not in word_characters) if word_characters else text
    if not rest.isprintable() or not unicodedata.is_normalized("NFKC", rest):
        return None
    if _TYPOGRAPHY.search(rest) or _HEBREW_QUOTE.search(text):
        return None
    if is_turkic:
        text = text.replace("I", "ı")
    if text.isascii():
        return text.lower()
    # Python would give İ a second dot, and has its own rule for a final sigma.
    lowered = text.replace("İ", "i").replace("Σ", "σ").lower()
    return _SIGMA_AT_END.sub(r"\1ς\2", unicodedata.normalize("NFC", lowered))


def pieces(word: str, word_characters: str = "") -> list[str]:
    """As `morph__pieces`: well-known is well, - and known."""
    return _piece_pattern(word_characters).findall(word)


@cache
def _piece_pattern(word_characters: str) -> re.Pattern[str]:
    if not word_characters:
        return re.compile(f"[^{_SIGNS}]+(?:'[^{_SIGNS}]+)*|[{_SIGNS}]+")
    letters = f"(?:[^{_SIGNS}]|[{re.escape(word_characters)}])+"
    return re.compile(f"{letters}(?:'{letters})*|[{_SIGNS}]")


def is_word(piece: str, word_characters: str = "") -> bool:
    """As `morph__is_word`: it starts with a letter and has no digit, but for the `word_characters`."""
    if piece.isalpha():
        return True
    if word_characters:
        piece = "".join(each for each in piece if each.isalpha() or each not in word_characters)
    return piece[:1].isalpha() and not any(unicodedata.category(letter)[0] == "N" for letter in piece)


def host(word: str, clitic_side: str | None) -> str:
    """As `morph__host`: l'option without its clitic is option."""
    if clitic_side is None or "'" not in word:
        return word
    first, *_, last = word.split("'")
    if len(last) > 1 and (clitic_side == "prefix" or (clitic_side == "both" and len(last) > len(first))):
        return last
    return first if len(first) > 1 and clitic_side != "prefix" else word


def bare(word: str) -> str:
    """As `morph__bare`: fenêtres without its accents is fenetres."""
    if word.isascii():
        return word
    if _SCRIPT_WITH_VOWEL_SIGNS.search(word):
        return word.translate(_WITHOUT_NUKTAS)
    letters = (
        letter for letter in unicodedata.normalize("NFD", word) if unicodedata.category(letter)[0] != "M"
    )
    plain = unicodedata.normalize("NFC", "".join(letters)).translate(_WITHOUT_STROKES)
    return plain.replace("ß", "ss").replace("œ", "oe").replace("æ", "ae")


def is_barer(spelling: str, fuller: str, barest: str) -> bool:
    """As `morph__is_barer`: éleve lies between élève and eleve."""
    return _distance(fuller, spelling) + _distance(spelling, barest) == _distance(fuller, barest)


def _distance(one: str, other: str) -> int:
    """The edit distance in bytes, as DuckDB's levenshtein counts it."""
    row = list(range(len(other.encode()) + 1))
    for ours in one.encode():
        above, row = row, [row[0] + 1]
        for place, theirs in enumerate(other.encode()):
            row.append(min(above[place] + (ours != theirs), above[place + 1] + 1, row[-1] + 1))
    return row[-1]
