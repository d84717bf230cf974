"""Asks the analyser about the words, and then about the candidates of those that it rejects."""

from typing import Any

import polars as pl

from morphdb.system.forks import require_polars
from morphdb.using.backoff.analyser import Analyser, Function
from morphdb.using.backoff.candidates import candidates
from morphdb.using.backoff.command import Command
from morphdb.using.backoff.lexicon import Lexicon
from morphdb.using.model_file import ModelFile
from morphdb.using.word_columns import Words, as_words

# Most words need only their first few candidates. So the analyser is asked about the best two of each word,
# then about those up to rank eight for the words that are still unknown, and then about the rest.
_ROUNDS = [2, 8]
# A word has dozens of candidates, so they are made for this many words at a time, to bound memory.
_BATCH_WORDS = 50_000


def recognise(model: ModelFile, words: Words, analyser: Any, method: str | None = None) -> pl.DataFrame:
    """`word, root, source` for each word, in order. Root and source are null if nothing is recognised.

    The source is `analyser` if it knew the word itself, `stem` if it knew a candidate stem, and
    `restored` if it knew one with a learnt ending. `analyser` is a function of a word, a Lexicon or
    anything that Lexicon takes, a Command or its list of arguments, or a Hunspell.
    """
    require_polars()
    given = as_words(words).to_frame()
    # Refuses a wrong method before the analyser is run, and even if it knows every word.
    model.macro("stem", method)
    analyser = as_analyser(analyser)
    distinct = given.filter(pl.col("word") != "").unique(maintain_order=True)
    known = analyser.roots(distinct["word"]).with_columns(source=pl.lit("analyser"))
    rejected = distinct.join(known, on="word", how="anti")
    found = [known]
    for batch in rejected.iter_slices(_BATCH_WORDS):
        found += _first_recognised(candidates(model, batch, method), analyser)
    return given.join(pl.concat(found), on="word", how="left", maintain_order="left")


def as_analyser(analyser: Any) -> Analyser:
    if isinstance(analyser, Analyser):
        return analyser
    if isinstance(analyser, list | tuple):
        return Command(analyser)
    return Function(analyser) if callable(analyser) else Lexicon(analyser)


def _first_recognised(waiting: pl.DataFrame, analyser: Analyser) -> list[pl.DataFrame]:
    found = []
    for last_rank in [*_ROUNDS, float("inf")]:
        tried = waiting.filter(pl.col("rank") <= last_rank)
        if len(tried):
            roots = analyser.roots(tried["candidate"].unique().sort()).rename({"word": "candidate"})
            best = tried.join(roots, on="candidate").sort("rank").unique("word", keep="first")
            found.append(best.select("word", "root", "source"))
            waiting = waiting.filter(pl.col("rank") > last_rank).join(best, on="word", how="anti")
    return found
