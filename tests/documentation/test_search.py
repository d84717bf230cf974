import json
import os
import random
import re
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

import morphdb

ROOT = Path(__file__).parents[2]
FTS_TABLE, FTS_INDEX, FTS_QUERY, PLAIN_INDEX, PLAIN_QUERY = re.findall(
    r"```sql\n(.*?)```", (ROOT / "docs" / "search.md").read_text("utf-8"), re.DOTALL
)
# The second book differs from the first only in its vowel signs.
DOCS = """CREATE TABLE docs AS FROM (VALUES
    (1, 'ఈ పుస్తకంలో కథ ఉంది.'), (2, 'పాస్తికంలో'), (3, 'పుస్తకం, పుస్తకంపై'), (4, 'ఆ నగరంతో'), (5, NULL)
) AS given(id, body)"""
QUERY, FOUND = "పుస్తకంతో", [3, 1]
# A DuckDB with the extension's package beside it, which `make test` installs.
WITH_FTS = Path(os.environ.get("MORPHDB_DUCKDB_WITH_FTS", ROOT / ".venv" / "duckdb-fts"))
RUN_ELSEWHERE = """
import duckdb, json, sys
*setup, query, typed = json.load(sys.stdin)
connection = duckdb.connect(config={"autoinstall_known_extensions": False})
for statement in setup:
    connection.execute(statement)
print(json.dumps([row[0] for row in connection.execute(query, {"query": typed}).fetchall()]))
"""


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
    with morphdb.learn([text for text in sentences if QUERY not in text], path) as model:
        yield model


def test_an_inflected_query_finds_the_other_forms_in_plain_sql(telugu):
    with duckdb.connect() as connection:
        telugu.attach(connection, "te")
        connection.execute(DOCS).execute(PLAIN_INDEX)
        assert [row[0] for row in connection.execute(PLAIN_QUERY, {"query": QUERY}).fetchall()] == FOUND


@pytest.mark.integration
def test_an_inflected_query_finds_the_other_forms_with_the_extension(telugu):
    extension = next(WITH_FTS.rglob("fts.duckdb_extension"), None)
    if not extension:
        pytest.skip(f"the full-text extension is not in {WITH_FTS}")
    setup = [
        "SET enable_progress_bar = false",
        f"LOAD '{extension}'",
        f"ATTACH '{telugu.path}' AS te (READ_ONLY)",
        "SET search_path = 'memory,te'",
    ]
    result = subprocess.run(
        [sys.executable, "-c", RUN_ELSEWHERE],
        input=json.dumps([*setup, DOCS, FTS_TABLE, FTS_INDEX, FTS_QUERY, QUERY]),
        env=os.environ | {"PYTHONPATH": str(WITH_FTS)},
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    assert json.loads(result.stdout) == FOUND
