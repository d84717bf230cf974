"""Toolbox's standard format, in which each line begins with the marker of its tier."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from morphdb import leipzig
from morphdb.reading.documents.tiers import FIELD_MARKER
from morphdb.reading.interlinear.sentences import Sentence, Word, matched, role_of, which_tier
from morphdb.reading.origin import Origin
from morphdb.reading.text.decoding import encoding_of

USUAL_MARKERS = {"text": "tx", "morphemes": "mb", "gloss": "ge", "translation": "ft"}
_ITEM, _LINE = re.compile(r"\S+"), re.compile(r"([^\r\n]*)(\r*\n|\r|\Z)")


@dataclass
class _Field:
    """`first` and `last` are the numbers of its lines that hold anything, from 0."""

    marker: str
    text: str
    first: int
    last: int


@dataclass
class _Bundle:
    """A text line with the lines below it. Toolbox wraps a long sentence into several."""

    fields: dict[str, _Field]
    words: list[Word] = field(default_factory=list)

    def text(self, role: str) -> str:
        return self.fields[role].text if role in self.fields else ""


class Toolbox:
    format = "toolbox"

    def __init__(
        self, content: bytes, origin: Origin, tiers: Mapping[str, str], encoding: str | None
    ) -> None:
        self._origin = origin
        is_plain = content.isascii() and b"\0" not in content
        self._encoding = (encoding or "utf-8") if is_plain else encoding_of(content, origin, encoding)
        self._lines = _LINE.findall(content.decode(self._encoding, "surrogateescape"))
        fields = list(_fields([text for text, _ in self._lines]))
        self.tiers = list(dict.fromkeys(each.marker for each in fields))
        roles = {marker: role for marker in self.tiers if (role := role_of(marker, tiers))}
        # If two markers may have one role, as \ge and \g may, the first has it.
        self.markers = {role: marker for marker, role in reversed(roles.items())}
        if "text" not in self.markers:
            raise which_tier("text", self.tiers, origin)
        self.new_markers = USUAL_MARKERS | dict(tiers)
        roles = {
            marker: role
            for marker, role in roles.items()
            if marker.partition("@")[0] == self.markers[role].partition("@")[0]
        }
        self.sentences: list[Sentence] = []
        self.skipped: list[str] = []
        self._bundles: list[_Bundle] = []
        for bundles, translation in _records(fields, roles):
            self._add(bundles, translation)

    def _add(self, bundles: list[_Bundle], translation: str) -> None:
        for bundle in bundles:
            lines = [bundle.text(role) for role in ("text", "morphemes", "gloss")]
            texts, forms, glosses = (line.split() for line in lines)
            words = matched(texts, forms, glosses, _by_columns(*lines[:2])) if texts else []
            if words is None or re.search("[\udc80-\udcff]", "".join([*lines, translation])):
                self.skipped.append(f"line {bundle.fields['text'].first + 1}")
                return
            bundle.words = words
        if words := [word for bundle in bundles for word in bundle.words]:
            self.sentences.append(Sentence(words, " ".join(translation.split())))
            self._bundles += bundles

    def filled(self) -> bytes:
        lines, newline = [list(line) for line in self._lines], self._lines[0][1] or "\n"
        for bundle in self._bundles:
            above = bundle.fields["text"]
            for role, items in _lines_of(bundle).items():
                own = bundle.fields.get(role)
                if own and not own.text.strip():
                    lines[own.first][0] = f"\\{own.marker} {items}"
                elif not own and items:
                    marker = self.markers.get(role, self.new_markers[role]).partition("@")[0]
                    lines[above.last][0] += (
                        f"{newline}\\{marker}{''.join(above.marker.partition('@')[1:])} {items}"
                    )
                above = own or above
        try:
            return "".join(map("".join, lines)).encode(self._encoding, "surrogateescape")
        except UnicodeEncodeError as error:
            cause = f"its encoding {self._encoding} lacks the {error.object[error.start]} of a gloss"
            raise self._origin.error(f"{cause}: save it as UTF-8") from None


def written(sentences: Sequence[Sentence], markers: Mapping[str, str]) -> bytes:
    """A new file with the text and its translation, whose other lines are yet to be filled."""
    records = (
        f"\\{markers['text']} {each.text}\n"
        + f"\\{markers['translation']} {each.translation}\n" * bool(each.translation)
        for each in sentences
    )
    return "\n".join(records).encode()


def _fields(lines: list[str]) -> Iterator[_Field]:
    """A field runs on to the next marker."""
    found: list[_Field] = []
    for number, line in enumerate(lines):
        if marker := FIELD_MARKER.match(line := line.lstrip("\ufeff")):
            found.append(_Field(marker[1], line[marker.end() :], number, number))
        elif found and line.strip(" \t\x1a"):
            found[-1].text, found[-1].last = f"{found[-1].text} {line}", number
    return (each for each in found if not each.marker.startswith("_"))


def _records(fields: list[_Field], roles: Mapping[str, str]) -> list[tuple[list[_Bundle], str]]:
    r"""Text lines are one sentence only below a marker such as \ref, and up to a translation."""
    first = next(at for at, each in enumerate(fields) if roles.get(each.marker) == "text")
    heads = {each.marker for each in fields[:first]} - roles.keys()
    records: list[tuple[list[_Bundle], str]] = []
    is_open = False
    for each in fields[first:]:
        role = roles.get(each.marker)
        if role == "text":
            records += [] if is_open else [([], "")]
            records[-1][0].append(_Bundle({role: each}))
            is_open = bool(heads)
        elif role == "translation":
            records[-1], is_open = (records[-1][0], f"{records[-1][1]} {each.text}"), False
        elif role:
            records[-1][0][-1].fields.setdefault(role, each)
        is_open &= each.marker not in heads
    return records


def _by_columns(text: str, morphemes: str) -> list[int]:
    """How many morphemes stand below each word. Toolbox counts columns in characters or in bytes."""
    for width in len, lambda line: len(line.encode(errors="replace")):
        words, morphs = (
            [width(line[: item.start()]) for item in _ITEM.finditer(line)] for line in (text, morphemes)
        )
        if words and set(words) <= set(morphs) and words[0] == morphs[0]:
            places = [bisect_right(words, start) - 1 for start in morphs]
            return [places.count(place) for place in range(len(words))]
    return []


def _lines_of(bundle: _Bundle) -> dict[str, str]:
    """Where a person has given each morpheme an item of its own, its gloss gets one too."""
    glosses = [word.gloss for word in bundle.words]
    if len(bundle.text("morphemes").split()) > len(glosses):
        glosses = [" ".join(leipzig.with_marks(gloss)) for gloss in glosses]
    return {
        "morphemes": " ".join(word.morphemes for word in bundle.words).strip(),
        "gloss": " ".join(glosses).strip(),
    }
