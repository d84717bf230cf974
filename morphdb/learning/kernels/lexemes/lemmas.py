"""The evidence that a word is the base form of its group."""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Evidence, Floats, Ints, maxima, numbered, totals
from morphdb.learning.kernels.lexemes.borders import Graph
from morphdb.learning.kernels.lexemes.pairs import Pairs

# Words that end in the same one, two or three letters are taken to be the same kind of form.
_ENDING_SIZES = (1, 2, 3)
# The mean for an ending is smoothed with that for the ending one letter shorter, which counts as this many
# words.
_SMOOTHING = 5


def endings(pairs: Pairs, is_prefixing: bool) -> list[Ints]:
    """A number for each word's letters at the end where its language changes most, for each size."""
    text = pairs.words.text.str
    return [numbered(text.head(size) if is_prefixing else text.tail(size)) for size in _ENDING_SIZES]


def lemma_evidence(pairs: Pairs, graph: Graph, group: Ints, is_prefixing: bool) -> Evidence:
    words, size = pairs.words, pairs.words.size
    members = totals(group, None, size)[group]
    inner = graph.where((group[graph.marked] == group[graph.plain]) & ~pairs.is_irregular[graph.row])
    as_plain, as_marked = (totals(side, inner.probability, size) for side in (inner.plain, inner.marked))
    # take is a part of takes and taken, and took is a part of nothing.
    is_part = pairs.column("core_size")[inner.row] == words.length[inner.plain]
    extensions = totals(inner.plain, inner.probability * is_part, size)
    ties = as_plain + as_marked
    extra_letters = words.length + maxima(group, -words.length, size, -np.inf)[group]
    cuts = words.cuts_up_to(np.arange(size), words.length)
    of_words = {
        "count_share": words.count / totals(group, words.count, size)[group],
        "count_gap": words.log_count - words.log_count[group],
        "extra_letters": extra_letters,
        "is_shortest": (extra_letters == 0) * 1.0,
        "plain_share": (as_plain + 0.1) / (as_plain + as_marked + 0.2),
        "extensions": (extensions + 0.1) / (maxima(group, extensions, size)[group] + 0.1),
        "ties": (ties + 0.1) / (maxima(group, ties, size)[group] + 0.1),
        "extra_cuts": np.nan_to_num(cuts + maxima(group, -np.nan_to_num(cuts), size, -np.inf)[group]),
        "log_members": np.log(members),
    }
    found: Evidence = {
        **of_words,
        "rank": words.rank,
        "rank_share": words.rank / size,
        "length": words.length,
        "cuts": cuts,
        "longer": words.longer[int(is_prefixing)],
    }
    kinds = endings(pairs, is_prefixing)
    for name, values in of_words.items():
        usual = _by_ending(kinds, values, (members > 1) * 1.0)
        found[f"ending_{name}"] = usual
        found[f"ending_{name}_gap"] = usual - totals(group, usual, size)[group] / members
    # The base form is the one that most groups have: an infinitive is seldom missing.
    for letters, kind in zip(_ENDING_SIZES, kinds, strict=True):
        spread = np.log(totals(kind, None, 0)[kind] / size)
        found[f"spread_{letters}"] = spread
        found[f"spread_{letters}_gap"] = spread - maxima(group, spread, size, -np.inf)[group]
    found["ending_alone"] = _by_ending(kinds, (members == 1) * 1.0, np.ones(size))
    return found


def _by_ending(kinds: list[Ints], values: Floats, weights: Floats) -> Floats:
    """For each word, the weighted mean of `values` among the words that end as it does."""
    usual = np.full(len(values), values @ weights / (weights.sum() + 1))
    for kind in kinds:
        total, seen = totals(kind, values * weights, 0)[kind], totals(kind, weights, 0)[kind]
        usual = (total + _SMOOTHING * usual) / (seen + _SMOOTHING)
    return usual.round(6)


def likeliest(group: Ints, merit: Floats) -> Ints:
    """For each word, the member of its group with the most merit; the more frequent of two that tie."""
    table = pl.DataFrame({"group": group, "merit": merit.round(6)}).with_row_index("word")
    best = pl.col("word").get(pl.col("merit").arg_max()).over("group")
    return table.select(best).to_series().to_numpy().astype(np.intp)
