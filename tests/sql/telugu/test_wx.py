from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st
from wxconv import WXC

from fixtures.steps import call_macro

CONSONANTS = "కఖగఘఙచఛజఝఞటఠడఢణతథదధనపఫబభమయరఱలళవశషసహ"
VOWELS = "అఆఇఈఉఊఋఎఏఐఒఓఔ"
SIGNS = ["", *"ాిీుూృెేైొోౌ"]

aksharas = st.builds(
    lambda cluster, sign, modifier: "్".join(cluster) + sign + modifier,
    st.lists(st.sampled_from(CONSONANTS), min_size=1, max_size=3),
    st.sampled_from(SIGNS),
    st.sampled_from(["", "ం", "ః"]),
)
words = st.builds(
    lambda vowel, middle, last: vowel + "".join(middle) + last,
    st.sampled_from(["", *VOWELS]),
    st.lists(aksharas, min_size=1, max_size=5),
    st.sampled_from(["", "న్", "ర్క్"]),
)


@pytest.fixture(scope="module")
def call(build):
    return partial(call_macro, build("morph_syllables"))


@pytest.mark.parametrize(
    ("telugu", "syllables"),
    [("కంపెనీకంటే", "kaM-peV-nI-kaM-te"), ("ఖర్చుకంటే", "Kar-cu-kaM-te"), ("లాభాలకు", "lA-BA-la-ku")],
)
def test_the_papers_tables(call, telugu, syllables):
    wx = syllables.replace("-", "")
    assert call("morph_wx", telugu) == wx
    assert call("morph_from_wx", wx) == telugu
    assert call("morph_syllables", telugu) == call("morph_syllables", wx) == syllables.split("-")


def test_every_letter_is_spelt_as_wxconv_spells_it(call):
    letters = [*VOWELS, *(c + sign for c in CONSONANTS for sign in [*SIGNS, "్", "ం", "ః", "ఁ"]), "ఴ"]
    text = " ".join(letters)
    assert call("morph_wx", text) == WXC(order="utf2wx", lang="tel").convert(text)
    assert call("morph_from_wx", call("morph_wx", text)) == text


@given(words)
def test_well_formed_words_come_back_and_their_syllables_spell_them(call, word):
    wx, syllables = call("morph_wx", word), call("morph_syllables", word)
    assert call("morph_from_wx", wx) == word
    assert "".join(syllables) == wx
    assert all(sum(letter in "aAiIuUqeEoO" for letter in syllable) == 1 for syllable in syllables)


@pytest.mark.parametrize(
    ("telugu", "wx"),
    [("ౠకౄ", "QkQ"), ("ఌకౢ", "LkL"), ("జ఼ి", "jZi"), ("న్\u200cలో", "n\u200clo"), ("ఓ, 7 да", "o, 7 да")],
)
def test_rare_letters_joiners_and_other_scripts_survive(call, telugu, wx):
    assert (call("morph_wx", telugu), call("morph_from_wx", wx)) == (wx, telugu)


def test_a_decomposed_vowel_sign_is_one_vowel(call):
    assert call("morph_wx", "క\u0c46\u0c56") == "kE"


@pytest.mark.parametrize(
    "syllables",
    [
        "vi-A",  # V-V
        "pus-wa-kaM",  # VC-CV
        "saM-skq-waM",  # VC-CCV, where the first is an anusvara
        "lak-Rmi",  # VC-CCV
        "vi-xya",  # Cy is one consonant
        "ay-ya",  # but not yy
        "ca-kraM",  # Cr
        "kar-ra",
        "Su-kla",  # Cl
        "pil-la",
        "vi-SvA-saM",  # Cv
        "nav-vu",
        "SAs-wraM",
        "kalY-lYu",
        "kA-laM-a-ni",  # an anusvara stays with its vowel
        "A-dit",
        "pArk",
    ],
)
def test_syllable_rules(call, syllables):
    assert call("morph_syllables", syllables.replace("-", "")) == syllables.split("-")


@pytest.mark.parametrize("units", ["वि-द्या-र्थी", "ಕ-ನ್ನ-ಡ", "த-மி-ழ்", "д-о\u0301-м"])
def test_other_scripts_give_aksharas_or_letters(call, units):
    assert call("morph_syllables", units.replace("-", "")) == units.split("-")


def test_null_and_the_empty_string(call):
    macros = ["morph_wx", "morph_from_wx", "morph_syllables"]
    assert [call(macro, None) for macro in macros] == [None, None, None]
    assert [call(macro, "") for macro in macros] == ["", "", []]


@pytest.mark.parametrize(
    ("stem", "ending", "allowed"),
    [
        ("లాభ", "ాలు", True),
        ("లాభా", "ాలు", False),
        ("లాభా", "ం", True),
        ("ఆడిట", "్", True),
        ("ఆడిట్", "ు", False),
        ("walk", "ు", False),
        ("लड़क", "ों", True),
        ("walk", "", True),
    ],
)
def test_a_vowel_sign_joins_only_a_consonant(build, stem, ending, allowed):
    assert build("morph__may_join").execute("SELECT morph__may_join(?, ?)", [stem, ending]).fetchone() == (
        allowed,
    )
