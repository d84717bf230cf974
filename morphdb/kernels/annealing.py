"""Information-theoretic co-clustering of words and their contexts (Freitag 2005, section 2)."""

import math

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.kernels.exchange import (
    Labels,
    cluster_totals,
    log_likelihoods,
    mutual_information,
    one_hot,
    sweep,
)
from morphdb.progress import bar

_MIN_COUNT = 3
_START_TEMPERATURE = 1.0
_FREE_SWEEPS = 1


def cocluster(
    tokens: pl.DataFrame,
    token_pairs: pl.DataFrame,
    *,
    clusters: int,
    annealing_sweeps: int,
    annealing_words: int,
    seed: int,
) -> dict[str, pl.DataFrame]:
    """While it is hot, a context shares its word's cluster. In the last sweep contexts move on their own."""
    left_ids, right_ids, counts = (token_pairs[name].to_numpy() for name in ("left_id", "right_id", "count"))
    follows = sparse.csr_array((counts.astype(float), (left_ids, right_ids)), (len(tokens), len(tokens)))
    annealed = min(annealing_words, max(1, int((tokens["count"] >= _MIN_COUNT).sum())))
    size = max(1, min(clusters, annealed // 4, math.isqrt(int(counts.sum())) // 3))
    annealed = annealed if size > 1 else 1
    after = follows[:annealed, :annealed]
    before = after.T.tocsr()
    random = np.random.default_rng(seed)

    words = left = right = np.minimum(np.arange(annealed), size - 1)
    temperatures = np.linspace(_START_TEMPERATURE, -0.2 * _START_TEMPERATURE, annealing_sweeps).clip(0)
    curve = []
    with bar("annealing", annealing_sweeps, "sweep") as progress:
        for number, temperature in enumerate(temperatures, 1):
            if number > annealing_sweeps - _FREE_SWEEPS:
                left = sweep(after @ one_hot(words, size), left, size, 0, random)
                right = sweep(before @ one_hot(words, size), right, size, 0, random)
            profiles = _profiles(before, after, left, right, size)
            previous, words = words, sweep(profiles, words, size, temperature, random)
            if number <= annealing_sweeps - _FREE_SWEEPS:
                left = right = words
            curve.append(
                {
                    "sweep": number,
                    "temperature": round(temperature, 6),
                    "moved": int((words != previous).sum()),
                    "mutual_information": round(_adjacent_information(after, words, size), 6),
                    "context_information": round(
                        mutual_information(cluster_totals(profiles, words, size)), 6
                    ),
                }
            )
            progress.update()

    profiles = _profiles(follows[:annealed].T.tocsr(), follows[:, :annealed], left, right, size)
    rare = _nearest_clusters(profiles, words, size)
    labels = {"cluster": words, "left_context": left, "right_context": right}
    numbers = np.argsort(
        np.argsort(-np.bincount(words, tokens["count"][:annealed].to_numpy(), size), stable=True)
    )
    columns = {name: numbers[np.concatenate([known, rare])] for name, known in labels.items()}
    return {
        "annealing_clusters": pl.DataFrame({"id": np.arange(len(tokens)), **columns}),
        "annealing_curve": pl.DataFrame(curve),
    }


def _profiles(
    before: sparse.csr_array, after: sparse.csr_array, left: Labels, right: Labels, size: int
) -> sparse.csr_array:
    return sparse.hstack([before @ one_hot(left, size), after @ one_hot(right, size)], format="csr")


def _adjacent_information(after: sparse.csr_array, words: Labels, size: int) -> float:
    cells = np.repeat(words, np.diff(after.indptr)) * size + words[after.indices]
    return mutual_information(np.bincount(cells, after.data, size * size).astype(float).reshape(size, size))


def _nearest_clusters(profiles: sparse.csr_array, words: Labels, size: int) -> Labels:
    """For the tokens past the annealed ones. Open classes, which have many members, are likelier."""
    totals = cluster_totals(profiles[: len(words)], words, size)
    prior = np.log(np.bincount(words, minlength=size) + 1e-9)
    starts = range(len(words), profiles.shape[0], 20_000)
    chosen = [(log_likelihoods(profiles[at : at + 20_000], totals) + prior).argmax(1) for at in starts]
    return np.concatenate([words[:0], *chosen])
