import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fixtures.steps import call_macro

LEXICON = {"import": 9, "rail": 9, "way": 9, "teach": 9, "teacher": 9, "tim": 1, "time": 99, "ant": 9}
LEXICON |= {
    "haus": 9,
    "auf": 9,
    "gabe": 9,
    "aufgabe": 5,
    "high": 9,
    "highway": 50,
    "kind": 9,
    "always": 99,
    "cafe": 9,
}
TABLES = {
    "morph__paradigms_forms": [
        ("form", "stem", "is_analysis"),
        ("importing", "import", True),
        ("importing", "impor", False),
    ],
    "morph__paradigms_dictionary": [
        ("morpheme", "stems"),
        ("s", 9),
        ("er", 5),
        ("ers", 2),
        ("e", 3),
        ("\u0331s", 99),
    ],
    "morph__paradigms_lexicon": [("entry", "count"), *LEXICON.items()],
    "morph__paradigms_validity": [
        ("letter", "morpheme", "share"),
        ("k", "s", 0.9),
        ("y", "s", 0.9),
        ("s", "s", 0.1),
    ],
}


@pytest.fixture(scope="module")
def analyser(build):
    return build("morph_paradigms_segment", "morph_paradigms_stem", **TABLES)


def _segment(connection, word):
    return call_macro(connection, "morph_paradigms_segment", word)


@pytest.mark.parametrize(
    "expected",
    [
        "import ing",  # known: ing is not in this dictionary
        "teach er s",
        "blork s",  # blork is no word, but s comes off after k
        "blorss",
        "time",
        "always",  # too frequent to lack its base
        "rail way s",
        "haus aufgabe",
        "highway",  # more frequent than its parts
        "un kind",
        "giant",
    ],
)
def test_algorithm_2(analyser, expected):
    assert _segment(analyser, expected.replace(" ", "").upper()) == expected.split()


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({"paradigm_validity": 1}, "blorks"),
        ({"paradigm_validity": 1}, "teach er s"),
        ({"paradigm_validity": 0}, "blor s s"),
        ({"paradigm_validity": 0}, "cafe\u0331 s"),
        ({"paradigm_match": "longest"}, "teach ers"),
    ],
)
def test_the_papers_settings(build, parameters, expected):
    built = build("morph_paradigms_segment", parameters=parameters, **TABLES)
    assert _segment(built, expected.replace(" ", "")) == expected.split()


@pytest.mark.parametrize("column", ["word", "w", "stem", "part", "text", "normalised"])
def test_a_column_of_odd_words(analyser, column):
    long = "rail" * 20 + "ways"
    rows = analyser.execute(
        f"SELECT morph_paradigms_segment({column}), morph_paradigms_stem({column})"
        f" FROM unnest(?) WITH ORDINALITY AS mine({column}, place) ORDER BY place",
        [["Railways", None, "", long]],
    )
    assert rows.fetchall() == [(["rail", "way", "s"], "railway"), (None, None), ([""], ""), ([long], long)]


@settings(max_examples=5)
@given(
    st.lists(st.text() | st.lists(st.sampled_from([*LEXICON, "s", "er", "\u0331"])).map("".join), max_size=30)
)
def test_morphs_spell_the_word(analyser, words):
    query = "SELECT morph_normalise(word), morph_paradigms_segment(word) FROM unnest(?::VARCHAR[]) AS t(word)"
    for word, morphs in analyser.execute(query, [words]).fetchall():
        assert "".join(morphs) == word
        assert not any(morph.startswith("\u0331") for morph in morphs[1:])


def test_validity_is_the_share_of_cuts_that_leave_a_word(from_classes):
    built = from_classes(
        "morph__paradigms_validity", classes=["book rock cat", "books rocks cats thanks", "glass"]
    )
    assert built.table("morph__paradigms_validity").fetchall() == [
        ("k", "s", 2 / 4),
        ("s", "s", 0),
        ("t", "s", 1 / 2),
    ]
