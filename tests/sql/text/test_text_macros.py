import unicodedata
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

from fixtures.steps import call_macro


@pytest.fixture(scope="module")
def call(build):
    return partial(call_macro, build("morph_tokenize", "morph__cut", "morph__may_cut"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (unicodedata.normalize("NFD", "Příliš 한국어 CAFÉ"), "příliš 한국어 café"),
        (
            "hy\xadphen\xadated no\xa0break narrow\u202fone zero\u200bwidth",
            "hyphenated no break narrow one zero width",
        ),
        ("Auf\u200clage walk\u200d \u200dran wo\u2060rd \ufeffmark", "auflage walk ran word mark"),
        ("می\u200cخواهم क्\u200dष അവന്\u200d", "می\u200cخواهم क्ष അവൻ"),
        ("Türkiye'dir türkiye’dir türkiyeʼdir türkiye\x92dir", "türkiye'dir " * 4),
        ("м'ята М’ЯТА мʼята", "м'ята " * 3),
        ("‘quoted’ 'twice' dogs’ col·lecció", "quoted twice dogs col·lecció"),
        ("well-known non‑stop one—two", "well known non stop one two"),
        ("IT İstanbul i\u0307stanbul", "it istanbul istanbul"),
        ("ΟΔΟΣ ΣΟΦΌΣ, οδοσ οδος ΩΣ ΩΣ μέσ'από", "οδος σοφός οδος οδος ως ως μέσ'από"),
        ("Straße STRAẞE STRASSE", "straße straße strasse"),
        ("वह घर गया।फिर आया॥ ఇంటికి వెళ్లారు", "वह घर गया फिर आया ఇంటికి వెళ్లారు"),
        ("\u200fكَتَبَ،ثم؛لماذا؟\u061c ہے۔", "كَتَبَ ثم لماذا ہے"),
        ("\u202bשָׁלוֹם\u202c צה״ל בית־ספר", "שָׁלוֹם צה״ל בית ספר"),
        ("null NA nan a.b '); DROP <s> \\1 .*", "null na nan a b drop s"),
        ("a\0b\tc 3 b52 1,000.5 😀", "a b c"),
        ("", ""),
    ],
)
def test_words_of_a_text(call, text, words):
    assert call("morph_tokenize", text) == unicodedata.normalize("NFC", words).split()


def test_turkic_casing(build):
    call = partial(call_macro, build("morph_tokenize", parameters={"casing": "turkic"}))
    for form in ("NFC", "NFD"):
        assert call("morph_tokenize", unicodedata.normalize(form, "IŞIK İZMİR Îma")) == [
            "ışık",
            "izmir",
            "îma",
        ]


def test_numbers_and_punctuation_are_tokens_too(call):
    assert call("morph__tokens", "Pay $1,000.5, well-off!") == [
        "pay",
        "$",
        "1,000.5",
        ",",
        "well",
        "-",
        "off",
        "!",
    ]


@pytest.mark.parametrize("word", ["\u200bwalked\u200b", "\ufeffWalked", "walk\xad\u200ced\u200e"])
def test_a_pasted_word_loses_its_invisible_marks(call, word):
    assert call("morph_normalise", word) == "walked"


@pytest.mark.parametrize("text", ["½ ™ ㎡", "well-known a.b", " two\xa0 spaces ", "'); drop \\1", "ßıς"])
def test_normalising_changes_nothing_else(call, text):
    assert call("morph_normalise", text) == text


@pytest.mark.parametrize("macro", ["morph_normalise", "morph__tokens", "morph_tokenize", "morph__is_word"])
def test_null_gives_null(call, macro):
    assert call(macro, None) is None


@given(st.text() | st.text("aIİıΣσé'’-. \u0301\u0307\xad\u200b\u200c\u200dकि्"))
def test_each_word_is_its_own_only_token(call, text):
    words = call("morph_tokenize", text)
    assert call("morph_tokenize", " ".join(words)) == words


@given(st.text(min_size=1), st.data())
def test_morphs_spell_the_word_wherever_it_is_cut(call, word, data):
    morphs = call("morph__cut", word, data.draw(st.lists(st.integers(0, len(word)))))
    assert "".join(morphs) == word
    assert all(morphs)


@pytest.mark.parametrize(
    ("rest", "allowed"), [("ed", True), ("ాలు", True), ("\u0301s", False), ("्ष", False), ("\u200cها", False)]
)
def test_where_a_morph_may_begin(call, rest, allowed):
    assert call("morph__may_cut", rest) is allowed
