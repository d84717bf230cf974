"""Joins the lines of hard-wrapped paragraphs, so that the words around a break stay neighbours."""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from morphdb.reading.text.lines import split_lines
from morphdb.reading.text.long_lines import SENTENCE_MARKS, short_lines
from morphdb.reading.text.streams import peek

_SAMPLE_BYTES = 300_000
# Text is wrapped at a width in this range. Shorter lines are lists or verse, and longer ones paragraphs.
_NARROWEST, _WIDEST = 30, 200
# The width is this percentile of the lines' lengths, since a few lines, such as those with a URL, run over.
_WIDTH_PERCENTILE = 98
# `fmt` and proportional type leave a ragged edge, so a line that reaches this share of the width may be full.
_NEARLY_FULL = 0.8
# A line that reaches less than this share of the width was ended on purpose, as a heading is.
_SHORT = 0.6
_SENTENCE_END = rf"""[{SENTENCE_MARKS}]["'”“’»«)\]]*"""
_WORD = r"[\pL\pM]+"
_HYPHEN = "[-‐¬]"

_line, _next = pl.col("line"), pl.col("line").shift(-1).fill_null("")


class _Wrap(NamedTuple):
    width: int
    in_bytes: bool
    has_blank_lines: bool
    full_lines: int


def paragraphs(blocks: Iterator[bytes]) -> Iterator[pl.Series]:
    """Running text as lines of bounded length. Whether it is wrapped is judged from its first block."""
    head, blocks = peek(short_lines(blocks), b"")
    if wrap := _find_wrap(head):
        blocks = short_lines(_unwrap(blocks, wrap))
    return map(split_lines, blocks)


def _measure(lines: pl.Series, in_bytes: bool) -> pl.DataFrame:
    """Each `line` with its `length` and its `reach`: the length that it would have with the next word on it.

    A line whose reach is over the width is full, and was ended for lack of room.
    """

    def size(text: pl.Expr) -> pl.Expr:
        return text.str.len_bytes() if in_bytes else text.str.len_chars()

    return lines.to_frame("raw").select(
        line=(line := pl.col("raw").str.strip_chars()),
        length=(length := size(pl.col("raw").str.strip_chars_end())),
        reach=length + 1 + size(line.shift(-1).str.extract(r"^(\S+)")),
    )


