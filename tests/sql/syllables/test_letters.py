"""Syllable signs are taken apart and put together again, in SQL as in Python."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fixtures.steps import call_macro, vocabulary
from morphdb.syllables import LONGEST_SYLLABIC, Syllables

HANGUL = st.characters(min_codepoint=0xAC00, max_codepoint=0xD7A3)
ETHIOPIC = st.characters(min_codepoint=0x1200, max_codepoint=0x135A, categories=["Lo"])
WORDS = st.text(HANGUL | ETHIOPIC | st.sampled_from("aé1-|<>"), min_size=1, max_size=LONGEST_SYLLABIC)
MACROS = ("morph__letters", "morph__signs", "morph__sign_ends", "morph__sign_cuts", "morph__has_loose_letter")


def syllables_of(connection):
    return connection.table("morph__syllables").fetchall()[0][0]


@pytest.fixture(scope="module")
def sql(build):
    """Calls a macro with the syllables of a corpus in both scripts."""
    connection = build(*MACROS, "morph__syllables", vocabulary=vocabulary("한글 ቤት"))
    return connection, syllables_of(connection)


@settings(max_examples=100)
@given(WORDS)
def test_the_letters_of_a_word_give_the_word_again(sql, word):
    connection, syllables = sql
    letters = call_macro(connection, "morph__letters", word, syllables)
    assert letters == Syllables(syllables).letters(word)
    assert call_macro(connection, "morph__signs", letters, syllables) == word
    assert call_macro(connection, "morph__sign_ends", word, syllables) == [
        len(Syllables(syllables).letters(word[: size + 1])) for size in range(len(word))
    ]


@settings(max_examples=100)
@given(WORDS, st.integers(0, 3), st.integers(1, 3))
def test_a_part_of_the_letters_gives_the_same_signs_in_python(sql, word, first, last):
    connection, syllables = sql
    twin = Syllables(syllables)
    part = twin.letters(word)[first:-last]
    signs = call_macro(connection, "morph__signs", part, syllables)
    assert signs == twin.signs(part)
    assert call_macro(connection, "morph__has_loose_letter", signs) == twin.has_loose_letter(signs)


@pytest.mark.parametrize(
    ("word", "letters"),
    [("ቤቱ", "ብᴱትᵘ"), ("ቤት", "ብᴱት"), ("간", "\u1100\u1161\u11ab"), ("가" * 22, "가" * 22)],
)
def test_a_sign_is_a_consonant_and_what_follows_it(sql, word, letters):
    connection, syllables = sql
    assert call_macro(connection, "morph__letters", word, syllables) == letters


@pytest.mark.parametrize(("signs", "is_loose"), [("ᵒች", True), ("가\u1102", True), ("ቤት간", False)])
def test_a_letter_that_is_no_sign_is_loose(sql, signs, is_loose):
    assert call_macro(sql[0], "morph__has_loose_letter", signs) == is_loose


def test_a_cut_inside_a_sign_is_dropped(sql):
    assert call_macro(sql[0], "morph__sign_cuts", [2, 3], [3, 6]) == [1]


def test_a_script_that_is_only_quoted_is_not_taken_apart(build):
    words = " ".join(f"word{number}" for number in range(40))
    assert syllables_of(build("morph__syllables", vocabulary=vocabulary(f"{words} 한글"))) is None
