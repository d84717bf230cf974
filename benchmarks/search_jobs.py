"""One job of `benchmarks.search`, in a process of its own. It prints the seconds that the job took.

It imports only DuckDB, since the job of the full-text extension runs on the version that the extension needs.
"""

import sys
import time
from pathlib import Path
from statistics import median

import duckdb

# The first two have rare and common words of the English corpus, and the last has its commonest word.
QUERIES = {"query": ["wooden tables stood", "company reported losses"], "stop word": ["the oil prices"]}
_OURS = {
    "tokens": "SELECT count(*), max(start), max(stem), max(lemma) FROM morph_tokens('docs')",
    "index": "CREATE OR REPLACE TABLE postings AS FROM morph_index('docs'); CHECKPOINT",
    "search": "FROM morph_search('postings', ?) LIMIT 10",
}
_EXTENSIONS = {
    "index": "PRAGMA create_fts_index('docs', 'id', 'body', stemmer = 'english'); CHECKPOINT",
    "index all": """PRAGMA create_fts_index(
        'docs', 'id', 'body', stemmer = 'english', stopwords = 'none', ignore = '[^a-z0-9]+', overwrite = 1
    ); CHECKPOINT""",
    "search": """FROM (SELECT id, fts_main_docs.match_bm25(id, ?) AS score FROM docs)
        WHERE score IS NOT NULL ORDER BY score DESC LIMIT 10""",
}


def _seconds(connection: duckdb.DuckDBPyConnection, statement: str, *parameters: str) -> float:
    start = time.perf_counter()
    connection.execute(statement, parameters).fetchall()
    return time.perf_counter() - start


def main(job: str, collection: str, model_or_extension: str) -> None:
    connection = duckdb.connect(collection, config={"memory_limit": "1GB", "threads": 2})
    connection.execute("SET enable_progress_bar = false")
    statements = _EXTENSIONS if model_or_extension.endswith(".duckdb_extension") else _OURS
    if statements is _EXTENSIONS:
        connection.load_extension(model_or_extension)
    else:
        connection.execute(f"ATTACH '{model_or_extension}' AS model (READ_ONLY)")
        connection.execute("SET search_path = ?", [f"{Path(collection).stem},model"])
    if job in QUERIES:
        search = statements["search"]
        print(max(median(_seconds(connection, search, query) for _ in range(3)) for query in QUERIES[job]))
    else:
        print(_seconds(connection, statements[job]))


if __name__ == "__main__":
    main(*sys.argv[1:])
