"""Syllable signs and their letters, by Unicode's names and decompositions."""

import re
import unicodedata
from collections import defaultdict

HANGUL = "HANGUL"
# A sign has up to three letters, and the cuts of a form are the bits of a 64-bit number. So a word with more
# signs than this is not taken apart.
LONGEST_SYLLABIC = 21
# A name such as ETHIOPIC SYLLABLE LWA: the row of the sign's consonant, and then its vowel.
_NAME = re.compile(
    r"(?P<row>(?:\w+ SYLLAB(?:LE|ICS)|(?:CHEROKEE SMALL|HIRAGANA|KATAKANA) LETTER) "
    r"(?:[\w-]+ |(?=[^AEIOU]))[\w -]*?)"
    r"(?P<vowel>W?[AEIOU]+|(?<=\w)V|)"
)
# A vowel is written as a raised letter, which no syllabic script uses. A long one is a raised capital.
_RAISED = {"AA": "ᴬ", "EE": "ᴱ", "II": "ᴵ", "OO": "ᴼ", "UU": "ᵁ"} | dict(
    zip("AEIOUVW", "ᵃᵉᶦᵒᵘᵛʷ", strict=True)
)
# The Ethiopic signs whose names end in E also stand for the consonant alone.
_NO_VOWEL = {"ETHIOPIC": "E"}
# The syllabaries that are in use all lie below this code point.
_END = 0xAC00
_SYLLABLE = re.compile("(?s).[ʷᴬ-ᶦ]*")
_LOOSE_LETTER = re.compile("[\u1100-\u11ffʷᴬ-ᶦ]")
_HANGUL_SIGNS = re.compile("[가-힣]+")


def script_of(sign: str) -> str:
    return unicodedata.name(sign, "").partition(" ")[0]


def letters_of_signs(scripts: set[str]) -> dict[str, str]:
    """The letters of each sign of these scripts.

    A consonant is written as the sign that has no vowel, or else as the first sign of its row. That sign is
    not taken apart, so no two words get the same letters.
    """
    rows: dict[str, dict[str, str]] = defaultdict(dict)
    for sign in map(chr, range(_END)):
        if (script := script_of(sign)) in scripts and (name := _NAME.fullmatch(unicodedata.name(sign))):
            vowel = "" if name["vowel"] == _NO_VOWEL.get(script) else name["vowel"]
            rows[name["row"]][re.sub(r"(.)\1?", lambda run: _RAISED[run[0]], vowel)] = sign
    heads = {name: row.get("", min(row.values())) for name, row in rows.items()}
    return {
        sign: heads[name] + vowel
        for name, row in rows.items()
        for vowel, sign in row.items()
        if sign != heads[name]
    }


def as_text(letters: dict[str, str]) -> str:
    """The column `syllables` of `morph__syllables`."""
    return "".join(f"|{sign}>{spelt}|{spelt}<{sign}" for sign, spelt in letters.items())


class Syllables:
    """`morph__letters` and `morph__signs`, for the column `syllables` of a model."""

    def __init__(self, syllables: str | None) -> None:
        self.is_syllabic = syllables is not None
        letters = dict(re.findall(r"\|(.)>([^|]+)", syllables or ""))
        self._letters, self._signs = str.maketrans(letters), {spelt: sign for sign, spelt in letters.items()}

    def letters(self, word: str) -> str:
        if not self.is_syllabic or len(word) > LONGEST_SYLLABIC:
            return word
        return _HANGUL_SIGNS.sub(
            lambda run: unicodedata.normalize("NFD", run[0]), word.translate(self._letters)
        )

    def signs(self, letters: str) -> str:
        if not self.is_syllabic:
            return letters
        composed = unicodedata.normalize("NFC", letters)
        return _SYLLABLE.sub(lambda found: self._signs.get(found[0], found[0]), composed)

    def has_loose_letter(self, signs: str) -> bool:
        return self.is_syllabic and _LOOSE_LETTER.search(signs) is not None
