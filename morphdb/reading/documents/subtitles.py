"""The cues of SRT and WebVTT files, each as one line."""

import html
import re
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from morphdb.reading.text.lines import lines_of

_TIME = r"(?:\d+:)?\d\d?:\d\d?(?:[,.:]\d+)?"
TIMING = re.compile(rf"(?m)^[ \t]*{_TIME} *--> *{_TIME}")
_TIMED_WORD = re.compile(r"<\d[\d:.]*><c[.>]")
# A reading aid with its text, a tag, a time within the cue, or a position such as {\an8}.
_MARKUP = re.compile(r"<rt>[^<]*|</?[A-Za-z][^<>]*>|<\d[\d:.]*>|\{\\[^{}]*\}")


def subtitle_text(blocks: Iterable[bytes], is_webvtt: bool) -> Iterator[str]:
    """Automatic captions time each word of a line, and then show that line again in the next cues."""
    is_in_cue, rolling = False, None
    for line, following in pairwise(chain(chain.from_iterable(lines_of(blocks)), [""])):
        if TIMING.match(line):
            is_in_cue = True
            yield "\n"
        elif not line and is_webvtt:
            # Notes, styles and the names of cues follow. SRT has none, and may have empty lines in a cue.
            is_in_cue = False
        elif is_in_cue and not (line.strip().isdigit() and TIMING.match(following)):
            text = html.unescape(_MARKUP.sub("", line)).strip()
            is_timed = _TIMED_WORD.search(line)
            if text and (is_timed or text != rolling):
                rolling = text if is_timed or rolling else None
                yield f"{text} "
