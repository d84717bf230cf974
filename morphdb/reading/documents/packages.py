"""Word files and EPUB books, which are ZIP archives of XML and HTML."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from morphdb.errors import first_line
from morphdb.reading.documents.elements import RAISED_DIGITS, html_text
from morphdb.reading.documents.events import Element, xml_events
from morphdb.reading.documents.formats import decoded
from morphdb.reading.limits import WHOLE_BYTES, too_large
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.streams import BLOCK_BYTES, explaining_damage, seekable

_WORD_PART = re.compile(r"word/(document\d*|footnotes|endnotes)\.xml")
_WORD_CHARACTERS = {
    "txbxContent": "\n",
    "br": "\n",
    "cr": "\n",
    "tab": " ",
    "ptab": " ",
    "noBreakHyphen": "-",
}
# Tracked changes keep what was deleted or moved, and a text box is stored again for older versions of Word.
_NOT_TEXT_IN_WORD = ("del", "moveFrom", "Fallback", "rt", "oMath")
_CONTAINER, _ENCRYPTION = "META-INF/container.xml", "META-INF/encryption.xml"


def package_text(path: Path, blocks: Iterator[bytes], origin: Origin) -> Iterator[str]:
    with explaining_damage(origin), seekable(path, blocks) as file:
        try:
            with zipfile.ZipFile(file) as zipped:
                package = _Package(zipped, origin)
                yield from _epub_text(package) if _CONTAINER in package.names else _word_text(package)
        # zipfile raises these for a password, an unknown compression and a damaged name.
        except (RuntimeError, UnicodeError) as error:
            raise origin.error(f"cannot be read: {first_line(error)}") from None


class _Package:
    def __init__(self, zipped: zipfile.ZipFile, origin: Origin) -> None:
        self._zipped, self.origin, self.names = zipped, origin, set(zipped.namelist())
        self._unpacked = 0

    def blocks(self, name: str) -> Iterator[bytes]:
        if name not in self.names:
            raise self.origin.error(f"it is damaged: its part {shortened(name)} is missing")
        # zipfile unpacks no more than the size that the archive states.
        self._unpacked += self._zipped.getinfo(name).file_size
        if self._unpacked > WHOLE_BYTES:
            raise too_large("its unpacked text", WHOLE_BYTES, self.origin)
        with self._zipped.open(name) as part:
            yield from decoded(iter(lambda: part.read(BLOCK_BYTES), b""), self.origin, None)

    def elements(self, name: str) -> list[Element]:
        return [element for kind, element, _ in xml_events(self.blocks(name), self.origin) if kind == "start"]


def _word_text(package: _Package) -> Iterator[str]:
    parts = sorted(filter(_WORD_PART.fullmatch, package.names))
    if not parts:
        raise package.origin.error("this office file is not Word's or an EPUB: save it as plain text or CSV")
    for part in parts:
        events = xml_events(package.blocks(part), package.origin, lambda tag: tag.name in _NOT_TEXT_IN_WORD)
        # The properties of the run that is open, and whether the paragraph is a drop capital.
        run: dict[str, str] = {}
        is_initial = False
        for kind, (name, attributes, _), text in events:
            values = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            if name == "t" and run.get("vanish", "0") in ("0", "false", "off"):
                yield text.translate(RAISED_DIGITS) if run.get("vertAlign") == "superscript" else text
            elif kind == "start":
                run = {} if name == "r" else run | {name: values.get("val", "1")}
                is_initial |= values.get("dropCap", "none") != "none"
                yield _symbol(values.get("char", "")) if name == "sym" else _WORD_CHARACTERS.get(name, "")
            elif (kind, name) == ("end", "p"):
                yield "" if is_initial else "\n"
                is_initial = False


def _symbol(code: str) -> str:
    """From F000 on, the code is a place in a font of pictures."""
    return chr(int(code, 16)) if re.fullmatch("(?i)[0-9a-c][0-9a-f]{3}", code) else " "


def _epub_text(package: _Package) -> Iterator[str]:
    chapters = _chapters(package)
    # Many a free book has an encrypted font, so only its chapters tell whether it is locked.
    encrypted = package.elements(_ENCRYPTION) if _ENCRYPTION in package.names else []
    if set(chapters) & set(map(unquote, _values(encrypted, "CipherReference", "URI"))):
        raise package.origin.error("this EPUB is locked by DRM, so its text cannot be read")
    for chapter in chapters:
        yield from html_text(package.blocks(chapter), package.origin)


def _chapters(package: _Package) -> list[str]:
    """The parts that the book's spine lists, in order and each once."""
    listings = _values(package.elements(_CONTAINER), "rootfile", "full-path")
    if not listings:
        raise package.origin.error("it is damaged: its list of chapters is missing")
    elements, folder = package.elements(listings[0]), posixpath.dirname(listings[0])
    links = dict(zip(_values(elements, "item", "id"), _values(elements, "item", "href"), strict=True))
    spine = (links.get(name, name) for name in _values(elements, "itemref", "idref"))
    return list(dict.fromkeys(posixpath.normpath(posixpath.join(folder, unquote(link))) for link in spine))


def _values(elements: list[Element], name: str, attribute: str) -> list[str]:
    return [element.attributes.get(attribute, "") for element in elements if element.name == name]
