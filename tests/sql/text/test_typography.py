import random
import unicodedata
from functools import partial

import pytest

from fixtures.steps import call_macro

ZWNJ, ZWJ = "\u200c", "\u200d"


@pytest.fixture(scope="module")
def connection(build):
    return build("morph_normalise")


@pytest.fixture(scope="module")
def normalise(connection):
    return partial(call_macro, connection, "morph_normalise")


def normalise_all(connection, texts):
    query = "SELECT text, morph_normalise(text) FROM unnest(?) AS asked(text)"
    return dict(connection.execute(query, [list(texts)]).fetchall())


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("Ofﬁces eﬄuent ĳzer Waſſer", "offices effluent ijzer wasser"),
        ("ＷＯＲＫＥＲＳ １２ 𝐁𝐨𝐥𝐝 ｶﾞﾗｽ", "workers 12 bold ガラス"),
        ("ﺍﻟﻜﺘﺎﺏ ﻻ الكتـــاب", "الكتاب لا الكتاب"),
        ("reported² so.¹² ³Then он¹ CO₂", "reported so. then он co2"),
        (f"रास्{ZWJ}ता रा{ZWNJ}त", "रास्ता रात"),
        (f"അവന്{ZWJ} അവര്{ZWJ}ക്ക് হঠাত্{ZWJ}", "അവൻ അവർക്ക് হঠাৎ"),
        (f"کار{ZWNJ}ها خانه{ZWNJ} می{ZWNJ}{ZWNJ}رود", f"کارها خانه می{ZWNJ}رود"),
        ("сім`я rock`n`roll l′eau oʻzbek", "сім'я rock'n'roll l'eau o'zbek"),
        ("צה\"ל צה”ל צה''ל ג׳ירפה", "צה״ל צה״ל צה״ל ג'ירפה"),
    ],
)
def test_typography_is_folded(normalise, typed, plain):
    assert normalise(typed) == plain


@pytest.mark.parametrize(
    "text",
    [
        "10² 10⁻³ 5 km² x²+y²",
        '`code` 5′ "quoted" "שלום"',
        f"کتاب{ZWNJ}ها ఫోన్{ZWNJ}లో ශ්{ZWJ}රී র{ZWJ}্যাব",
        "sûr cœur ёж ș ş ک ك",
    ],
)
def test_what_spells_or_means_something_stays(normalise, text):
    assert normalise(text) == text


def test_presentation_forms_give_the_letters_that_unicode_names(connection):
    blocks = [(0xFB00, 0xFDF9), (0xFE70, 0xFEFC), (0xFF01, 0xFF9F), (0x1D400, 0x1D6A3), (0x1D7CE, 0x1D7FF)]
    forms = [chr(code) for first, last in blocks for code in range(first, last + 1)]
    letters = {form: unicodedata.normalize("NFKC", form) for form in forms if form.isalnum()}
    expected = {form: plain.lower().replace(" ", "").replace("ـ", "") for form, plain in letters.items()}
    assert normalise_all(connection, expected) == expected


@pytest.mark.parametrize("casing", ["default", "turkic"])
def test_normalising_twice_changes_nothing(build, casing):
    connection = build("morph_normalise", parameters={"casing": casing})
    chance = random.Random(0)
    alphabets = ["amIİΣσ1 .ﬁ", "אב״׳", "برهـﻻﹱَ", "ന്क्রত্ශ"]
    marks = f"²¹`'’\"\0\xad\u0301\u0307\u200b{ZWNJ}{ZWJ}"
    texts = {"".join(chance.choices(letters + marks, k=6)) for letters in alphabets * 5000}
    once = set(normalise_all(connection, texts).values())
    assert {text: again for text, again in normalise_all(connection, once).items() if again != text} == {}
