"""A cut in a frequent word is doubted unless the word's own forms or a related word support it."""

import math

import polars as pl
import pytest

# A word, its stem, its count, its cluster, and the angle of its sentence vector in degrees.
WORDS = [
    ("walk", "walk", 900, 1, 0),
    ("walked", "walk", 500, 2, 10),
    ("talk", "talk", 900, 1, 0),
    ("talked", "talk", 500, 2, 20),
    ("jump", "jump", 900, 1, 0),
    ("jumped", "jump", 500, 2, 30),
    ("kick", "kick", 900, 1, 0),
    ("kicked", "kick", 500, 2, 60),
    ("walker", "walker", 400, 3, 15),
    ("talker", "talker", 400, 3, 15),
    ("kicker", "kicker", 400, 3, 50),
    ("jumper", "jumper", 400, 4, 50),
    ("corn", "corn", 500, 1, 90),
    ("corner", "corner", 500, 3, 0),
    ("broth", "broth", 20, 1, 0),
    ("brother", "brother", 900, 3, 0),
    ("thing", "thing", 900, 1, 0),
    ("mark", "mark", 500, 1, 0),
    ("market", "market", 500, 1, 0),
    ("economy", "economy", 500, 1, 0),
    ("economic", "economic", 500, 1, 0),
    ("company", "company", 500, 1, 0),
    ("companies", "company", 300, 1, 0),
    ("sun", "sun", 500, 1, 90),
    ("flower", "flower", 500, 1, 0),
    ("sunflower", "sunflower", 300, 1, 0),
    ("for", "for", 90_000, 1, 0),
    ("forest", "forest", 500, 1, 25),
    ("café", "café", 500, 1, 0),
    ("cafe", "café", 100, 1, 0),
    ("dinner", "dinner", 20, 1, 0),
]
CUTS = """walk|ed talk|ed jump|ed kick|ed walk|er talk|er kick|er jump|er corn|er broth|er th|ing
    mark|et econom|ic compan|y sun|flower for|est dinn|er caf|é"""
SUFFIXES = "ed", "er", "ing", "ic", "y", "est"


def doubted(build, has_text=True, **parameters):
    ranks = [1 if word == "for" else 300 for word, *_ in WORDS]
    rows = [(*row[:3], rank, place) for place, (row, rank) in enumerate(zip(WORDS, ranks, strict=True))]
    rows += [(f"rare{number}", f"rare{number}", 1, 4000, 100 + number) for number in range(4000)]
    rows = [(*row, row[0]) for row in rows]
    marked = [(text.replace("|", ""), text.index("|")) for text in CUTS.split()]
    # The forms of a word set the bar only if one of their cuts is in doubt.
    marked += [(word, 2) for word in ("walked", "talked", "jumped", "kicked")]
    suffixed = [
        (word, "suffix", word[cut:], word[:cut], cut, 1) for word, cut in [*marked[:-4], ("economy", 6)]
    ]
    angles = [math.radians(row[-1]) for row in WORDS] * has_text
    connection = build(
        "morph__doubted_cuts",
        parameters=parameters,
        cuts_words=[("word", "stem", "count", "rank", "id", "written"), *rows],
        cuts_known_evidence=[
            ("word", "position", "previous", "next", "is_respelt"),
            *((word, cut, 0, len(word), False) for word, cut in marked),
            ("companies", 7, 0, 9, True),
        ],
        morph__parents=[
            ("form", "is_word", "weight", "children", "chain_probabilities"),
            *((row[0], True, 0, 0, [0.0]) for row in rows),
        ],
        morph__links=[("form", "kind", "affix", "parent", "cut", "probability"), *suffixed],
        morph__affix_probabilities=[
            ("kind", "affix", "uses", "probability", "inner_cuts"),
            *(("suffix", suffix, 100, 0.1, []) for suffix in SUFFIXES),
            ("suffix", "et", 3, 0.1, []),
        ],
        morph__spelling_changes=[
            ("suffix", "was", "becomes", "inside", "probability", "uses"),
            ("es", "y", "i", False, 1, 9),
        ],
        morph__variants=[("word", "usual"), ("cafe", "café")],
        morph__direction=[("is_prefixing", "syllables"), (False, "")],
        clusters_word_classes=[("id", "cluster"), *((place, row[3]) for place, row in enumerate(WORDS))],
        meaning_word_vectors=pl.DataFrame(
            [(place, 9, [math.cos(angle), math.sin(angle)]) for place, angle in enumerate(angles)],
            {"id": pl.Int32, "sentences": pl.Int32, "vector": pl.List(pl.Float32)},
            orient="row",
        ),
    )
    return {
        f"{before}|{stem[len(before) :]}"
        for stem, before in connection.table("morph__doubted_cuts").fetchall()
    }


@pytest.fixture(scope="module")
def from_text(build):
    return doubted(build)


@pytest.mark.parametrize(
    "cut",
    [
        pytest.param("th|ing", id="no relative"),
        pytest.param("corn|er", id="unlike sentences"),
        pytest.param("broth|er", id="a much rarer parent"),
        pytest.param("mark|et", id="a suffix of few words"),
        pytest.param("compan|y", id="forms that part by spelling alone"),
        pytest.param("caf|é", id="two spellings of one form"),
        pytest.param("for|est", id="a function word that is not very alike"),
        pytest.param("jump|er", id="a little alike, in a cluster that is odd for the suffix"),
    ],
)
def test_a_cut_is_doubted(from_text, cut):
    assert cut in from_text


@pytest.mark.parametrize(
    "cut",
    [
        pytest.param("kick|", id="its own forms part there"),
        pytest.param("walk|er", id="a like parent"),
        pytest.param("kick|er", id="a little alike, in the suffix's cluster"),
        pytest.param("econom|ic", id="a like word on the same bound stem"),
        pytest.param("sun|flower", id="a like part of a compound"),
        pytest.param("dinn|er", id="too rare to tell"),
    ],
)
def test_a_cut_is_not_doubted(from_text, cut):
    assert cut not in from_text


def test_a_word_list_has_only_counts_and_groups_to_go_by(build):
    found = doubted(build, has_text=False)
    assert {"th|ing", "broth|er"} <= found and "corn|er" not in found


def test_the_check_can_be_turned_off(build):
    assert doubted(build, frequent_word_check=False) == set()
