import random
import re
from pathlib import Path

import duckdb
import pytest

import morphdb

PAGE = (Path(__file__).parents[2] / "docs" / "search.md").read_text("utf-8")
INDEX, SEARCH, HIGHLIGHT, CONCORDANCE, BY_INDEX, TOKENS = re.findall(r"```sql\n(.*?)```", PAGE, re.DOTALL)
# The second book differs from the first only in its vowel signs. The others add up to two megabytes.
DOCS = """CREATE TABLE docs AS FROM (VALUES
    (1, 'ఈ పుస్తకంలో కథ ఉంది.'), (2, 'పాస్తికంలో'), (3, 'పుస్తకం, పుస్తకంపై'), (4, NULL)
) AS given(id, body) UNION ALL SELECT range, repeat('ఆ నగరంతో. ', 4000) FROM range(5, 25)"""
QUERY = {"query": "పుస్తకంతో"}


@pytest.fixture(scope="module")
def telugu(tmp_path_factory):
    """Invented nouns with real case endings. The query's form is never seen."""
    chance = random.Random(0)
    syllables = [consonant + vowel for consonant in "కగచటడతదనపబమరవస" for vowel in ("", "ా", "ి", "ు")]
    nouns = [
        "పుస్తకం",
        "నగరం",
        *("".join(chance.sample(syllables, 3)) + chance.choice(["ం", ""]) for _ in range(260)),
    ]
    frames = ["ఈ {} బాగుంది.", "అతను {}లో ఉన్నాడు.", "ఆమె {}తో వచ్చింది.", "అది {}పై పడింది."]
    sentences = [frame.format(noun) for noun in nouns for frame in frames for _ in range(12)]
    path = tmp_path_factory.mktemp("telugu") / "te.duckdb"
    with morphdb.learn([text for text in sentences if QUERY["query"] not in text], path) as model:
        yield model


def test_each_recipe_finds_the_other_forms_of_an_inflected_query(telugu):
    with duckdb.connect(config={"memory_limit": "500MB", "temp_directory": "", "threads": 2}) as connection:
        telugu.attach(connection, "te")
        connection.execute(DOCS).execute(INDEX)
        assert [row[0] for row in connection.execute(SEARCH, QUERY).fetchall()] == [3, 1]
        assert connection.execute(HIGHLIGHT, QUERY).fetchall()[1] == (1, "ఈ <mark>పుస్తకంలో</mark> కథ ఉంది.")
        listed = connection.execute(CONCORDANCE, QUERY).fetchall()
        assert [row[0] for row in listed] == [1, 3, 3]
        assert connection.execute(BY_INDEX, QUERY).fetchall() == listed
        assert len(connection.execute(TOKENS).fetchall()) == 7 + 20 * 8000
