"""The known words with their morphs or stems, as the lines that other tools read."""

import polars as pl

from morphdb.derived.export.entries import segmented, stemmed
from morphdb.using.model_file import ModelFile

_MORPHS = pl.col("morphs")


def morfessor(model: ModelFile, method: str | None, private: pl.DataFrame) -> pl.Series:
    """Lines such as `12 walk + ed`, where 12 is the word's count."""
    words = segmented(model, "segment", method, private, reserved=r"\s")
    return words.select(pl.format("{} {}", "count", _MORPHS.list.join(" + "))).to_series()


def morpho_challenge(model: ModelFile, method: str | None, private: pl.DataFrame) -> pl.Series:
    """Lines such as `walked<TAB>walk ed`.

    The method lsv gives labels in place of morphs, so that all spellings of one morpheme look the same.
    """
    words = segmented(model, "labels" if method == "lsv" else "segment", method, private, reserved=r"[\s,]")
    return words.sort("word").select(pl.format("{}\t{}", "word", _MORPHS.list.join(" "))).to_series()


def elasticsearch(model: ModelFile, method: str | None, private: pl.DataFrame) -> pl.Series:
    """Lines such as `walk, walked => walk`. A stem is listed too, so that no later stemmer changes it."""
    words = stemmed(model, method, private, reserved=r"[\s,#\\]|=>")
    families = words.group_by("stem").agg(pl.col("word").sort().str.join(", ")).sort("stem")
    return families.select(pl.format("{} => {}", "word", "stem")).to_series()


def solr(model: ModelFile, method: str | None, private: pl.DataFrame) -> pl.Series:
    """Lines such as `walked<TAB>walk`."""
    words = stemmed(model, method, private, reserved=r"\s|^#")
    return words.select(pl.format("{}\t{}", "word", "stem")).to_series()
