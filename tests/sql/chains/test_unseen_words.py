import pytest

from fixtures.toy_chains import toy_stem_tables, toy_tables

CUTS = {
    "walking": [4],
    "walkings": [4, 7],
    "carried": [5],
    "unwalk": [2],
    "seagulls": [3, 7],
    "zorbed": [4],
    "zorb": [],
    "as": [],
}


@pytest.fixture(scope="module")
def toy(build):
    connection = build("morph__unseen", **toy_tables(), **toy_stem_tables())
    connection.execute("CREATE TABLE asked AS SELECT unnest(?) AS word, '' AS stem", [list(CUTS)])
    return connection


def test_the_chains_favour_known_parents_and_affixes(toy):
    probabilities = dict(
        toy.sql("SELECT word, chain_probabilities FROM morph__cuts_by_chains('asked')").fetchall()
    )
    assert {
        word: [cut for cut, p in enumerate(row, 1) if p > 0.5] for word, row in probabilities.items()
    } == CUTS
    assert all(
        len(row) == len(word) - 1 and 0 <= min(row) <= max(row) <= 1 for word, row in probabilities.items()
    )


def test_an_unseen_word_takes_its_morphs_and_chain_from_known_forms(toy):
    found = {
        word: rest
        for word, *rest in toy.sql("SELECT word, morphs, chain FROM morph__unseen('asked')").fetchall()
    }
    assert found["carried"] == [["carri", "ed"], ["carry", "carried"]]
    assert found["unwalk"] == [["un", "walk"], ["walk", "unwalk"]]
    assert found["zorbed"] == [["zorb", "ed"], ["zorb", "zorbed"]]
    assert found["zorb"] == [["zorb"], ["zorb"]]


def test_a_prefix_is_found_in_a_language_with_no_compounds(build):
    tables = toy_tables()
    tables["morph__affix_probabilities"] = [
        row for row in tables["morph__affix_probabilities"] if row[1] != "compound"
    ]
    query = """WITH asked AS (SELECT 'unwalk' AS word, word AS stem)
        SELECT chain_probabilities[2] FROM morph__cuts_by_chains('asked')"""
    assert build("morph__cuts_by_chains", **tables).sql(query).fetchall()[0][0] > 0.5


def test_parses_stay_few_when_any_cut_is_possible(build):
    tables = toy_tables()
    tables["morph__affix_probabilities"] += [("a" * size, "suffix", 0.1, 100.0, []) for size in range(1, 8)]
    query = "WITH asked AS (SELECT repeat('a', 30) AS word) SELECT count(*) FROM morph__parses('asked')"
    assert 1 < build("morph__parses", **tables).sql(query).fetchall()[0][0] <= 8 * 30


@pytest.mark.parametrize(
    ("call", "result"),
    [
        ("morph__respell('hopp', 'p', 'pp', false)", "hop"),
        ("morph__respell('häus', 'a', 'ä', true)", "haus"),
        ("morph__respell('walk', 'y', 'i', false)", None),
        ("morph__likely_cuts('abcd', [0.4, 0.41, 0], 0.4)", [2]),
        ("morph__likely_cuts('aq\u0301s', [0, 1, 1], 0.4)", [3]),
        ("morph__cut_confidence([0.9, 0.1, 0.7], [1, 3])", 0.8),
        ("morph__cut_confidence([0.2, 0.1], [])", 0.72),
        ("morph__cuts_of(['Un', 'help', 'ful'])", [2, 6]),
        ("morph__cuts_of(['می\u200c', 'خواه', 'م'])", [3, 7]),
        ("morph__cuts_of(['می', '\u200cخواه', 'م'])", [3, 7]),
        ("morph__pieces('well-known')", ["well", "-", "known"]),
        ("morph__insertion_start('sumulat', 'um', 2, true)", 1),
        ("morph__insertion_start('talumus', 'mu', 2, false)", 4),
        ("morph__insertion_start('susulat', '', 2, true)", 0),
        ("morph__insertion_start('talusus', '', 2, false)", 5),
        ("morph__insertion_start('sulatan', '', 2, true)", None),
        ("morph__inserted_cuts(16::BIGINT, 1, 2, 9)", 0b1000101),
        ("morph__inserted_cuts(0::BIGINT, 5, 2, 7)", 0b10000),
    ],
)
def test_small_macros(build, call, result):
    assert build(call.partition("(")[0]).sql(f"SELECT {call}").fetchall() == [(result,)]
