"""The text of a Bible in USFM: verses, headings and introductions, without notes and numbers.

usfmtc, the reference parser, takes the rest of a chapter into a footnote that is not closed, and the rest of
a verse for attributes after a |, which Indian texts use as a full stop. Drafts have both.
"""

import re
from collections.abc import Iterable, Iterator

from morphdb.reading.limits import whole
from morphdb.reading.origin import Origin

# The markers of identification, remarks, running heads and references to other passages.
NOT_TEXT = r"id|ide|usfm|sts|rem|h\d?|toca?\d|[ms]?r|cp"
_OTHER_LINE = rf"\\(?:{NOT_TEXT})(?=\s)(?:(?!\\[cvp]\s).)*"
# A note that is not closed ends with its verse.
_NOTE = r"(?s:\\\+?(?P<note>e?f|fe|e?x|fig|v[ap]|ca|cat|rq|ior)\s.*?(?:\\\+?(?P=note)\*|(?=\\[cv]\s)|\Z))"
_NUMBER = r"\\[cv]\s+[^\s\\]+"
_LAYOUT = r"~|//"
_AS_A_SPACE = re.compile("|".join([_OTHER_LINE, _NOTE, _NUMBER, _LAYOUT]))
# As in `\w gracious|lemma="grace"\w*`.
# Only some markers may leave out the name, and early alignments are not closed.
_ATTRIBUTES = r"\|[^\\|]*+(?=\\\+?(?:w[aghl]?|rb|jmp|xt|ref|tl|k)\*)"
_NAMED_ATTRIBUTES = r'(?:\\[\w-]+-s *)?\|(?: *[\w-]+="[^"\n]*")+ *'
_MILESTONE = r"\\[\w-]++[^\\]*+\\\*"
_AS_NOTHING = re.compile(f"{_MILESTONE}|{_ATTRIBUTES}|{_NAMED_ATTRIBUTES}")
_MARKER = re.compile(r"\\\+?([a-z][a-z\d-]*)(\*| ?)")


def usfm_text(blocks: Iterable[bytes], origin: Origin) -> Iterator[str]:
    text = _AS_NOTHING.sub("", _AS_A_SPACE.sub(" ", whole(blocks, origin).decode())).replace("\n", " ")
    # A marker that is closed somewhere styles some letters. Any other begins a paragraph.
    styles = {found[1] for found in _MARKER.finditer(text) if found[2] == "*"}
    yield _MARKER.sub(lambda found: "" if found[1] in styles else "\n", text)
