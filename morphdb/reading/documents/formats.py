"""Tells the documents that are written as text from each other, and from plain text."""

import re
from collections.abc import Iterator

import webencodings

from morphdb.reading.documents.events import is_well_formed
from morphdb.reading.documents.subtitles import TIMING
from morphdb.reading.documents.tiers import FIELD_MARKER
from morphdb.reading.documents.wikipedia import WIKIPEDIA
from morphdb.reading.origin import Origin
from morphdb.reading.text.decoding import decoded_blocks
from morphdb.reading.text.signatures import HEAD_BYTES
from morphdb.reading.text.streams import peek

HTML, XML, SCRIPTURE, ELAN = "HTML", "XML", "a Bible in XML", "an ELAN file"
MARKDOWN, SUBTITLES, USFM, TOOLBOX = "Markdown", "a subtitle file", "USFM", "a Toolbox file"
FLEX, LIFT = "a FLEx text", "a LIFT lexicon"
EXTRACTED = "the output of WikiExtractor"

# A licence in a comment, or a list of entities, may stand before the first tag.
_PROLOG_BYTES, _SAMPLE_CHARACTERS = 200_000, 10_000
_ROOTS = {
    **dict.fromkeys(["html", "HTML"], HTML),
    **dict.fromkeys(["TEI", "TEI.2", "teiCorpus"], XML),
    **dict.fromkeys(["usx", "osis"], SCRIPTURE),
    "mediawiki": WIKIPEDIA,
    "ANNOTATION_DOCUMENT": ELAN,
}
# Formats with no reader, by their first tag or their first characters. They mix text with much else.
_UNREAD = {
    "languageproject": "a FLEx project",
    "basic-transcription": "an EXMARaLDA transcription",
    "tmx|xliff": "a file of translations",
    "xigt-corpus|FoLiA": "an annotated corpus",
    r"@(UTF8|Begin)\s": "a CHAT transcript",
    r'(File type = )?"ooTextFile': "a Praat TextGrid",
    r"(%.*\n\s*)*+\\document(class|style)": "LaTeX",
    r'(#.*\n\s*)*+msgid "': "a gettext catalogue",
    r"\{\d+\}\{\d+\}": "a MicroDVD subtitle file",
    "%!PS": "PostScript",
}
_MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd", ".rmd", ".qmd")
_HTML_SUFFIXES = (".html", ".htm", ".xhtml")
_FIRST_TAG = re.compile(
    r"(?is)(?:\s|<\?.*?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+<(?:[\w.-]+:)?([^\W\d][\w.-]*)[\s/>]"
)
_DECLARED = re.compile(r"(?i)\s*<(\?xml\s|!doctype\s|!--|html[\s>])")
_TAG = re.compile(r"</?[A-Za-z][\w:.-]*(?:\s[^<>]*)?/?>")
# A tag that plain text would hardly have. `<unk>` in a corpus and `<ann>` in a chat log are not among them.
_SURE_TAG = re.compile(r"(?i)</[a-z][\w:.-]*>|<[a-z][\w:.-]*\s+[\w:-]+=|<(p|br|div|li) ?/?>")
# Plain text may begin with a title in one of these.
_STYLES = ("a", "b", "em", "font", "i", "s", "strong", "u")
# What begins with one of these is a fragment of HTML.
_HTML_TAG = re.compile(
    r"(?i)article|blockquote|body|center|div|footer|form|h[1-6r]|head|header|img|li|link|main|meta|nav|ol"
    r"|p|pre|script|section|span|style|table|title|ul"
)
# Text that does not begin as a document is still one if tags begin most lines, or take this share of it.
# A few of them must be sure ones.
_TAG_SHARE, _FEWEST_TAGS = 0.2, 3
_FRONT_MATTER = re.compile(r"(---|\+\+\+) *\n(#.*\n)*[\w-]+ *[:=]")
_HEADING = re.compile(r"(?m)^#{1,6} \S")
_LINK_OR_FENCE = re.compile(r"(?m)\]\([^\s()]+[ )]|^```")
_VERSE_OR_BOOK = re.compile(
    r"\\c \d+\s[\s\S]*?\\v \d|^\\v \d+ |\\id [A-Z\d]{3}\s[\s\S]*?^\\(toc1 |mt1? |usfm |ip |c \d|p \\k )", re.M
)
# The first cue may stand below its number and a title.
_TIMING_LINES = 8
_CHARSET = re.compile(rb"""(?i)<(?:\?xml|meta)\s[^<>]*?(?:encoding|charset)\s*=\s*["']?([\w-]+)""")


def decoded(blocks: Iterator[bytes], origin: Origin, encoding: str | None) -> Iterator[bytes]:
    """The blocks in UTF-8. Unless the user names an encoding, HTML and XML may name their own."""
    head, blocks = peek(blocks, b"")
    return decoded_blocks(blocks, origin, encoding or _declared_code_page(head[:HEAD_BYTES]))


