"""An XML file as a tree that can be changed and written back."""

import io
import re
from typing import TypeAlias

from lxml import etree

from morphdb.reading.origin import Origin

Element: TypeAlias = etree._Element
# XML cannot hold these characters.
_CONTROLS = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def parsed(content: bytes, origin: Origin) -> Element:
    """No entity is expanded, and nothing is fetched."""
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, strip_cdata=False)
    try:
        return etree.parse(io.BytesIO(content.lstrip()), parser).getroot()
    except etree.XMLSyntaxError as error:
        raise origin.error(f"the XML is damaged: {error.msg}") from None


def serialised(root: Element, *, indented: bool = False) -> bytes:
    return etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True, pretty_print=indented)


def added(parent: Element, tag: str, text: str | None = None, **attributes: str) -> Element:
    child = etree.SubElement(parent, tag, attributes)
    child.text = text and _CONTROLS.sub("\ufffd", text)
    return child


def text_of(element: Element | None) -> str:
    return "" if element is None else " ".join("".join(map(str, element.itertext())).split())
