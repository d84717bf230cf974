"""The loop behind `segment` and `stem`: a word a line in, the word and its result out."""

import sys
from collections.abc import Callable

import polars as pl

from morphdb.reading.lines import line_batches


def print_results(file: str, encoding: str | None, analyse: Callable[[pl.Series], pl.Series]) -> None:
    for lines in line_batches(file, encoding):
        words = lines.str.strip_chars()
        printed = (words + "\t" + analyse(words)).zip_with(words != "", words)
        sys.stdout.write(printed.str.join("\n").item() + "\n")
        sys.stdout.flush()
