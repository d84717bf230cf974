"""What sections 4.2 and 5 of the paper propose."""

import pytest


def chain(connection, word):
    return connection.execute("SELECT morph_automaton_chain(?::VARCHAR)", [word]).fetchall()[0][0]


@pytest.mark.parametrize(("distance", "found"), [(1, ["tim", "time"]), (0.5, ["time"])])
def test_time_is_too_far_from_the_names(automaton, distance, found):
    clusters = ["clark brook green tim clarke brooke greene", "time", "mr", "the"]
    pairs = [f"mr {name}" for name in clusters[0].split()] + ["the time"]
    connection = automaton(
        clusters, "morph_automaton_chain", pairs=pairs, general_share=1, max_distance=distance
    )
    assert chain(connection, "time") == found
    assert chain(connection, "clarke") == ["clark", "clarke"]


@pytest.mark.parametrize(("ranking", "stem"), [("paper", "us"), ("support", "use")])
def test_support_prefers_use_to_us(automaton, ranking, stem):
    others = " ".join(f"{first}{second}x" for first in "bcdfghjklm" for second in "bcdfghjklmnp")
    clusters = [
        f"us walk talk jump {others}",
        "use make ride hope",
        "walking talking jumping making riding hoping",
    ]
    connection = automaton(clusters, "morph_automaton_chain", ranking=ranking, shortest_word=2)
    assert chain(connection, "using") == [stem, "using"]


@pytest.mark.parametrize(("similarity", "found"), [(-1, ["corn", "corner"]), (0.2, ["corner"])])
def test_a_corner_is_not_about_corn(automaton, similarity, found):
    clusters = ["farm teach paint corn", "farmer teacher painter corner"]
    vectors = {"corn": [1.0, 0.0], "corner": [0.0, 1.0], "farm": [1.0, 0.0], "farmer": [0.8, 0.6]}
    connection = automaton(clusters, "morph_automaton_chain", vectors=vectors, min_similarity=similarity)
    assert chain(connection, "corner") == found
    assert chain(connection, "farmer") == ["farm", "farmer"]


def test_orphans_of_linked_clusters_are_aligned(automaton):
    clusters = ["walk talk jump mark sell tell stray", "walked talked jumped marked sold told straw"]
    vectors = {word: [1.0, 0.0] for word in ("sell", "sold", "tell", "told")}
    vectors |= {"stray": [0.0, 1.0], "straw": [0.8, 0.6]}
    # Enough commoner words that none of these may stand alone.
    common = " ".join(chr(0x4E00 + number) for number in range(300))
    connection = automaton([common, *clusters], "morph_automaton_chain", vectors=vectors)
    assert connection.table("morph_irregular_forms").fetchall() == [
        ("sold", "sell", 0.707),
        ("told", "tell", 0.707),
    ]
    assert chain(connection, "sold") == ["sell", "sold"]


@pytest.mark.parametrize(
    ("settings", "cluster"), [({}, 1), ({"rare_count": 0}, 2), ({"clusterer": "given"}, 2)]
)
def test_rules_recluster_a_rare_word_unless_the_user_gave_its_class(automaton, settings, cluster):
    clusters = ["walk talk jump lurk bark", "walked talked jumped", "lurked barked"]
    connection = automaton(clusters, "clusters", rare=["lurked"], **settings)
    found = dict(connection.sql("SELECT word, cluster FROM clusters").fetchall())
    assert (found["lurked"], found["barked"]) == (cluster, 2)
