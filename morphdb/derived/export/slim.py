"""A model with only its public macros and what they read, to ship with an application."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import duckdb

from morphdb.errors import ModelError
from morphdb.sqlfiles.folders import SQL_ROOT, query
from morphdb.sqlfiles.literals import literal, with_literals
from morphdb.storage.database import confine, explaining_failures, open_writable
from morphdb.storage.stored_objects import (
    Definition,
    comment_on,
    create_macro,
    quoted,
    read_definitions,
    with_inputs,
)
from morphdb.storage.workspace import workspace
from morphdb.teaching.corrections import correction_plan
from morphdb.using.attach import check_not_replaced
from morphdb.using.model_file import ModelFile

# The full model's name in slim/open.sql.
_SOURCE = "source"
# The build log, by its name now and in format 1.
_LOG = ("morph__steps", "morph_steps")
_ALWAYS = ("morph_meta", "morph_help", *_LOG)
# What teaching reads, besides what the macros and corrections do.
_FOR_TEACHING = ("morph__learnt_lemmas", "morph__untaught_stems", "morph__untaught_rewrites")


def write_slim(model: ModelFile, output: Path, *, force: bool) -> None:
    if output.exists() and model.path.exists() and output.samefile(model.path):
        raise ModelError(f"{output} is the model itself; use another path")
    public = set(model.rows("export/public_names")["name"])
    with workspace(output, replace=force, resumable=False) as space:
        space.discard_draft()
        with explaining_failures(f"writing {output}"), open_writable(None) as connection:
            paths = {"source": str(model.path), "path": str(space.draft)}
            connection.execute(with_literals(query("export/slim/open"), paths))
            confine(connection)
            check_not_replaced(model.path, model.meta["model_id"], connection, _SOURCE)
            kept = _needed(read_definitions(connection, _SOURCE), public)
            is_packed = any(found.name == "morph__packed" for found in kept)
            _copy(connection, kept, _packed_views() if model.has_groups and not is_packed else {})
            _comment_on_columns(connection)
            names = [found.name for found in kept]
            methods = [name for name in model.methods if model.macro("segment", name) in names]
            connection.execute(
                with_literals(query("export/slim/finish"), {"names": names, "methods": ",".join(methods)})
            )
        space.publish()


def _needed(stored: Mapping[str, Definition], public: set[str]) -> list[Definition]:
    """What the public macros, `correct` and `teach` read, and the public views that need no further table."""
    wanted = [name for name in (*_ALWAYS, *_FOR_TEACHING) if name in stored]
    # `inflections` passes its relation by name, so the loop below would pass it over.
    wanted += [name for name in sorted(public) if stored[name].is_macro or name == "inflections"]
    wanted += [node.name for node in correction_plan().order if node.name in stored]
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
    if views:
        connection.execute(query("export/slim/pack"))
    for found in kept:
        if found.name in views:
            connection.execute(views[found.name])
        elif found.kind == "TABLE":
            # An empty build log, so that a later `learn --force` reuses nothing.
            rows = connection.table(quoted(_SOURCE, "main", found.name))
            (rows.limit(0) if found.name in _LOG else rows).create(found.name)
        else:
            connection.execute(create_macro("slim", found, found.body) if found.is_macro else found.body)
        connection.execute(comment_on("slim", replace(found, kind="VIEW") if found.name in views else found))


def _comment_on_columns(connection: duckdb.DuckDBPyConnection) -> None:
    for table, column, comment in connection.execute(query("export/slim/column_comments")).fetchall():
        connection.execute(f"COMMENT ON COLUMN {quoted(table, column)} IS {literal(comment)}")
