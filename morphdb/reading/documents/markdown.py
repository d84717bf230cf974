"""The text of Markdown, by way of the HTML that it stands for."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from morphdb.reading.documents.elements import html_text
from morphdb.reading.limits import DEEPEST_BRACKET, too_deep, whole
from morphdb.reading.origin import Origin

_FENCE = re.compile(r"(?m)^(?:-{3}|\+{3}|\.{3}) *$")
# CommonMark knows neither the labels of footnotes nor those of headings, as in `# Title {#top}`.
_LABEL = re.compile(r"\[\^[\w-]+\]:?|\{#[\w:-]+\}")

# The parser tries each bracket that is open as the start of a link, with all the others inside it.
_OPEN_BRACKETS = re.compile(rf"\[(?:[^\[\]\n]*+\[){{{DEEPEST_BRACKET}}}")


def markdown_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    parser, text = _parser(), whole(blocks, origin).decode()
    if _OPEN_BRACKETS.search(text):
        raise too_deep(DEEPEST_BRACKET, origin)
    tokens = parser.parse(_LABEL.sub("", _without_front_matter(text.lstrip())))
    # Past its limit the parser drops the text, and reports nothing.
    if any(token.level >= DEEPEST_BRACKET - 1 for token in tokens):
        raise too_deep(DEEPEST_BRACKET, origin)
    return html_text([parser.renderer.render(tokens, parser.options, {}).encode()], origin)


def _without_front_matter(text: str) -> str:
    """Site generators keep their settings there, as YAML or TOML. Two rules may also enclose text."""
    from frontmatter import YAMLHandler

    handler = YAMLHandler(_FENCE)
    if not handler.detect(text) or len(_FENCE.findall(text)) < 2:
        return text
    settings, body = handler.split(text)
    return body if re.search(r"(?m)^[\w-]+ *[:=]", settings) else text


@cache
def _parser() -> Any:
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"maxNesting": DEEPEST_BRACKET}).enable(["table", "strikethrough"])
    # Indented lines are kept as text, or a book with indented paragraphs would be dropped as code.
    return parser.disable("code")
