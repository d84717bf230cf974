"""An affix may repeat the nearest letter of its stem, whichever letter that is."""

import pytest

from fixtures.steps import call_macro

CLUSTERS = [
    "stop plan rub grin slam",
    "stopped planned rubbed",
    "legal moral regular noble",
    "illegal immoral irregular",
]


@pytest.fixture(scope="module")
def doubling(automaton):
    return automaton(CLUSTERS, "morph__automaton_analysis", "transforms")


@pytest.mark.parametrize(
    ("word", "chain", "morphs"),
    [
        ("stopped", ["stop", "stopped"], ["stop", "ped"]),
        ("slammed", ["slam", "slammed"], ["slam", "med"]),
        ("immoral", ["moral", "immoral"], ["im", "moral"]),
        ("innoble", ["noble", "innoble"], ["in", "noble"]),
        ("grinded", ["grinded"], ["grinded"]),
    ],
)
def test_seen_and_unseen_words(doubling, word, chain, morphs):
    assert call_macro(doubling, "morph__automaton_analysis", word) == {"chain": chain, "morphs": morphs}


def test_the_examples_of_a_rule_are_words(doubling):
    assert dict(doubling.sql("SELECT rule, examples[1] FROM transforms").fetchall()) == {
        "s/$/&ed/": "stop → stopped",
        "s/^/i&/": "legal → illegal",
    }


def test_one_letter_that_doubles_is_no_rule(automaton):
    connection = automaton(["real total equal", "really totally equally"], "transforms")
    assert not connection.sql("FROM transforms WHERE contains(rule, '&')").fetchall()
