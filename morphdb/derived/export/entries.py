"""The words that a dictionary lists, with their morphs or stems. Corrected words are always among them."""

import polars as pl

from morphdb.errors import warn
from morphdb.using.model_file import ModelFile

_WORD = pl.col("word")
# A warning names this many words.
_EXAMPLES = 3


def segmented(
    model: ModelFile, job: str, method: str | None, private: pl.DataFrame, reserved: str
) -> pl.DataFrame:
    """`word`, `count` and `morphs`, most frequent first. A corrected word outside the corpus counts once."""
    corrected = model.rows("export/corrections").drop_nulls("morphs").select("word")
    counts = model.rows("export/counts").join(private, on="word", how="anti", maintain_order="left")
    added = corrected.join(counts, on="word", how="anti", maintain_order="left").with_columns(count=1)
    counts = pl.concat([counts, added], how="vertical_relaxed")
    found = model.call(model.macro(job, method), counts.select("word"))
    found = _with_corrections(found, model, "segment", method, corrected).rename({"result": "morphs"})
    return _without(counts.join(found, on="word", maintain_order="left"), _WORD.str.contains(reserved))


def stemmed(model: ModelFile, method: str | None, private: pl.DataFrame, reserved: str) -> pl.DataFrame:
    """`word` and `stem`, in the order of the words."""
    macro, corrected = model.macro("stem", method), model.rows("export/corrections").select("word")
    sources = [model.rows("export/counts").select("word"), corrected]
    if macro == model.macro("stem", None):
        sources.append(model.rows("export/held_words"))
    found = model.call(macro, pl.concat(sources).unique().join(private, on="word", how="anti"))
    found = _with_corrections(found, model, "stem", method, corrected).rename({"result": "stem"})
    return _without(found.sort("word"), _WORD.str.contains(reserved) | pl.col("stem").str.contains(reserved))


def _with_corrections(
    found: pl.DataFrame, model: ModelFile, job: str, method: str | None, corrected: pl.DataFrame
) -> pl.DataFrame:
    """Only the default method knows of corrections, so it answers for the corrected words."""
    if model.macro(job, method) == model.macro(job, None):
        return found
    answers = model.call(model.macro(job, None), corrected)
    return pl.concat([found.join(corrected, on="word", how="anti"), answers])


def _without(entries: pl.DataFrame, is_unusable: pl.Expr) -> pl.DataFrame:
    if words := entries.filter(is_unusable)["word"].to_list():
        examples = ", ".join(map(repr, words[:_EXAMPLES]))
        warn(f"left out {len(words)} word(s) with a character that this format reserves, such as {examples}")
    return entries.remove(is_unusable)
