"""From cluster intersections to arcs: sections 3.2 to 3.5 of the paper."""

import pytest

VERBS = ["walk talk jump argue declare create", "walking talking jumping arguing declaring creating"]


def changes(connection, table):
    return set(connection.sql(f"SELECT from_affix, to_affix FROM {table}").fetchall())


def rules(connection, table="automaton_rules"):
    return {rule for (rule,) in connection.sql(f"SELECT rule FROM {table}").fetchall()}


def test_a_candidate_is_a_cluster_intersection(automaton):
    clusters = ["walked talked jumped", "walking talking jumping"]
    rows = automaton(clusters, "automaton_candidates").table("automaton_candidates").fetchall()
    assert rows == [("suffix", 0, "ed", 1, "ing", ["jump", "talk", "walk"])]


@pytest.mark.parametrize(
    "settings", [{"min_support": 4}, {"words": 5}, {"max_affix": 2}, {"shortest_word": 6}]
)
def test_limits_on_candidates(automaton, settings):
    clusters = ["walked talked jumped", "walking talking jumping"]
    assert not changes(automaton(clusters, "automaton_candidates", **settings), "automaton_candidates")


def test_support_is_not_pooled_over_cluster_pairs(automaton):
    connection = automaton(["walk talk jump", "walked talked", "jumped"], "automaton_candidates")
    assert not changes(connection, "automaton_candidates")


def test_the_best_supported_candidates_are_kept(automaton):
    clusters = ["cat dog hen fox", "cats dogs hens foxs", "catly dogly henly"]
    connection = automaton(clusters, "automaton_candidates", max_arcs=1)
    assert changes(connection, "automaton_candidates") == {("", "s")}


def test_prefixes(automaton):
    connection = automaton(["charged paid hauled", "overcharged overpaid overhauled"], "transforms")
    assert rules(connection, "transforms") == {"s/^/over/"}


def test_no_affix_starts_with_an_accent(automaton):
    clusters = ["abq cdq efq", "abq\u0301 cdq\u0301 efq\u0301"]
    assert changes(automaton(clusters, "automaton_candidates"), "automaton_candidates") == {("q", "q\u0301")}


def test_a_strictly_subsumed_transform_is_dropped(automaton):
    clusters = ["asserts insists predicts recalls", "asserted insisted predicted recalled"]
    connection = automaton(clusters, "automaton_unsubsumed")
    assert changes(connection, "automaton_candidates") == {("s", "ed"), ("ts", "ted")}
    assert changes(connection, "automaton_unsubsumed") == {("s", "ed")}


def test_a_transform_that_covers_the_same_words_stays(automaton):
    clusters = ["asserts insists predicts", "asserted insisted predicted"]
    connection = automaton(clusters, "automaton_unsubsumed")
    assert changes(connection, "automaton_unsubsumed") == {("s", "ed"), ("ts", "ted")}


def test_one_stray_pair_does_not_subsume_a_transform(automaton):
    verbs = [f"{letter}ake" for letter in "bcdfghjklmn"] + ["hear"]
    connection = automaton([" ".join(verbs), " ".join(f"{verb}d" for verb in verbs)], "automaton_unsubsumed")
    assert changes(connection, "automaton_unsubsumed") == {("", "d"), ("e", "ed")}


def test_a_letter_becomes_optional(automaton):
    clusters = [
        "argues declares creates recalls asserts adds",
        "arguing declaring creating recalling asserting adding",
    ]
    assert rules(automaton(clusters, "automaton_rules")) == {"s/s$/ing/", "s/es$/ing/", "s/e?s$/ing/"}


def test_a_letter_that_the_same_stems_take_and_omit_is_not_optional(automaton):
    clusters = ["ole tule sano olet tulet sanot", "olen tulen sanon"]
    assert "s/t?$/n/" not in rules(automaton(clusters, "automaton_rules"))


def test_rules_and_stems_weigh_each_other(build):
    links = [("rule", "stem"), ("a", "x"), ("a", "y"), ("b", "y"), ("c", "z")]
    weights = build("automaton_weights", automaton_links=links).table("automaton_weights").fetchall()
    # (2, 1, 1) becomes (5, 3, 1), (13, 8, 1), (34, 21, 1) and (89, 55, 1).
    assert dict(weights) == pytest.approx({"a": 89 / 145, "b": 55 / 145, "c": 1 / 145})


def test_segment_outvotes_a_rival_cut_of_the_same_pair_only(build):
    connection = build(
        "automaton_culled",
        automaton_links=[
            ("rule", "stem", "from_word", "to_word"),
            ("s/ed$/ing/", "creat", "created", "creating"),
            ("s/ted$/ting/", "crea", "created", "creating"),
            ("s/s$/d/", "create", "creates", "created"),
        ],
        automaton_weights=[("rule", "weight"), ("s/ed$/ing/", 0.6), ("s/ted$/ting/", 0.3), ("s/s$/d/", 0.1)],
    )
    assert rules(connection, "automaton_culled") == {"s/ed$/ing/", "s/s$/d/"}


def test_transforms_and_arcs_both_ways(automaton):
    connection = automaton(VERBS, "transforms", "arcs")
    rule, _, support, examples = connection.table("transforms").fetchall()[0]
    assert (rule, support, examples[0]) == ("s/e?$/ing/", 6, "walk → walking")
    assert sorted(connection.table("arcs").fetchall()) == [
        (0, 1, rule, False, "suffix", "", "ing", 3, round(3 / 7, 6)),
        (0, 1, rule, False, "suffix", "e", "ing", 3, 3 / 4),
        (1, 0, rule, True, "suffix", "ing", "", 3, round(3 / 7, 6)),
        (1, 0, rule, True, "suffix", "ing", "e", 3, round(3 / 7, 6)),
    ]


@pytest.mark.parametrize(("share", "arcs"), [(0.3, [("suffix", 2, "", 3, "ment", "s/$/ment/", 1)]), (1, [])])
def test_a_general_rule_needs_one_stem_between_other_clusters(automaton, share, arcs):
    clusters = ["pay ship treat", "payment shipment treatment", "agree", "agreement"]
    connection = automaton(clusters, "automaton_thin_arcs", general_share=share)
    assert connection.table("automaton_thin_arcs").fetchall() == arcs
