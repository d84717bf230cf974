"""ELAN and Toolbox files, whose tiers hold a transcription beside its glosses and translations."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache
from itertools import chain

from morphdb.reading.documents.events import xml_events
from morphdb.reading.origin import Origin
from morphdb.reading.text.lines import lines_of

FIELD_MARKER = re.compile(r"(?m)^\\(\w[\w@.-]*)(?:[^\S\n]|$)")


def elan_text(blocks: Iterable[bytes], tiers: Sequence[str], origin: Origin) -> Iterator[str]:
    return _chosen(_annotations(blocks, origin), tiers, origin)


def toolbox_text(blocks: Iterable[bytes], tiers: Sequence[str], origin: Origin) -> Iterator[str]:
    return _chosen(_fields(blocks), [tier.removeprefix("\\") for tier in tiers], origin)


def _annotations(blocks: Iterable[bytes], origin: Origin) -> Iterator[tuple[str, str]]:
    tier = ""
    for kind, element, text in xml_events(blocks, origin):
        if kind == "start" and element.name == "TIER":
            tier = element.attributes.get("TIER_ID", "")
        elif element.name == "ANNOTATION_VALUE":
            yield tier, text.replace("\n", " ") if kind == "text" else "\n"


def _fields(blocks: Iterable[bytes]) -> Iterator[tuple[str, str]]:
    """A field runs on to the next marker. The markers with an underscore are Toolbox's own settings."""
    tier = None
    for line in chain.from_iterable(lines_of(blocks)):
        marker = FIELD_MARKER.match(line)
        tier = marker[1] if marker else tier
        if tier and not tier.startswith("_"):
            yield tier, f"\n{line[marker.end() :]}" if marker else f" {line}"


def _chosen(pieces: Iterable[tuple[str, str]], wanted: Sequence[str], origin: Origin) -> Iterator[str]:
    """The text of the wanted tiers, or else of the only one that has any."""

    @cache
    def is_wanted(tier: str) -> bool:
        return any(tier == pattern or fnmatchcase(tier, pattern) for pattern in wanted)

    has_text: dict[str, bool] = {}
    for tier, text in pieces:
        has_text[tier] = has_text.get(tier) or bool(text.strip())
        if is_wanted(tier) or not wanted:
            yield text
    filled = [tier for tier in has_text if has_text[tier]]
    listed = ", ".join(map(repr, filled))
    if not wanted and len(filled) > 1:
        raise origin.error(f"it has the tiers {listed}; choose with --tier")
    if wanted and filled and not any(map(is_wanted, has_text)):
        raise origin.error(f"there is no tier {' or '.join(map(repr, wanted))}; there are {listed}")
