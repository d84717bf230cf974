"""A model with only its public macros and what they read, to ship with an application."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import duckdb
import polars as pl

from morphdb.errors import ModelError
from morphdb.learning.graph.plan import digest
from morphdb.learning.identity import change_id
from morphdb.learning.rerun import answer_tables, plan_of
from morphdb.sqlfiles.folders import SQL_ROOT, query
from morphdb.sqlfiles.literals import literal, with_literals
from morphdb.storage.database import confine, open_writable, writing
from morphdb.storage.stored_objects import (
    Definition,
    comment_on,
    create_macro,
    quoted,
    read_definitions,
    with_inputs,
)
from morphdb.storage.workspace import workspace
from morphdb.upgrading import current_file
from morphdb.using.attach import check_not_replaced
from morphdb.using.model_file import ModelFile

# The catalogs of slim/open.sql: the full model, and the rows of its tables that may be passed on.
_FULL, _SOURCE = "original", "source"
_ALWAYS = ("morph_meta", "morph_help", "morph__capitalised")
# These start empty: no later `learn --force` may reuse a step, and no withdrawn answer is passed on.
_HISTORY = ("morph__steps", "morph__answer_log", "morph__past_guesses")
_WITHOUT_SENTENCES = "NULL::VARCHAR AS sentence, NULL::INTEGER AS position, NULL::VARCHAR AS translation"
# The columns that hold corpus words or long parts of them.
_WORD_COLUMNS = """
    word stem lemma base follows form piece parent partner usual bare chain parent_cores path edge put letters
    before ending affix suffix
"""


def write_slim(model: ModelFile, output: Path, private: pl.DataFrame, *, force: bool) -> None:
    if output.exists() and model.path.exists() and output.samefile(model.path):
        raise ModelError(f"{output} is the model itself; use another path")
    secrets = model.rows("privacy/secrets", private_words=private)
    public = set(model.rows("export/public_names")["name"])
    with workspace(output, replace=force, resumable=False) as space:
        space.discard_draft()
        with writing(f"writing {output}"), open_writable(None) as connection:
            paths = {"source": str(current_file(model.path)), "path": str(space.draft)}
            connection.execute(with_literals(query("export/slim/open"), paths))
            confine(connection)
            check_not_replaced(model.path, model.meta["model_id"], connection, _FULL)
            kept = _needed(read_definitions(connection, _FULL), public, model.meta)
            connection.from_arrow(private.to_arrow()).insert_into("private_words")
            connection.from_arrow(secrets.to_arrow()).insert_into("secrets")
            _copy(connection, kept, _packed_views())
            change_id(connection, int(digest(private["word"].to_list()), 16) if len(private) else 0)
            _comment_on_columns(connection)
            names = [found.name for found in kept]
            methods = [name for name in model.methods if model.macro("segment", name) in names]
            connection.execute(
                with_literals(query("export/slim/finish"), {"names": names, "methods": ",".join(methods)})
            )
        space.publish()


def _needed(stored: Mapping[str, Definition], public: set[str], meta: dict[str, str]) -> list[Definition]:
    """What the public macros, `correct` and `teach` read, and the public views that need no further table."""
    wanted = [*_ALWAYS, *_HISTORY]
    # `inflections` passes its relation by name, so the loop below would pass it over.
    wanted += [name for name in sorted(public) if stored[name].is_macro or name == "inflections"]
    wanted += [node.name for node in plan_of(answer_tables(), meta).order if node.name in stored]
    tables = _tables(with_inputs(wanted, stored))
    for name in sorted(public):
        inputs = with_inputs([name], stored)
        # query_table hides what a view reads.
        if _tables(inputs) <= tables and not any("query_table" in found.body for found in inputs):
            wanted.append(name)
    return with_inputs(wanted, stored)


def _tables(objects: list[Definition]) -> set[str]:
    return {found.name for found in objects if found.kind == "TABLE"}


def _packed_views() -> dict[str, str]:
    """The statement of each view that stands in for a large table."""
    folder = SQL_ROOT / "export" / "queries" / "slim" / "views"
    return {path.stem: path.read_text("utf-8") for path in folder.glob("*.sql")}


def _copy(connection: duckdb.DuckDBPyConnection, kept: list[Definition], views: Mapping[str, str]) -> None:
    """The model may be slim already. Its tables are then packed anew, from its views."""
    kept = [found for found in kept if not found.name.startswith(("morph__packed", "morph__unpacked"))]
    for found in kept:
        if found.kind == "TABLE" or found.name in views:
            rows = _public_rows(connection, found.name).sql_query()
            connection.execute(f"CREATE TABLE {quoted(_SOURCE, 'main', found.name)} AS {rows}")
    connection.execute(query("export/slim/pack"))
    for found in sorted(kept, key=lambda found: found.name not in views):
        if found.name in views:
            connection.execute(views[found.name])
        elif found.kind == "TABLE":
            connection.table(quoted(_SOURCE, "main", found.name)).create(found.name)
        else:
            connection.execute(create_macro("slim", found, found.body) if found.is_macro else found.body)
        connection.execute(comment_on("slim", replace(found, kind="VIEW") if found.name in views else found))


def _public_rows(connection: duckdb.DuckDBPyConnection, name: str) -> duckdb.DuckDBPyRelation:
    rows = connection.sql(f"FROM {quoted(_FULL, 'main', name)}")
    if name in _HISTORY:
        return rows.limit(0)
    if name == "morph_answers":
        public = rows.filter("source <> 'skip' OR word NOT IN (FROM private_words)")
        return public.select(f"* REPLACE ({_WITHOUT_SENTENCES})")
    for column, kind in zip(rows.columns, map(str, rows.types), strict=True):
        if column in ("word", "partner"):
            rows = rows.filter(f"{quoted(column)} NOT IN (FROM private_words)")
        if column in _WORD_COLUMNS.split() or (name, column) == ("morph__automaton_exits", "source"):
            texts = quoted(column) if kind.endswith("[]") else f"[{quoted(column)}]"
            rows = rows.filter(f"NOT slim_gives_away({texts})")
    return rows


def _comment_on_columns(connection: duckdb.DuckDBPyConnection) -> None:
    for table, column, comment in connection.execute(query("export/slim/column_comments")).fetchall():
        connection.execute(f"COMMENT ON COLUMN {quoted(table, column)} IS {literal(comment)}")
