import pytest

KNOWN = {"wine": "wine", "win": "win", "policy": "policy", "police": "police", "sagen": "sagen", "went": "go"}
KNOWN |= {"io": "io"}
REWRITES = [
    (True, "", 0, "", 95, True),
    (True, "ge", 2, "", 60, False),
    (False, "", 0, "", 60, True),
    (False, "s", 1, "", 90, True),
    (False, "es", 2, "", 20, False),
    (False, "ies", 3, "y", 80, True),
    (False, "ies", 3, "e", 5, False),
    (False, "ing", 3, "", 70, True),
    (False, "t", 1, "en", 70, False),
]


@pytest.fixture(scope="module")
def stem(build):
    connection = build(
        "morph__unseen_stems",
        morph__lexicon=[("word", "stem"), *KNOWN.items()],
        morph__groups=[("word", "count"), ("wine", 1)],
        morph__rewrites=[("at_start", "edge", "taken", "put", "percent", "is_guess"), *REWRITES],
        morph__clitic_side=[("clitic_side", "clitics"), ("prefix", ["l'", "qu'"])],
        morph__syllables=[("syllables",), ("",)],
    )
    query = "WITH asked AS (SELECT ? AS word) SELECT stem, relative FROM morph__unseen_stems('asked')"
    return lambda word: connection.execute(query, [word]).fetchall()[0]


@pytest.mark.parametrize(
    ("word", "relative"),
    [("wines", "wine"), ("policies", "policy"), ("gesagt", "sagen"), ("l'wines", "wine"), ("wents", "went")],
)
def test_an_unseen_form_joins_its_likeliest_known_relative(stem, word, relative):
    assert stem(word) == (KNOWN[relative], relative)


@pytest.mark.parametrize("forms", [["zorby", "zorbies"], ["blorf", "blorfs", "blorfing", "blorfings"]])
def test_unseen_forms_of_one_word_meet(stem, forms):
    assert {stem(form) for form in forms} == {(forms[0], None)}


@pytest.mark.parametrize("word", ["a", "as", "ing", "king", "gezorbt"])
def test_a_guess_keeps_three_letters_and_makes_no_unlikely_change(stem, word):
    assert stem(word) == (word, None)


@pytest.mark.parametrize("word", ["o'wines", "o'hara"])
def test_what_is_no_learnt_clitic_stays_on(stem, word):
    assert stem(word) == (word, None)


def test_a_clitic_that_is_built_on_a_learnt_one_is_taken_off(stem):
    assert stem("lorsqu'wines") == ("wine", "wine")


def test_a_word_of_three_letters_is_taken_for_an_abbreviation(stem):
    assert stem("ios") == ("ios", None)
