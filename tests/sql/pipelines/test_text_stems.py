import duckdb
import pytest

import morphdb


def test_a_text_column_becomes_a_row_per_token(planted_model, grammar):
    verb = grammar.roots["verb"][0]
    rows = planted_model.sql(
        """SELECT id, position, found.token, stem
        FROM (VALUES (1, $1), (2, NULL), (3, '...'), (4, $1)) AS docs(id, token),
            morph_text_stems(docs.token) AS found
        ORDER BY ALL""",
        [f"{verb.upper()}ING, 1990s!"],
    )
    assert rows.rows() == [
        (id, *token) for id in (1, 4) for token in [(1, f"{verb}ing", verb), (2, "1990s", "1990s")]
    ]


def test_a_text_becomes_its_stems_whatever_its_column_is_called(planted_model, grammar):
    verb = grammar.roots["verb"][0]
    rows = planted_model.sql(
        """SELECT morph_stem_text(stem)
        FROM (VALUES (1, $1), (2, NULL), (3, '...')) AS docs(id, stem) ORDER BY id""",
        [f"{verb}ed 12, {verb}s."],
    )
    assert rows.to_series().to_list() == [f"{verb} 12 {verb}", None, ""]


def test_urls_addresses_and_tags_are_their_own_stems(planted_model, grammar):
    verb = grammar.roots["verb"][0]
    kept = f"<a class={verb}s> https://example.org/{verb.upper()}S {verb}s@{verb}ed.org"
    assert planted_model.sql("SELECT morph_stem_text(?)", [f"{kept}, {verb}s"]).item() == f"{kept} {verb}"


@pytest.mark.parametrize("texts", [1, 3])
def test_long_texts_in_a_column_need_little_memory(planted_model, texts):
    with duckdb.connect(config={"memory_limit": "300MB", "temp_directory": "", "threads": 2}) as connection:
        planted_model.attach(connection, "model")
        body = "repeat('haladed sazoqing ', 10000) || range"
        connection.execute(f"CREATE TABLE docs AS SELECT {body} AS body FROM range({texts})")
        stemmed = connection.sql("SELECT morph_stem_text(body) FROM docs ORDER BY body").fetchall()
        assert stemmed == [(f"{'halad sazoq ' * 10000}{number}",) for number in range(texts)]
        counted = connection.sql("SELECT count(stem) FROM docs, morph_text_stems(body)").fetchall()
        assert counted == [(20001 * texts,)]


def test_a_text_too_long_for_a_row_per_token_names_the_macro_for_it(planted_model):
    with pytest.raises(morphdb.InputError, match="morph_tokens"):
        planted_model.sql("FROM morph_text_stems(?)", ["a " * 500_001])
