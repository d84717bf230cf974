"""The words that a dictionary lists, with their morphs or stems. The user's corrections are always among them."""

import polars as pl

from morphdb.errors import warn
from morphdb.session import Session

_WORD = pl.col("word")
# A warning names this many words.
_EXAMPLES = 3


def segmented(session: Session, job: str, method: str | None, reserved: str) -> pl.DataFrame:
    """`word`, `count` and `morphs`, most frequent first. A corrected word outside the corpus counts once."""
    corrected = session.rows("export/corrections").select("word", "morphs").drop_nulls()
    counts = session.rows("export/counts")
    added = corrected.join(counts, on="word", how="anti", maintain_order="left")
    counts = pl.concat([counts, added.select("word", count=1)], how="vertical_relaxed")
    found = session.call(session.macro(job, method), counts.select("word")).rename({"result": "morphs"})
    # The macros of the other methods know nothing of corrections.
    entries = counts.join(found.update(corrected, on="word"), on="word", maintain_order="left")
    return _without(entries, _WORD.str.contains(reserved))


def stemmed(session: Session, method: str | None, reserved: str) -> pl.DataFrame:
    """`word` and `stem`, in the order of the words."""
    macro, corrected = session.macro("stem", method), session.rows("export/corrections")
    sources = [session.rows("export/counts"), corrected]
    if session.has_groups and macro == session.macro("stem", None):
        sources.append(session.rows("export/held_words"))
    words = pl.concat(source.select("word") for source in sources).unique()
    found = session.call(macro, words).rename({"result": "stem"})
    # The macros of the other methods know nothing of corrections.
    entries = found.update(corrected.select("word", "stem"), on="word").sort("word")
    return _without(entries, _WORD.str.contains(reserved) | pl.col("stem").str.contains(reserved))


def _without(entries: pl.DataFrame, is_unusable: pl.Expr) -> pl.DataFrame:
    if words := entries.filter(is_unusable)["word"].to_list():
        examples = ", ".join(map(repr, words[:_EXAMPLES]))
        warn(f"left out {len(words)} word(s) with a character that this format reserves, such as {examples}")
    return entries.remove(is_unusable)