def _find_wrap(head: bytes) -> _Wrap | None:
    # The sample comes from the middle of the block, to get past a preface or a table of contents.
    start = head.rfind(b"\n", 0, max(0, len(head) - _SAMPLE_BYTES) // 2) + 1
    sample = head[start : head.rfind(b"\n", start, start + _SAMPLE_BYTES) + 1]
    # Editors count characters, but `fold` and `fmt` count bytes.
    wraps = [_judge(sample, in_bytes) for in_bytes in ([False] if sample.isascii() else [False, True])]
    return max(filter(None, wraps), key=lambda wrap: wrap.full_lines, default=None)


def _judge(sample: bytes, in_bytes: bool) -> _Wrap | None:
    """Text is wrapped if the lines that stop in mid-sentence mostly do so for lack of room."""
    texts = {line.rstrip() for line in sample.split(b"\n") if b" " in line.strip()}
    lengths = sorted(len(text if in_bytes else text.decode()) for text in texts)
    if (
        len(lengths) < 2
        or not _NARROWEST <= (width := lengths[len(lengths) * _WIDTH_PERCENTILE // 100]) <= _WIDEST
    ):
        return None
    measured = _measure(split_lines(sample), in_bytes)
    lines = measured.filter(_line != "").unique("line", maintain_order=True)
    closed = lines["line"].str.contains(_SENTENCE_END + "$")
    broken = lines.filter(~closed, pl.col("reach").is_not_null())
    ends_inside = lines["line"].str.contains(_SENTENCE_END + " ").sum()
    full = (broken["reach"] > width).sum()
    nearly_full = (broken["reach"] > _NEARLY_FULL * width).sum()
    if closed.any() or ends_inside:
        # Either half of the lines that stop in mid-sentence are full, or the edge is ragged: most of those
        # lines are nearly full, and sentences often end inside a line. A few lines alone prove neither.
        is_wrapped = full >= max(2, 0.5 * len(broken), 0.1 * len(lines)) or (
            nearly_full >= max(5, 0.6 * len(broken)) and ends_inside > closed.sum() / 2
        )
    else:
        # Without punctuation every line seems to stop in mid-sentence, so many more of them must be full.
        is_wrapped = full >= max(20, 0.9 * len(broken))
    # If blank lines separate the paragraphs, they far outnumber the short lines that have no blank line after
    # them.
    short = (measured["reach"].filter(measured["length"] > 0) < _SHORT * width).sum()
    has_blank_lines = (measured["length"] == 0).sum() > 4 * short
    return _Wrap(width, in_bytes, has_blank_lines, int(full)) if is_wrapped else None


def _unwrap(blocks: Iterator[bytes], wrap: _Wrap) -> Iterator[bytes]:
    last = pl.Series("text", [], pl.String)
    for block in blocks:
        lines = pl.concat([last, split_lines(block)])
        # The last line waits, since its end depends on the line after it.
        last = lines.tail(1)
        yield _with_ends(_measure(lines, wrap.in_bytes), wrap).head(-1).str.join("").cast(pl.Binary).item()
    yield last.str.strip_chars().str.join("").cast(pl.Binary).item()


def _with_ends(lines: pl.DataFrame, wrap: _Wrap) -> pl.Series:
    """Each line with what follows it: a line feed, a space, or nothing inside a word."""
    reach, length = pl.col("reach"), pl.col("length")
    goes_on = _next.str.contains(r"^\p{Ll}") | wrap.has_blank_lines
    is_joined = length.is_between(1, 2 * wrap.width) & (
        (reach > wrap.width) | ((reach > _SHORT * wrap.width) & goes_on)
    )
    lines = lines.with_columns(joined=is_joined.fill_null(False))
    ending = (
        pl.when(~pl.col("joined"))
        .then(_line + "\n")
        .when(pl.lit(split_words(lines)))
        .then(_line.str.head(-1))
        .when(_line.str.contains(r"\w[-‐\xAD]$"))
        .then(_line)
        .otherwise(_line + " ")
    )
    return lines.select(ending).to_series()


def split_words(lines: pl.DataFrame) -> pl.Series:
    """Which lines end in a typesetter's hyphen (`exam-` `ple`), and not the word's own (`well-` `known`).

    The block's other words decide: it may have `example`, or `well-known`, or both parts as separate words.
    Where it has none of these, the hyphen is treated as most of the decided ones are.
    """
    is_break = (
        pl.col("joined") & _line.str.contains(rf"[\pL\pM]{_HYPHEN}$") & _next.str.contains(r"^[\p{Ll}\p{Lo}]")
    )
    breaks = (
        lines.with_row_index()
        .with_columns(after=_next)
        .filter(is_break)
        .select(
            "index",
            left=_line.str.extract(rf"({_WORD}).$").str.to_lowercase(),
            right=pl.col("after").str.extract(rf"^({_WORD})").str.to_lowercase(),
        )
    )
    split = pl.repeat(False, len(lines), eager=True)
    if breaks.is_empty():
        return split
    unbroken = _line.str.replace(rf"{_WORD}{_HYPHEN}$", "")
    unbroken = pl.when(is_break.shift(1)).then(unbroken.str.replace(rf"^{_WORD}", "")).otherwise(unbroken)
    chunks = lines.select(unbroken.str.split(" ").explode().unique().str.to_lowercase()).to_series()
    words = chunks.str.extract_all(_WORD).explode().implode()
    compounds = chunks.str.extract_all(f"{_WORD}-{_WORD}").explode().implode()
    left, right = pl.col("left"), pl.col("right")
    verdict = (
        pl.when((left + "-" + right).is_in(compounds))
        .then(False)
        .when((left + right).is_in(words))
        .then(True)
        .when(left.is_in(words) & right.is_in(words))
        .then(False)
    )
    is_split = verdict.fill_null(verdict.mean().fill_null(1) >= 0.5)
    return split.scatter(breaks.filter(is_split)["index"], True)
