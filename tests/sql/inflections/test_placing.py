"""Paradigms learnt from given lemmas and clusters, in small invented vocabularies."""

from itertools import product

import polars as pl
import pytest

ROOTS = ["".join(letters) for letters in product("bdfgklmnp", "aiou", "lmnr", "kpt")]
SINGULAR, PLURAL, BASE, PAST, GERUND, PRESENT, OTHER = range(7)
NOUN, VERB = (SINGULAR, PLURAL), (BASE, PAST, GERUND, PRESENT)


def inflected(roots, patterns, clusters):
    """The rows of each root in each pattern, of which the first gives the lemma."""
    return [
        (pattern.format(root), patterns[0].format(root), 50, cluster)
        for root in roots
        for pattern, cluster in zip(patterns, clusters, strict=True)
    ]


@pytest.fixture(scope="module")
def learn(build):
    def run(rows, syllables=None):
        words = pl.DataFrame(rows, ["word", "lemma", "count", "cluster"], orient="row")
        connection = build(
            "inflections",
            morph__words=words.drop("cluster"),
            morph__stems=words.select("word", "lemma"),
            morph__groups=words.select("word", count=pl.col("count").clip(1)),
            morph__word_clusters=words.select("word", "cluster"),
            morph__variants=[("word", "usual"), ("wälk", "walk")],
            morph__clitic_side=[("clitic_side",), ("suffix",)],
            morph__syllables=pl.DataFrame({"syllables": [syllables]}, {"syllables": pl.String}),
        )
        placed = connection.sql("SELECT form, cell, paradigm FROM inflections").fetchall()
        assert len(placed) == len(rows)
        return {form: (cell, paradigm) for form, cell, paradigm in placed}

    return run


ENGLISH = [
    *inflected(ROOTS[0::3], ["{}", "{}s"], NOUN),
    *inflected([*ROOTS[1::6], "walk"], ["{}", "{}ed", "{}ing", "{}s"], VERB),
    *inflected([*ROOTS[2::12], "carr"], ["{}y", "{}ied", "{}ying", "{}ies"], VERB),
    *inflected(["jump"], ["{}", "{}ed"], (BASE, PAST)),
    *inflected(["limp"], ["{}", "{}s"], (BASE, PRESENT)),
    *inflected(["cat"], ["{}", "{}s", "{}s'll"], (*NOUN, OTHER)),
    *inflected([""], ["go", "went", "going", "gone"], (BASE, PAST, GERUND, OTHER)),
    *inflected([""], ["sing", "sang", "singing", "sings"], (BASE, OTHER, GERUND, PRESENT)),
    *inflected([""], ["mouse", "mice"], NOUN),
    *inflected([""], ["rub", "rubbed", "rubs"], (BASE, PAST, PRESENT)),
    *inflected([""], ["tiptoe", "tiptoed", "tiptoeing"], (BASE, OTHER, GERUND)),
    *inflected([""], ["know", "knew", "knowing"], VERB[:3]),
    ("knowed", "know", 0, OTHER),
    ("wälk", "walk", 2, OTHER),
    ("the", "the", 900, OTHER),
]


@pytest.fixture(scope="module")
def english(learn):
    return learn(ENGLISH)


@pytest.mark.parametrize(
    ("form", "cell", "paradigm"),
    [
        ("walk", "lemma", "∅, -ed, -ing, -s"),
        ("wälk", "lemma", "∅, -ed, -ing, -s"),
        ("walked", "-ed", "∅, -ed, -ing, -s"),
        ("jumped", "-ed", "∅, -ed, -ing, -s"),
        ("limps", "-s", "∅, -ed, -ing, -s"),
        ("cats", "-s", "∅, -s"),
        ("cats'll", "-s + 'll", "∅, -s"),
        ("carried", "-ed", "-y, -ied, -ies, -ying"),
        ("rubbed", "-ed", "∅, -ed, -ing, -s"),
        ("tiptoed", "-ed", "∅, -ed, -ing, -s"),
        ("went", "-ed", "∅, -ed, -ing, -s"),
        ("knew", "-ed", "∅, -ed, -ing, -s"),
        ("mice", "-s", "∅, -s"),
        ("gone", "-ne", "∅, -ed, -ing, -s"),
        ("sang", "irregular", "∅, -ed, -ing, -s"),
        ("the", "lemma", "one form"),
    ],
)
def test_each_form_has_its_place(english, form, cell, paradigm):
    assert english[form] == (cell, paradigm)


def test_the_order_of_the_words_changes_nothing(learn, english):
    assert learn(ENGLISH[::-1]) == english


def test_rare_lemmas_that_lack_a_form_make_no_paradigm_of_their_own(learn):
    rare = inflected([f"{root}az" for root in ROOTS[:30]], ["{}", "{}ed"], (OTHER, PAST))
    placed = learn([*ENGLISH, *((form, lemma, 1, cluster) for form, lemma, _, cluster in rare)])
    assert {placed[form][1] for form, *_ in rare} == {"∅, -ed, -ing, -s"}


def test_without_clusters_an_irregular_form_fills_no_cell(learn):
    placed = learn([(*row[:3], 0) for row in ENGLISH])
    assert (placed["went"][0], placed["mice"], placed["jumped"][0]) == (
        "irregular",
        ("irregular", "other"),
        "-ed",
    )


def test_a_paradigm_may_change_both_ends_or_the_inside(learn):
    verbs = inflected(ROOTS[0::4], ["{}en", "{}t", "ge{}t"], (BASE, PRESENT, PAST))
    nouns = [root for root in ROOTS[1::2] if "a" in root]
    plurals = [(f"{root.replace('a', 'ä')}er", root, 50, PLURAL) for root in nouns]
    placed = learn([*verbs, *inflected(nouns, ["{}", "{}es"], (SINGULAR, OTHER)), *plurals])
    assert placed[f"ge{ROOTS[0]}t"] == ("ge-…-t", "-en, -t, ge-…-t")
    assert {placed[form] for form, *_ in plurals} == {("-er (a→ä)", "∅, -er (a→ä), -es")}


def test_the_allomorphs_of_vowel_harmony_share_their_cells(learn):
    back, front = ([root for root in ROOTS if vowel in root] for vowel in "ai")
    placed = learn(
        inflected(back, ["{}", "{}lar", "{}da", "{}ı"], range(4))
        + inflected(front[:50], ["{}", "{}ler", "{}de", "{}i"], range(4))
    )
    assert [placed[front[0] + suffix][0] for suffix in ("ler", "de", "i")] == ["-lar", "-da", "-ı"]
    assert placed[front[0]][1] == "∅, -de, -i, -ler"


def test_a_cell_may_begin_inside_a_syllable_sign(learn):
    roots = [first + last for first in "가나다라마" for last in "바사자차카"]
    # The last consonant ㄴ is four places on from the syllable that has none.
    closed = [(root[0] + chr(ord(root[1]) + 4), f"{root}다", 50, PAST) for root in roots]
    placed = learn([*inflected(roots, ["{}다", "{}고"], (BASE, GERUND)), *closed], syllables="")
    assert {placed[form] for form, *_ in closed} == {("-\u11ab", "-다, -\u11ab, -고")}


@pytest.mark.parametrize("rows", [[("a", "a", 1, 0)], [("cat", "cat", 1, 0), ("cats", "cat", 1, 1)]])
def test_a_few_words_make_no_paradigm(learn, rows):
    assert {paradigm for _, paradigm in learn(rows).values()} <= {"one form", "other"}
