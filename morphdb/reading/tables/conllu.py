"""CoNLL-U and CoNLL-U Plus, read by Polars. The library `conllu` takes several times as long."""

import re
from collections.abc import Iterator

import polars as pl

from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.lines import split_lines, whole_records
from morphdb.reading.text.streams import peek

_USUAL = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
_DECLARED = re.compile(rb"\s*# *global\.columns *= *(.+)")
# Treebanks mark the joints inside a lemma: kirja#kauppa, kilo_meter, kiire=sti, meg+ad.
_JOINT_MARKS = "#_=+"


def is_conllu(head: bytes) -> bool:
    first = re.search(rb"(?m)^[^#\s].*", head)
    is_token = first and re.fullmatch(rb"1(-\d+)?(\t[^\t]*){9}\s*", first[0]) and b"\t_" in first[0]
    return bool(is_token or _DECLARED.match(head))


def conllu_sentences(blocks: Iterator[bytes], origin: Origin) -> Iterator[pl.Series]:
    """As the original text was written: `3-4 zum` is in it, and its parts `3 zu` and `4 dem` are not."""
    (head, blocks), first_line = peek(blocks, b""), 1
    for block in whole_records(blocks, b"\n\n", origin):
        space = pl.when(~pl.col("MISC").str.contains(r"(^|\|)SpaceAfter=No")).then(pl.lit(" ")).fill_null("")
        sentences = _written_tokens(block, head, origin, first_line).group_by("sentence", maintain_order=True)
        yield sentences.agg(text=(pl.col("FORM") + space).str.join(""))["text"].str.strip_chars_end()
        first_line += block.count(b"\n")


def treebank_lemmas(content: bytes, origin: Origin) -> pl.DataFrame:
    """`word, lemma, line, repeats` for each word as it stands in the text, if it has a lemma."""
    word, lemma = pl.col("word"), pl.col("lemma")
    tokens = _written_tokens(content, content, origin, 1).filter(pl.col("last").is_null())
    words = tokens.select("line", word=pl.col("FORM").str.normalize(), lemma=pl.col("LEMMA").str.normalize())
    for mark in _JOINT_MARKS:
        # Twice, since the letter after one mark may be the letter before the next.
        joint = rf"([\pL\pM-])[{mark}]+(\pL)"
        joined = lemma.str.replace_all(joint, "$1$2").str.replace_all(joint, "$1$2")
        words = words.with_columns(
            lemma=pl.when(word.str.contains(mark, literal=True)).then(lemma).otherwise(joined)
        )
    words = words.filter(~lemma.is_in(["_", ""]), word.str.contains(r"\pL"))
    return words.group_by("word", "lemma", maintain_order=True).agg(
        pl.min("line"), repeats=pl.len().cast(pl.Int64)
    )


def _written_tokens(block: bytes, head: bytes, origin: Origin, first_line: int) -> pl.DataFrame:
    names = (found[1].decode() if (found := _DECLARED.match(head)) else _USUAL).split()
    text, number = pl.col("text"), pl.col("ID").str.extract(r"^(\d+)(?:-|$)").cast(pl.Int64, strict=False)
    lines = split_lines(block).str.strip_chars().to_frame().with_row_index("line", first_line)
    rows = lines.with_columns(sentence=(text == "").cum_sum()).filter(text.str.contains("^[^#]"))
    is_token = (text.str.count_matches("\t") == len(names) - 1) & (
        text.str.contains(r"^\d+([-.]\d+)?\t") | (names[0] != "ID")
    )
    for line, found_text, _ in rows.remove(is_token & ("FORM" in names)).head(1).rows():
        raise origin.error(
            f"expected the {len(names)} columns of CoNLL-U, but found {shortened(found_text)}", line
        )
    cells = {
        name: text.str.split("\t").list.get(names.index(name))
        if name in names
        else pl.lit("1" if name == "ID" else "_")
        for name in ("ID", "FORM", "LEMMA", "MISC")
    }
    # An empty node, such as 8.1, is left out. Numbers that start again mark a new sentence too.
    tokens = (
        rows.with_columns(**cells)
        .filter(number.is_not_null())
        .with_columns(
            last=pl.col("ID").str.extract(r"-(\d+)").cast(pl.Int64, strict=False),
            sentence=pl.col("sentence") + (number < number.shift(1)).fill_null(False).cum_sum(),
        )
    )
    return tokens.remove(
        pl.col("last").is_null() & (number <= pl.col("last").forward_fill().over("sentence"))
    )
