"""Words with their lemmas: two columns, CoNLL-U, or the three columns of UniMorph."""

import os
import re

import polars as pl

from morphdb.errors import InputError, warn
from morphdb.reading.lists.entries import read_entries
from morphdb.reading.origin import Origin, origin_of, shortened
from morphdb.reading.tables.conllu import is_conllu, token_rows
from morphdb.reading.tables.layout import holds_data
from morphdb.reading.text.lines import read_lines

# The third column holds features in capitals, such as V;PST or N;PL.
_UNIMORPH = re.compile(r"[^\t]+\t[^\t]+\t[A-Z][A-Z0-9.+/(),|{}_*-]*(;[^\t]*)?(\t.*)?")
# The kind of file is told from this many lines.
_SAMPLE_LINES = 200


def read_lemma_counts(path: str | os.PathLike[str], encoding: str | None = None) -> pl.DataFrame:
    """`word, lemma, count`: each distinct pair, and how often the file gives it."""
    lines, origin = read_lines(path, encoding), origin_of(path)
    sample = [line for line in lines if holds_data(line)][:_SAMPLE_LINES]
    if is_conllu("\n".join(sample)):
        pairs = _conllu(lines, origin)
    elif 2 * sum(bool(_UNIMORPH.fullmatch(line.strip())) for line in sample) > len(sample):
        pairs = _unimorph(lines, origin)
    else:
        pairs = _pairs([(word, lemma) for _, word, lemma in read_entries(path, encoding)])
    # UniMorph has phrases, such as `habe gesagt`.
    single = pairs.filter(~pl.any_horizontal(pl.all().str.contains(r"\s")))
    if single.is_empty():
        raise InputError(f"{path} gives no single word a lemma")
    if phrases := len(pairs) - len(single):
        warn(f"{path}: skipped {phrases} row(s) with a space in the word or its lemma")
    return single.group_by("word", "lemma").len("count").sort("word", "lemma")


def _pairs(rows: list[tuple[str, str]]) -> pl.DataFrame:
    return pl.DataFrame(rows, {"word": pl.String, "lemma": pl.String}, orient="row")


def _conllu(lines: list[str], origin: Origin) -> pl.DataFrame:
    """The words and lemmas of a treebank. A range such as `3-4 zum`, or an empty node, has no lemma.

    Finnish lemmas have # between the parts of a compound, as in `kirja#kauppa`, and it is taken out.
    """
    cells = pl.col("text").str.split("\t")
    return (
        token_rows(pl.Series("text", lines), origin, first_line=1)
        .filter(cells.list.get(0).str.contains(r"^\d+$"))
        .select(word=cells.list.get(1), lemma=cells.list.get(2).str.replace_all(r"(\w)#(\w)", "$1$2"))
        .filter(~pl.col("lemma").is_in(["_", ""]), pl.col("word").str.contains(r"\pL"))
    )


def _unimorph(lines: list[str], origin: Origin) -> pl.DataFrame:
    rows = []
    for number, line in enumerate(lines, 1):
        if holds_data(line):
            lemma, word, *_ = [cell.strip() for cell in line.split("\t")] + [""]
            if not (lemma and word):
                raise origin.error(
                    f"expected a lemma, a form and features, but found {shortened(line)}", number
                )
            rows.append((word, lemma))
    return _pairs(rows)
