import pytest

from fixtures.toy_chains import annotation, toy_stem_tables, toy_tables


def terms_in(build, tables):
    toy = build("morph_terms", **tables)
    return lambda word: toy.execute("SELECT morph_terms(?)", [word]).fetchall()[0][0]


@pytest.fixture(scope="module")
def terms(build):
    tables = toy_tables() | toy_stem_tables({"ion": "ion"})
    # The suffix occurs as a word too, as broken lines make it in real text.
    tables["vocabulary"] += [("ion", 2, 99)]
    tables["morph__parents"] += [("ion", True, 0.001, 0.0, [0.0, 0.0])]
    tables["morph_answers"] = annotation("seawalkers", "sea walk er s")
    tables["morph_corrections"] += [("walked", ["walked"], "walked"), ("gull", None, "bird")]
    return terms_in(build, tables)


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Walkers", ["walker", "walk", "walke_", "walk_", "wal_"]),
        ("sea", ["sea", "sea_"]),
        ("donation", ["donation", "donat", "donat_", "dona_", "don_"]),
        ("1984", ["1984", "1984_"]),
        ("1,000", ["1,000", "1000", "1000_"]),
        ("1.5", ["1.5", "1.5_"]),
        ("16GB", ["16gb", "16", "gb", "16gb_"]),
        ("在北京", ["在北京", "京", "北", "北京", "在", "在北"]),
        ("", [""]),
        (None, None),
    ],
)
def test_the_stem_comes_first_and_no_term_twice(terms, word, expected):
    assert terms(word) == expected


def test_a_compound_has_the_stem_of_each_part_however_that_is_cut(terms):
    assert {"sea", "walker"} <= set(terms("seawalkers"))


def test_terms_follow_corrections(terms):
    assert terms("walked") == ["walked", "walke_", "walk_", "wal_"]
    assert terms("gulls") == ["bird", "gulls_", "bird_", "bir_"]
    assert "bird" in terms("gull-sea")


def test_a_prefixing_language_is_keyed_by_the_end_of_its_stems(build):
    tables = toy_tables() | toy_stem_tables()
    tables["morph__direction"] = [("prefix_share", "is_prefixing", "syllables"), (0.9, True, "")]
    assert terms_in(build, tables)("carry")[1:] == ["carry_", "arry_", "rry_"]


def test_korean_is_keyed_by_its_syllables_and_their_pairs(terms):
    assert {"국_", "국어_", "^한_"} <= set(terms("한국어는"))


@pytest.mark.parametrize(("forms", "is_compound"), [(["seagulls"], True), (["seagulls", "seaguller"], False)])
def test_a_last_part_counts_only_if_the_word_inflects_as_it_does(build, forms, is_compound):
    tables = toy_tables() | toy_stem_tables(dict.fromkeys(["seagull", *forms], "seagull"))
    assert ("gull" in terms_in(build, tables)("seagull")) == is_compound


def test_an_ending_is_no_part(build):
    tables = toy_tables() | toy_stem_tables({"kindgull": "kind"})
    assert "gull" not in terms_in(build, tables)("kindgull")
