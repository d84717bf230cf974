"""Warnings about text that can be read, but will not give the model that its owner hopes for."""

from collections.abc import Iterator

import polars as pl

from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.streams import peek

# The scripts that are written without spaces, each with a number of letters. If the unbroken runs of the
# script are longer than that on average, they are clauses and not words.
_UNSPACED = {r"[\p{Han}\p{Hiragana}\p{Katakana}ー]": 4, r"[\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]": 10}
# A few Chinese names in an English text need no warning, so the script must have this share of the letters.
_UNSPACED_SHARE = 0.3
# A line of a word list, such as `walk`, `walk 12` or `3 12 walk`.
_LISTED_WORD = r"^\s*(?:\d+[\s,;]+){0,2}[^\s,;]{0,60}[^\s,;.!?](?:[\s,;]+\d+)?\s*$"
# Running text has some one-word lines too, so it takes this many lines, and this share, to suspect a list.
_FEWEST_LINES, _LISTED_SHARE = 3, 0.75
# The checks take longer than reading a small file does, so they skip the small files after the first ones.
_SMALL_FILES_CHECKED, _SMALL_FILE_LINES = 100, 1000
# For speed, the checks see only the starts of some lines, spread over the first batch.
_SAMPLE_LINES, _SAMPLE_CHARACTERS = 200, 1000
# What UTF-8 looks like once it has been read as Windows 1252 and saved again: é becomes Ã©.
_ENCODED_TWICE = r"[ÃÐÑ][\x80-\xBF]|â€"
# Signs of markup that no reader has taken out.
_MARKUP = "|".join(
    [
        r"</[A-Za-z][\w:.-]*>|<[A-Za-z][\w:.-]*(\s+[\w:-]+=|\s*/>)|<(p|br)>|&(\w{2,8}|#\w{2,6});",  # HTML
        r"\\[A-Za-z]+[\d*]?(\{|\s)|(?m:^\.[A-Z][A-Za-z]\b)",  # LaTeX, USFM and troff
        r"\{\{|\[\[|\]\(|```|\[/\w+\]|(?m:^\.\. [\w-]+::)|:\w+:`",  # wikitext, Markdown, BBCode and reST
        r"\d:\d\d[.,]\d+ ?(-->|,) ?\d+:\d|\{\d+\}\{\d+\}",  # subtitles
        r"(?m:[{}]\s*$)|[\w-]+: ?[^\s;]+;\s*[\w-]+:|(?m:^\s*[\w-]+ = [\d\x22])",  # CSS, code and Praat
    ]
)
# It takes this many signs, and this many for each word, so that prose may quote a tag or a formula.
_FEWEST_SIGNS, _SIGNS_PER_WORD = 4, 0.05


def with_advice(batches: Iterator[pl.Series], origin: Origin) -> Iterator[pl.Series]:
    first, batches = peek(batches, pl.Series(dtype=pl.String))
    if origin.number > _SMALL_FILES_CHECKED and len(first) < _SMALL_FILE_LINES:
        return batches
    lines = first.gather_every(len(first) // _SAMPLE_LINES + 1).str.head(_SAMPLE_CHARACTERS)
    lines = lines.filter(lines != "")
    text = lines.str.join(" ")
    signs = lines.str.count_matches(_MARKUP).sum()
    if signs >= max(_FEWEST_SIGNS, _SIGNS_PER_WORD * _count(text, r"\S+")):
        example = shortened(lines.filter(lines.str.contains(_MARKUP))[0].strip())
        cause = f"this is full of markup, as in {example}, which will be learnt as words"
        origin.warn("are full of markup", f"{cause}: take it out first")
    elif _lacks_spaces(text):
        cause = "this script has no spaces between words, so whole clauses will be taken for words"
        origin.warn("must be split into words", f"{cause}: split the text into words first")
    elif len(lines) >= _FEWEST_LINES and lines.str.contains(_LISTED_WORD).sum() >= _LISTED_SHARE * len(lines):
        origin.warn("look like word lists", "this looks like a word list: if it is one, pass --wordlist")
    # One match may be chance, so it takes two, and more than one for every ten characters beyond ASCII.
    if 10 * _count(text, _ENCODED_TWICE) > max(10, _count(text, r"[^\x00-\x7F]")):
        origin.warn("look garbled", "this looks garbled by an earlier wrong decoding, as when é became Ã©")
    return batches


def _lacks_spaces(text: pl.Series) -> bool:
    for script, longest_mean in _UNSPACED.items():
        letters = _count(text, script)
        if letters > max(_UNSPACED_SHARE * _count(text, r"\pL"), longest_mean * _count(text, script + "+")):
            return True
    return False


def _count(text: pl.Series, pattern: str) -> int:
    return text.str.count_matches(pattern).item()
