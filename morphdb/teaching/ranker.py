"""Judges the candidates with the trees that were fitted once across languages, and picks the lemmas."""

from functools import cache
from pathlib import Path

import numpy as np
import polars as pl

from morphdb.teaching.candidates import Lessons, products
from morphdb.teaching.decisions import decide
from morphdb.teaching.evidence import judged_rows
from morphdb.teaching.lexicon import Lexicon
from morphdb.teaching.spellings import in_usual_spelling, typed_spellings
from morphdb.teaching.sums import total
from morphdb.teaching.trees import Classifier

# docs/methods/weights.md credits the data that these were fitted on.
SHIPPED = Path(__file__).with_name("weights.parquet")
# The evidence is gathered for the groups of about this many words at a time, which bounds its memory.
_BLOCK_WORDS = 35_000


@cache
def shipped_weights() -> pl.DataFrame:
    return pl.read_parquet(SHIPPED.read_bytes())


def classifier_name(given: pl.DataFrame) -> str:
    """Most of the evidence comes from answers, so a model without any has trees of its own."""
    return "untaught" if given.is_empty() else "taught"


def judge(lexicon: Lexicon, given: pl.DataFrame, weights: pl.DataFrame) -> pl.DataFrame:
    """`word, lemma, shown, certainty`, as `decide` explains them, for the corpus words and the answers."""
    spellings = typed_spellings(lexicon, given)
    given = in_usual_spelling(lexicon, given, spellings)
    lessons, classifier = Lessons(lexicon, given), Classifier(weights, classifier_name(given))
    made, words = products(lexicon, lessons), lexicon.words
    blocks = -(-len(words) // _BLOCK_WORDS)
    judged = []
    for block in range(blocks):
        rows, evidence = judged_rows(lexicon, lessons, made, words.filter(pl.col("group") % blocks == block))
        judged.append(rows.with_columns(odds=np.exp(classifier.log_odds(evidence))))
    # None of the candidates may be right, and that has odds of 1.
    odds = pl.col("odds")
    rows = pl.concat(judged).with_columns(probability=odds / (1 + total(odds).over("id")))
    as_typed = pl.col("lemma", "shown").replace(spellings["host"], spellings["word"])
    return decide(words, rows, given).with_columns(as_typed)
