"""Word vectors over a wide context: which other words share a word's sentences."""

from collections.abc import Iterator

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse

from morphdb.learning.kernels.arrays import Ints

# A word in more than this share of the sentences is not used as a context. Such words say nothing of a topic,
# and would make up most of the work.
_MAX_SENTENCE_SHARE = 0.01
_CONTEXT_WORDS = 5000
_SENTENCES_PER_WORD = 1000
_POWER_STEPS = 2
# The contexts of this many words stay in the processor's cache while they are weighed.
_BLOCK_WORDS = 256


def embed(
    vocabulary: pl.DataFrame,
    meaning_occurrences: pl.DataFrame,
    *,
    vector_size: int,
    vector_words: int,
    seed: int,
) -> dict[str, pl.DataFrame]:
    """A truncated SVD of the positive PMI between words and the topical words of their sentences."""
    ids, sentences = meaning_occurrences["id"].to_numpy(), meaning_occurrences["sentence"].to_numpy()
    words = vocabulary["id"].sort().to_numpy()[:vector_words]
    shape = (max(ids.max(initial=0), words.max(initial=0)) + 1, sentences.max(initial=0) + 1)
    occurs = sparse.csr_array((np.ones(len(ids), bool), (ids, sentences)), shape)
    spread = np.diff(occurs.indptr)[words]
    words, spread = words[spread >= 2], spread[spread >= 2]
    contexts = np.flatnonzero(spread <= max(_MAX_SENTENCE_SHARE * shape[1], 50))[:_CONTEXT_WORDS]
    by_sentence = occurs[words[contexts]].T.tocsr()
    occurs = _first_entries(occurs, words, _SENTENCES_PER_WORD)
    pmi = sparse.vstack(list(_positive_pmi(occurs, by_sentence, contexts)), "csr")
    vectors = left_factors(pmi, vector_size, np.random.default_rng(seed))
    columns = {"id": words, "sentences": spread, "vector": pl.Series(unit(vectors).round(3))}
    return {"meaning_word_vectors": pl.DataFrame(columns)}


def _first_entries(matrix: sparse.csr_array, rows: Ints, most: int) -> sparse.csr_array:
    """Up to `most` sentences for each word. They are numbered by hash, so the first are a fair sample."""
    lengths = np.minimum(np.diff(matrix.indptr)[rows], most)
    starts = np.append(0, np.cumsum(lengths)).astype(matrix.indices.dtype)
    entries = np.arange(starts[-1]) + np.repeat(matrix.indptr[rows] - starts[:-1], lengths)
    return sparse.csr_array(
        (matrix.data[entries], matrix.indices[entries], starts), (len(rows), matrix.shape[1])
    )


def _positive_pmi(
    occurs: sparse.csr_array, by_sentence: sparse.csr_array, contexts: Ints
) -> Iterator[sparse.csr_array]:
    """The positive pointwise mutual information of words and contexts, a block of words at a time.

    `contexts` holds the row in `occurs` of each context word. A word is not counted as its own context.
    """
    with_itself = np.diff(occurs.indptr)[contexts]
    by_word = occurs @ np.diff(by_sentence.indptr)
    by_word[contexts] -= with_itself
    by_context = np.bincount(occurs.indices, minlength=occurs.shape[1]) @ by_sentence - with_itself
    by_word, by_context = by_word.astype(np.float32), np.maximum(by_context, 1).astype(np.float32)
    scale = by_word.sum() / np.maximum(by_word, 1)
    for start in range(0, max(len(scale), 1), _BLOCK_WORDS):
        together = _together(occurs[start : start + _BLOCK_WORDS], by_sentence)
        rows = start + np.repeat(np.arange(together.shape[0]), np.diff(together.indptr))
        together.data[rows == contexts.take(together.indices)] = 0
        together.data *= scale.take(rows) / by_context.take(together.indices)
        np.log(np.maximum(together.data, 1), out=together.data)
        together.eliminate_zeros()
        yield together


def _together(occurs: sparse.csr_array, by_sentence: sparse.csr_array) -> sparse.csr_array:
    """`occurs @ by_sentence`: how many sentences each word shares with each context word.

    Scipy's own product would fetch each sentence twice, and fetching is most of the work. So they are fetched
    once here, and the product with the identity only adds up the repeated entries.
    """
    met, size = by_sentence[occurs.indices], by_sentence.shape[1]
    meetings = np.ones(met.nnz, np.float32), met.indices, met.indptr[occurs.indptr]
    identity = sparse.eye_array(size, dtype=np.float32, format="csr")
    return sparse.csr_array(meetings, (occurs.shape[0], size)) @ identity


def left_factors(matrix: sparse.csr_array, size: int, random: np.random.Generator) -> NDArray[np.float32]:
    """A truncated SVD, by randomised subspace iteration: a vector of `size` numbers for each row.

    The first factor only reflects frequency, so it is dropped.
    """
    if min(matrix.shape) <= size:
        return np.zeros((matrix.shape[0], 1), np.float32)
    basis = random.standard_normal((matrix.shape[1], size + 1), np.float32)
    for _ in range(_POWER_STEPS):
        basis = np.linalg.svd((matrix.T @ (matrix @ basis)).astype(float), full_matrices=False)[0]
        basis = basis.astype(np.float32)
    return matrix @ basis[:, 1:]


def unit(vectors: NDArray[np.float32]) -> NDArray[np.float32]:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-9)
