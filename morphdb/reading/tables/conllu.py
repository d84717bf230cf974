"""The sentences and the lemmas of a treebank in CoNLL-U or CoNLL-U Plus."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any

import conllu
import polars as pl

from morphdb.reading.origin import Origin
from morphdb.reading.text.lines import whole_records
from morphdb.reading.text.streams import peek

_DECLARED = re.compile(rb"\s*# *global\.columns *= *(.+)")
# Treebanks mark the joints inside a lemma: kirja#kauppa, kilo_meter, kiire=sti, meg+ad.
_JOINT = re.compile(r"(?<=[^\s\d#_=+])[#_=+]+(?=[^\W\d_])")
# Parsing these would take most of the time.
_UNPARSED = dict.fromkeys(["xpos", "feats", "head", "deps", "misc"], lambda cells, place: cells[place])


def is_conllu(head: bytes) -> bool:
    first = re.search(rb"(?m)^[^#\s].*", head)
    is_token = first and re.fullmatch(rb"1(-\d+)?(\t[^\t]*){9}\s*", first[0]) and b"\t_" in first[0]
    return bool(is_token or _DECLARED.match(head))


def conllu_sentences(blocks: Iterator[bytes], origin: Origin) -> Iterator[pl.Series]:
    """Spelt and spaced as the original text was."""
    head, blocks = peek(blocks, b"")
    for block in whole_records(blocks, b"\n\n", origin):
        texts = (
            "".join(
                token["form"] + " " * ("SpaceAfter=No" not in token.get("misc", "").split("|"))
                for token in tokens
            )
            for tokens in _written_tokens(block, head, origin)
        )
        yield pl.Series("text", texts, pl.String).str.strip_chars_end()


def treebank_lemmas(content: bytes, origin: Origin) -> pl.DataFrame:
    """`word, lemma, features, repeats` for each word as it stands in the text, if it has a lemma."""
    pairs = Counter(
        (token["form"], token["lemma"], token.get("feats", "_"))
        for tokens in _written_tokens(content, content, origin)
        for token in tokens
        if token.get("lemma", "_") not in ("_", "") and any(map(str.isalpha, token["form"]))
    )
    rows = [
        (word, lemma if _JOINT.search(word) else _JOINT.sub("", lemma), features, n)
        for (word, lemma, features), n in pairs.items()
    ]
    return pl.DataFrame(
        rows,
        {"word": pl.String, "lemma": pl.String, "features": pl.String, "repeats": pl.Int64},
        orient="row",
    ).with_columns(pl.col(pl.String).str.normalize())


def _written_tokens(block: bytes, head: bytes, origin: Origin) -> Iterator[list[Any]]:
    """`3-4 zum` is in the text. Its parts `3 zu` and `4 dem` are not, nor is an empty node like 8.1."""
    fields = (
        found[1].decode().lower().split()
        if (found := _DECLARED.match(head))
        else conllu.parser.DEFAULT_FIELDS
    )
    try:
        for sentence in conllu.parse_incr(io.TextIOWrapper(io.BytesIO(block), "utf-8"), fields, _UNPARSED):
            if any(len(token) < len(fields) or "form" not in token for token in sentence):
                raise conllu.exceptions.ParseException(f"a token lacks some of the {len(fields)} columns")
            yield from _without_parts(sentence)
    except conllu.exceptions.ParseException as error:
        raise origin.error(f"this is not valid CoNLL-U: {error}") from None


def _without_parts(tokens: list[Any]) -> Iterator[list[Any]]:
    """Numbers that start again mark a new sentence, as where two files were joined."""
    written: list[Any] = []
    parts = range(0)
    for token in tokens:
        number = token.get("id")
        first, sign, last = number if isinstance(number, tuple) else (number, "", number)
        if parts and number == parts[0]:
            parts = parts[1:]
        elif sign != ".":
            if first == 1 and written:
                yield written
                written = []
            written.append(token)
            parts = range(first, last + 1) if sign else range(0)
    yield written