def document_format(suffix: str, head: bytes, origin: Origin) -> str | None:
    """The format of a file that begins with `head`, which is UTF-8, or None for plain text."""
    if suffix in _MARKDOWN_SUFFIXES:
        return MARKDOWN
    if suffix in _HTML_SUFFIXES:
        return HTML
    start = head[:_PROLOG_BYTES].decode(errors="ignore").lstrip()
    sample = start[:_SAMPLE_CHARACTERS]
    _refuse_unread(start, origin)
    if (kind := field_format(start)) == LIFT:
        raise origin.error(f"this is {LIFT}, and no text: give it with --glossed")
    if kind == FLEX:
        return kind
    if re.match(r"WEBVTT\b|\[Script Info\]", sample) or any(
        map(TIMING.match, sample.split("\n")[:_TIMING_LINES])
    ):
        return SUBTITLES
    if re.match(r"<doc id=[^<\n]*>\n+[^<\s]", sample):
        return EXTRACTED
    if kind := _marker_format(sample):
        return kind
    # Text that was gathered from the web has some Markdown in it, so a file named .txt is believed.
    if suffix != ".txt" and _is_markdown(sample):
        return MARKDOWN
    return _tag_format(suffix, start)


def field_format(start: str) -> str | None:
    """TOOLBOX, FLEX, ELAN or LIFT, for a file in which a linguist keeps glosses."""
    if root := _FIRST_TAG.match(start):
        is_flex = re.match(r"\s*(<[^<]*){1,3}?<interlinear-text[\s>]", start[root.start(1) - 1 :])
        return FLEX if is_flex else {"lift": LIFT, "ANNOTATION_DOCUMENT": ELAN}.get(root[1])
    return (
        TOOLBOX
        if FIELD_MARKER.match(start) or _marker_format(start[:_SAMPLE_CHARACTERS]) == TOOLBOX
        else None
    )


def _declared_code_page(head: bytes) -> str | None:
    """A claim to be Unicode or ASCII is ignored, since it outlives the saving of a file in another way."""
    if not (head.lstrip().startswith(b"<") and (declared := _CHARSET.search(head))):
        return None
    # A label means what browsers take it for, such as Windows 1252 for Latin-1.
    found = webencodings.lookup(declared[1].decode())
    return found.codec_info.name if found and not re.search(rb"(?i)utf|ascii", declared[1]) else None


def _refuse_unread(start: str, origin: Origin) -> None:
    root = _FIRST_TAG.match(start)
    for pattern, name in _UNREAD.items():
        if (root and re.fullmatch(pattern, root[1])) or (
            not pattern[0].isalpha() and re.match(pattern, start)
        ):
            raise origin.error(f"this is {name}, which morphdb does not read: export its text first")


def _marker_format(sample: str) -> str | None:
    markers = len(FIELD_MARKER.findall(sample))
    if sample.startswith("\\_sh "):
        return TOOLBOX
    is_marked = FIELD_MARKER.match(sample) or 2 * markers > len(sample.split("\n"))
    # LaTeX, too, has lines that begin with a backslash.
    if not is_marked or markers < 2 or re.search(r"(?m)^\\[a-z]+\{", sample):
        return None
    return USFM if _VERSE_OR_BOOK.search(sample) else TOOLBOX


def _is_markdown(sample: str) -> bool:
    """Stars and hashes alone add no words, so they need no reader."""
    return bool(_FRONT_MATTER.match(sample) or (_HEADING.search(sample) and _LINK_OR_FENCE.search(sample)))


def _tag_format(suffix: str, start: str) -> str | None:
    first = found[1] if (found := _FIRST_TAG.match(start)) else ""
    if first in _ROOTS:
        return _ROOTS[first]
    if start.startswith("<?xml") or (suffix == ".xml" and first):
        return XML
    sample = start[:_SAMPLE_CHARACTERS]
    if _HTML_TAG.fullmatch(first):
        return HTML
    if first and first.lower() not in _STYLES and (_DECLARED.match(start) or _is_element(first, start)):
        return XML if is_well_formed(start.encode()) else HTML
    return HTML if _DECLARED.match(start) or _is_mostly_tags(sample) else None


def _is_element(first: str, start: str) -> bool:
    """Whether the first tag has attributes or an end. That of a long file's root is out of sight."""
    next_is_sure = start.partition(">")[2].lstrip().startswith("<") and _SURE_TAG.search(start)
    return bool(_SURE_TAG.match(start) or f"</{first}>" in start or next_is_sure)


def _is_mostly_tags(sample: str) -> bool:
    if len(_SURE_TAG.findall(sample)) < _FEWEST_TAGS:
        return False
    lines = list(filter(None, sample.split("\n")))
    tagged = [line for line in lines if line.startswith("<") and _SURE_TAG.search(line)]
    return 2 * len(tagged) > len(lines) or sum(map(len, _TAG.findall(sample))) >= _TAG_SHARE * len(sample)
