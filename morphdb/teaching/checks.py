"""The one check of answers, whichever way they come in. It judges them by what they would do to the model.

The limits were set so that no part of a real speaker's answers is refused: see `benchmarks.checks`.
"""

from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from typing import NoReturn

import duckdb
import polars as pl

from morphdb.errors import InputError, some, warn
from morphdb.sqlfiles.folders import query
from morphdb.teaching.likeness import spelt
from morphdb.teaching.store import stored_answers

# A dictionary has a few oddities: lemmas such as Mr., and circles of homographs such as Falle and fallen.
_ROWS_PER_ODDITY, _DICTIONARY_ROWS = 100, 500
# The model is sure of a lemma that has this probability in percent.
_SURE, _FAIRLY_SURE = 80, 65
# The forms of "be" are unrelated too. But their lemma is a common word, and they are few among the answers.
_FEW_FAMILIES, _MANY_FAMILIES = 3, 8
_RARE_LEMMA, _SOME_ROWS, _MOST_ROWS = 0.002, 0.03, 0.5
# Answers overturn the model at each of these certainties if there are so many of them, and so many for each
# form on which the two agree. They must also outweigh the words that both leave as they are.
_OVERTURNING, _PER_UNCHANGED_WORD = [(90, 4, 2), (55, 7, 1), (40, 7, 3)], 0.1
_TRUST = "If they are right, pass --trust"
_COLUMNS = f"If the lemma comes first, give --columns lemma,word. {_TRUST}"
# A list is reversed if it has this many words with several lemmas, for each lemma with several words.
_FANS = 4

_word, _lemma, _guess = pl.col("word"), pl.col("lemma"), pl.col("guess")
_is_sure = pl.col("percent") >= _SURE


def checked(
    connection: duckdb.DuckDBPyConnection,
    answers: pl.DataFrame,
    *,
    trust: bool,
    pending: pl.DataFrame | None = None,
) -> pl.DataFrame:
    """The rows of `answers` to store. With `trust`, only what could do no good is refused.

    `pending` are earlier answers that the store does not have yet.
    """
    said = spelt(connection, answers)
    if not trust:
        _refuse_typed_guesses(connection, said.filter(source="guess"))
    said = said.remove(source="guess")
    left_out = _not_words(answers, said, trust)
    said = said.filter("is_one_word")
    earlier = spelt(
        connection, pl.concat([stored_answers(connection), answers.clear() if pending is None else pending])
    )
    stated = answers.remove(
        pl.col("source").is_in(["guess", "skip", "annotations", "glossed", "markers", "rule"])
    )
    connection.register("typed", stated.select("word").to_arrow())
    earlier = earlier.join(connection.sql(query("teaching/normalise")).pl(), on="word", how="anti")
    refuse_circles(said, earlier)
    if not trust and len(said):
        beliefs = model_beliefs(connection)
        refuse_mistakes(with_beliefs(said, beliefs), with_beliefs(earlier, beliefs))
    return answers.remove(pl.int_range(pl.len()).is_in(left_out.implode()) | (pl.col("source") == "guess"))


def model_beliefs(connection: duckdb.DuckDBPyConnection) -> pl.DataFrame:
    """Each corpus `word` with its learnt group, and with the model's `guess` and its `percent` now."""
    return connection.sql(query("teaching/beliefs")).pl()


def with_beliefs(said: pl.DataFrame, beliefs: pl.DataFrame) -> pl.DataFrame:
    """The lemma's columns end in _lemma. A word is related to a lemma if it is like it, or in its group."""
    rows = said.join(beliefs, on="word", how="left", maintain_order="left")
    rows = rows.join(
        beliefs, left_on="lemma", right_on="word", how="left", maintain_order="left", suffix="_lemma"
    )
    return rows.with_columns(
        is_related=pl.col("is_alike") | (pl.col("stem") == pl.col("stem_lemma")).fill_null(False)
    )


def refuse_circles(said: pl.DataFrame, earlier: pl.DataFrame) -> None:
    rows = pl.concat([earlier, said]).filter(_word != _lemma)
    inner = _towards_circles(_towards_circles(rows, "word", "lemma"), "lemma", "word")
    is_odd = inner["is_alike"].all() and "correct" not in inner["source"]
    if len(inner.join(said, on=["word", "lemma"], how="semi")) and not (
        is_odd and _ROWS_PER_ODDITY * len(inner) <= len(earlier) + len(said)
    ):
        advice = "Keep one direction. To take back an earlier answer, withdraw it or use teach --undo"
        _refuse("these would lead in a circle", inner, advice)


def _towards_circles(rows: pl.DataFrame, source: str, target: str) -> pl.DataFrame:
    """The rows from which a path of steps from `source` to `target` leads into a circle."""
    rows = rows.filter(pl.col(target).is_in(rows[source].implode()))
    order = TopologicalSorter(dict(rows.group_by(source).agg(target).rows()))
    ending: list[str] = []
    with suppress(CycleError):
        order.prepare()
    while ready := order.get_ready():
        order.done(*ready)
        ending += ready
    return rows.remove(pl.col(target).is_in(ending))


