from collections import defaultdict

from hypothesis import given, settings
from hypothesis import strategies as st

CAPTURED = "SELECT word, stem FROM paradigms_captures JOIN vocabulary USING (id)"
PAST, GERUND = "walked jumped pulled", "walking jumping pulling"


def test_a_morpheme_must_be_above_the_threshold_in_its_class(from_classes):
    built = from_classes(
        "paradigms_morphemes", classes=["walked jumped paid thought", "bored"], morpheme_threshold=0.25
    )
    rows = built.sql("SELECT morpheme, probability FROM paradigms_morphemes WHERE cluster = 0").fetchall()
    assert rows == [("", 1), ("d", 0.75), ("ed", 0.5)]


def test_the_pair_with_most_stems_takes_the_words(from_classes):
    built = from_classes("paradigms_captures", classes=[PAST, GERUND, "walker jumper"])
    # {d, r} has two stems, but loses walked and jumped to {ed, ing}, which has three.
    assert dict(built.sql(CAPTURED).fetchall()) == {word: word[:4] for word in f"{PAST} {GERUND}".split()}


def test_a_tie_goes_to_the_longer_stems(from_classes):
    built = from_classes("paradigms_captures", classes=["walked talked", "walking talking"])
    assert {stem for _, stem in built.sql(CAPTURED).fetchall()} == {"walk", "talk"}


def test_the_paper_pairs_only_different_classes(from_classes):
    for within_class, words in ((True, 6), (False, 0)):
        built = from_classes("paradigms_captures", classes=[f"{PAST} {GERUND}"], within_class=within_class)
        assert len(built.table("paradigms_captures")) == words


def _one_pair_at_a_time(links):
    captured = {}
    while links:
        pairs = defaultdict(list)
        for link in sorted(links):
            pairs[link[0]].append(link)
        for pair, stem, *words in max(pairs.values(), key=len):
            captured |= dict.fromkeys(words, (pair, stem))
        links = [link for link in links if captured.keys().isdisjoint(link[2:])]
    return captured


@settings(max_examples=15)
@given(st.lists(st.tuples(st.permutations(range(12)), st.integers(1, 5)), min_size=1, max_size=6))
def test_rounds_capture_what_algorithm_1_does(build, pairs):
    links = [
        (pair, f"stem{place}", *words[2 * place : 2 * place + 2])
        for pair, (words, stems) in enumerate(pairs)
        for place in range(stems)
    ]
    built = build(
        "paradigms_captures",
        paradigms_links=[("pair", "stem", "first_id", "second_id"), *links],
        parameters={"paradigm_min_stems": 1},
    )
    found = sorted((id, (pair, stem)) for pair, stem, id in built.table("paradigms_captures").fetchall())
    assert found == sorted(_one_pair_at_a_time(links).items())


def test_a_word_in_two_links_of_one_pair_is_captured_once(from_classes):
    built = from_classes("paradigms_captures", classes=["pas pass passs cat cats"], min_stems=1)
    assert sorted(built.sql(CAPTURED).fetchall()) == [
        ("cat", "cat"),
        ("cats", "cat"),
        ("pas", "pas"),
        ("pass", "pas"),
    ]


def test_the_pairs_of_a_lexeme_meet_under_one_stem(from_classes):
    classes = [
        "saved walked jumped",
        "saving walking jumping",
        "save walk plan plant",
        "saves walks plans plants",
    ]
    built = from_classes("paradigms_signatures", classes=[*classes[:2], f"{classes[2]} jump", classes[3]])
    assert dict(built.table("paradigms_signatures").fetchall()) == {
        "sav": ["e", "ed", "es", "ing"],
        "walk": ["", "ed", "ing", "s"],
        "jump": ["", "ed", "ing"],
        "plan": ["", "s"],
        "plant": ["", "s"],
    }


def test_a_letter_that_ends_all_the_stems_goes_to_the_morphemes(from_classes):
    built = from_classes("paradigms_signatures", classes=["amused equated cursed", "amuses equates curses"])
    assert dict(built.table("paradigms_signatures").fetchall()) == {
        stem: ["ed", "es"] for stem in ("amus", "equat", "curs")
    }
