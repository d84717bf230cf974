"""Judges each word's candidates with the network that was fitted once across languages."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.lexicon.candidates import Lessons, products, with_groups
from morphdb.learning.kernels.lexicon.decisions import decide
from morphdb.learning.kernels.lexicon.evidence import judged_rows
from morphdb.learning.kernels.lexicon.sums import total
from morphdb.learning.kernels.networks import Network

# The evidence is gathered for the groups of about this many words at a time, which bounds its memory.
_BLOCK_WORDS = 35_000


def judge(
    lexicon_hosts: pl.DataFrame, lexicon_given: pl.DataFrame, lexicon_weights: pl.DataFrame
) -> dict[str, pl.DataFrame]:
    given = lexicon_given.filter("is_example").select(word="letters", lemma="lemma_letters")
    if given.is_empty():
        return {"lexicon_judged": pl.DataFrame()}
    words, network = with_groups(lexicon_hosts), Network(lexicon_weights, "lemma")
    lessons = Lessons(words, given)
    made, blocks, judged = products(lessons), -(-len(words) // _BLOCK_WORDS), []
    for block in range(blocks):
        rows, evidence = judged_rows(lessons, made, words.filter(pl.col("group") % blocks == block))
        judged.append(rows.with_columns(odds=np.exp(network.log_odds(evidence))))
    # None of the candidates may be right, and that has odds of 1.
    odds = pl.col("odds")
    rows = pl.concat(judged).with_columns(probability=odds / (1 + total(odds).over("id")))
    return {"lexicon_judged": decide(words, rows, given)}
