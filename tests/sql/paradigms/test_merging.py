import pytest

VERBS = [
    "walk jump pull cat dog pig hen",
    "walks jumps cats dogs pigs hens",
    "walked jumped pulled",
    "walking jumping pulling",
]


def _merges(build, sizes, threshold=0.75):
    stems = [(f"{name}{n}", name.split()) for name, size in sizes.items() for n in range(size)]
    built = build(
        "paradigms_merges",
        paradigms_signatures=[("stem", "morphemes"), *stems],
        parameters={"paradigm_merge_threshold": threshold},
    )
    return [
        (" ".join(narrow), " ".join(wide), score)
        for narrow, wide, score in built.table("paradigms_merges").fetchall()
    ]


def test_expected_accuracy_is_formula_4(build):
    # P = 7 stems take all three, N1 = 3 take only ed and ing, and N2 = 0.
    sizes = {"ed ing": 3, "ed ing s": 7}
    assert _merges(build, sizes) == [("ed ing", "ed ing s", pytest.approx((7 / 10 + 7 / 7) / 2))]
    assert _merges(build, sizes, threshold=0.85) == []


def test_merges_do_not_chain(build):
    # a b scores 0.8 with a b c, but only 0.7 with a b c d, where a b c goes.
    merges = _merges(build, {"a b": 4, "a b c": 2, "a b c d": 4})
    assert [merge[:2] for merge in merges] == [("a b c", "a b c d")]


def test_the_view_gives_pairs_and_stems(from_classes):
    verbs = from_classes("paradigms", classes=VERBS, counts={"jumps": 2})
    assert verbs.table("paradigms").fetchall() == [
        (1, ["0", "s"], ["0/0", "s/1"], 4, 1, ["cat", "dog", "hen", "pig"]),
        (2, ["0", "ed", "ing", "s"], ["0/0", "ed/2", "ing/3", "s/1"], 3, 0.917, ["walk", "jump", "pull"]),
    ]


def test_the_dictionary_keeps_only_the_longest_of_morphemes_that_start_alike(build):
    stems = [("paradigm", "stem", "morphemes"), (1, "walk", ["", "ed", "s"]), (1, "jump", ["", "ed", "s"])]
    stems.append((2, "stat", ["ion", "ions"]))
    for share, expected in ((0, [("ed", 2), ("ions", 1), ("s", 2)]), (0.5, [("ed", 2), ("s", 2)])):
        parameters = {"paradigm_dictionary_share": share}
        built = build("morph__paradigms_dictionary", paradigms_stems=stems, parameters=parameters)
        assert built.table("morph__paradigms_dictionary").fetchall() == expected
