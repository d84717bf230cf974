"""Each class of words votes on whether a rule is a cell of its paradigm.

The classifiers judge one link at a time. Where they are unsure of a whole change, such as English -ly, they
would join some of its pairs and not others. But a change is an inflection for a whole class or for none.
"""

import numpy as np
import polars as pl

from morphdb.learning.kernels.arrays import Floats, Ints, log_odds, maxima, numbered, totals
from morphdb.learning.kernels.lexemes.links import Graph, Links
from morphdb.learning.kernels.lexemes.pairs import Pairs

# A vote that is won raises the log odds of its pairs by up to the first of these, and one that is lost lowers
# them by up to the second. It does nearly so once its mean log odds are this far from even.
_WON, _LOST, _CLEAR_VOTE = 1.0, 2.0, 0.15
# A class with fewer pairs than this mostly follows its rule, and a rule with fewer has little say.
_QUORUM = 60
# Classes are told by this many cells, and the words that fill none of them are one class.
_CLASS_CELLS = 200
# A function word lies in many others by chance, as on does in only, and a wrong form of it spoils much text.
# No class vouches for such a pair, and its log odds fall by this much.
_CHANCE = 1.0
LEAST_VERDICT = 0.01


def votes(pairs: Pairs, graph: Graph, verdict: Floats, links: Links) -> Floats:
    """What the vote adds to the log odds of each link. Pairs that may be chance count less."""
    weight = graph.probability * ~pairs.is_irregular[graph.row]
    ballot, voters = weight * log_odds(verdict, LEAST_VERDICT), totals(graph.rule, weight, 0)[graph.rule]
    of_rule = totals(graph.rule, ballot, 0)[graph.rule] / (voters + 1e-9)
    cell = numbered(pl.Series(graph.rule * (_CLASS_CELLS + 1) + _classes(pairs, graph, verdict)))
    mean = (totals(cell, ballot, 0)[cell] + _QUORUM * of_rule) / (totals(cell, weight, 0)[cell] + _QUORUM)
    vote = (np.tanh(mean / _CLEAR_VOTE) * voters / (voters + _QUORUM))[links.pairs]
    # A cell takes in a word that stands alone, but does not join two paradigms, as sites would sit and site.
    # Nor does it take in an unlikely word as readily.
    rise = np.sqrt(links.probability) * (links.members[links.small] == 1)[links.number]
    change = vote * np.where(vote > 0, _WON * rise, _LOST)
    return links.mean(np.where(pairs.on_function_word(graph.row[links.pairs]), -_CHANCE, change))


def _classes(pairs: Pairs, graph: Graph, verdict: Floats) -> Ints:
    """The class of each pair: the heaviest other cell that its plain word fills.

    So walk, walker is in the class of the words that take -ed, and quick, quicker is not.
    """
    size, joined = pairs.words.size, graph.where(verdict > 0.5)
    word, cell = np.append(joined.marked, joined.plain), np.append(2 * joined.rule, 2 * joined.rule + 1)
    first = -maxima(word, -cell, size, -_CLASS_CELLS)
    is_later = cell != first[word]
    second = -maxima(word[is_later], -cell[is_later], size, -_CLASS_CELLS)
    is_own = first[graph.plain] // 2 == graph.rule
    return np.where(is_own, second[graph.plain], first[graph.plain]).astype(np.intp)
