"""A change is an inflection for a whole class of words, or for none."""

from types import SimpleNamespace

import numpy as np
import polars as pl

from morphdb.learning.kernels.lexemes.links import Graph
from morphdb.learning.kernels.lexemes.merging import SURE_BARS, Groups

THRESHOLD = 0.35
RULES = ["s", "ed", "er"]
NOUNS, VERBS = ([f"{kind}{number}" for number in range(300)] for kind in ("noun", "verb"))


def pairs_of(stems, ending, probability):
    return [(stem + ending, stem, RULES.index(ending), probability) for stem in stems]


def joined(rows):
    """The marked words that share their partner's group, without the vote and with it."""
    marked, plain, rule, probability = zip(*rows, strict=True)
    ids = {word: place for place, word in enumerate(dict.fromkeys(plain + marked))}
    sides = (pl.Series(side).replace_strict(ids).to_numpy() for side in (marked, plain))
    graph = Graph(np.arange(len(rows)), *sides, np.array(rule), np.array(probability))
    pairs = SimpleNamespace(words=SimpleNamespace(size=len(ids)), is_irregular=np.zeros(len(rows), bool))
    pairs.on_function_word = lambda chosen: np.array(plain)[chosen] == "on"
    found = Groups(pairs, graph), Groups(pairs, graph)
    for groups, judge in zip(found, (None, lambda links: links.score), strict=True):
        groups.merge(SURE_BARS)
        groups.merge([THRESHOLD] * 3, judge)
    return [
        {word for word, partner, *_ in rows if group[ids[word]] == group[ids[partner]]}
        for group in (groups.group for groups in found)
    ]


def test_a_rule_that_loses_its_vote_gives_up_the_pairs_that_passed():
    before, after = joined(pairs_of(VERBS[:60], "er", 0.6) + pairs_of(VERBS[60:], "er", 0.25))
    assert (len(before), len(after)) == (60, 0)


def test_a_rule_that_wins_takes_in_its_doubtful_pairs_but_not_its_unlikely_ones():
    rows = (
        pairs_of(NOUNS[:240], "s", 0.9) + pairs_of(NOUNS[240:270], "s", 0.3) + pairs_of(NOUNS[270:], "s", 0.1)
    )
    before, after = joined(rows)
    assert after - before == {noun + "s" for noun in NOUNS[240:270]}


def test_a_rule_that_wins_does_not_join_two_paradigms():
    two_verbs = [*pairs_of(["need", "needs"], "ed", 0.9), *pairs_of(["need"], "s", 0.3)]
    _, after = joined(pairs_of(NOUNS, "s", 0.9) + pairs_of(["cat"], "s", 0.3) + two_verbs)
    assert "cats" in after and "needs" not in after


def test_a_rule_that_wins_does_not_vouch_for_a_function_word():
    before, after = joined(pairs_of(NOUNS, "s", 0.9) + pairs_of(["on", "cat"], "s", 0.5))
    assert before - after == {"ons"}


def test_each_class_has_its_own_vote():
    rows = pairs_of(NOUNS, "s", 0.95) + pairs_of(VERBS, "ed", 0.95)
    rows += pairs_of(NOUNS[:270], "er", 0.9) + pairs_of(VERBS[:270], "er", 0.2)
    before, after = joined(rows + pairs_of(NOUNS[270:] + VERBS[270:], "er", 0.5))
    assert {"noun299er", "verb299er"} <= before
    assert {word for word in after if word.endswith("er")} == {noun + "er" for noun in NOUNS}
