"""From the probabilities of the candidates to one lemma for each word."""

import polars as pl

from morphdb.learning.kernels.lexicon.sums import total

# What the whole group makes of a candidate counts this much beside the word's own probability.
_GROUP_WEIGHT = 0.5
# A word leaves its group, or a group joins another, only for a lemma that scores this much better.
_MARGIN = 0.15
# Any change to a group without an answer needs a margin that starts at 1, and is half that after this many
# answers. So the first few change little elsewhere.
_HALFWAY_ANSWERS = 10


def decide(words: pl.DataFrame, rows: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """The rows of `lexicon_judged`, from `id, group, lemma, is_member, probability` for each candidate."""
    scored, score, lemma = _scored(words, rows, given), pl.col("score"), pl.col("lemma")
    is_answered, is_itself = pl.col("is_answered_group"), lemma == pl.col("word")
    inertia = ~is_answered * max(1 / (1 + len(given) / _HALFWAY_ANSWERS) - _MARGIN, 0)

    cost = inertia * (lemma != pl.col("learnt")) + _MARGIN * ~(pl.col("is_member") | is_answered)
    of_groups = _best(
        scored.filter("is_shared").unique(["group", "lemma"]), "group", pl.col("support") - cost
    )
    scored = scored.join(of_groups.select("group", shared="lemma"), on="group")
    stays = lemma == pl.col("shared")
    chosen = _best(scored, "id", score - ~stays * (inertia + _MARGIN))
    shown = _best(scored.filter(stays | is_itself), "id", score - inertia * (is_itself != pl.col("is_own")))
    return chosen.join(shown.select("id", shown="lemma", shown_probability="probability"), on="id").select(
        "word",
        "lemma",
        is_own=stays & (pl.col("shown") != lemma),
        certainty=(100 * pl.when(stays).then("shown_probability").otherwise("probability")).round(),
    )


def _scored(words: pl.DataFrame, rows: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """Adds each candidate's `support` in the group, and its `score`."""
    probability, answer = pl.col("probability"), pl.col("answer")
    known = words.select("id", "group", "word", "members", "learnt", "is_own", weight=pl.col("count").log1p())
    known = known.join(given.rename({"lemma": "answer"}), on="word", how="left").with_columns(
        weight=pl.col("weight") / total(pl.col("weight")).over("group"),
        is_answered_group=answer.is_not_null().any().over("group"),
    )
    rows = rows.join(known.drop("group"), on="id").with_columns(
        probability=pl.when(answer.is_null()).then(probability).otherwise(pl.col("lemma") == answer).round(4)
    )
    of_groups = rows.group_by("group", "lemma").agg(
        support=total(probability * pl.col("weight")).round(4), is_shared=pl.len() == pl.first("members")
    )
    rows = rows.join(of_groups, on=["group", "lemma"])
    return rows.with_columns(score=(probability + _GROUP_WEIGHT * pl.col("support")) / (1 + _GROUP_WEIGHT))


def _best(rows: pl.DataFrame, key: str, preference: pl.Expr) -> pl.DataFrame:
    """The most preferred row for each `key`. Of two that tie, the first lemma in the alphabet."""
    best = rows.with_columns(preference=preference).filter(
        pl.col("preference") == pl.col("preference").max().over(key)
    )
    return best.sort("lemma").unique(key, keep="first")
