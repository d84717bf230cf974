"""Glossed sentences as examples to read: aligned text, HTML or LaTeX."""

import html
import re
import unicodedata
from collections.abc import Iterator, Sequence

from morphdb.reading.interlinear.sentences import Sentence, Word

_LINE_WIDTH = 100
_PAGE = """<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Glossed text</title>
<style>
li { margin-bottom: 1.5em; }
.word { display: inline-flex; flex-direction: column; margin-inline-end: 1em; margin-bottom: 0.5em; }
.word > :first-child { font-style: italic; }
</style>
<ol>
"""
_LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_LATEX |= {"<": r"\textless{}", ">": r"\textgreater{}", **{sign: f"\\{sign}" for sign in "{}$&#_%"}}


def aligned_text(sentences: Sequence[Sentence]) -> str:
    blocks = []
    for sentence in sentences:
        lines = [line for words in _wrapped(sentence.words) for line in _aligned(words)]
        blocks.append("\n".join([*lines, *[f"‘{sentence.translation}’"] * bool(sentence.translation)]) + "\n")
    return "\n".join(blocks)


def _lines(word: Word) -> tuple[str, str, str]:
    return word.text, word.morphemes, word.gloss


def _width(text: str) -> int:
    """In a font of fixed width, a mark takes no column and a Chinese character two."""
    letters = (letter for letter in text if unicodedata.category(letter) not in ("Mn", "Me", "Cf"))
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in letters)


def _wrapped(words: list[Word]) -> Iterator[list[Word]]:
    row: list[Word] = []
    used = 0
    for word in words:
        width = max(map(_width, _lines(word))) + 2
        if row and used + width > _LINE_WIDTH:
            yield row
            row, used = [], 0
        row, used = [*row, word], used + width
    yield row


def _aligned(words: list[Word]) -> Iterator[str]:
    widths = [max(map(_width, _lines(word))) for word in words]
    for items in zip(*map(_lines, words), strict=True):
        yield "  ".join(
            item + " " * (width - _width(item)) for item, width in zip(items, widths, strict=True)
        ).rstrip()


def html_page(sentences: Sequence[Sentence]) -> str:
    def column(word: Word) -> str:
        return (
            '<span class="word">'
            + "".join(f"<bdi>{html.escape(line)}</bdi>" for line in _lines(word))
            + "</span>"
        )

    items = (
        f'<li><div dir="{_direction(each.text)}">{"".join(map(column, each.words))}</div>'
        + f'<div dir="auto">‘{html.escape(each.translation)}’</div>' * bool(each.translation)
        + "</li>\n"
        for each in sentences
    )
    return f"{_PAGE}{''.join(items)}</ol>\n"


def _direction(text: str) -> str:
    first = next(filter(str.isalpha, text), "a")
    return "rtl" if unicodedata.bidirectional(first) in ("R", "AL") else "ltr"


def latex(sentences: Sequence[Sentence]) -> str:
    """For the package gb4e. Grammatical labels are set in small capitals."""

    def escaped(text: str) -> str:
        return "".join(_LATEX.get(letter, letter) for letter in text)

    def small(gloss: str) -> str:
        return re.sub(
            r"(?<![^\W\d])[A-Z]+(?![^\W\d])", lambda label: rf"\textsc{{{label[0].lower()}}}", escaped(gloss)
        )

    examples = []
    for each in sentences:
        lines = zip(
            *((escaped(word.text), escaped(word.morphemes), small(word.gloss)) for word in each.words),
            strict=True,
        )
        body = "".join(" ".join(f"{{{item}}}" for item in line) + " \\\\\n" for line in lines)
        examples.append(
            f"\\ex\n\\glll {body}" + f"\\glt ‘{escaped(each.translation)}’\n" * bool(each.translation)
        )
    return "% Needs \\usepackage{gb4e}.\n\\begin{exe}\n" + "\n".join(examples) + "\\end{exe}\n"
