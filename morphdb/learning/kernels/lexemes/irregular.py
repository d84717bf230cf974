"""Candidates for irregular forms: frequent words that no rule relates, but that are spelt and used alike."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.lexemes.arrays import Floats, Ints, ints, totals
from morphdb.learning.kernels.lexemes.words import Words

# Irregular forms are frequent, and a rarer word's vectors are noise.
FREQUENT_WORDS = 3000
_LEAST_COUNT = 15
_LEAST_COSINE = 0.15
_LEAST_LIKENESS = 0.3
_PARTNERS = 3
_LETTERS = 12
# Word classes are linked by the pairs among these words whose `promise` is above this.
_LINKING_WORDS = 15_000
_LINKING_PROMISE = -2.5


def class_links(words: Words, pairs: pl.DataFrame) -> Floats:
    """How far the words of one class have regular partners in another, as past tenses have in plain verbs."""
    strong = pairs.filter(pl.col("promise") > _LINKING_PROMISE)
    sides = ints(strong["marked"]), ints(strong["plain"])
    word, partner = np.concatenate(sides), np.concatenate(sides[::-1])
    links = (
        pl.DataFrame({"word": word, "to": words.cluster[partner], "promise": np.tile(strong["promise"], 2)})
        .filter(pl.col("word") < _LINKING_WORDS)
        .group_by("word", "to", maintain_order=True)
        .agg((pl.col("promise").max() / 2).exp())
    )
    cells = words.cluster[ints(links["word"])] * words.classes + ints(links["to"])
    shares = totals(cells, links["promise"].to_numpy(), words.classes**2).reshape(words.classes, -1)
    shares /= totals(words.cluster[:_LINKING_WORDS], None, words.classes)[:, None] + 5
    return np.maximum(shares, shares.T)


def likeness(words: Words, first: Ints, second: Ints) -> Floats:
    """The share of their letters that two frequent words have in the same order: 0.5 for took and take."""
    padded = words.text.head(FREQUENT_WORDS).to_numpy().astype(f"U{_LETTERS}")
    letters = padded.view(np.uint32).reshape(-1, _LETTERS).T
    others = letters[:, second]
    shared = np.zeros((_LETTERS + 1, len(first)), np.int8)
    for letter in letters[:, first]:
        longer = np.where((letter == others) & (letter > 0), shared[:-1] + 1, shared[1:])
        shared[1:] = np.maximum.accumulate(longer)
    lengths = words.length.clip(max=_LETTERS)
    return 2 * shared[-1] / (lengths[first] + lengths[second])


def irregular_pairs(words: Words, links: Floats) -> pl.DataFrame:
    """`marked` is the rarer word of each pair."""
    size = int((words.count[:FREQUENT_WORDS] >= _LEAST_COUNT).sum()) * words.has_context
    meaning = np.hstack([words.vectors[name][:size] for name in ("company", "topic")])
    cosine = (meaning @ meaning.T / 2).round(4)
    marked, plain = np.nonzero(np.tril(cosine > _LEAST_COSINE, -1))
    alike = likeness(words, marked, plain)
    initial = words.text.head(size).str.head(1).to_numpy()
    merit = cosine[marked, plain] + alike + links[words.cluster[marked], words.cluster[plain]]
    merit += 0.2 * (initial[marked] == initial[plain])
    place = pl.col("merit").rank("ordinal", descending=True)
    return (
        pl.DataFrame({"marked": marked, "plain": plain, "merit": merit})
        .filter(alike >= _LEAST_LIKENESS)
        .filter((place.over("marked") <= _PARTNERS) | (place.over("plain") <= _PARTNERS))
        .select("marked", "plain")
    )
