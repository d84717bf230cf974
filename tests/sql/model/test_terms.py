import pytest

from fixtures.toy_chains import toy_stem_tables, toy_tables


def terms_in(build, tables):
    toy = build("morph_terms", **tables)
    return lambda word: toy.execute("SELECT morph_terms(?)", [word]).fetchall()[0][0]


@pytest.fixture(scope="module")
def terms(build):
    tables = toy_tables() | toy_stem_tables()
    # The suffix occurs as a word too, as broken lines make it in real text.
    tables["vocabulary"] += [("ion", 2, 99)]
    tables["morph__parents"] += [("ion", True, 0.001, 0.0, [0.0, 0.0])]
    tables["morph__known_stems"] += [("ion", "ion")]
    tables["chains_user_annotations"] += [("seawalkers", ["sea", "walk", "er", "s"])]
    tables["morph_corrections"] += [("walked", ["walked"], "walked"), ("gull", None, "bird")]
    return terms_in(build, tables)


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Walkers", ["walker", "walk", "walk_"]),
        ("sea", ["sea", "sea_"]),
        ("donation", ["donation", "donat", "dona_"]),
        ("1984", ["1984", "1984_"]),
        ("", [""]),
        (None, None),
    ],
)
def test_the_stem_comes_first_and_no_term_twice(terms, word, expected):
    assert terms(word) == expected


def test_a_compound_has_the_stem_of_each_part_however_that_is_cut(terms):
    assert {"sea", "walker"} <= set(terms("seawalkers"))


def test_terms_follow_corrections(terms):
    assert terms("walked") == ["walked", "walk_"]
    assert terms("gulls") == ["bird", "bird_"]
    assert "bird" in terms("gull-sea")


def test_a_prefixing_language_is_keyed_by_the_end_of_its_stems(build):
    tables = toy_tables() | toy_stem_tables()
    tables["morph__direction"] = [("prefix_share", "is_prefixing"), (0.9, True)]
    assert terms_in(build, tables)("carry")[-1] == "arry_"
