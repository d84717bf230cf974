"""From the probabilities of the candidates to one lemma for each word, and to the groups that follow."""

import polars as pl

# What the whole group makes of a candidate counts this much beside the word's own probability.
_GROUP_WEIGHT = 0.5
# A word leaves its group, or a group joins another, only for a lemma that scores this much better.
_LEAST_MARGIN = 0.1
# With this many answers, the margin has come halfway down from 1. So the first few change little elsewhere.
_HALFWAY_ANSWERS = 10


def decide(words: pl.DataFrame, rows: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """`word, lemma, shown, certainty` for some whole groups of `words`.

    `rows` has `id, group, lemma, is_member, probability`. Words with the same `lemma` form a group.
    `shown` is that lemma, or the word itself if that is likelier but too doubtful to split the group.
    """
    scored = _scored(words, rows, given)
    usual = 1 / (1 + len(given) / _HALFWAY_ANSWERS) if len(given) else float("inf")
    margin = pl.when("is_answered_group").then(_LEAST_MARGIN).otherwise(max(usual, _LEAST_MARGIN))
    score, lemma = pl.col("score"), pl.col("lemma")

    is_inside = pl.col("is_member") | pl.col("is_answered_group")
    merit = pl.when(is_inside).then("support").otherwise(pl.col("support") - margin)
    of_groups = _best(scored.filter("is_shared"), "group", merit).select("group", shared="lemma")
    scored = scored.join(of_groups, on="group")
    stays = lemma == pl.col("shared")
    chosen = _best(scored, "id", pl.when(stays).then(score).otherwise(score - margin))
    shown = _best(scored.filter(stays | (lemma == pl.col("word"))), "id", score)
    found = chosen.join(shown.select("id", shown="lemma", shown_probability="probability"), on="id").select(
        "word",
        "lemma",
        shown=pl.when(stays).then("shown").otherwise("lemma"),
        certainty=pl.when(stays).then("shown_probability").otherwise("probability"),
    )
    return _with_answers(_followed(_with_answers(found, given)), given)


def _scored(words: pl.DataFrame, rows: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """Adds each candidate's `support` in the group, and its `score`."""
    probability, answer = pl.col("probability"), pl.col("answer")
    known = words.select("id", "word", "members", weight=pl.col("count").log1p()).join(
        given.rename({"lemma": "answer"}), on="word", how="left"
    )
    known = known.join(rows.select("id", "group").unique("id"), on="id").with_columns(
        weight=pl.col("weight") / pl.col("weight").sum().over("group"),
        is_answered_group=answer.is_not_null().any().over("group"),
    )
    rows = rows.join(known.drop("group"), on="id").with_columns(
        probability=pl.when(answer.is_null()).then(probability).otherwise(pl.col("lemma") == answer).round(4)
    )
    of_groups = rows.group_by("group", "lemma").agg(
        support=(probability * pl.col("weight")).sum().round(4), is_shared=pl.len() == pl.first("members")
    )
    rows = rows.join(of_groups, on=["group", "lemma"])
    return rows.with_columns(score=(probability + _GROUP_WEIGHT * pl.col("support")) / (1 + _GROUP_WEIGHT))


def _best(rows: pl.DataFrame, key: str, merit: pl.Expr) -> pl.DataFrame:
    """The row with the most merit for each `key`. Of two that tie, the first lemma in the alphabet."""
    best = rows.with_columns(merit=merit).filter(pl.col("merit") == pl.col("merit").max().over(key))
    return best.sort("lemma").unique(key, keep="first")


def _with_answers(found: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """An answer stands, and its lemma is a form of itself unless another answer says otherwise."""
    lemmas = given.select(word=pl.col("lemma").unique()).with_columns(lemma="word")
    answers = pl.concat([given, lemmas.join(given, on="word", how="anti")])
    stated = answers.with_columns(shown="lemma", certainty=pl.lit(1.0))
    return pl.concat([found.join(answers, on="word", how="anti"), stated])


def _followed(found: pl.DataFrame) -> pl.DataFrame:
    """A word whose lemma is more surely a form of a third word goes to that word too."""
    onward = found.filter(pl.col("word") != pl.col("lemma")).select(
        lemma="word", onward="lemma", onward_certainty="certainty"
    )
    follows = (pl.col("onward_certainty") > pl.col("certainty")) & (pl.col("shown") == pl.col("lemma"))
    moved = [pl.when(follows).then("onward").otherwise(name).alias(name) for name in ("lemma", "shown")]
    return found.join(onward, on="lemma", how="left").with_columns(moved).select(found.columns)
