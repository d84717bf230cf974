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
    alike = {"sold sell": 1.0, "tell told": 1.0, "straw stray": 0.6, "talked tell": 1.0}
    # Enough commoner words that none of these may stand alone.
    common = " ".join(chr(0x4E00 + number) for number in range(300))
    connection = automaton([common, *clusters], "morph_automaton_chain", alike=alike)
    assert connection.table("automaton_irregular_forms").fetchall() == [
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


def test_a_long_shared_stem_needs_no_shared_topic(automaton):
    clusters = ["farm teach paint", "farmer teacher painter"]
    vectors = {"paint": [1.0, 0.0], "painter": [0.0, 1.0]}
    connection = automaton(clusters, "morph_automaton_chain", vectors=vectors)
    assert chain(connection, "painter") == ["paint", "painter"]


@pytest.mark.parametrize(("ratio", "found"), [(0, ["moth", "mother"]), (0.2, ["mother"])])
def test_a_common_word_has_no_rare_short_parent(automaton, ratio, found):
    clusters = ["farm teach paint moth", "farmer teacher painter mother"]
    connection = automaton(clusters, "morph_automaton_chain", rare=["moth", "paint"], min_parent_ratio=ratio)
    assert chain(connection, "mother") == found
    assert chain(connection, "painter") == ["paint", "painter"]


def scattered(stems, *, topics):
    """Each stem and its form in -ful, in clusters of their own. Pairs take turns among the topics."""
    clusters = [word for stem in stems.split() for word in (stem, f"{stem}ful")]
    vectors = {
        word: [float(place // 2 % topics == axis) for axis in range(topics)]
        for place, word in enumerate(clusters)
    }
    return clusters, vectors


@pytest.mark.parametrize(
    ("stems", "topics", "settings", "is_rule"),
    [
        pytest.param("care help pain hope harm", 5, {}, True, id="five stems"),
        pytest.param("care help pain hope", 5, {}, False, id="four stems"),
        pytest.param("care help pain hope joy", 5, {}, False, id="a short stem"),
        pytest.param("care help pain hope harm", 1, {}, False, id="alike only as all words are"),
        pytest.param("care help pain hope harm", 5, {"general_share": 1}, False, id="turned off"),
    ],
)
def test_a_change_is_pooled_over_all_clusters(automaton, stems, topics, settings, is_rule):
    clusters, vectors = scattered(stems, topics=topics)
    connection = automaton(clusters, "morph_automaton_chain", vectors=vectors, **settings)
    assert chain(connection, "careful") == (["care", "careful"] if is_rule else ["careful"])


def test_meaning_makes_up_for_a_low_share(automaton):
    clusters, vectors = scattered("care help pain hope harm", topics=5)
    stemless = " ".join(f"{first}{second}xxful" for first in "bdfgk" for second in "aeiou")
    connection = automaton([*clusters, stemless], "morph_automaton_chain", vectors=vectors)
    assert chain(connection, "careful") == ["care", "careful"]
