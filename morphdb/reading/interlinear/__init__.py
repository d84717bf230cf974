"""Interlinear text: reads the glosses of a Toolbox, FLEx or ELAN file, and fills in those that it lacks."""

import os
from collections.abc import Mapping

from morphdb.reading.documents import formats
from morphdb.reading.interlinear.elan import Elan
from morphdb.reading.interlinear.flex import Flex
from morphdb.reading.interlinear.sentences import Document
from morphdb.reading.interlinear.toolbox import Toolbox
from morphdb.reading.limits import WHOLE_BYTES, whole
from morphdb.reading.origin import origin_of
from morphdb.reading.text.streams import byte_blocks

# Enough of a file to tell its format by.
_HEAD_BYTES = 1 << 18


def read_document(
    path: str | os.PathLike[str],
    tiers: Mapping[str, str],
    encoding: str | None,
    taught: Mapping[str, str] | None = None,
) -> Document | None:
    """None if the file is of another format.

    `tiers` names those that are not to be guessed. The markers that were `taught` count if the file has them.
    """
    origin = origin_of(path)
    content = whole(byte_blocks(path, origin), origin, WHOLE_BYTES)
    kind = format_of(content)
    if kind == formats.TOOLBOX:
        known = {role: name for role, name in (taught or {}).items() if f"\\{name} ".encode() in content}
        return Toolbox(content, origin, known | dict(tiers), encoding)
    if kind == formats.ELAN:
        return Elan(content, origin, tiers)
    return Flex(content, origin) if kind == formats.FLEX else None


def format_of(content: bytes) -> str | None:
    """Only markers and tags matter here, so the letters of a code page may be misread."""
    is_wide = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    head = content[:_HEAD_BYTES].decode("utf-16" if is_wide else "utf-8-sig", "replace").replace("\r", "\n")
    return formats.field_format(head.lstrip())
