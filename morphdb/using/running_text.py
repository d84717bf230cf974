"""Segments or stems the words of running text, and leaves all else as it is, URLs and markup too."""

from collections.abc import Callable, Iterator
from functools import partial

import polars as pl

from morphdb.errors import ParameterError
from morphdb.sqlfiles.word_characters import APOSTROPHES
from morphdb.system.forks import require_polars
from morphdb.using.model_file import ModelFile
from morphdb.using.word_columns import Analyser, Analysis, Words, as_words

Rewriter = Callable[[Words], pl.Series]

# The pieces of a text take some thirty times its memory, so about this many bytes are rewritten at a time.
_BATCH = 2_000_000
# How far to read beyond a cut in a long text, to see the end of a URL or a tag that the cut would split.
_LOOKAHEAD = 100_000


def segmenter(model: ModelFile, method: str | None, marker: str) -> Rewriter:
    """A marker that the text already holds is doubled, so that the cuts can be undone exactly."""
    require_polars()
    if not marker or pl.Series([marker]).str.contains(r"[\pL\pM\pN\r\n]").item():
        raise ParameterError(f"the marker must be signs such as @@, without letters or digits: {marker!r}")
    if not set(marker).isdisjoint(_word_signs(model)):
        raise ParameterError(f"this model spells words with a sign in the marker {marker!r}: choose another")
    mark = partial(_marked, model, model.macro("segment", method), marker)
    return _rewriter(model, mark, pl.col("word").str.replace_many([marker], [2 * marker]))


def stemmer(model: ModelFile, method: str | None, job: str = "stem") -> Rewriter:
    """`job` is stem or lemma."""
    return _rewriter(model, partial(_stemmed, model, model.macro(job, method)), pl.col("word"))


def _rewriter(model: ModelFile, tokens: Analyser, gap: pl.Expr) -> Rewriter:
    """A function that rewrites the tokens of texts by `tokens`, and what lies between them by `gap`.

    It is made of partial functions, since a closure cannot be pickled.
    """
    gaps = rf"(?:{_verbatim_pattern(model)}|[^\pL\pN{pl.escape_regex(_word_signs(model))}])+"
    # The dot takes a word character that has no word around it, which then comes back as it is.
    pattern = f"{gaps}|{model.rows('pipelines/pattern').item()}|."
    rewrite_pieces = partial(_rewrite_pieces, tokens, gaps, gap)
    return partial(_rewrite, pattern, Analysis("piece", pl.String(), rewrite_pieces))


def _word_signs(model: ModelFile) -> str:
    """The model's word characters, in every way that they may be typed."""
    return model.word_characters.replace("'", APOSTROPHES)


def _verbatim_pattern(model: ModelFile) -> str:
    """The pattern for URLs and markup, which lie between tokens as spaces and punctuation do."""
    verbatim = model.rows("pipelines/verbatim").item()
    # In DuckDB \b knows only ASCII letters. Polars is told to do the same, and is slow otherwise.
    return verbatim.replace(r"\b", r"(?-u:\b)")


def _marked(model: ModelFile, macro: str, marker: str, tokens: pl.DataFrame) -> pl.DataFrame:
    return model.rows("pipelines/marked", {"marker": marker}, analysed=model.call(macro, tokens))


def _stemmed(model: ModelFile, macro: str, tokens: pl.DataFrame) -> pl.DataFrame:
    settings = {"word_characters": model.word_characters}
    return model.rows("pipelines/stemmed", settings, analysed=model.call(macro, tokens))


def _rewrite_pieces(tokens: Analyser, gaps: str, gap: pl.Expr, pieces: pl.DataFrame) -> pl.DataFrame:
    is_gap = pl.col("word").str.contains(f"^{gaps}")
    return pl.concat([pieces.filter(is_gap).with_columns(result=gap), tokens(pieces.filter(~is_gap))])


def _rewrite(pattern: str, analysis: Analysis, texts: Words) -> pl.Series:
    require_polars()
    rewrite = partial(_rewrite_batch, pattern, analysis)
    texts = as_words(texts).alias("text")
    rewritten = texts.clear()
    for batch in _batches(texts):
        if len(batch) == 1 and (batch.str.len_bytes().item() or 0) > _BATCH:
            parts = (rewrite(pl.Series("text", [part])).item() for part in _parts(pattern, batch.item()))
            rewritten.append(pl.Series(["".join(parts)]))
        else:
            rewritten.append(rewrite(batch))
    return rewritten


def _batches(texts: pl.Series) -> Iterator[pl.Series]:
    """Runs of texts, each under twice _BATCH bytes. A text that is longer than _BATCH comes alone."""
    size = pl.first().str.len_bytes().fill_null(0).cast(pl.Int64)
    runs = pl.struct(number=size.cum_sum() // _BATCH, is_long=size > _BATCH).rle().struct.field("len")
    start = 0
    for length in texts.to_frame().select(runs).to_series():
        yield texts.slice(start, length)
        start += length


def _parts(pattern: str, text: str) -> Iterator[str]:
    """A long text in parts, each of which ends where a piece does."""
    start = 0
    while start < len(text):
        window = pl.Series([text[start : start + _BATCH + _LOOKAHEAD]])
        ends = window.str.extract_all(pattern)[0].str.len_chars().cum_sum()
        size = ends[max(0, int((ends <= _BATCH).sum()) - 1)]
        yield text[start : start + size]
        start += size


def _rewrite_batch(pattern: str, analysis: Analysis, texts: pl.Series) -> pl.Series:
    pieces = texts.str.extract_all(pattern).to_frame("piece").with_row_index().explode("piece")
    rewritten = (
        pieces.with_columns(analysis(pieces["piece"]))
        .drop_nulls()
        .group_by("index")
        .agg(pl.col("piece").str.join(""))
    )
    joined = texts.to_frame().with_row_index().join(rewritten, on="index", how="left", maintain_order="left")
    return joined.select(text=pl.coalesce("piece", "text")).to_series()
