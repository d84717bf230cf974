"""The loops behind `segment` and `stem`."""

import sys
from collections.abc import Callable, Iterator

import polars as pl

from morphdb.reading.origin import origin_of
from morphdb.reading.text.decoding import utf8_blocks
from morphdb.reading.text.lines import line_batches, whole_records
from morphdb.reading.text.streams import byte_blocks, peek
from morphdb.system.interrupts import stop_reads_at_ctrl_c

# Running text is tokenised this many lines at a time, which bounds memory and lets `head` end early.
_LINES = 20_000


def print_results(file: str, encoding: str | None, analyse: Callable[[pl.Series], pl.Series]) -> None:
    """Reads a word from each line, and prints the word, a tab and its result. An empty line stays empty."""
    stop_reads_at_ctrl_c()
    for lines in line_batches(file, encoding):
        words = lines.str.strip_chars()
        printed = (words + "\t" + analyse(words)).zip_with(words != "", words)
        sys.stdout.write(printed.str.join("\n").item() + "\n")
        sys.stdout.flush()


def print_text(file: str, encoding: str | None, rewrite: Callable[[pl.Series], pl.Series]) -> None:
    """Reads running text and prints it rewritten, with its line ends as they were."""
    stop_reads_at_ctrl_c()
    for text in _texts(file, encoding):
        lines = pl.Series(text.split("\n"))
        for start in range(0, len(lines), _LINES):
            printed = "\n" * bool(start) + rewrite(lines.slice(start, _LINES)).str.join("\n").item()
            sys.stdout.buffer.write(printed.encode())
            sys.stdout.buffer.flush()


def _texts(file: str, encoding: str | None) -> Iterator[str]:
    """Plain UTF-8 passes byte for byte; anything else is decoded and tidied as for learning."""
    origin = origin_of(file)
    head, blocks = peek(byte_blocks(file, origin, prompt=True), b"")
    if encoding or b"\0" in head or "\ufffd" in head.decode(errors="replace")[:-1]:
        blocks = utf8_blocks(blocks, origin, encoding)
    lines = 0
    for block in whole_records(blocks):
        try:
            yield block.decode()
        except UnicodeDecodeError as error:
            line = lines + block.count(b"\n", 0, error.start) + 1
            raise origin.error("this is not UTF-8; name the encoding with --encoding", line) from None
        lines += block.count(b"\n")
