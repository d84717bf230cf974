import pytest

from morphdb.sqlfiles.folders import query


@pytest.fixture
def connection(build):
    words = [stem + ending for stem in ("carr", "stud", "marr", "cop") for ending in ("y", "ies", "ied")]
    vocabulary = [("word", "rank"), *((word, 1) for word in words)]
    return build("morph_normalise", "morph__may_join", "vocabulary", vocabulary=vocabulary)


def candidates(connection, word, morphs, parents=()):
    analysed = "CREATE TABLE analysed AS SELECT ? AS word, ? AS morphs, ?::VARCHAR[] AS parents"
    connection.execute(analysed, [word, morphs, list(parents)])
    connection.execute(query("backoff/stems_from_morphs"))
    connection.execute(query("backoff/removals"), {"max_word_length": 64})
    limits = {"words": 100, "max_suffix": 8, "max_ending": 2, "endings": 10, "edit_weight": 0.1}
    connection.execute(query("backoff/endings"), limits)
    limits = {"candidates": 40, "unseen_share": 0.01, "edit_weight": 0.1}
    found = connection.sql(query("backoff/candidates"), params=limits).pl()
    return found.sort("rank").select("candidate", "source").rows()


def test_an_ending_is_learnt_from_other_stems(connection):
    assert candidates(connection, "hurries", ["hurr", "ies"]) == [("hurry", "restored"), ("hurr", "stem")]
    assert connection.sql("FROM endings").fetchall() == [("ies", "y", pytest.approx(1))]


def test_an_unseen_suffix_borrows_from_those_with_its_first_letter(connection):
    assert ("hurry", "restored") in candidates(connection, "hurrier", ["hurr", "ier"])


def test_the_normalised_word_comes_first_and_a_respelt_parent_is_kept(connection):
    assert candidates(connection, "Went", ["went"], ["go"]) == [("went", "analyser"), ("go", "stem")]
