"""CoNLL-U as a sentence a line, spelt and spaced as the original text was."""

import re
from collections.abc import Iterator

import polars as pl

from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.lines import split_lines, whole_records

_ID = r"\d+(?:[-.]\d+)?"
_TOKEN = rf"^{_ID}(?:\t[^\t]*){{9}}\s*$"


def is_conllu(head: str) -> bool:
    first = re.search(r"(?m)^[^#\s].*", head)
    return bool(first and re.match(_TOKEN, first[0]) and first[0].startswith("1") and "\t_" in first[0])


def conllu_sentences(blocks: Iterator[bytes], origin: Origin) -> Iterator[pl.Series]:
    first_line = 1
    for block in whole_records(blocks, b"\n\n"):
        lines = split_lines(block)
        yield _sentences(token_rows(lines, origin, first_line))
        first_line += len(lines)


def token_rows(lines: pl.Series, origin: Origin, first_line: int) -> pl.DataFrame:
    """The `text` of each line that is a token, with its `number` and that of its `sentence`."""
    line, numbered = pl.col("text"), lines.str.strip_chars().to_frame().with_row_index("number", first_line)
    rows = numbered.with_columns(sentence=(line == "").cum_sum()).filter(line.str.contains("^[^#]"))
    for number, text, _ in rows.filter(~line.str.contains(_TOKEN)).head(1).rows():
        raise origin.error(f"expected the ten columns of CoNLL-U, but found {shortened(text)}", number)
    return rows


def _sentences(rows: pl.DataFrame) -> pl.Series:
    line = pl.col("text")
    tokens = rows.select(
        first=(first := line.str.extract(r"^(\d+)[-\t]").cast(pl.Int64, strict=False)),
        last=line.str.extract(r"^\d+-(\d+)").cast(pl.Int64, strict=False),
        form=line.str.extract(r"\t([^\t]*)"),
        space=pl.when(line.str.contains("SpaceAfter=No", literal=True))
        .then(pl.lit(""))
        .otherwise(pl.lit(" ")),
        # Numbers that start again mark a new sentence even where the blank line was lost.
        sentence=pl.col("sentence") + (first < first.forward_fill().shift(1)).fill_null(False).cum_sum(),
    ).drop_nulls("first")  # An empty node, such as 8.1, is not in the text.
    # `3-4 zum` is in the text, and its parts `3 zu` and `4 dem` are not.
    is_part = pl.col("last").is_null() & (pl.col("first") <= pl.col("last").forward_fill().over("sentence"))
    written = tokens.filter(~is_part.fill_null(False)).group_by("sentence", maintain_order=True)
    return written.agg(text=(pl.col("form") + pl.col("space")).str.join(""))["text"].str.strip_chars_end()
