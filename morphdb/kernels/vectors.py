"""Word vectors over a wide context: which other words share a word's sentences."""

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy import sparse

# Commoner words say nothing of a topic, and would make up most of the work.
_MAX_SENTENCE_SHARE = 0.01
_CONTEXT_WORDS = 5000
_POWER_STEPS = 2


def embed(
    vocabulary: pl.DataFrame, sentence_tokens: pl.DataFrame, *, vector_size: int, vector_words: int, seed: int
) -> dict[str, pl.DataFrame]:
    """A truncated SVD of the positive PMI between words and the topical words of their sentences."""
    ids, sentences = sentence_tokens["id"].to_numpy(), sentence_tokens["sentence"].to_numpy()
    words = vocabulary["id"].sort().to_numpy()[:vector_words]
    shape = (max(ids.max(initial=0), words.max(initial=0)) + 1, sentences.max(initial=0) + 1)
    occurs = sparse.csr_array((np.ones(len(ids), bool), (ids, sentences)), shape)[words].astype(np.float32)
    spread = np.diff(occurs.indptr)
    words, occurs, spread = words[spread >= 2], occurs[spread >= 2], spread[spread >= 2]
    contexts = np.flatnonzero(spread <= max(_MAX_SENTENCE_SHARE * shape[1], 50))[:_CONTEXT_WORDS]
    together = (occurs @ occurs[contexts].T.tocsr()).tocoo()
    together.data[together.row == contexts[together.col]] = 0
    vectors = _left_factors(_positive_pmi(together), vector_size, np.random.default_rng(seed))
    columns = {"id": words, "sentences": spread, "vector": pl.Series(_unit(vectors).round(3))}
    return {"word_vectors": pl.DataFrame(columns)}


def _positive_pmi(together: sparse.coo_array) -> sparse.csr_array:
    expected = together.sum(1)[together.row] * together.sum(0)[together.col] / max(together.sum(), 1)
    lift = together.data / np.maximum(expected, 1e-9)
    keep = lift > 1
    cells = (together.row[keep], together.col[keep])
    return sparse.csr_array((np.log(lift[keep]).astype(np.float32), cells), together.shape)


def _left_factors(matrix: sparse.csr_array, size: int, random: np.random.Generator) -> NDArray[np.float32]:
    """Randomised subspace iteration. The first factor only reflects frequency, so it is dropped."""
    if min(matrix.shape) <= size:
        return np.zeros((matrix.shape[0], 1), np.float32)
    basis = random.standard_normal((matrix.shape[1], size + 1), np.float32)
    for _ in range(_POWER_STEPS):
        basis = np.linalg.svd((matrix.T @ (matrix @ basis)).astype(float), full_matrices=False)[0]
        basis = basis.astype(np.float32)
    return matrix @ basis[:, 1:]


def _unit(vectors: NDArray[np.float32]) -> NDArray[np.float32]:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-9)
