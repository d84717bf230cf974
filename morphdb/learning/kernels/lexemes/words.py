"""The words that are grouped, as arrays, with three vectors each for how they are used."""

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse

from morphdb.learning.kernels.arrays import Floats, ints, letter_numbers, matrix, numbered
from morphdb.learning.kernels.vectors import left_factors, unit

_GRAMMAR_SIZE = 32
_CONTEXT_SIZE = 48
# Neighbours rarer than these are seen too seldom to tell words apart.
_CONTEXT_TOKENS = 8000
# Punctuation marks and numbers have no cluster here, so they get this many: one for each of the commonest,
# and one for all the rest.
_OTHER_CLASSES = 16
# The directions of the vectors are found from the frequent words, whose contexts are well known.
_SAMPLE_WORDS = 20_000
# About as many words as a language has function words, and as even a small corpus has in all.
_TOP_WORDS, _COMMON_WORDS = 100, 5000


class Words:
    """`vectors` holds three matrices with a row for each word. They are zeros if the corpus is a word list.

    grammar: the clusters of its left and right neighbours, which walked shares with jumped.
    context: the words next to it on either side, which took shares with take.
    topic: the words of its sentences.
    """

    def __init__(
        self,
        forms: pl.DataFrame,
        spellings: pl.DataFrame,
        counts_token_pairs: pl.DataFrame,
        classes: pl.DataFrame,
        topics: pl.DataFrame,
        is_prefixing: bool,
        seed: int,
    ) -> None:
        self.size, self.text, self.length = len(forms), forms["letters"], ints(forms["size"])
        self.count = forms["count"].to_numpy().astype(float)
        self.log_count = np.log(self.count)
        # Equal counts share their mean rank, so a list without counts has no frequent words.
        self.rank = forms["count"].rank(descending=True).to_numpy()
        self.cluster = numbered(forms["cluster"]) + 1
        self.classes = self.cluster.max(initial=0) + 1
        # A number for each word's last one, two and three letters, or its first in a prefixing language.
        self.is_prefixing, edge = is_prefixing, self.text.str.head if is_prefixing else self.text.str.tail
        self.endings = [numbered(edge(size)) for size in (1, 2, 3)]
        self.letter_set = _letter_sets(self.text)
        self.top_share = _top_share(self.count)
        self.longer = np.log([ints(forms["longer_at_end"]), ints(forms["longer_at_start"])])
        self.written = forms["word"]
        self.initial_capital = forms["initial_capital"].to_numpy()
        self.inner_capital = forms["inner_capital"].to_numpy()
        self.has_context = len(counts_token_pairs) > 0
        self.vectors = dict.fromkeys(("grammar", "context", "topic"), np.zeros((self.size, 1), np.float32))
        if self.has_context:
            before, after = _neighbours(self.size, spellings, counts_token_pairs, classes)
            self.vectors = {
                "grammar": _grammar(before, after, classes),
                "context": _context((before + after)[:, :_CONTEXT_TOKENS], seed),
                "topic": _topics(forms["id"], topics),
            }

    def if_context(self, values: Floats) -> Floats:
        return values if self.has_context else np.full(len(values), np.nan)


def _letter_sets(words: pl.Series) -> NDArray[np.uint64]:
    """The letters of each word, as bits. In a large alphabet some letters share a bit."""
    letters, lengths = letter_numbers(words), ints(words.str.len_chars())
    return np.bitwise_or.reduceat(
        np.uint64(1) << (letters % 64).astype(np.uint64), lengths.cumsum() - lengths
    )


def _top_share(count: Floats) -> float:
    """The log of the share that the very commonest words have among the common ones. NaN without counts.

    It is low in a language that inflects much, since affixes there do the work of function words.
    """
    return (
        float(np.log(count[:_TOP_WORDS].sum() / count[:_COMMON_WORDS].sum()))
        if count[0] > count[-1]
        else np.nan
    )


def _neighbours(
    size: int, spellings: pl.DataFrame, pairs: pl.DataFrame, classes: pl.DataFrame
) -> tuple[sparse.csr_array, sparse.csr_array]:
    """How often each token stands before each word, and after it."""
    left, right = ints(pairs["left_id"]), ints(pairs["right_id"])
    tokens = max(left.max(), right.max(), ints(classes["id"]).max(initial=0)) + 1
    follows = matrix(left, right, pairs["count"].to_numpy(), (tokens, tokens))
    spelt = matrix(ints(spellings["word_id"]), ints(spellings["id"]), np.ones(len(spellings)), (size, tokens))
    return spelt @ follows.T.tocsr(), spelt @ follows


def _grammar(before: sparse.csr_array, after: sparse.csr_array, classes: pl.DataFrame) -> Floats:
    """The principal components of how each word's neighbours are spread over the clusters.

    The square roots of the shares are used, as in the Hellinger distance.
    """
    tokens = before.shape[1]
    class_of = np.full(tokens, -1)
    class_of[ints(classes["id"])] = numbered(classes["cluster"]) + _OTHER_CLASSES
    class_of[class_of < 0] = np.arange((class_of < 0).sum()).clip(max=_OTHER_CLASSES - 1)
    in_class = matrix(np.arange(tokens), class_of, np.ones(tokens), (tokens, class_of.max() + 1))
    counts = sparse.hstack([before @ in_class, after @ in_class], "csr")
    seen = counts.sum(1)
    roots = (sparse.diags_array(1 / np.maximum(seen, 1)) @ counts).sqrt()
    sample = roots[:_SAMPLE_WORDS].astype(float).toarray()
    mean = sample.mean(0)
    spread = sample.T @ sample / len(sample) - np.outer(mean, mean)
    directions = np.linalg.eigh(spread)[1][:, -_GRAMMAR_SIZE:]
    return unit(((roots @ directions - mean @ directions) * (seen > 0)[:, None]).astype(np.float32)).round(3)


def _context(counts: sparse.csr_array, seed: int) -> Floats:
    """A truncated SVD of the positive pointwise mutual information (PMI) of words and their neighbours.

    The neighbours' counts are raised to the power 3/4, which keeps rare neighbours from dominating.
    """
    by_word, by_neighbour = counts.sum(1), counts.sum(0) ** 0.75
    expected = np.repeat(by_word, np.diff(counts.indptr)) * by_neighbour[counts.indices] / by_neighbour.sum()
    counts.data = np.log(np.maximum(counts.data / expected, 1))
    counts.eliminate_zeros()
    return unit(left_factors(counts, _CONTEXT_SIZE, np.random.default_rng(seed))).round(3)


def _topics(ids: pl.Series, topics: pl.DataFrame) -> Floats:
    if topics.is_empty():
        return np.zeros((len(ids), 1), np.float32)
    rows = ints(ids.replace_strict(topics["id"], range(len(topics)), default=-1, return_dtype=pl.Int64))
    return topics["vector"].explode().to_numpy().reshape(len(topics), -1)[rows] * (rows >= 0)[:, None]
