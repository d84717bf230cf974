import pytest

from fixtures.steps import vocabulary


def splits(build, words, **parameters):
    connection = build("stembags_splits", parameters=parameters, vocabulary=vocabulary(words))
    return {f"{stem}+{suffix}" for stem, suffix in connection.sql("FROM stembags_splits").fetchall()}


def test_the_papers_decompositions_at_syllables(build):
    found = splits(build, "లాభాలకు ఖర్చులకు", stembags_vowel_cuts=False)
    assert found == {
        *("లా+భాలకు", "లాభా+లకు", "లాభాల+కు", "లాభాలకు+"),
        *("ఖర్+చులకు", "ఖర్చు+లకు", "ఖర్చుల+కు", "ఖర్చులకు+"),
    }


def test_a_vowel_sign_may_begin_a_suffix_but_a_virama_may_not(build):
    assert splits(build, "పుస్తకం") == {"పుస్+తకం", "పుస్త+కం", "పుస్తక+ం", "పుస్తకం+"}
    assert splits(build, "विद्या") == {"वि+द्या", "विद्य+ा", "विद्या+"}


def test_a_letter_keeps_its_accent(build):
    assert splits(build, "во\u0301да") == {"во\u0301+да", "во\u0301д+а", "во\u0301да+"}


def test_limits_on_stems_suffixes_and_words(build):
    assert splits(build, "walk a") == {"wa+lk", "wal+k", "walk+", "a+"}
    assert max(len(split.split("+")[1]) for split in splits(build, "internationalisation")) == 8
    assert splits(build, "walk a", stembags_words=1, stembags_min_stem=3) == {"wal+k", "walk+"}


def test_rare_stems_are_dropped_and_then_rare_suffixes(build):
    rows = [("walk", "s"), ("walk", "ed"), ("walk", "way"), ("jump", "s"), ("jump", "ed"), ("sub", "way")]
    connection = build("stembags_bags", stembags_splits=[("stem", "suffix"), *rows])
    assert connection.sql("FROM stembags_bags").fetchall() == [
        ("jump", "ed"),
        ("jump", "s"),
        ("walk", "ed"),
        ("walk", "s"),
    ]


@pytest.fixture
def verbs(build):
    """One cluster, in which `jumped` and two forms of `sing` are missing."""
    bags = {"walk": ["", "s", "ed"], "talk": ["", "s", "ed"], "jump": ["", "s"], "sing": ["s"]}
    rows = [("stem", "suffix"), *((stem, suffix) for stem, bag in bags.items() for suffix in bag)]
    return lambda target, **parameters: build(
        target,
        parameters=parameters,
        stembags_bags=rows,
        stembags_splits=rows,
        stembags_clusters=[("stem", "cluster"), *((stem, 0) for stem in bags)],
        vocabulary=vocabulary(" ".join(map("".join, rows[1:]))),
    )


def test_a_clusters_suffixes_and_its_stems_fit(verbs):
    connection = verbs("morph__stembags_stems")
    assert connection.sql("FROM morph__stembags_paradigms").fetchall() == [
        (0, "s", 4, 1.0),
        (0, "", 3, 0.75),
        (0, "ed", 2, 0.5),
    ]
    assert connection.sql("FROM morph__stembags_stems LIMIT 2").fetchall() == [
        ("jump", 0, 2, 1.75),
        ("sing", 0, 1, 1.0),
    ]


def test_freedom_and_variety(verbs):
    found = (
        verbs("morph__stembags_suffixes").sql("FROM morph__stembags_suffixes WHERE suffix <> ''").fetchall()
    )
    assert found == [("ed", 2, 0.5, 0.0), ("s", 4, 0.5, pytest.approx(1.0397, abs=1e-4))]


@pytest.mark.parametrize(
    ("threshold", "words"), [(1, {"jumped", "sing", "singed"}), (2, {"jumped"}), (3, set())]
)
def test_new_words_need_a_frequent_stem_and_suffix(verbs, threshold, words):
    connection = verbs("stembags_new_words", stembags_threshold=threshold)
    assert set(connection.sql("FROM stembags_new_words").pl()["word"]) == words


@pytest.mark.parametrize(("share", "stems"), [(0.25, 3), (0.5, 2)])
def test_a_likely_new_word_is_training_data(verbs, share, stems):
    """Half of the stems take `ed`, and `jumped` is the one new word."""
    connection = verbs("morph_stembags_segment", stembags_threshold=2, stembags_feedback_share=share)
    for table in ("morph__stembags_paradigms", "morph__stembags_suffixes"):
        assert connection.table(table).pl().filter(suffix="ed")["stems"].item() == stems
    bags = dict(connection.sql("SELECT stem, suffixes FROM morph__stembags_stems").fetchall())
    assert bags == {"walk": 3, "talk": 3, "jump": stems, "sing": 1}
    assert connection.sql("SELECT word, share FROM stembags_new_words").fetchall() == [("jumped", 0.5)]


def test_no_new_word_stacks_two_vowel_signs(build):
    connection = build(
        "stembags_new_words",
        parameters={"stembags_threshold": 1},
        stembags_bags=[("stem", "suffix"), ("లాభ", "ం"), ("రాజు", "")],
        stembags_clusters=[("stem", "cluster"), ("లాభ", 0), ("రాజు", 0)],
        stembags_attested_paradigms=[("cluster", "suffix", "stems", "share"), (0, "ాలు", 9, 1.0)],
        vocabulary=vocabulary("లాభం"),
    )
    assert connection.sql("SELECT word FROM stembags_new_words").fetchall() == [("లాభాలు",)]


@pytest.mark.parametrize("words", ["a", "one two three", "cat cats dog dogs"])
def test_a_tiny_vocabulary_is_learnt(build, words):
    found = build("stembags_segmentations", vocabulary=vocabulary(words)).sql("FROM stembags_segmentations")
    assert ["".join(morphs) for _, _, morphs in found.fetchall()] == words.split()
