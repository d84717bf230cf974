"""A chain agrees with the stem and with the cuts."""

import pytest

from fixtures.toy_chains import toy_stem_tables, toy_tables


def chains(build, stems=None, **tables):
    given = toy_tables() | toy_stem_tables(stems) | tables
    return dict(build("morph__known", **given).sql("SELECT word, chain FROM morph__known").fetchall())


def test_a_chain_passes_through_the_stem(build):
    found = chains(build)
    assert found["walkers"] == ["walk", "walker", "walkers"]
    assert found["sold"] == ["sell", "sold"]
    assert found["donation"] == ["donat", "donation"]


def test_a_bound_stem_stands_for_the_word_whose_last_letter_it_drops(build):
    changes = [*toy_tables()["morph__spelling_changes"], ("ion", "e", "", False, 0.5, 10.0)]
    links = [row for row in toy_tables()["morph__links"] if row[0] != "donate"]
    found = chains(build, morph__links=links, morph__spelling_changes=changes)
    assert found["donation"] == ["donate", "donation"]


@pytest.mark.parametrize(
    ("morphs", "ancestors"),
    [
        ("un walk er s", ["walk", "walker", "walkers"]),
        ("un kind ed", ["kind", "unkind"]),
        ("carri ed", ["carry"]),
        ("sea gull s", ["gull", "gulls"]),
        ("un zorb ing", ["zorb"]),
        ("walk", None),
    ],
)
def test_the_ancestors_follow_from_the_morphs(build, morphs, ancestors):
    query = """WITH asked AS (SELECT ? AS word, ? AS morphs)
        SELECT any_value(ancestors) FROM morph__ancestors('asked')"""
    found = build("morph__ancestors", **toy_tables()).execute(
        query, [morphs.replace(" ", ""), morphs.split()]
    )
    assert found.fetchall() == [(ancestors,)]


def test_the_stem_overrules_the_link(build):
    assert chains(build, {"walkers": "sell"})["walkers"] == ["sell", "walkers"]


def test_a_form_between_the_stem_and_the_word_is_a_step(build):
    assert chains(build, {"walker": "walk", "walkers": "walk"})["walkers"] == ["walk", "walker", "walkers"]


def test_a_link_that_is_no_cut_gives_no_ancestor(build):
    found = chains(build, morph__doubted_cuts=[("stem", "before"), ("walker", "walk")])
    assert found["walkers"] == ["walker", "walkers"]


def test_two_groups_with_parents_in_each_other_still_have_chains(build):
    stems = {"walk": "gulls", "gulls": "gulls", "gull": "walker"}
    found = chains(build, stems)
    assert all(found[word][0] == found[stem][0] for word, stem in stems.items())


@pytest.mark.parametrize("seen", [True, False], ids=["seen", "unseen"])
def test_the_forms_of_one_word_have_one_root(planted_model, grammar, seen):
    new = [root + suffix for root in ("sazoq", "zusazoq", "quxe") for suffix in ("", "ing", "ed", "imka")]
    words = (
        planted_model.sql("SELECT word FROM words")["word"].to_list() if seen else [*grammar.segments(), *new]
    )
    found = planted_model.sql(
        """SELECT word, morph_stem(word) AS stem, morph_root(word) AS root, morph_chain(word) AS chain
        FROM unnest(?) AS asked(word)""",
        [words],
    )
    assert found.select("stem", "root").n_unique() == found["stem"].n_unique()
    assert found["chain"].list.last().equals(found["word"])
    # An unseen base form can be the root of a group whose stem is another form.
    assert [word for word, stem, root, chain in found.rows() if stem not in chain and word != root] == []
