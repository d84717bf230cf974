"""The words and lemmas of a treebank in CoNLL-U."""

import polars as pl

from morphdb.reading.origin import Origin
from morphdb.reading.tables.conllu import token_rows

# Treebanks mark the joints inside a lemma: kirja#kauppa, kilo_meter, kiire=sti, meg+ad.
_JOINT_MARKS = "#_=+"


def treebank_lemmas(lines: list[str], origin: Origin) -> pl.DataFrame:
    """`line, word, lemma` for each word as it stands in the text, if it has a lemma.

    `3-4 zum` has none, and its parts `3 zu` and `4 dem` are not in the text. Nor is an empty node, `8.1`.
    """
    cells, word, lemma = pl.col("text").str.split("\t"), pl.col("word"), pl.col("lemma")
    tokens = token_rows(pl.Series("text", lines), origin, first_line=1).select(
        line="number",
        id=cells.list.get(0).cast(pl.Int64, strict=False),
        last=cells.list.get(0).str.extract(r"-(\d+)").cast(pl.Int64, strict=False),
        first=cells.list.get(0).str.extract(r"(\d+)-").cast(pl.Int64, strict=False),
        word=cells.list.get(1),
        lemma=cells.list.get(2),
    )
    # The parts follow their range at once, so the blank lines between sentences are not needed.
    row = pl.int_range(pl.len())
    last_part = (row + pl.col("last") - pl.col("first") + 1).forward_fill().fill_null(-1)
    words = tokens.filter(pl.col("id").is_not_null() | pl.col("last").is_not_null()).filter(row > last_part)
    for mark in _JOINT_MARKS:
        # Twice, since the letter after one mark may be the letter before the next.
        joint = rf"([\pL\pM-])[{mark}]+(\pL)"
        joined = lemma.str.replace_all(joint, "$1$2").str.replace_all(joint, "$1$2")
        words = words.with_columns(
            lemma=pl.when(word.str.contains(mark, literal=True)).then(lemma).otherwise(joined)
        )
    return words.filter(~lemma.is_in(["_", ""]), word.str.contains(r"\pL")).select("line", "word", "lemma")
