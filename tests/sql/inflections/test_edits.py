import pytest
from hypothesis import given
from hypothesis import strategies as st


@pytest.fixture(scope="module")
def macros(build):
    return build("morph__edit", "morph__inner_edit", "morph__edited", "morph__edit_name")


@pytest.mark.parametrize(
    ("lemma", "form", "name", "other_lemma", "other_form"),
    [
        ("walk", "walked", "-ed", "jump", "jumped"),
        ("carry", "carried", "-ied", "try", "tried"),
        ("carry", "carried", "-ied", "walk", None),
        ("sagen", "gesagt", "ge-…-t", "machen", "gemacht"),
        ("geben", "gegeben", "ge-", "lesen", "gelesen"),
        ("kusema", "alisema", "ali-", "kupika", "alipika"),
        ("haus", "häuser", "-er (a→ä)", "wald", "wälder"),
        ("vertrag", "verträge", "-e (a→ä)", "anfang", "anfänge"),
        ("finden", "gefunden", "ge- (i→u)", "singen", "gesungen"),
        ("sing", "sang", "i→a", "walk", None),
        ("sulat", "sumulat", "-um-", "bili", "bumili"),
    ],
)
def test_an_edit_has_a_name_and_carries_over_to_another_lemma(
    macros, lemma, form, name, other_lemma, other_form
):
    query = """SELECT morph__edit_name(edit, '', ''), morph__edited(?, edit, 1)
        FROM (SELECT coalesce(morph__inner_edit(plain), plain) AS edit
            FROM (SELECT morph__edit(?, ?) AS plain))"""
    assert macros.execute(query, [other_lemma, lemma, form]).fetchall() == [(name, other_form)]


@given(st.text("abä", min_size=1, max_size=6), st.text("abäc", min_size=1, max_size=6))
def test_an_edit_turns_its_lemma_into_its_form(macros, lemma, form):
    query = "SELECT morph__edited(lemma, morph__edit(lemma, form), NULL) FROM (SELECT ? AS lemma, ? AS form)"
    assert macros.execute(query, [lemma, form]).fetchall() == [(form,)]
