import pytest

from fixtures.toy_chains import odds_of, toy_tables

BEGINNINGS = [("beginning", "words", "odds"), ("ol", 20, 0.8), ("ne", 20, 0.8), ("ka", 20, 0.0)]


@pytest.fixture(scope="module")
def uninflect(build):
    tables = toy_tables()
    tables["morph_inflectional_affixes"] += [("ma", "suffix", 50.0), ("ne", "prefix", 50.0)]
    connection = build("morph_uninflect", morph_beginnings=BEGINNINGS, **tables)
    query = "WITH asked AS (SELECT ? AS word, ? AS odds) SELECT base FROM morph_uninflect('asked')"
    return lambda marked: connection.execute(query, [marked.replace("|", ""), odds_of(marked)]).fetchall()


@pytest.mark.parametrize(
    ("marked", "base"),
    [
        ("walk|ing|s", "walk"),
        ("walk|er|s", "walker"),
        ("carri|ed", "carry"),
        ("donat|ing", "donate"),
        ("zorbi|ed", "zorbi"),
        ("ne|zorb|s", "zorb"),
        ("olma", "ol"),
        ("ka|s", "ka"),
    ],
)
def test_inflections_are_stripped_and_the_rest_respelt(uninflect, marked, base):
    assert uninflect(marked) == [(base,)]


@pytest.mark.parametrize("marked", ["walk|er", "walked", "walk|ed|er", "a|s", "nebe"])
def test_nothing_is_stripped_without_an_agreed_inflection_at_the_edge(uninflect, marked):
    assert uninflect(marked) in ([], [(marked.replace("|", ""),)])


def test_a_beginning_has_the_mean_odds_of_three_words_or_more(build):
    forms = ["ol|du", "ol|sa", "olma", "ev|de"]
    connection = build(
        "morph_beginnings",
        chain_cut_odds=[("form", "odds"), *((form.replace("|", ""), odds_of(form)) for form in forms)],
        vocabulary=[("word",), *((form.replace("|", ""),) for form in forms)],
    )
    assert connection.sql("FROM morph_beginnings").fetchall() == [("o", 3, 0), ("ol", 3, pytest.approx(0.6))]


def test_stems_follow_irregular_forms_and_agree_around_a_circle(build):
    tables = toy_tables()
    tables["chain_cut_odds"] += [("solds", odds_of("sold|s"))]
    tables["morph_irregular_forms"] += [("sea", "kind"), ("kind", "gull"), ("gull", "sea")]
    stems = dict(build("chain_stems", **tables).sql("SELECT form, stem FROM chain_stems").fetchall())
    assert [stems[word] for word in ("walk", "walked", "walkers")] == ["walk", "walk", "walker"]
    assert [stems[word] for word in ("sold", "solds")] == ["sell", "sell"]
    assert {stems[word] for word in ("sea", "kind", "gull", "gulls")} == {"gull"}


@pytest.mark.parametrize(("drops", "root"), [(40.0, "donate"), (2.0, "donat")])
def test_ancestry_spells_a_bound_root_as_a_word_if_its_last_letter_often_drops(build, drops, root):
    tables = toy_tables()
    tables["morph_spelling_changes"][1:] = [("ing", "e", "", False, 0.9, drops)]
    chains = dict(build("chain_ancestry", **tables).sql("SELECT form, chain FROM chain_ancestry").fetchall())
    assert chains["donation"] == [root, "donation"]
    assert chains["walkers"] == ["walk", "walker", "walkers"]
    assert chains["unkind"] == ["kind", "unkind"]
    assert chains["walk"] == ["walk"]


def test_of_two_suffixes_as_common_the_one_whose_words_live_among_roots_is_no_inflection(build):
    stems = [f"stem{letter}" for letter in "abcdefghij"]
    clusters = {"": 0, "er": 0, "ed": 1}
    forms = [(stem, suffix) for stem in stems for suffix in clusters]
    tables = toy_tables()
    del tables["morph_inflectional_affixes"]
    tables["word_classes"] = [("word", "count", "cluster"), *((a + b, 10, clusters[b]) for a, b in forms)]
    tables["chain_cut_odds"][1:] = [(a + b, odds_of(f"{a}|{b}".rstrip("|"))) for a, b in forms]
    tables["morph_links"][1:] = [(a + b, "suffix", len(a), a, 0.9, 0.5) for a, b in forms if b]
    tables["morph_affix_odds"][1:] = [
        ("ed", "suffix", 0.1, 100.0, []),
        ("er", "suffix", 0.1, 100.0, []),
        ("ne", "prefix", 0.1, 100.0, []),
        ("un", "prefix", 0.1, 10.0, []),
    ]
    found = build("morph_inflectional_affixes", **tables).sql(
        "SELECT kind, affix FROM morph_inflectional_affixes"
    )
    assert found.fetchall() == [("prefix", "ne"), ("suffix", "ed")]
