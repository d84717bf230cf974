"""The running text of HTML and XML: which elements hold none, and which ones part words or lines."""

import re
from collections.abc import Iterable, Iterator

from morphdb.reading.documents.events import Element, Event, html_events, is_well_formed, xml_events
from morphdb.reading.documents.usfm import NOT_TEXT
from morphdb.reading.limits import DEEPEST_BRACKET
from morphdb.reading.origin import Origin
from morphdb.reading.text.signatures import HEAD_BYTES
from morphdb.reading.text.streams import peek


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


# In each of these sets, HTML's names come first, and then those of TEI and the Bible formats.
# These may stand inside a word, as in <b>W</b>ord.
_INLINE = _names(
    "a abbr b bdi bdo big cite del dfn em font i ins kbd mark nobr q rb ruby samp small span strike strong"
    " sub sup time tt u var wbr"
    " add am anchor app c char choice corr damage divineName emph ex expan foreign g hi lem m name orgName"
    " orig persName placeName rdg rdgGrp ref reg rs sic subst supplied term transChange unclear"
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
_NOT_TEXT_IN_HTML = _names("code iframe math nav noscript object rp rt script select style svg template")
_NOT_TEXT_IN_XML = _names(
    "binary del figDesc formula fw math script style stylesheet svg teiHeader cesHeader"
)
# In TEI these hold several readings of one place. One that is corrected, regular or chosen goes first.
_ALTERNATIVES, _PREFERRED = _names("app choice rdgGrp"), _names("corr expan lem reg")
# A suffix may follow these, but they join no other element: <name>Ann</name><name>Bob</name>.
_WORDS = _names("name orgName persName placeName term time")
_HIDDEN = re.compile(r"(?i)noteref|pagebreak|display: *none")
# Normalising drops these, as the marks of footnotes, unless they are letters of the language.
RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_HYPHEN_AT_THE_END = re.compile(r"[-‐¬\xAD]$")


def html_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    """XHTML is read as the XML that it is, with its CDATA and its empty elements."""
    head, blocks = peek(iter(blocks), b"")
    is_xml = b"1999/xhtml" in head[:HEAD_BYTES] and is_well_formed(head + b"</file>")
    return _text((xml_events if is_xml else html_events)(blocks, origin, _is_skipped_in_html))


def xml_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    return _text(_one_reading(xml_events(blocks, origin, lambda element: element.name in _NOT_TEXT_IN_XML)))


def scripture_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    """USX and OSIS, without the same parts as USFM."""
    return _text(xml_events(blocks, origin, _is_skipped_in_scripture))


def _is_skipped_in_html(element: Element) -> bool:
    name, attributes, parent = element
    is_hidden = "hidden" in attributes or any(
        _HIDDEN.search(attributes.get(key, "")) for key in ("epub:type", "role", "style")
    )
    return name in _NOT_TEXT_IN_HTML or is_hidden or (name, parent) == ("title", "head")


def _one_reading(events: Iterator[Event], depth: int = 0) -> Iterator[Event]:
    for event in events:
        yield event
        if event[0] == "start" and event[1].name in _ALTERNATIVES and depth < DEEPEST_BRACKET:
            readings: list[list[Event]] = []
            level = 0
            for inner in events:
                if (inner[0], level) == ("start", 0):
                    readings.append([])
                if (level := level + {"start": 1, "text": 0, "end": -1}[inner[0]]) < 0:
                    break
                if level or inner[0] == "end":
                    readings[-1].append(inner)
            best = max(
                readings, key=lambda of: (of[0][1].name in _PREFERRED, of[0][1].name != "note"), default=[]
            )
            yield from _one_reading(iter(best), depth + 1)
            yield "end", event[1], ""


def _is_skipped_in_scripture(element: Element) -> bool:
    style = element.attributes.get("style", "")
    return element.name in ("figure", "header", "note") or bool(re.fullmatch(NOT_TEXT, style))


def _text(events: Iterable[Event]) -> Iterator[str]:
    # For each open element, whether it has had text of its own, and whether it keeps its line ends.
    has_text, keeps_lines = [False], [False]
    # The last piece waits, since <lb break="no"/> joins the word that it ends to the next piece.
    last, is_joining, just_ended = "", False, None
    for kind, element, text in events:
        if kind == "start":
            text = _parting(element, is_in_text=has_text[-1]) or " " * bool(
                just_ended and {just_ended, element.name} & _WORDS
            )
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
            is_raised = "sup" in (element.name, element.parent) or "sup" in element.attributes.get("rend", "")
            text = text.translate(RAISED_DIGITS) if is_raised else text
        just_ended = element.name if kind == "end" else None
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
