import polars as pl
import pytest

from fixtures.steps import vocabulary

LIKE_CLEARLY = ["closely", "white", "greatly", "legally", "clear", "linearly", "really", "weakly"]


def compounds(build, counts, **parameters):
    connection = build("lsv_compounds", parameters=parameters, vocabulary=vocabulary(counts))
    return dict(connection.sql("SELECT word, morphs FROM lsv_compounds").fetchall())


def test_parts_need_four_letters_and_twenty_occurrences(build):
    parts = {"haus": 20, "boot": 20, "tür": 99, "dach": 19}
    found = compounds(build, parts | {"hausboot": 1, "haustür": 1, "hausdach": 1})
    assert found == {"hausboot": ["haus", "boot"]}


def test_the_most_frequent_parts_win_and_are_divided_again(build):
    parts = {"wach": 30, "stube": 90, "wachs": 30, "tube": 30, "wachstube": 20, "fenster": 20}
    assert compounds(build, parts | {"wachstubefenster": 1})["wachstubefenster"] == [
        "wach",
        "stube",
        "fenster",
    ]


def test_a_common_link_joins_compounds_and_a_rare_one_does_not(build):
    heads = [f"land{letter}" for letter in "abcdefghijkl"]
    counts = dict.fromkeys(["mitglied", *heads], 20) | {f"mitglieds{head}": 1 for head in heads}
    found = compounds(build, counts | {"mitgliedxlanda": 1})
    assert found == {f"mitglieds{head}": ["mitglied", "s", head] for head in heads}


def test_variety_is_counted_among_similar_words_and_weighted(build):
    connection = build(
        "lsv_scores",
        vocabulary=vocabulary(dict.fromkeys(["clearly", *LIKE_CLEARLY], 1)),
        counts_token_pairs=[("count",), (1,)],
        lsv_similar_words=[("word", "similar_word"), *(("clearly", word) for word in LIKE_CLEARLY)],
    )
    varieties = connection.sql("SELECT side, variety, matches, context FROM lsv_varieties WHERE cut = 5")
    # After clear: l and the word's end. Before ly: r, e, t, l and k.
    assert varieties.fetchall() == [("left", 2, 2, 9), ("right", 5, 7, 9)]
    ((frequency, inverse_bigram, score),) = connection.sql(
        "SELECT * EXCLUDE (word, cut, side) FROM lsv_scores WHERE cut = 5 AND side = 'right'"
    ).fetchall()
    assert frequency == pytest.approx((2 * 7 / 7 + 3 * 7 / 9) / 5, abs=1e-4)
    assert inverse_bigram == pytest.approx(1 - 2 / 7, abs=1e-4)
    assert score == pytest.approx(5 * frequency * inverse_bigram, abs=1e-3)


def test_a_word_list_is_its_own_context(build):
    connection = build(
        "lsv_varieties",
        vocabulary=vocabulary({"walks": 1, "walked": 1, "walk": 1, "talks": 1}),
        counts_token_pairs=pl.DataFrame(schema={"count": pl.Int64}),
        lsv_similar_words=pl.DataFrame(schema={"word": pl.String, "similar_word": pl.String}),
    )
    rows = connection.sql("FROM lsv_varieties WHERE word = 'walks' AND cut = 4").fetchall()
    assert [row[2:] for row in rows] == [("left", 3, 3, 4, True), ("right", 1, 2, 4, True)]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [((4, 3, 5, 150), 4.05), ((1.5, 90, 90, 150), 2), ((0.5, 90, 90, 150), 0.5), ((4, 0, 5, 150), 4)],
    ids=["the paper's clear-ly", "capped", "never lowered", "no prior"],
)
def test_the_prior_is_added(build, arguments, expected):
    ((score,),) = build("lsv_with_prior").execute("SELECT lsv_with_prior(?, ?, ?, ?)", arguments).fetchall()
    assert score == pytest.approx(expected)


def test_a_boundary_spreads_to_similar_words_a_round_at_a_time(build):
    scores = {"aly": 3.0, "bly": 2.8, "cly": 2.8, "dly": 2.8}
    connection = build(
        "lsv_boundaries",
        lsv_scores=[("word", "cut", "side", "score"), *((word, 1, "right", n) for word, n in scores.items())],
        lsv_varieties=[
            ("word", "cut", "side", "matches", "context", "is_global"),
            *((word, 1, "right", 2, 2, False) for word in scores),
        ],
        lsv_shared_edges=[
            ("word", "cut", "side", "similar_word", "similar_cut"),
            *((word, 1, "right", like, 1) for word, like in [("bly", "aly"), ("cly", "bly"), ("dly", "cly")]),
        ],
    )
    rounds = connection.sql(
        "SELECT list(word ORDER BY word) FROM lsv_boundaries GROUP BY iteration ORDER BY 1"
    )
    assert rounds.fetchall() == [(["aly"],), (["aly", "bly"],), (["aly", "bly", "cly"],)]
