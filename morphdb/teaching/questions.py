"""Which words to ask about next."""

import polars as pl

from morphdb.errors import ParameterError
from morphdb.learning.kernels.lexicon.sums import total
from morphdb.system.forks import require_polars
from morphdb.teaching.store import stored_answers
from morphdb.using.model_file import ModelFile
from morphdb.using.privacy import private_words

# An answer mends its own word, but a count says less than it seems to about another text.
_COUNT_POWER = 0.75
# It also mends some of the other doubtful words that end in the same letters, or that are in its group.
_ENDING_SIZE = 3
_ENDING_SHARE = 0.05
_GROUP_SHARE = 0.3
# Each further word of a group is worth this share of the one before, whose answer will probably settle it.
_SAME_GROUP = 0.3
# A lemma with this probability in percent is settled.
_SURE = 90
# This many other forms fit in a line of the terminal.
_SHOWN_FORMS = 6


def doubts(model: ModelFile) -> pl.DataFrame:
    """`word, count, stem, lemma, percent, is_open` for each corpus word. One that was asked is closed."""
    require_polars()
    with model.explaining_failures(), model.cursor() as cursor:
        answers = stored_answers(cursor)
    closed = answers.filter(
        pl.any_horizontal(pl.col("lemma", "stem").is_not_null(), pl.col("source") == "skip")
    )
    return model.rows("teaching/open_words", closed=closed.select("word"))


def worth_asking(words: pl.DataFrame, n: int, among: pl.Series | None = None) -> pl.DataFrame:
    """The `n` rows of `doubts` whose answers should mend the most running words."""
    own, ending = pl.col("own"), pl.col("word").str.tail(_ENDING_SIZE)
    valued = (
        words.filter("is_open")
        .with_columns(doubt=1 - pl.col("percent") / 100)
        .with_columns(own=pl.col("doubt") * pl.col("count") ** _COUNT_POWER)
        .with_columns(
            own + _GROUP_SHARE * pl.col("doubt") * (total(own).over("stem") - own),
            alike=_ENDING_SHARE * pl.col("doubt") * total(own).over(ending),
        )
    )
    if among is not None:
        valued = valued.filter(pl.col("word").is_in(among.implode()))

    def best_first(rows: pl.DataFrame, value: pl.Expr) -> pl.DataFrame:
        ranked = rows.with_columns(value=value.round(6))
        return ranked.sort("value", "count", "word", descending=[True, True, False])

    valued = best_first(valued, own + pl.col("alike"))
    valued = best_first(valued, own + pl.col("alike") / pl.col("word").cum_count().over(ending) ** 2)
    return best_first(valued, pl.col("value") * _SAME_GROUP ** pl.int_range(pl.len()).over("stem")).head(n)


def questions(model: ModelFile, n: int, among: pl.Series | None) -> pl.DataFrame:
    """`word, forms`: the words most worth asking about, each with the commonest other words of its group."""
    if isinstance(n, bool) or not isinstance(n, int) or n < 0:
        raise ParameterError(f"the number of questions must be a whole number of 0 or more, not {n!r}")
    words = doubts(model)
    private = private_words(model)
    if among is not None:
        among = model.rows("teaching/normalise", typed=among.to_frame("word"))["word"]
        private = private.remove(pl.col("word").is_in(among.implode()))
    # Questions are made to be passed on, to a colleague or a language model.
    words = words.join(private, on="word", how="anti", maintain_order="left")
    asked = worth_asking(words, n, among).select("word", "stem")
    others = asked.join(words.select("stem", form="word"), on="stem", maintain_order="left_right")
    return others.group_by("word", maintain_order=True).agg(
        forms=pl.col("form").filter(pl.col("form") != pl.col("word")).head(_SHOWN_FORMS)
    )


def settled(model: ModelFile) -> float:
    """The share of the corpus's running words whose lemma the user gave, or the ranker is sure of."""
    words = doubts(model)
    return float(words.filter(pl.col("percent") >= _SURE)["count"].sum()) / float(words["count"].sum())
