"""The parameter `word_characters`, in the one form that the macros, the shards and the stemmer rely on."""

import re
import unicodedata
from collections import Counter

from morphdb.errors import ParameterError

# A model has one apostrophe, so to name any of these is to name that one.
APOSTROPHES = "'’‘ʼ´＇׳"
# Letters and marks are parts of words anyway. But between two letters these are read as an apostrophe.
_LOOK_ALIKE_LETTERS = "ʹʻʽˈ"
# They enclose markup, and the model's own tokens such as <s>.
_RESERVED = "<>"


def checked_word_characters(typed: str) -> str:
    """The characters that make a difference, as a normalised word spells them, and in a fixed order."""
    _check_listing(typed)
    spelt = {"'" if each in APOSTROPHES else each for each in unicodedata.normalize("NFC", typed.lower())}
    named = [
        each for each in spelt if unicodedata.category(each)[0] not in "LM" or each in _LOOK_ALIKE_LETTERS
    ]
    # The hyphen comes first, so that the result does not look like a range.
    return "".join(sorted(named, key=lambda each: (each != "-", each)))


def _check_listing(typed: str) -> None:
    for each in typed:
        category = unicodedata.category(each)
        # A character for private use, Co, is a letter in some fonts.
        if each in _RESERVED or (category[0] in "CZ" and category != "Co"):
            raise ParameterError(
                f"word_characters cannot hold {each!r}, nor any space, invisible mark, < or >"
            )
    if re.search(".-.", typed):
        raise ParameterError(
            f"word_characters takes no range: list each character, and a hyphen first: {typed}"
        )
    if repeated := [each for each, times in Counter(typed).items() if times > 1 and not each.isalpha()]:
        raise ParameterError(
            f"word_characters has {repeated[0]!r} twice: list each character once, with nothing between them"
        )
