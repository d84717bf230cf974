"""ELAN, FLEx and Toolbox files, whose tiers hold a transcription beside its glosses and translations."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from functools import cache
from itertools import chain, islice

from morphdb.reading.documents.events import xml_events
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.lines import lines_of

FIELD_MARKER = re.compile(r"(?m)^\\(\w[\w@.-]*)(?:[^\S\n]|$)")
# MDF marks a style as |fv{abat}, fv:abat or |babat|r.
_STYLE_CODE = re.compile(r"\|\w+\{([^{}]*)\}|\b(?:f[vensrlg]|u[cbil]|sc):(?=\w)|\|[biur](?=\w*\|r|\W|$)")
# The marks of the Leipzig Glossing Rules. If this share of a tier's words have one, they are cut into morphs.
_MORPH_MARK, _MARKED_SHARE = re.compile(r"\w[-=~<>]|[-=~<>]\w"), 0.4
_SAMPLE_PIECES = 2000


def elan_text(blocks: Iterable[bytes], tiers: Sequence[str], origin: Origin) -> Iterator[str]:
    return _as_written(_chosen(_annotations(blocks, origin), tiers, origin), origin)


def toolbox_text(blocks: Iterable[bytes], tiers: Sequence[str], origin: Origin) -> Iterator[str]:
    return _as_written(
        _chosen(_fields(blocks, origin), [tier.removeprefix("\\") for tier in tiers], origin), origin
    )


def flex_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    """The words of each phrase, in their first writing system."""
    is_first = False
    for kind, (name, attributes, parent), text in xml_events(blocks, origin):
        is_text = parent == "word" and attributes.get("type") in ("txt", "punct")
        if kind == "start" and name in ("word", "words"):
            is_first = name == "word"
            yield " " if is_first else "\n"
        elif is_first and is_text:
            is_first = kind != "end"
            yield text.replace("\n", " ")


def _annotations(blocks: Iterable[bytes], origin: Origin) -> Iterator[tuple[str, str]]:
    """The words that subdivide one annotation of another tier are one sentence."""
    tier, parent, last_parent = "", None, None
    for kind, (name, attributes, _), text in xml_events(blocks, origin):
        if name != "ANNOTATION_VALUE" and kind == "start":
            tier, parent = attributes.get("TIER_ID", tier), attributes.get("ANNOTATION_REF")
        elif name == "ANNOTATION_VALUE" and kind != "end":
            parting = " " if parent and (tier, parent) == last_parent else "\n"
            yield tier, parting if kind == "start" else text.replace("\n", " ")
            last_parent = tier, parent


def _fields(blocks: Iterable[bytes], origin: Origin) -> Iterator[tuple[str, str]]:
    """A field runs on to the next marker. The markers with an underscore are Toolbox's own settings."""
    tier = None
    for line in chain.from_iterable(lines_of(blocks, origin)):
        marker = FIELD_MARKER.match(line)
        tier = marker[1] if marker else tier
        if tier and not tier.startswith("_"):
            yield tier, _STYLE_CODE.sub(r"\1", f"\n{line[marker.end() :]}" if marker else f" {line}")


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


def _as_written(pieces: Iterator[str], origin: Origin) -> Iterator[str]:
    """Refuses a tier of morphs, each of which would be learnt as a word."""
    words = "".join(first := list(islice(pieces, _SAMPLE_PIECES))).split()
    marked = list(filter(_MORPH_MARK.search, words))
    if len(marked) > max(2, _MARKED_SHARE * len(words)):
        cause = f"this tier's words are cut into morphs, as in {shortened(marked[0])}"
        raise origin.error(
            f"{cause}: choose the tier that has them whole with --tier, or export the text without the marks"
        )
    yield from chain(first, pieces)
