"""The articles of a MediaWiki dump, one page at a time, or as WikiExtractor has written them out."""

import html
import re
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import Any

from morphdb.reading.documents.elements import RAISED_DIGITS
from morphdb.reading.documents.events import xml_events
from morphdb.reading.extra import require_library
from morphdb.reading.limits import DEEPEST_BRACKET, MEGABYTE
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.long_lines import short_lines

WIKIPEDIA = "a Wikipedia dump"
# Wikipedia saves no page over 2 MB.
_LONGEST_PAGE = 5 * MEGABYTE
# MediaWiki numbers its namespaces alike in all languages, and a dump begins with their local names.
_ARTICLES, _FILES_AND_CATEGORIES = "0", ("6", "14")
_ENGLISH_PREFIXES = ("file", "image", "category")
_NOT_TEXT = re.compile(
    "ref|references|table|gallery|imagemap|timeline|graph|mapframe|maplink|score|hiero|math|chem|ce|code|pre"
    "|source|syntaxhighlight|templatedata|inputbox|categorytree|includeonly"
)
_PARTING = re.compile("div|li|dd|dt|blockquote|center|poem")
# A dump lacks the other names for `File:` and `Category:`. But a title such as EU:n goes on in lower case.
_PREFIXED = re.compile(r"[^:\s\d]+:([^\W\d])")
# Without a label, a link to another language, such as [[fr:maison]], is not shown.
_LANGUAGE = re.compile(r"([a-z]{2,3}(-[a-z]+)*|simple):\S")
# The parser would take the x<y of a formula for a tag.
_RAW = re.compile(r"(?is)<(math|chem|ce|source|syntaxhighlight|score)\b[^<>]*(?<!/)>.{0,20000}?</\1\s*>")
# What is left to the end: switches such as __NOTOC__, and rows of a table that a template began.
_LEFTOVERS = re.compile(r"(?m)__[^\W_]+(?:_[^\W_]+)*__|^ *(?:\{\||[|!]).*")
_BRACKET = re.compile(r"(?i)(\{[{|]|\[\[?|<!--|<[a-z])|\}\}|\|\}(?!\})|\]\]?|-->|</|/>")
# These tags need no end, and the parser would search the whole page for that of each one.
_LINE_TAG = re.compile(r"(?i)</?(?:[bh]r|p|li|d[dt]|t[dhr])(?:[\s/][^<>]*)?>")

# A real line end would break the heading or the link that the tag stands in.
_LINE_END = "&#10;"
_EXTRACTED_TAG = re.compile(r"(?m)^<doc .*>$|</?[A-Za-z][^<>\n]*>")


def wikipedia_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    require_library("mwparserfromhell", WIKIPEDIA, origin)
    import mwparserfromhell

    hidden = set(_ENGLISH_PREFIXES)
    for title, wikitext in _articles(blocks, origin, hidden):
        wikitext = _LINE_TAG.sub(_LINE_END, _RAW.sub(" ", wikitext))
        if len(wikitext) > _LONGEST_PAGE or _depth(wikitext) > DEEPEST_BRACKET:
            cause = f"skipped the page {shortened(title)}, since it is too long or too deeply nested"
            origin.warn("had pages skipped", cause)
        else:
            # A pair of quotes that is not closed would make the parser give up on the template around it.
            page = mwparserfromhell.parse(wikitext, skip_style_tags=True)
            yield from map(_unstyled, _LEFTOVERS.sub("", _shown(page, hidden)).split("\n"))


def extracted_text(blocks: Iterable[bytes], _: Origin) -> Iterator[str]:
    """WikiExtractor leaves stray tags in its text. An HTML parser would lose all after an open <script>."""
    return (html.unescape(_EXTRACTED_TAG.sub(" ", block.decode())) for block in short_lines(blocks))


def _articles(blocks: Iterable[bytes], origin: Origin, hidden: set[str]) -> Iterator[tuple[str, str]]:
    """The title and the last revision of each. The local names of files and categories go into `hidden`."""
    fields: dict[str, list[str]] = {}
    for kind, (name, attributes, _), text in xml_events(blocks, origin):
        if kind == "start":
            fields = {} if name == "page" else fields
            fields[name] = []
        elif kind == "text":
            if name in ("namespace", "ns", "title", "text"):
                fields.setdefault(name, []).append(text)
        elif name == "namespace" and attributes.get("key") in _FILES_AND_CATEGORIES:
            hidden.add("".join(fields[name]).casefold())
        elif (
            name == "page" and "redirect" not in fields and "".join(fields.get("ns", _ARTICLES)) == _ARTICLES
        ):
            yield "".join(fields.get("title", "")), "".join(fields.get("text", ""))


def _unstyled(line: str) -> str:
    """Takes out bold and italics, and keeps an apostrophe that stands beside them, as in L'amour."""
    parts, is_bold, is_italic = [*re.split("(''+)", line), "", ""], False, False
    for at in range(1, len(parts) - 2, 2):
        run = len(parts[at])
        is_elision = (
            run == 3 and not is_bold and parts[at - 1][-1:].isalpha() and (is_italic or parts[at + 2] == "''")
        )
        style = 2 if is_elision else 3 if run == 4 else min(run, 5)
        parts[at], is_bold, is_italic = "'" * (run - style), is_bold ^ (style > 2), is_italic ^ (style != 3)
    return "".join(parts) + "\n"


def _depth(wikitext: str) -> int:
    """The most brackets and tags that are open at once. For each, the parser may search the whole page."""
    steps = (1 if opening else -1 for opening in _BRACKET.findall(wikitext))
    return max(accumulate(steps, lambda depth, step: max(0, depth + step), initial=0))


def _shown(wikicode: Any, hidden: set[str]) -> str:
    """The library's own `strip_code` keeps references, categories and the options of pictures."""
    return "".join(_node_text(node, hidden) for node in wikicode.nodes) if wikicode else ""


def _node_text(node: Any, hidden: set[str]) -> str:
    match type(node).__name__:
        case "Text":
            return node.value
        case "HTMLEntity":
            return node.normalize()
        case "Heading" | "ExternalLink":
            return _shown(node.title, hidden)
        case "Wikilink" if not _is_hidden(node, hidden):
            return _shown(node.text or node.title, hidden)
        case "Tag" if not _NOT_TEXT.fullmatch(name := str(node.tag).lower()):
            parting = "\n" if _PARTING.fullmatch(name) else ""
            return (
                parting
                + _shown(node.contents, hidden).translate(RAISED_DIGITS if name == "sup" else {})
                + parting
            )
        case "Comment":
            return ""
    return " "


def _is_hidden(link: Any, hidden: set[str]) -> bool:
    target = str(link.title).strip()
    prefix, colon, _ = target.partition(":")
    if colon and prefix.strip().casefold() in hidden:
        return True
    if _LANGUAGE.match(target) and not link.text:
        return True
    is_prefixed = (found := _PREFIXED.match(target)) and not found[1].islower() and not prefix.islower()
    return bool(is_prefixed or (colon and re.search(r"\.[A-Za-z]{3,4}$", target)))
