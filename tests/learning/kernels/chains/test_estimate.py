"""EM on one planted word list, which has spelling changes, compounds and a composite suffix."""

import pytest

from fixtures.planted import PlantedGrammar

ROOTS = PlantedGrammar(seed=3, stems_per_kind=150).roots
PLAIN = ROOTS["verb"]
DROPPING = [root + "e" for root in ROOTS["adjective"][:60]]
DOUBLING = [root[:-1] + "x" for root in ROOTS["adjective"][60:120]]
NOUNS = ROOTS["noun"]
COMPOUNDS = list(zip(NOUNS[:60], NOUNS[60:120], strict=True))
WORDS = [
    *(root + suffix for root in PLAIN for suffix in ("", "s", "ing", "er", "ers")),
    *(form for root in DROPPING for form in (root, root + "s", root[:-1] + "ing")),
    *(form for root in DOUBLING for form in (root, root + "s", root + "xing")),
    *(noun + suffix for noun in NOUNS for suffix in ("", "s")),
    # As in English, many roots end in e and never lose it.
    *(root + suffix for root in PlantedGrammar(9, 100).roots["noun"] for suffix in ("e", "es")),
    # With no word in -er beside them, these keep -ers alive as a suffix of its own.
    *(noun + "ers" for noun in NOUNS[120:]),
    *(f"{first}s{second}" for first, second in COMPOUNDS[:30]),
    *(first + second for first, second in COMPOUNDS[30:]),
]


@pytest.fixture(scope="module")
def learn(build):
    rows = [(word, 100 // len(word), rank, rank) for rank, word in enumerate(dict.fromkeys(WORDS), 1)]
    return lambda **parameters: build(
        "morph__links",
        "morph__parents",
        "morph__affix_probabilities",
        "morph__spelling_changes",
        parameters=parameters,
        vocabulary=[("word", "count", "id", "rank"), *rows],
        chains_user_annotations=[("word", "morphs")],
        meaning_word_vectors=[("id", "sentences", "vector")],
    )


@pytest.fixture(scope="module")
def learnt(learn):
    return learn()


def share_right(found, expected):
    return sum(found.get(word) == value for word, value in expected.items()) / len(expected)


def cuts(connection):
    rows = connection.sql("SELECT form, chain_probabilities FROM morph__parents").fetchall()
    return {form: [cut for cut, p in enumerate(probabilities, 1) if p > 0.5] for form, probabilities in rows}


@pytest.mark.parametrize(
    ("change", "parents"),
    [
        (("e", ""), {root[:-1] + "ing": root for root in DROPPING}),
        (("x", "xx"), {root + "xing": root for root in DOUBLING}),
    ],
    ids=["dropped e", "doubled consonant"],
)
def test_a_spelling_change_is_learnt_and_leads_to_the_parent(learnt, change, parents):
    likely = "SELECT was, becomes FROM morph__spelling_changes WHERE suffix = 'ing' AND probability > 0.5"
    assert change in learnt.sql(likely).fetchall()
    assert share_right(dict(learnt.sql("SELECT form, parent FROM morph__links").fetchall()), parents) > 0.9


def test_compounds_are_cut_on_both_sides_of_a_linking_letter(learnt):
    assert share_right(cuts(learnt), {f"{a}s{b}": [5, 6] for a, b in COMPOUNDS[:30]}) > 0.9
    assert share_right(cuts(learnt), {a + b: [5] for a, b in COMPOUNDS[30:]}) > 0.9


def test_a_composite_suffix_is_cut_inside_and_a_plain_one_is_not(learnt):
    assert share_right(cuts(learnt), {root + "ers": [5, 7] for root in PLAIN}) > 0.9
    assert share_right(cuts(learnt), {root + "ing": [5] for root in PLAIN}) > 0.9
    assert share_right(cuts(learnt), {root: [] for root in PLAIN}) > 0.9


def test_composites_can_be_left_whole(learn, learnt):
    query = "SELECT affix, inner_cuts FROM morph__affix_probabilities WHERE len(inner_cuts) > 0"
    assert learnt.sql(query).fetchall() == [("ers", [2])]
    assert learn(split_composites=False).sql(query).fetchall() == []
