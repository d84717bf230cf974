"""From the probabilities of the candidates to one lemma for each word, and to the groups that follow."""

import polars as pl

from morphdb.teaching.sums import total

# What the whole group makes of a candidate counts this much beside the word's own probability.
_GROUP_WEIGHT = 0.5
# A word leaves its group, or a group joins another, only for a lemma that scores this much better.
_LEAST_MARGIN = 0.15
# With this many answers, the margin has come halfway down from 1. So the first few change little elsewhere.
_HALFWAY_ANSWERS = 10
# With no answers, a word is shown as itself unless its group's lemma is this much likelier. The ranker cannot
# know the language's convention then, and is surer than it should be.
_CAUTION = 0.15
# Lemmas that end in the same letters are taken to be one kind of form. The mean for a kind is smoothed by
# this many groups.
_KIND_SIZE = 2
_SMOOTHING = 5
# Rounding may leave a whole group with no support, and a share of nothing is undefined.
_LEAST_SUPPORT = 0.0001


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
    preference = pl.when(is_inside).then("support").otherwise(pl.col("support") - margin)
    shared = scored.filter("is_shared", is_inside | (len(given) > 0)).unique(["group", "lemma"])
    of_groups = _best(shared, "group", preference if len(given) else _by_kind()).select(
        "group", shared="lemma"
    )
    scored = scored.join(of_groups, on="group")
    stays = lemma == pl.col("shared")
    chosen = _best(scored, "id", pl.when(stays).then(score).otherwise(score - margin))
    is_itself = lemma == pl.col("word")
    cautious = pl.col("probability") + _CAUTION * is_itself
    shown = _best(scored.filter(stays | is_itself), "id", score if len(given) else cautious)
    found = chosen.join(shown.select("id", shown="lemma", shown_probability="probability"), on="id").select(
        "word",
        "lemma",
        shown=pl.when(stays).then("shown").otherwise("lemma"),
        certainty=pl.when(stays).then("shown_probability").otherwise("probability"),
    )
    return _with_answers(found, given)


def _scored(words: pl.DataFrame, rows: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """Adds each candidate's `support` in the group, and its `score`."""
    probability, answer = pl.col("probability"), pl.col("answer")
    known = words.select("id", "group", "word", "members", weight=pl.col("count").log1p())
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


def _by_kind() -> pl.Expr:
    """Favours the kind of form that wins in other groups, so that like words get like lemmas."""
    ending, inflects = pl.col("lemma").str.tail(_KIND_SIZE), pl.col("members") > 1
    support = pl.col("support") + _LEAST_SUPPORT
    share = support / total(support).over("group") * inflects
    usual = total(share) / inflects.sum().clip(1)
    of_kind = (total(share).over(ending) + _SMOOTHING * usual) / (inflects.sum().over(ending) + _SMOOTHING)
    return (share * of_kind).round(6)


def _best(rows: pl.DataFrame, key: str, preference: pl.Expr) -> pl.DataFrame:
    """The most preferred row for each `key`. Of two that tie, the first lemma in the alphabet."""
    best = rows.with_columns(preference=preference).filter(
        pl.col("preference") == pl.col("preference").max().over(key)
    )
    return best.sort("lemma").unique(key, keep="first")


def _with_answers(found: pl.DataFrame, given: pl.DataFrame) -> pl.DataFrame:
    """An answer stands, and its lemma is a form of itself unless another answer says otherwise."""
    lemmas = given.select(word=pl.col("lemma").unique()).with_columns(lemma="word")
    answers = pl.concat([given, lemmas.join(given, on="word", how="anti")])
    stated = answers.with_columns(shown="lemma", certainty=pl.lit(1.0))
    return pl.concat([found.join(answers, on="word", how="anti"), stated])
