"""Candidates for irregular forms: frequent words that no rule relates, but that are spelt and used alike."""

from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray

from morphdb.learning.kernels.arrays import Floats, Ints, ints, numbered, totals
from morphdb.learning.kernels.lexemes.words import Words

# Irregular forms are frequent, and a rarer word's vectors are noise.
FREQUENT_WORDS = 3000
_LEAST_COUNT = 15
_LEAST_COSINE = 0.15
_LEAST_LIKENESS = 0.3
_PARTNERS = 3
# Only this many letters of a word are compared, since `likeness` gives each a bit of a 16-bit number.
_LETTERS = 12
# `class_links` counts the pairs of this many frequent words, if their `rough_score` is above this.
_LINKING_WORDS = 15_000
_LINKING_SCORE = -2.5


def class_links(words: Words, pairs: pl.DataFrame) -> Floats:
    """For each two clusters, how far the words of one have regular partners in the other.

    Past tenses have them among plain verbs, which makes took a likelier form of take.
    """
    strong = pairs.filter(pl.col("rough_score") > _LINKING_SCORE)
    sides = ints(strong["marked"]), ints(strong["plain"])
    word, partner = np.concatenate(sides), np.concatenate(sides[::-1])
    links = (
        pl.DataFrame(
            {"word": word, "to": words.cluster[partner], "rough_score": np.tile(strong["rough_score"], 2)}
        )
        .filter(pl.col("word") < _LINKING_WORDS)
        .group_by("word", "to", maintain_order=True)
        .agg((pl.col("rough_score").max() / 2).exp())
    )
    cells = words.cluster[ints(links["word"])] * words.classes + ints(links["to"])
    shares = totals(cells, links["rough_score"].to_numpy(), words.classes**2).reshape(words.classes, -1)
    shares /= totals(words.cluster[:_LINKING_WORDS], None, words.classes)[:, None] + 5
    return np.maximum(shares, shares.T)


def likeness(words: Words, first: Ints, second: Ints) -> Floats:
    """The share of their letters that two frequent words have in the same order: 0.5 for took and take.

    The longest common subsequence is found with a bit for each letter of the first word (Hyyrö 2004).
    """
    padded = words.text.head(FREQUENT_WORDS).to_numpy().astype(f"U{_LETTERS}")
    written = padded.view(np.uint32).reshape(-1, _LETTERS).T
    alphabet, letters = np.unique(written, return_inverse=True)
    letters = letters.reshape(written.shape)
    places = np.zeros((len(padded), len(alphabet)), np.uint16)
    for place, letter in enumerate(letters):
        places[np.arange(len(padded)), letter] |= (written[place] > 0) * np.uint16(1 << place)
    unmatched: NDArray[Any] = np.full(len(first), np.iinfo(np.uint16).max, np.uint16)
    rows = first * len(alphabet)
    for letter in letters:
        matches = unmatched & places.take(rows + letter.take(second))
        unmatched = (unmatched + matches) | (unmatched - matches)
    lengths = words.length.clip(max=_LETTERS)
    return 2 * np.bitwise_count(~unmatched) / (lengths[first] + lengths[second])


def irregular_pairs(words: Words, links: Floats) -> pl.DataFrame:
    """The rows of `lexemes_irregular_pairs`."""
    size = int((words.count[:FREQUENT_WORDS] >= _LEAST_COUNT).sum()) * words.has_context
    meaning = np.hstack([words.vectors[name][:size] for name in ("context", "topic")])
    cosine = (meaning @ meaning.T / 2).round(4)
    marked, plain = np.nonzero(np.tril(cosine > _LEAST_COSINE, -1))
    alike = likeness(words, marked, plain)
    kept = alike >= _LEAST_LIKENESS
    marked, plain, alike = marked[kept], plain[kept], alike[kept]
    initial = numbered(words.text.head(size).str.head(1))
    score = cosine[marked, plain] + alike + links[words.cluster[marked], words.cluster[plain]]
    score += 0.2 * (initial[marked] == initial[plain])
    place = pl.col("score").rank("ordinal", descending=True)
    return (
        pl.DataFrame({"marked": marked, "plain": plain, "score": score})
        .with_columns(spelling=alike, meaning=cosine[marked, plain])
        .filter((place.over("marked") <= _PARTNERS) | (place.over("plain") <= _PARTNERS))
        .drop("score")
    )
