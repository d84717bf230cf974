"""Postings are right after any SQL that adds, changes or deletes texts, or else a search says what to do."""

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

WORDS = ["walk", "walked", "Talks", "mice", "e-mail", "北京", "1,000", "."]
TEXTS = st.dictionaries(st.integers(1, 4), st.lists(st.sampled_from(WORDS), max_size=4).map(" ".join))
ADDITIONS = ["id NOT IN (SELECT id FROM postings)", "NOT EXISTS (FROM postings WHERE postings.id = docs.id)"]
DELETIONS = ["id NOT IN (SELECT id FROM docs)", "NOT EXISTS (FROM docs WHERE docs.id = postings.id)"]


@settings(max_examples=6)
@given(TEXTS, TEXTS, st.sampled_from(ADDITIONS), st.sampled_from(DELETIONS))
def test_keeping_postings_up_equals_making_them_anew(toy, before, after, is_new, is_gone):
    def hold(texts):
        toy.rows("CREATE OR REPLACE TEMP TABLE docs (id INTEGER, body VARCHAR)")
        toy.rows("INSERT INTO docs SELECT unnest(?), unnest(?)", list(texts), list(texts.values()))

    hold(before)
    toy.rows("CREATE OR REPLACE TEMP TABLE postings AS FROM morph_index('docs')")
    hold(after)
    for changed in (id for id, text in after.items() if before.get(id, text) != text):
        toy.rows("DELETE FROM postings WHERE id = ?", changed)
    toy.rows(f"DELETE FROM postings WHERE {is_gone}")
    toy.rows(f"INSERT INTO postings WITH new AS (FROM docs WHERE {is_new}) FROM morph_index('new')")
    assert toy.rows("FROM postings ORDER BY ALL") == toy.rows("FROM morph_index('docs') ORDER BY ALL")


@pytest.mark.parametrize("ids", ["(1), (1)", "(1), (NULL)"])
def test_each_text_needs_an_id_of_its_own(toy, ids):
    with pytest.raises(duckdb.Error, match="NULL or occurs twice"):
        toy.rows(f"WITH docs AS (SELECT *, 'walk' FROM (VALUES {ids})) FROM morph_index('docs')")


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        ("INSERT INTO postings FROM morph_index('docs')", "twice"),
        (
            "UPDATE postings SET model_id = 'other' WHERE id = 1 AND model_id IS NOT NULL",
            "Index the texts again",
        ),
    ],
)
def test_a_search_stops_at_spoilt_postings_even_if_nothing_matches(toy, change, advice):
    toy.indexing("walk", "talk").rows(change)
    with pytest.raises(duckdb.Error, match=advice):
        toy.rows("SELECT count(*) FROM morph_search('postings', 'zebra') WHERE id = 2")


@pytest.mark.parametrize(
    "call", ["morph_index('docs')", "morph_tokens('docs')", "morph_concordance('docs', 'dog')"]
)
def test_a_second_column_of_text_is_refused_and_a_number_is_not(toy, call):
    with pytest.raises(duckdb.Error, match="several columns of text"):
        toy.rows(f"WITH docs AS (SELECT 1, 'Cats', 'Dogs bark') FROM {call}")
    assert toy.rows(f"WITH docs AS (SELECT 1, 'a dog', 2024) FROM {call}")
