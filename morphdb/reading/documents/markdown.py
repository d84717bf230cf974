"""The text of Markdown, by way of the HTML that it stands for."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from morphdb.reading.documents.elements import html_text
from morphdb.reading.documents.limits import DEEPEST_BRACKET, too_deep, whole_text
from morphdb.reading.origin import Origin

# The settings that a site generator keeps at the top, in YAML or TOML.
FRONT_MATTER = re.compile(r"\A\s*(---|\+\+\+) *\n[\w-]+ *[:=].*?\n(\1|\.\.\.) *(\n|\Z)", re.DOTALL)
# CommonMark knows neither the labels of footnotes nor those of headings, as in `# Title {#top}`.
_LABEL = re.compile(r"\[\^[\w-]+\]:?|\{#[\w:-]+\}")

# The parser tries each bracket that is open as the start of a link, with all the others inside it.
_OPEN_BRACKETS = re.compile(rf"\[(?:[^\[\]\n]*+\[){{{DEEPEST_BRACKET}}}")


def markdown_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    parser, text = _parser(), whole_text(blocks, origin)
    if _OPEN_BRACKETS.search(text):
        raise too_deep(DEEPEST_BRACKET, origin)
    tokens = parser.parse(_LABEL.sub("", FRONT_MATTER.sub("", text)))
    # Past its limit the parser drops the text, and reports nothing.
    if any(token.level >= DEEPEST_BRACKET - 1 for token in tokens):
        raise too_deep(DEEPEST_BRACKET, origin)
    return html_text([parser.renderer.render(tokens, parser.options, {}).encode()], origin)


@cache
def _parser() -> Any:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"maxNesting": DEEPEST_BRACKET}).enable(["table", "strikethrough"])
    # Indented lines are kept as text, or a book with indented paragraphs would be dropped as code.
    return parser.disable("code")
