"""The cues of SRT, SubStation and WebVTT files, each as one line."""

import html
import re
from collections.abc import Iterable, Iterator
from typing import Any

from morphdb.errors import first_line
from morphdb.reading.limits import whole
from morphdb.reading.origin import Origin

_TIME = r"(?:\d+:)?\d\d?:\d\d?(?:[,.:]\d+)?"
TIMING = re.compile(rf"(?m)^[ \t]*{_TIME} *--> *{_TIME}")
_TIMED_WORD = re.compile(r"<\d[\d:.]*><c[.>]")
_READING_AID = re.compile(r"<rt>[^<]*")
# In milliseconds. Nobody can read a cue as short as this.
_FLASH = 50


def subtitle_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    """Automatic captions show each line again: for a moment alone, and then above the next one."""
    file, last = _READING_AID.sub("", whole(blocks, origin).decode().lstrip()), None
    is_automatic = bool(_TIMED_WORD.search(file))
    # The libraries pass over a cue whose times they cannot read.
    if len(cues := _cues(file, origin)) < len(re.findall(rf"{TIMING.pattern}.*\n.*\S", file)):
        raise origin.error(
            "these subtitles are damaged: the times of some cues are not written as the format asks"
        )
    for duration, text in cues:
        lines = [line.strip() for line in html.unescape(text).split("\n") if line.strip()]
        is_rolling = lines[:1] == [last] and (is_automatic or len(lines) > 1 or duration <= _FLASH)
        yield " ".join(lines[is_rolling:]) + "\n"
        last = lines[-1] if lines else last


def _cues(text: str, origin: Origin) -> list[tuple[float, str]]:
    """pysubs2 would take the notes and the names of cues in WebVTT for text."""
    import pysubs2
    import webvtt

    try:
        if not text.startswith("WEBVTT"):
            cues = pysubs2.SSAFile.from_string(text, None if text.startswith("[") else "srt")
            return [(cue.duration, cue.plaintext) for cue in cues if cue.is_text]
        # webvtt-py ends a cue at a line of spaces, with which automatic captions begin.
        captions = webvtt.from_string(re.sub(r"(?m)^[ \t]+\n", "", text)).captions
        return [(_milliseconds(cue.end_time) - _milliseconds(cue.start_time), cue.text) for cue in captions]
    except (
        pysubs2.Pysubs2Error,
        webvtt.errors.MalformedFileError,
        webvtt.errors.MalformedCaptionError,
        ValueError,
    ) as error:
        raise origin.error(f"these subtitles are damaged: {first_line(error)}") from None


def _milliseconds(time: Any) -> int:
    return 1000 * time.in_seconds() + time.milliseconds
