"""The evidence that a candidate is a word's lemma. It names no letter, so it suits any language."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Evidence
from morphdb.learning.kernels.lexicon.candidates import ENDING_SIZE, Lessons, candidates
from morphdb.learning.kernels.lexicon.edits import SIDES, rewrite_key, with_edits
from morphdb.learning.kernels.lexicon.sums import total

_OF_BOTH = ["rank", "members", "count_share", "extra_letters", "ending_bases"]


def judged_rows(lessons: Lessons, made: pl.DataFrame, words: pl.DataFrame) -> tuple[pl.DataFrame, Evidence]:
    """`id, group, lemma, is_member` for the candidates of some whole groups of `words`, and their evidence.

    `made` has the `products` of all words.
    """
    own = made.join(words, on="id", how="semi")
    pairs = candidates(words, lessons, own)
    lemmas = pairs.select(pl.col("lemma").unique()).with_row_index("lemma_id")
    pairs = pairs.join(lemmas, on="lemma", maintain_order="left")
    word = lessons.words[pairs["id"]]
    rows = with_edits(pairs.with_columns(word["word"], word["group"]))
    rows = rows.with_columns(rewrite_key(side).alias(side) for side in SIDES)
    lemma = _of_lemmas(lemmas, lessons, made)[rows["lemma_id"]]
    columns = pl.concat(
        [
            word.select(*_OF_BOTH, "size", "percent", "group_percent"),
            lemma.drop("lemma", "lemma_id", "group", "cluster").rename(lambda name: f"lemma_{name}"),
            _of_pairs(rows, word, lemma),
            _of_edits(rows, lessons, words),
            _of_clusters(rows.with_columns(word["cluster"]), lessons, made),
            _of_answers(rows, lessons),
            _of_verdicts(rows, word, lessons),
        ],
        how="horizontal",
    )
    columns = columns.hstack(_of_groups(rows.select("id", "group", "lemma_id").hstack(columns)))
    evidence: Evidence = {found.name: found.cast(pl.Float32).to_numpy() for found in columns}
    evidence |= {name: np.full(len(rows), value, np.float32) for name, value in _of_language(lessons).items()}
    return rows.select("id", "group", "lemma", columns["is_member"]), evidence


def _joined(rows: pl.DataFrame, other: pl.DataFrame, *keys: str) -> pl.DataFrame:
    return rows.join(other, on=keys, how="left", maintain_order="left")


def _of_lemmas(lemmas: pl.DataFrame, lessons: Lessons, made: pl.DataFrame) -> pl.DataFrame:
    """Whether each string is in the corpus, how many words lead to it, and whether it looks like a lemma."""
    text, given = lemmas["lemma"], lessons.given
    words = lessons.words.select(*_OF_BOTH, "count", "is_learnt", "group", "cluster", lemma="word")
    reached = made.group_by("lemma").agg(reach=total(pl.col("probability")).round(4), words=pl.len())
    found = _joined(_joined(lemmas, words, "lemma"), reached, "lemma")
    found = _joined(found, given.group_by("lemma").len("answers"), "lemma")
    found = _joined(found, given.select(is_refuted=pl.col("word") != pl.col("lemma"), lemma="word"), "lemma")
    unchanged = pl.DataFrame({"end_taken": [0], "end_put": [""]}).select(rewrite_key("end")).to_series()
    for name, rewrites in ("stated", lessons.stated["end"]), ("implied", lessons.implied["end"]):
        found = found.with_columns(
            rewrites.probability(rewrites.edges(text), unchanged).alias(f"{name}_stays")
        )
    # How much commoner its ending is among the given lemmas than among all words.
    ending = pl.col("lemma").str.tail(ENDING_SIZE).alias("ending")
    of_given, of_all = given.unique("lemma").group_by(ending).len("given"), words.group_by(ending).len("all")
    counts = _joined(_joined(lemmas.select(ending), of_given, "ending"), of_all, "ending").fill_null(0)
    expected = counts["all"] / max(len(words), 1) * given["lemma"].n_unique()
    return found.with_columns(typical=(counts["given"] + 0.5) / (expected + 0.5))


def _of_pairs(rows: pl.DataFrame, word: pl.DataFrame, lemma: pl.DataFrame) -> pl.DataFrame:
    return rows.select(
        "kept",
        "start_taken",
        "end_taken",
        start_put=pl.col("start_put").str.len_chars(),
        end_put=pl.col("end_put").str.len_chars(),
        is_itself=pl.col("word") == pl.col("lemma"),
        is_learnt_lemma=pl.col("lemma") == word["learnt"],
        is_partners_lemma=pl.col("lemma") == word["partners_lemma"],
        is_member=(pl.col("group") == lemma["group"]).fill_null(False),
        same_cluster=word["cluster"] == lemma["cluster"],
        count_ratio=lemma["count"] / word["count"],
    )


def _of_edits(rows: pl.DataFrame, lessons: Lessons, words: pl.DataFrame) -> pl.DataFrame:
    """The probability of the edit by the answers alone, and with their groups."""
    place, found = words["id"].search_sorted(rows["id"]), {}
    for name, model in ("stated", lessons.stated), ("implied", lessons.implied):
        for side, rewrites in model.items():
            edges = rewrites.edges(words["word"])
            found[f"{name}_{side}"] = rewrites.probability(edges[place], rows[side])
            if (name, side) == ("implied", "end"):
                found["known_letters"] = edges.str.len_chars()[place]
        found[name] = found[f"{name}_start"] * found[f"{name}_end"] * (rows["kept"] > 0)
    return pl.DataFrame(found)


def _of_clusters(rows: pl.DataFrame, lessons: Lessons, made: pl.DataFrame) -> pl.DataFrame:
    """How often the rewrite was given, for the word's cluster too, and how often it leads to a real word."""
    edits = lessons.edits.with_columns(end=rewrite_key("end"))
    clustered = edits.join(lessons.answered.select("word", "cluster"), on="word")
    of_clusters = clustered.group_by("cluster").agg(
        cluster_answers=pl.len(), cluster_stays=(pl.col("word") == pl.col("lemma")).mean()
    )
    hits = total(pl.col("is_word") * pl.col("probability")) / total(pl.col("probability"))
    found = _joined(rows.select("cluster", "end"), edits.group_by("end").len("rewrite_answers"), "end")
    found = _joined(found, made.group_by(end=rewrite_key("end")).agg(rewrite_hits=hits.round(4)), "end")
    found = _joined(found, clustered.group_by("cluster", "end").len("cluster_uses"), "cluster", "end")
    found = _joined(found, of_clusters, "cluster").drop("cluster", "end")
    return found.with_columns(cluster_share=pl.col("cluster_uses").fill_null(0) / pl.col("cluster_answers"))


