from types import SimpleNamespace

import numpy as np
import polars as pl

from morphdb.learning.kernels.lexemes.teaching import taught_pairs

WORDS = 4000


def taught_probability(given_words):
    """Word 2n is the lemma of word 2n + 1. Each word is also paired with one of another lemma, by the same
    rule, so half of the pairs are true, just as the classifier says.
    """
    place, lemma = np.arange(WORDS), np.arange(WORDS) // 2
    is_given = np.isin(lemma, np.random.default_rng(0).permutation(WORDS // 2)[:given_words])
    words = SimpleNamespace(
        text=pl.Series(["word"] * WORDS),
        given_lemma=pl.Series(lemma).scatter(np.flatnonzero(~is_given), None),
        is_given_lemma=is_given & (place % 2 == 0),
    )
    pairs = SimpleNamespace(words=words, marked=place, plain=(place + 1) % WORDS, size=WORDS)
    pairs.rule, pairs.at_start = np.zeros(WORDS, int), np.zeros(WORDS, bool)
    return taught_pairs(pairs, np.full(WORDS, 0.5)).mean()


def test_a_short_file_of_true_pairs_is_no_sign_that_all_pairs_are_true():
    assert 0.3 < taught_probability(given_words=200) < 0.7
