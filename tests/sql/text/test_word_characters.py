"""The parameter `word_characters` in the macros that read no table, and in their copies in Python."""

import string
from functools import cache, partial

import pytest

import morphdb
from fixtures.steps import call_macro
from morphdb.sqlfiles.parameters import dropped_settings, resolve_parameters
from morphdb.using.lookup import spelling

EVERY_SIGN = "-" + string.punctuation.translate(dict.fromkeys(map(ord, "-<>")))


def checked(value):
    return resolve_parameters({"word_characters": value})["word_characters"]


@pytest.fixture(scope="module")
def macros(build):
    names = "morph_tokenize", "morph__text_tokens", "morph__pieces"
    return cache(lambda value: build(*names, parameters={"word_characters": value}))


@pytest.mark.parametrize(
    ("value", "text", "without", "words"),
    [
        ("¹²³⁴", "Ndi³ku¹chi⁴ ndi¹ku¹chi⁴⁹", "ndikuchi ndikuchi", "ndi³ku¹chi⁴ ndi¹ku¹chi⁴"),
        ("⁰¹²³⁴⁵⁶⁷⁸⁹", "⁵⁵maa²¹⁴", "maa", "⁵⁵maa²¹⁴"),
        ("˥˧˩", "ma˥˩ka˧, ˥", "ma ka", "ma˥˩ka˧"),
        (":", "ka:p ta: at 10:30 :", "ka p ta at", "ka:p ta: at"),
        ("’", "“Tz’i’” ʼa tz'i'.", "tz'i a tz'i", "tz'i' 'a tz'i'"),
        ("7", "Sḵwx̱wú7mesh 7a k’7a 1977 7 mp3", "k", "sḵwx̱wú7mesh 7a k'7a"),
        ("₁₂", "ma₁ka₂ co₃", "", "ma₁ka₂"),
        ("ˈ`", "kaˈpa ka`pa kaʻpa", "ka'pa ka'pa ka'pa", "kaˈpa ka`pa ka'pa"),
        ("-!", "!khais well-known - !", "khais well known", "!khais well-known"),
        ("\uf20d", "a\uf20db", "a b", "a\uf20db"),
        (EVERY_SIGN, f"a{EVERY_SIGN}", "a", f"a{EVERY_SIGN}"),
    ],
)
def test_the_named_characters_are_letters(macros, value, text, without, words):
    call = partial(call_macro, macros(value))
    assert call_macro(macros(""), "morph_tokenize", text) == without.split()
    assert call("morph_tokenize", text) == words.split()
    assert [call("morph__pieces", word) for word in words.split()] == [[word] for word in words.split()]


def test_numbers_and_addresses_are_read_as_before(macros):
    text = "at 10:30: '1,000' :: https://example.org/a:b"
    found = call_macro(macros(":'0"), "morph__text_tokens", text)
    assert found == ["at", "10", "30", "1,000", "https://example.org/a:b"]


@pytest.mark.parametrize("value", ["¹³₂:'7˥ˈ″", EVERY_SIGN])
def test_python_spells_words_as_the_macros_do(macros, value):
    named = checked(value)
    signs = f"{value}²4-.’ʻ\u0301"
    typed = [word for a in signs for b in signs for word in (f"{a}É{b}", f"Kaa{a}{b}p", f"{a}{b}", f"ב{a}ג")]
    spell = partial(spelling.normalised, is_turkic=False, word_characters=named)
    words = {word: found for word in typed if (found := spell(word))}
    query = """SELECT morph_normalise(w) AS word, morph__is_word(word), morph__pieces(word)
        FROM (SELECT unnest(?) AS w)"""
    assert len(words) > len(typed) / 3
    assert macros(value).execute(query, [list(words)]).fetchall() == [
        (word, spelling.is_word(word, named), spelling.pieces(word, named)) for word in words.values()
    ]


@pytest.mark.parametrize(
    ("typed", "stored"), [("³¹", "³¹"), ("’ʼ:", "':"), ("abc7ː", "7"), (7, "7"), ("!-", "-!")]
)
def test_the_value_has_one_form(typed, stored):
    assert checked(typed) == checked(stored) == stored


@pytest.mark.parametrize(
    ("value", "cause"),
    [
        ("¹ ²", "cannot hold ' '"),
        ("\u200d", "invisible"),
        ("<", "cannot hold '<'"),
        ("1-5", "no range"),
        ("¹,²,³", "',' twice"),
        (["¹", "²"], "one string"),
        (None, "one string"),
    ],
)
def test_a_value_that_would_be_misread_is_refused(value, cause):
    with pytest.raises(morphdb.ParameterError, match=cause):
        checked(value)


def test_a_dropped_value_is_quoted_for_the_shell():
    meta = {"parameter.word_characters": "!:", "methods": "chains"}
    assert dropped_settings(meta, {"methods": ["chains"]}) == "--set word_characters='!:'"