def _of_answers(rows: pl.DataFrame, lessons: Lessons) -> pl.DataFrame:
    """How many words of the group were answered, and how many of them with this lemma."""
    answered = lessons.answered
    agreeing = answered.group_by("group", "lemma").agg(
        agreeing=pl.len(), agreeing_share=total(pl.col("count_share")).round(4)
    )
    found = _joined(rows.select("group", "lemma"), agreeing, "group", "lemma")
    found = _joined(
        found, answered.group_by("group").agg(answers=pl.len(), lemmas=pl.n_unique("lemma")), "group"
    )
    return found.drop("group", "lemma").with_columns(
        agreement=pl.col("agreeing").fill_null(0) / pl.col("answers")
    )


def _of_verdicts(rows: pl.DataFrame, word: pl.DataFrame, lessons: Lessons) -> pl.DataFrame:
    """How the answers judged the words that learning had given this edit, and the word's own learnt edit."""
    edit = rewrite_key("start").hash() ^ rewrite_key("end")
    judged = with_edits(lessons.answered.select("word", lemma="learnt", answer="lemma"))
    right = (pl.col("lemma") == pl.col("answer")).sum()
    verdicts = judged.group_by(edit=edit).agg(trust=(right + 1) / (pl.len() + 2), verdicts=pl.len())
    found = _joined(
        rows.select("id", edit=edit, is_learnt=pl.col("lemma") == word["learnt"]), verdicts, "edit"
    )
    trust, is_learnt = pl.col("trust").fill_null(0.5), pl.col("is_learnt")
    learnt_trust = (trust * is_learnt).max().over("id")
    return found.select(
        "verdicts",
        trust=trust,
        # Doubt about the learnt lemma speaks against it, and for every other candidate.
        favour=pl.when(is_learnt).then(learnt_trust).otherwise(1 - learnt_trust),
    )


def _of_groups(rows: pl.DataFrame) -> pl.DataFrame:
    """How the candidate stands among the word's others, and how the rest of the group supports it."""
    rows = rows.with_columns(pair=pl.col("group").cast(pl.UInt64) * 2**32 + pl.col("lemma_id"))
    rows = rows.with_columns(
        *(
            (total(pl.col(name)).over("pair") / pl.col("members")).round(4).alias(f"group_{name}")
            for name in ("stated", "implied")
        ),
        group_reach=(pl.col("implied") > 0).sum().over("pair") / pl.col("members"),
        real=pl.col("implied")
        * (pl.col("lemma_count").is_not_null() | pl.col("lemma_answers").is_not_null()),
        other_reach=(pl.col("lemma_reach").fill_null(0) - pl.col("implied")).round(3),
    )
    added = ["group_stated", "group_implied", "real", "other_reach"]
    compared = [
        *added,
        "stated",
        "implied",
        "lemma_count",
        "lemma_implied_stays",
        "lemma_ending_bases",
        "kept",
    ]
    return rows.select(
        *added,
        "group_reach",
        *(_share_of_best(name).alias(f"{name}_of_best") for name in compared),
    )


def _share_of_best(name: str) -> pl.Expr:
    """Missing if the best is 0. The sign of that 0 depends on the order of the rows."""
    best = pl.col(name).max().over("id")
    return pl.when(best != 0).then(pl.col(name) / best)


def _of_language(lessons: Lessons) -> dict[str, float]:
    """How many answers there are, and how they agree with what was learnt."""
    lemma = pl.col("lemma")
    shares = lessons.answered.filter(pl.col("members") > 1).select(
        all_learnt_right=(lemma == pl.col("learnt")).mean(), all_stay=(lemma == pl.col("word")).mean()
    )
    return {"all_answers": len(lessons.given), **shares.fill_null(np.nan).row(0, named=True)}
