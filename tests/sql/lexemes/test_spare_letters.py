"""An unknown ending is taken off a known word only in a language that stacks its affixes."""

import pytest

from fixtures.planted import PlantedGrammar

ROOTS = PlantedGrammar(seed=5, stems_per_kind=150).roots["noun"]


@pytest.mark.parametrize("is_prefixing", [False, True])
@pytest.mark.parametrize("stacks", [False, True])
def test_an_unknown_ending_is_dropped_if_long_endings_are_inflections(build, stacks, is_prefixing):
    step = -1 if is_prefixing else 1
    groups = [[root, root + "a", root + "u", *[root + "lim"] * stacks] for root in ROOTS]
    groups += [] if stacks else [[root + "lim"] for root in ROOTS]
    words = [(word[::step], group[0][::step], len(group)) for group in groups for word in group]
    connection = build(
        "morph__unseen_stems",
        vocabulary=[("word", "count", "id"), *((row[0], 1, place) for place, row in enumerate(words))],
        lexemes_grouped=[
            ("word_id", "word", "head", "lemma", "is_base", "members"),
            *((place, word, head, head, True, size) for place, (word, head, size) in enumerate(words)),
        ],
        morph__direction=[("is_prefixing", "syllables"), (is_prefixing, "")],
    )
    query = "WITH asked AS (SELECT ? AS word) SELECT stem FROM morph__unseen_stems('asked')"
    root = ROOTS[0]
    for word, stem in {root + "xyz": root if stacks else root + "xyz", root + "wxyz": root + "wxyz"}.items():
        assert connection.execute(query, [word[::step]]).fetchall() == [(stem[::step],)]