def refuse_mistakes(said: pl.DataFrame, earlier: pl.DataFrame) -> None:
    """Both frames come from `with_beliefs`."""
    unrelated = pl.concat([said, earlier]).filter(~pl.col("is_related"))
    families, rows = pl.coalesce("stem", "word").n_unique(), len(said) + len(earlier)
    is_rare = pl.col("group_count_lemma").first().fill_null(0) < _RARE_LEMMA * pl.sum("count")
    regular = (
        pl.col("stem")
        .filter(_is_sure & (_guess != _word) & pl.col("is_regular") & ~pl.col("is_given"))
        .n_unique()
    )
    is_mark = (families >= _FEW_FAMILIES) & (
        (is_rare & (families - _FEW_FAMILIES + 1 >= _SOME_ROWS * rows))
        | ((families >= _MANY_FAMILIES) & (families >= _MOST_ROWS * rows))
        | (regular >= _FEW_FAMILIES)
    )
    marked = unrelated.filter(is_mark.over("lemma")).join(said.remove("is_related"), on="lemma", how="semi")
    if len(marked):
        advice = f"Give each word its own lemma; in a sheet, 1 says that the guess is right. {_TRUST}"
        _refuse("unrelated words would get one lemma", marked.sort("lemma", maintain_order=True), advice)
    _refuse_overturning(said)
    _refuse_fanning_out(said.filter(_word != _lemma))


def _refuse_fanning_out(forms: pl.DataFrame) -> None:
    """A lemma has several forms far more often than a form has several lemmas."""
    fanned = forms.filter(_lemma.n_unique().over("word") > 1)
    gathered = forms.filter(_word.n_unique().over("lemma") > 1)
    if fanned["word"].n_unique() >= _FANS * (1 + gathered["lemma"].n_unique()):
        _refuse("many words would get several lemmas", fanned.sort("word", maintain_order=True), _COLUMNS)


def _refuse_overturning(said: pl.DataFrame) -> None:
    """An irregular form that the model left alone overturns nothing: it had no evidence about that word."""
    has_forms = (_guess != _word) | (pl.col("members") > pl.col("members_lemma").fill_null(1) + 1)
    is_backwards = (pl.col("guess_lemma") == _word) | (~pl.col("is_related") & has_forms)
    # A lemma that is given to several of its forms shows another convention, not a reversed list.
    is_backwards &= (_lemma != _word).sum().over("lemma") < 2
    changed = said.filter(is_backwards & ~pl.col("is_given") & (_lemma != _word) & (_lemma != _guess))
    agreeing = said.filter(_lemma == _guess)
    forms = len(agreeing.filter(_lemma != _word))
    unchanged = len(agreeing.filter(pl.col("percent") >= _FAIRLY_SURE, _lemma == _word))
    for percent, fewest, per_form in _OVERTURNING:
        overturned = changed.filter(pl.col("percent") >= percent)
        if len(overturned) >= fewest and len(overturned) > max(
            per_form * forms, _PER_UNCHANGED_WORD * unchanged
        ):
            _refuse("these would overturn most of what the model is sure of", overturned, _COLUMNS)


def _refuse_typed_guesses(connection: duckdb.DuckDBPyConnection, guesses: pl.DataFrame) -> None:
    """In a sheet's rows without an answer, each guess is one that the model makes or has made."""
    connection.register("guesses", guesses.to_arrow())
    if len(guesses) and len(typed := connection.sql(query("teaching/typed_guesses")).pl()):
        advice = "Move them to the column lemma. If the sheet is from another model, --trust ignores them"
        _refuse("these guesses are not the model's, and look typed over", typed, advice)


def _not_words(answers: pl.DataFrame, said: pl.DataFrame, trust: bool) -> pl.Series:
    """The places of the rows that are left out, since their lemma is not one word."""
    places = said.remove("is_one_word")["place"]
    rows = answers[places].select("word", lemma=pl.coalesce("lemma", "stem"))
    is_dictionary = len(said) >= max(_DICTIONARY_ROWS, _ROWS_PER_ODDITY * len(rows))
    if len(rows) == len(said) > 0 or "correct" in said.remove("is_one_word")["source"]:
        _refuse("a lemma or a stem must be one word, unlike these", rows, "Type the word alone")
    if len(rows) and not (trust or is_dictionary):
        _refuse(
            "a lemma must be one word, unlike these", rows, "Mend them, or pass --trust to leave them out"
        )
    if len(rows):
        warn(f"left out {len(rows)} row(s) whose lemma is not one word: {_shown(rows)}")
    return places


def _shown(rows: pl.DataFrame) -> str:
    return some(
        rows.select(pl.format("{} -> {}", _word.str.head(40), _lemma.str.head(40))).to_series().to_list()
    )


def _refuse(cause: str, rows: pl.DataFrame, advice: str) -> NoReturn:
    raise InputError(f"nothing was stored: {cause}: {_shown(rows)}. {advice}")
