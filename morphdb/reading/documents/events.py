"""HTML and XML as a stream of tags and text. No tree is built, and no DTD or entity declaration is read."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from html.entities import html5
from typing import Literal, NamedTuple
from xml.parsers import expat

from morphdb.reading.limits import DEEPEST_ELEMENT, HELD_BYTES, too_deep, too_large
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.streams import BLOCK_BYTES

# A parser is fed this much at a time, since the events of one feed wait in a list.
_FEED_BYTES = 1 << 18
# Where a long file is cut, the best place first. The first two begin <p>, <div> and <doc>.
_CUTS = (b"<p", b"<d", b"<")
_PROLOG = re.compile(
    rb"<\?xml\s[^<>]*>|<!DOCTYPE\s[^\[<>]*+(?:>|\[.*?(?:\]\s*>|\Z))", re.DOTALL | re.IGNORECASE
)
# A <code> that is not closed before the next paragraph would hide the rest of the page.
_OPEN_CODE = re.compile(rb"(?is)<code\b[^<>]*>(?=(?:(?!</?code\b).){0,2000}?</?p[\s>])")
# XML forbids these characters, but exported text has them, such as a form feed between pages.
_CONTROLS = bytes(set(range(32)) - set(b"\t\n\r"))
_CONTROLS_TO_SPACES = bytes.maketrans(_CONTROLS, b" " * len(_CONTROLS))


class Element(NamedTuple):
    """`name` has no namespace prefix. `parent` is the name of the element around this one."""

    name: str
    attributes: Mapping[str, str]
    parent: str


# What happened, to which element, and the text if there was any.
Event = tuple[Literal["start", "text", "end"], Element, str]
IsSkipped = Callable[[Element], bool]


def html_events(blocks: Iterable[bytes], origin: Origin, is_skipped: IsSkipped) -> Iterator[Event]:
    from lxml import etree

    # libxml2 keeps all that it was fed, so each section gets a parser of its own.
    for section in _sections(blocks, origin):
        recorder = _Recorder(origin, is_skipped)
        parser = etree.HTMLParser(target=recorder, encoding="utf-8", no_network=True, huge_tree=True)
        for piece in _pieces(_OPEN_CODE.sub(b"", section)):
            parser.feed(piece)
            yield from recorder.take()
        parser.close()
        yield from recorder.take()


def xml_events(
    blocks: Iterable[bytes], origin: Origin, is_skipped: IsSkipped = lambda _: False
) -> Iterator[Event]:
    recorder, parser, fed = _Recorder(origin, is_skipped), expat.ParserCreate("utf-8"), 0
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = recorder.start, recorder.end
    parser.CharacterDataHandler, parser.SkippedEntityHandler = recorder.data, recorder.entity
    # This loads nothing. It makes an undeclared entity a skipped one, and not an error.
    parser.UseForeignDTD(True)
    try:
        for piece in _as_one_element(blocks, origin):
            parser.Parse(piece)
            fed += len(piece)
            if fed - parser.CurrentByteIndex > HELD_BYTES:
                raise too_large("a tag or a comment", HELD_BYTES, origin)
            yield from recorder.take()
    except expat.ExpatError as error:
        raise origin.error(f"the XML is damaged: {expat.ErrorString(error.code)}", error.lineno) from None
    try:
        parser.Parse(b"</file>", True)
    except expat.ExpatError:
        raise origin.error("the XML is cut short: its last elements are not closed") from None
    yield from recorder.take()


def is_well_formed(head: bytes) -> bool:
    """Whether this can be the start of an XML file."""
    try:
        expat.ParserCreate("utf-8").Parse(b"<file>" + _without_prolog(head))
    except expat.ExpatError:
        return False
    return True


def _as_one_element(blocks: Iterable[bytes], origin: Origin) -> Iterator[bytes]:
    """With a root of our own, a fragment or several joined files parse as one document does."""
    yield b"<file>"
    for section in _sections(blocks, origin):
        yield from _pieces(_without_prolog(section).translate(_CONTROLS_TO_SPACES))


def _without_prolog(xml: bytes) -> bytes:
    # The line ends stay, so that an error has the right line number.
    return _PROLOG.sub(lambda found: b"\n" * found[0].count(b"\n"), xml)


def _sections(blocks: Iterable[bytes], origin: Origin) -> Iterator[bytes]:
    """The whole of a small file, or parts of a large one that each begin with a tag."""
    held = b""
    for block in blocks:
        if len(held) >= BLOCK_BYTES // 2:
            cut = next((place for place in map(block.find, _CUTS) if place >= 0), None)
            if cut is not None:
                yield held + block[:cut]
                held, block = b"", block[cut:]
        held += block
        if len(held) > HELD_BYTES and b"<" not in block:
            raise too_large("the text between two tags", HELD_BYTES, origin)
    if held:
        yield held


def _pieces(section: bytes) -> Iterator[bytes]:
    return (section[start : start + _FEED_BYTES] for start in range(0, len(section), _FEED_BYTES))


class _Recorder:
    """Takes a parser's calls, and keeps those outside the skipped elements. lxml fixes the methods' names."""

    def __init__(self, origin: Origin, is_skipped: IsSkipped) -> None:
        self._origin, self._is_skipped = origin, is_skipped
        self._events: list[Event] = []
        self._open = [Element("", {}, "")]
        self._skipped_depth = 0
        self._has_warned = False

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if len(self._open) + self._skipped_depth > DEEPEST_ELEMENT:
            raise too_deep(DEEPEST_ELEMENT, self._origin)
        element = Element(tag.rpartition(":")[2], attributes, self._open[-1].name)
        if self._skipped_depth or self._is_skipped(element):
            self._skipped_depth += 1
        else:
            self._open.append(element)
            self._events.append(("start", element, ""))

    def end(self, _: str) -> None:
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif len(self._open) > 1:
            self._events.append(("end", self._open.pop(), ""))

    def data(self, text: str) -> None:
        if not self._skipped_depth:
            self._events.append(("text", self._open[-1], text))

    def entity(self, name: str, _: bool) -> None:
        """A name that HTML gives to a character, such as &eacute;, needs no declaration."""
        character = html5.get(f"{name};")
        if character is None and not self._skipped_depth and not self._has_warned:
            self._has_warned = True
            cause = f"entities such as {shortened(f'&{name};')} are not expanded, and were read as spaces"
            self._origin.warn("had entities", cause)
        self.data(character or " ")

    def close(self) -> None:
        """lxml calls this at the end, when there is nothing left to do."""

    def take(self) -> list[Event]:
        events, self._events = self._events, []
        return events
