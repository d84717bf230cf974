"""Extends the clusters that a user gave to the tokens that have none."""

import numpy as np
import polars as pl

from morphdb.errors import InputError
from morphdb.learning.kernels.contexts import SPARE, Contexts, assign_the_rest
from morphdb.learning.kernels.exchange import Labels

_MAX_CLASSES = 2000
_CONTEXT_CLASSES = 60
_MARKER_TOKENS = 40


def extend_clusters(
    tokens: pl.DataFrame,
    given_words: pl.DataFrame,
    given_labels: pl.DataFrame,
    clark_context_counts: pl.DataFrame,
) -> dict[str, pl.DataFrame]:
    size = len(given_labels)
    if not size:
        raise InputError("no word of the given clusters is in the corpus; put the word first, then its class")
    if size > _MAX_CLASSES:
        raise InputError(f"the given clusters have {size} classes, and at most {_MAX_CLASSES} can be used")
    labels = np.full(len(tokens), SPARE)
    labels[given_words["id"].to_numpy()] = given_words["cluster"].to_numpy()
    contexts = Contexts(clark_context_counts, len(tokens))
    rows = contexts.distributions(_context_classes(labels), _MARKER_TOKENS + min(size, _CONTEXT_CLASSES))
    labels = assign_the_rest(rows, contexts.occurrences, labels, size)
    clusters = np.where(labels == SPARE, size, labels)
    return {"given_clusters": pl.DataFrame({"id": np.arange(len(tokens)), "cluster": clusters})}


def _context_classes(labels: Labels) -> Labels:
    """The cluster that each token has as a neighbour.

    Each of the most frequent tokens, such as "the", is a cluster of its own, since a user may have tagged
    only content words.
    """
    classes = np.where((labels != SPARE) & (labels < _CONTEXT_CLASSES), labels + _MARKER_TOKENS, SPARE)
    classes[:_MARKER_TOKENS] = np.arange(_MARKER_TOKENS)[: len(classes)]
    return classes
