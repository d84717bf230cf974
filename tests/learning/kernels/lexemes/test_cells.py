"""A change is an inflection for a whole class of words, or for none."""

from types import SimpleNamespace

import numpy as np
import polars as pl

from morphdb.learning.kernels.lexemes.cells import regroup
from morphdb.learning.kernels.lexemes.links import Graph
from morphdb.learning.kernels.lexemes.merging import Groups

THRESHOLD = 0.35
RULES = ["s", "ed", "er"]
NOUNS, VERBS = ([f"{kind}{number}" for number in range(100)] for kind in ("noun", "verb"))


def pairs_of(stems, ending, probability):
    return [(stem + ending, stem, RULES.index(ending), probability) for stem in stems]


def joined(rows):
    """The marked words that share their partner's group, pair by pair and then after the vote."""
    marked, plain, rule, probability = zip(*rows, strict=True)
    ids = {word: place for place, word in enumerate(dict.fromkeys(plain + marked))}
    sides = (pl.Series(side).replace_strict(ids).to_numpy() for side in (marked, plain))
    graph = Graph(np.arange(len(rows)), *sides, np.array(rule), np.array(probability))
    pairs = SimpleNamespace(words=SimpleNamespace(size=len(ids)), is_irregular=np.zeros(len(rows), bool))
    first = Groups(pairs, graph)
    first.merge_sure(THRESHOLD)
    return [
        {word for word, partner, *_ in rows if group[ids[word]] == group[ids[partner]]}
        for group in (first.group, regroup(pairs, graph, first, THRESHOLD)[0])
    ]


def test_a_rule_that_loses_its_vote_gives_up_the_pairs_that_passed():
    before, after = joined(pairs_of(VERBS[:20], "er", 0.6) + pairs_of(VERBS[20:], "er", 0.25))
    assert (len(before), len(after)) == (20, 0)


def test_a_rule_that_wins_takes_in_its_doubtful_pairs_but_not_its_unlikely_ones():
    rows = pairs_of(NOUNS[:80], "s", 0.9) + pairs_of(NOUNS[80:90], "s", 0.3) + pairs_of(NOUNS[90:], "s", 0.1)
    before, after = joined(rows)
    assert after - before == {noun + "s" for noun in NOUNS[80:90]}


def test_a_rule_that_wins_does_not_join_two_paradigms():
    two_verbs = [*pairs_of(["need", "needs"], "ed", 0.9), *pairs_of(["need"], "s", 0.3)]
    _, after = joined(pairs_of(NOUNS, "s", 0.9) + pairs_of(["cat"], "s", 0.3) + two_verbs)
    assert "cats" in after and "needs" not in after


def test_each_class_has_its_own_vote():
    rows = pairs_of(NOUNS, "s", 0.95) + pairs_of(VERBS, "ed", 0.95)
    rows += pairs_of(NOUNS[:90], "er", 0.9) + pairs_of(VERBS[:90], "er", 0.2)
    before, after = joined(rows + pairs_of(NOUNS[90:] + VERBS[90:], "er", 0.5))
    assert {"noun99er", "verb99er"} <= before
    assert {word for word in after if word.endswith("er")} == {noun + "er" for noun in NOUNS}
