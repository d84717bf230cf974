"""The text of Markdown, by way of the HTML that it stands for."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from morphdb.errors import first_line
from morphdb.reading.documents.elements import html_text
from morphdb.reading.limits import DEEPEST_BRACKET, too_deep, whole
from morphdb.reading.origin import Origin

# CommonMark knows neither the labels of footnotes nor those of headings, as in `# Title {#top}`.
_LABEL = re.compile(r"\[\^[\w-]+\]:?|\{#[\w:-]+\}")

# The parser tries each bracket that is open as the start of a link, with all the others inside it.
_OPEN_BRACKETS = re.compile(rf"\[(?:[^\[\]\n]*+\[){{{DEEPEST_BRACKET}}}")


def markdown_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    parser, text = _parser(), whole(blocks, origin).decode()
    if _OPEN_BRACKETS.search(text):
        raise too_deep(DEEPEST_BRACKET, origin)
    tokens = parser.parse(_LABEL.sub("", _without_front_matter(text, origin)))
    # Past its limit the parser drops the text, and reports nothing.
    if any(token.level >= DEEPEST_BRACKET - 1 for token in tokens):
        raise too_deep(DEEPEST_BRACKET, origin)
    return html_text([parser.renderer.render(tokens, parser.options, {}).encode()], origin)


def _without_front_matter(text: str, origin: Origin) -> str:
    """Site generators keep their settings there. Two rules with no settings between them enclose text."""
    import frontmatter
    from yaml import YAMLError

    try:
        settings, body = frontmatter.parse(text)
    except (YAMLError, ValueError, RecursionError) as error:
        raise origin.error(f"its front matter cannot be read: {first_line(error)}") from None
    return body if settings else text


@cache
def _parser() -> Any:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"maxNesting": DEEPEST_BRACKET}).enable(["table", "strikethrough"])
    # Indented lines are kept as text, or a book with indented paragraphs would be dropped as code.
    return parser.disable("code")
