"""Word vectors over a wide context: which other words share a word's sentences."""

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse

# Commoner words say nothing of a topic, and would make up most of the work.
_MAX_SENTENCE_SHARE = 0.01
_CONTEXT_WORDS = 5000
_SENTENCES_PER_WORD = 1000
_POWER_STEPS = 2


def embed(
    vocabulary: pl.DataFrame,
    counts_sentence_tokens: pl.DataFrame,
    *,
    vector_size: int,
    vector_words: int,
    seed: int,
) -> dict[str, pl.DataFrame]:
    """A truncated SVD of the positive PMI between words and the topical words of their sentences."""
    ids, sentences = counts_sentence_tokens["id"].to_numpy(), counts_sentence_tokens["sentence"].to_numpy()
    words = vocabulary["id"].sort().to_numpy()[:vector_words]
    shape = (max(ids.max(initial=0), words.max(initial=0)) + 1, sentences.max(initial=0) + 1)
    occurs = sparse.csr_array((np.ones(len(ids), bool), (ids, sentences)), shape)[words].astype(np.float32)
    spread = np.diff(occurs.indptr)
    words, occurs, spread = words[spread >= 2], occurs[spread >= 2], spread[spread >= 2]
    contexts = np.flatnonzero(spread <= max(_MAX_SENTENCE_SHARE * shape[1], 50))[:_CONTEXT_WORDS]
    together = _first_entries(occurs, _SENTENCES_PER_WORD) @ occurs[contexts].T.tocsr()
    vectors = left_factors(_positive_pmi(together, contexts), vector_size, np.random.default_rng(seed))
    columns = {"id": words, "sentences": spread, "vector": pl.Series(unit(vectors).round(3))}
    return {"meaning_word_vectors": pl.DataFrame(columns)}


def _first_entries(matrix: sparse.csr_array, most: int) -> sparse.csr_array:
    """Sentences are numbered by hash, so a word's first ones are a fair sample."""
    lengths = np.diff(matrix.indptr)
    keep = np.arange(matrix.nnz) - np.repeat(matrix.indptr[:-1], lengths) < most
    starts = np.concatenate([[0], np.cumsum(np.minimum(lengths, most))]).astype(matrix.indices.dtype)
    return sparse.csr_array((matrix.data[keep], matrix.indices[keep], starts), matrix.shape)


def _positive_pmi(together: sparse.csr_array, contexts: NDArray[np.intp]) -> sparse.csr_array:
    """In place. A word is no context of itself."""
    rows = np.repeat(np.arange(together.shape[0], dtype=np.int32), np.diff(together.indptr))
    together.data[rows == contexts.astype(np.int32)[together.indices]] = 0
    by_word, by_context = together.sum(1), together.sum(0)
    together.data *= (by_word.sum() / np.maximum(by_word, 1))[rows] / np.maximum(by_context, 1)[
        together.indices
    ]
    np.log(np.maximum(together.data, 1), out=together.data)
    together.eliminate_zeros()
    return together


def left_factors(matrix: sparse.csr_array, size: int, random: np.random.Generator) -> NDArray[np.float32]:
    """Randomised subspace iteration. The first factor only reflects frequency, so it is dropped."""
    if min(matrix.shape) <= size:
        return np.zeros((matrix.shape[0], 1), np.float32)
    basis = random.standard_normal((matrix.shape[1], size + 1), np.float32)
    for _ in range(_POWER_STEPS):
        basis = np.linalg.svd((matrix.T @ (matrix @ basis)).astype(float), full_matrices=False)[0]
        basis = basis.astype(np.float32)
    return matrix @ basis[:, 1:]


def unit(vectors: NDArray[np.float32]) -> NDArray[np.float32]:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-9)
