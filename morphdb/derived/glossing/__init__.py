"""`Model.gloss`: fills the empty morpheme and gloss lines of a file, or glosses plain text."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import polars as pl

from morphdb import leipzig
from morphdb.derived.glossing import examples
from morphdb.errors import ModelError, some, unknown
from morphdb.reading.interlinear import elan, flex, read_document, toolbox
from morphdb.reading.interlinear.answers import Tiers
from morphdb.reading.interlinear.sentences import Document, Sentence, Word, parsed_tiers
from morphdb.reading.origin import origin_of
from morphdb.reading.text.lines import read_lines
from morphdb.storage.safe_output import new_output
from morphdb.system.progress import log
from morphdb.using.model_file import ModelFile

_EXAMPLES: dict[str, Callable[[Sequence[Sentence]], str]] = {
    "text": examples.aligned_text,
    "html": examples.html_page,
    "latex": examples.latex,
}
FORMATS = ("toolbox", "flextext", "eaf", *_EXAMPLES)
_SUFFIXES = {".flextext": "flextext", ".eaf": "eaf", ".html": "html", ".htm": "html", ".tex": "latex"}
_SUFFIXES |= dict.fromkeys([".sfm", ".tbt", ".db"], "toolbox")
_OTHER_NAMES = {"flex": "flextext", "elan": "eaf", "tex": "latex"}
_SENTENCE_END = re.compile(r"(?<=\w[.!?।؟])\s+(?=\w)")
# A word whose gloss is less likely than this is doubtful.
_SURE = 0.7
# The memory of one query grows with its sentences.
_BATCH = 1000


def gloss(
    model: ModelFile,
    path: Path,
    output: Path,
    format: str | None,
    tiers: Tiers,
    encoding: str | None,
    *,
    mark: bool,
    force: bool,
) -> pl.DataFrame:
    format = _OTHER_NAMES.get(str(format).lower(), format and format.lower()) or _SUFFIXES.get(
        output.suffix.lower()
    )
    if format not in (None, *FORMATS):
        raise unknown("format", str(format), FORMATS)
    if not model.table("morphemes", "morpheme"):
        raise ModelError(f"{model.path} has no glosses to go by: give it some with teach --glossed FILE")
    taught = parsed_tiers(next(iter(model.rows("glossing/markers")["word"]), None))
    document = _document(path, parsed_tiers(tiers), taught, encoding)
    sentences = document.sentences if document else _plain_sentences(path, encoding)
    format = format or (document.format if document else "text")
    with new_output(output, model.path, force=force) as draft:
        for start in range(0, len(sentences), _BATCH):
            _fill(model, sentences[start : start + _BATCH])
        unknowns = _unknown_stems(sentences)
        _mark_doubts(sentences, is_shown=mark or format in _EXAMPLES)
        if format in _EXAMPLES:
            draft.write_text(_EXAMPLES[format](sentences), "utf-8")
        else:
            is_own = document and document.format == format
            draft.write_bytes(
                (document if document and is_own else _converted(sentences, format, taught)).filled()
            )
    return unknowns


def _document(
    path: Path, tiers: Mapping[str, str], taught: Mapping[str, str], encoding: str | None
) -> Document | None:
    document = read_document(path, tiers, encoding, taught)
    if isinstance(document, toolbox.Toolbox):
        document.new_markers |= {**taught, **tiers}
    if document and document.skipped:
        origin_of(path).warn(
            "had such records",
            f"left {len(document.skipped)} record(s) whose lines do not match: {some(document.skipped)}",
        )
    return document


def _plain_sentences(path: Path, encoding: str | None) -> list[Sentence]:
    texts = (text.split() for line in read_lines(path, encoding) for text in _SENTENCE_END.split(line))
    if not (sentences := [Sentence(list(map(Word, items))) for items in texts if items]):
        raise origin_of(path).error("it has no text to gloss")
    return sentences


def _fill(model: ModelFile, sentences: list[Sentence]) -> None:
    """Gives each word the lines that it lacks. They agree with the line that a person has written."""
    texts = pl.DataFrame(
        [(each.text, each.translation) for each in sentences], ["text", "translation"], orient="row"
    )
    readings = defaultdict(list)
    for number, position, *reading in model.rows(
        "glossing/readings", sentences=texts.with_row_index("id")
    ).rows():
        readings[number, position].append(reading)
    meanings = {
        morpheme.lower(): gloss for morpheme, gloss in reversed(model.table("morphemes", "morpheme, gloss"))
    }
    for number, sentence in enumerate(sentences):
        for position, word in enumerate(sentence.words, 1):
            if word.morphemes and word.gloss:
                continue
            fitting = [
                (morphemes, gloss, probability)
                for morphemes, gloss, probability in readings[number, position]
                if word.morphemes.lower() in ("", morphemes.lower()) and word.gloss in ("", gloss)
            ]
            morphemes, gloss, word.certainty = (
                fitting[0] if fitting else (word.text, _by_morpheme(word.morphemes, meanings), 0)
            )
            word.morphemes, word.gloss = word.morphemes or morphemes, word.gloss or gloss


def _by_morpheme(morphemes: str, meanings: Mapping[str, str]) -> str:
    return re.sub(
        f"[^{leipzig.MARKS}]+", lambda form: meanings.get(form[0].lower(), leipzig.UNKNOWN), morphemes
    )


def _unknown_stems(sentences: list[Sentence]) -> pl.DataFrame:
    """`morpheme, count, words`, the commonest first."""
    rows = [
        (part.form, word.text.strip(".,;:!?"))
        for sentence in sentences
        for word in sentence.words
        if word.certainty is not None and any(map(str.isalpha, word.text))
        for part in leipzig.segments(word.morphemes, word.gloss)
        if part.gloss == leipzig.UNKNOWN
    ]
    found = pl.DataFrame(rows, {"morpheme": pl.String, "words": pl.String}, orient="row").group_by("morpheme")
    return found.agg(pl.len().alias("count"), pl.col("words").unique().sort()).sort(
        "count", "morpheme", descending=[True, False]
    )


def _mark_doubts(sentences: list[Sentence], *, is_shown: bool) -> None:
    guessed = [word for sentence in sentences for word in sentence.words if word.certainty is not None]
    doubtful = [
        word for word in guessed if (word.certainty or 0) < _SURE and leipzig.UNKNOWN not in word.gloss
    ]
    log.info("glossed %d word(s), of which %d are doubtful", len(guessed), len(doubtful))
    for word in doubtful if is_shown else ():
        word.gloss += leipzig.UNKNOWN


def _converted(sentences: list[Sentence], format: str, taught: Mapping[str, str]) -> Document:
    """A new document that has the same words, and waits to be filled with their lines."""
    origin, markers = origin_of(format), toolbox.USUAL_MARKERS | dict(taught)
    document: Document = (
        toolbox.Toolbox(toolbox.written(sentences, markers), origin, markers, "utf-8")
        if format == "toolbox"
        else flex.Flex(flex.written(sentences), origin)
        if format == "flextext"
        else elan.Elan(elan.written(sentences), origin, {})
    )
    for new, old in zip(document.sentences, sentences, strict=True):
        for word, done in zip(new.words, old.words, strict=True):
            word.morphemes, word.gloss, word.certainty = done.morphemes, done.gloss, done.certainty or 1
    return document
