"""An unknown ending is taken off a known word only in a language that has prefixes and stacks its affixes."""

import pytest

from fixtures.planted import PlantedGrammar

ROOTS = PlantedGrammar(seed=5, stems_per_kind=150).roots["noun"]


@pytest.mark.parametrize(
    ("prefix_share", "stacks", "is_dropped"),
    [(0.5, True, True), (0.9, True, True), (0.1, True, False), (0.5, False, False)],
)
def test_an_unknown_affix_is_dropped_only_where_affixes_stack(build, prefix_share, stacks, is_dropped):
    step = -1 if prefix_share > 2 / 3 else 1
    groups = [[root, root + "a", root + "u", *[root + "lim"] * stacks] for root in ROOTS]
    groups += [] if stacks else [[root + "lim"] for root in ROOTS]
    words = [(word[::step], group[0][::step], len(group)) for group in groups for word in group]
    connection = build(
        "morph__unseen_stems",
        clusters_word_classes=[("word", "cluster"), ("the", 0)],
        morph__partners=[("word", "partner", "percent"), ("a", "an", 50)],
        vocabulary=[("word", "count", "id"), *((row[0], 1, place) for place, row in enumerate(words))],
        lexemes_grouped=[
            ("word_id", "word", "head", "lemma", "is_base", "members", "is_own", "certainty"),
            *(
                (place, word, head, head, True, size, False, 90)
                for place, (word, head, size) in enumerate(words)
            ),
        ],
        morph__direction=[("prefix_share", "is_prefixing", "syllables"), (prefix_share, step < 0, "")],
    )
    query = "WITH asked AS (SELECT ? AS word) SELECT stem FROM morph__unseen_stems('asked')"
    root = ROOTS[0]
    for word, stem in {
        root + "xyz": root if is_dropped else root + "xyz",
        root + "wxyz": root + "wxyz",
    }.items():
        assert connection.execute(query, [word[::step]]).fetchall() == [(stem[::step],)]
