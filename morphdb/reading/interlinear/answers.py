"""Glossed text, a table of glossed words or a LIFT lexicon, as rows for the store of answers."""

import os
from collections.abc import Iterator, Mapping, Sequence

import polars as pl

from morphdb import leipzig
from morphdb.errors import some
from morphdb.reading.documents import formats
from morphdb.reading.interlinear import format_of, read_document
from morphdb.reading.interlinear.elan import Elan
from morphdb.reading.interlinear.sentences import Sentence, Word, matched, parsed_tiers, which_tier
from morphdb.reading.interlinear.toolbox import Toolbox
from morphdb.reading.interlinear.trees import parsed, text_of
from morphdb.reading.limits import WHOLE_BYTES, whole
from morphdb.reading.lists.answers import SCHEMA, as_answers
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.segments import fitted, spell
from morphdb.reading.lists.text_cells import unguarded
from morphdb.reading.lists.word_table import read_word_table
from morphdb.reading.origin import Origin, origin_of
from morphdb.reading.text.streams import byte_blocks
from morphdb.system.progress import log

Paths = str | os.PathLike[str] | Sequence[str | os.PathLike[str]]
Tiers = str | Mapping[str, str] | None

_TABLE = Wanted({"morphs": ("morphs", "analysis"), "gloss": ("gloss",)})
_PUNCTUATION = '.,;:!?"“”«»()'
_COLUMNS = ["word", "morphs", "gloss", "sentence", "position", "translation"]
Row = tuple[str, list[str], str, str | None, int | None, str | None]


def listed_paths(paths: Paths | None) -> list[str | os.PathLike[str]]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths or ())


def read_glossed(
    paths: Paths | None, tiers: Tiers, encoding: str | None, columns: Columns = None
) -> tuple[pl.DataFrame, list[str]]:
    """The answers, and the text of all the sentences, glossed or not."""
    rows: list[Row] = []
    texts: list[str] = []
    markers: list[str] = []
    for path in listed_paths(paths):
        origin, document = origin_of(path), read_document(path, parsed_tiers(tiers), encoding)
        found = list(_in_sentences(document.sentences) if document else _alone(path, encoding, columns))
        if document and document.skipped:
            listed = f"{len(document.skipped)} record(s) whose lines do not match"
            origin.warn("had such records", f"skipped {listed}: {', '.join(document.skipped)}")
        if not found:
            if isinstance(document, Toolbox | Elan) and not document.skipped:
                raise which_tier("glosses", document.tiers, origin)
            raise origin.error("it has no glossed word")
        log.info("%s: %d glossed word(s)", origin.name, len(found))
        rows += found
        texts += [each.text for each in document.sentences] if document else [row[0] for row in found]
        if isinstance(document, Toolbox):
            markers = [",".join(f"{role}={marker}" for role, marker in sorted(document.markers.items()))]
    glossed = pl.DataFrame(rows, {name: SCHEMA[name] for name in _COLUMNS}, orient="row")
    counted = glossed.group_by(_COLUMNS, maintain_order=True).len("count")
    named = pl.DataFrame({"word": markers}, {"word": pl.String})
    return pl.concat([as_answers(counted, "glossed"), as_answers(named, "markers")]), texts


def surface_morphs(glossed: pl.DataFrame) -> pl.DataFrame:
    """`word, morphs`: each glossed word in small letters, cut where its commonest morphemes fit."""
    word = pl.col("word").str.strip_chars(_PUNCTUATION).str.to_lowercase()
    counted = glossed.group_by(word, pl.col("morphs").list.join("")).agg(pl.sum("count"))
    usual = counted.sort("word", "count", "morphs").unique("word", keep="last", maintain_order=True)
    rows = ((word, fitted(word, [morphs])) for word, morphs, _ in usual.rows() if word[:1].isalpha())
    spelt = [(word, morphs) for word, morphs in rows if spell(word, morphs)]
    return pl.DataFrame(spelt, {name: SCHEMA[name] for name in ("word", "morphs")}, orient="row")


def _row(word: Word, sentence: Sentence | None = None, position: int | None = None) -> Row:
    """A word with a gloss but no morphemes is taken whole."""
    morphs = leipzig.with_marks(word.morphemes or word.text)
    text, translation = (sentence.text, sentence.translation or None) if sentence else (None, None)
    return word.text, morphs, word.gloss, text, position, translation


def _in_sentences(sentences: list[Sentence]) -> Iterator[Row]:
    for sentence in sentences:
        yield from (_row(word, sentence, at) for at, word in enumerate(sentence.words, 1) if word.is_glossed)


def _alone(path: str | os.PathLike[str], encoding: str | None, columns: Columns) -> Iterator[Row]:
    origin = origin_of(path)
    content = whole(byte_blocks(path, origin), origin, WHOLE_BYTES)
    is_lift = format_of(content) == formats.LIFT
    words = _stems(content, origin) if is_lift else _table_words(path, encoding, columns)
    return (_row(word) for word in words if word.is_glossed)


def _table_words(path: str | os.PathLike[str], encoding: str | None, columns: Columns) -> Iterator[Word]:
    table, skipped = read_word_table(path, _TABLE, encoding, columns).report(), []
    for row in table.rows.with_columns(unguarded(pl.col(pl.String))).to_dicts():
        forms, glosses = row.get("morphs", "").split(), row.get("gloss", "").split()
        words = matched(
            row["word"].split(), forms, glosses if len(forms) > 1 else [".".join(glosses)] * bool(glosses)
        )
        if (
            words
            and len(words) == 1
            and len(leipzig.with_marks(words[0].morphemes)) == len(leipzig.with_marks(words[0].gloss))
        ):
            yield from words * row["repeats"]
        elif glosses:
            skipped.append(f"line {row['line']}")
    if skipped:
        table.origin.warn(
            "had such rows",
            f"skipped {len(skipped)} row(s) whose morphemes and glosses do not match: {some(skipped)}",
        )


def _stems(content: bytes, origin: Origin) -> Iterator[Word]:
    """Each form and variant of an entry, with the gloss of each sense. Affixes and phrases are left out."""
    for entry in parsed(content, origin).iterfind("entry"):
        stem = text_of(entry.find("lexical-unit/form/text"))
        kinds = " ".join(trait.get("value", "") for trait in entry.iterfind("trait[@name='morph-type']"))
        if (
            entry.get("dateDeleted")
            or "fix" in kinds
            or "clitic" in kinds
            or leipzig.surface_forms(stem) != stem.split()
            or " " in stem
        ):
            continue
        variants = [text_of(variant.find("form/text")) for variant in entry.iterfind("variant")]
        for sense in entry.iterfind("sense"):
            gloss = leipzig.joined(stem, [(stem, text_of(sense.find("gloss/text")))])[1]
            yield from (Word(form, stem, gloss) for form in [stem, *variants] if len(form.split()) == 1)
