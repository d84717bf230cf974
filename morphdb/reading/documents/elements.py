"""The running text of HTML and XML: which elements hold none, and which ones part words or lines."""

import re
from collections.abc import Iterable, Iterator

from morphdb.reading.documents.events import Element, Event, html_events, xml_events
from morphdb.reading.documents.usfm import NOT_TEXT
from morphdb.reading.origin import Origin


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


# In each of these sets, HTML's names come first, and then those of TEI and the Bible formats.
# These may stand inside a word, as in <b>W</b>ord.
_INLINE = _names(
    "a abbr b bdi bdo big cite del dfn em font i ins kbd mark nobr q rb ruby samp small span strike strong"
    " sub sup time tt u var wbr"
    " add am anchor app c char choice corr damage divineName emph ex expan foreign g hi lem m name orgName"
    " orig persName placeName ref reg rs sic subst supplied term transChange unclear"
)
_BLOCKS = _names(
    "article aside blockquote body br caption dd div dt figcaption footer h1 h2 h3 h4 h5 h6 header hr html"
    " li ol p pre section table td th tr ul"
    " ab cell doc head item l note para s sp speaker stage"
)
# The breaks of a line, a column or a page, and the words of a tokenised text.
_SPACES = _names("lb cb pb w pc verse")
# In these a line end is meant. Anywhere else it is a space.
_WITH_LINES = _names("body pre")
_NOT_TEXT_IN_HTML = _names("code math nav noscript rp rt script select style svg template")
_NOT_TEXT_IN_XML = _names("binary del fw math rdg script style stylesheet svg teiHeader cesHeader")
# TEI's <choice> has a word twice. Its other child is the corrected, regular or full form.
_AS_IN_THE_SOURCE = _names("abbr orig sic")
_HYPHEN_AT_THE_END = re.compile(r"[-‐¬\xAD]$")


def html_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    return _text(html_events(blocks, origin, _is_skipped_in_html))


def xml_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    return _text(xml_events(blocks, origin, _is_skipped_in_xml))


def scripture_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    """USX and OSIS, without the same parts as USFM."""
    return _text(xml_events(blocks, origin, _is_skipped_in_scripture))


def _is_skipped_in_html(element: Element) -> bool:
    name, attributes, parent = element
    return name in _NOT_TEXT_IN_HTML or "hidden" in attributes or (name, parent) == ("title", "head")


def _is_skipped_in_xml(element: Element) -> bool:
    name, _, parent = element
    return name in _NOT_TEXT_IN_XML or (parent == "choice" and name in _AS_IN_THE_SOURCE)


def _is_skipped_in_scripture(element: Element) -> bool:
    style = element.attributes.get("style", "")
    return element.name in ("figure", "header", "note") or bool(re.fullmatch(NOT_TEXT, style))


def _text(events: Iterable[Event]) -> Iterator[str]:
    # For each open element, whether it has had text of its own, and whether it keeps its line ends.
    has_text, keeps_lines = [False], [False]
    # The last piece waits, since <lb break="no"/> joins the word that it ends to the next piece.
    last, is_joining = "", False
    for kind, element, text in events:
        if kind == "start":
            text = _parting(element, is_in_text=has_text[-1])
            has_text.append(element.name in _INLINE)
            keeps_lines.append(element.name in _WITH_LINES or (keeps_lines[-1] and text != "\n"))
            if element.attributes.get("break") == "no":
                last, is_joining = _HYPHEN_AT_THE_END.sub("", last.rstrip()), True
        elif kind == "end":
            has_text.pop()
            keeps_lines.pop()
            text = _parting(element, is_in_text=True)
        else:
            has_text[-1] = has_text[-1] or not text.isspace()
            text = text if keeps_lines[-1] else text.replace("\n", " ")
        if text := text.lstrip() if is_joining else text:
            yield last
            last, is_joining = text, False
    yield last


def _parting(element: Element, is_in_text: bool) -> str:
    """What a tag stands for. An unknown element begins a line, unless it is in the middle of a text."""
    if element.name in _INLINE:
        # In TEI, <u> is a speaker's turn and not an underlining.
        return "\n" if element.name == "u" and "who" in element.attributes else ""
    if element.name in _BLOCKS:
        return "\n"
    return " " if is_in_text or element.name in _SPACES else "\n"
