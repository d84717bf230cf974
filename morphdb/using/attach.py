"""Makes a model usable in the user's own connection, without writing to the user's database.

A stored macro looks its tables up in the caller's catalog. So the file is attached under a hidden
name, and a catalog in memory gets a view of each table and a copy of each macro, fully qualified.
"""

from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import duckdb

from morphdb.errors import ModelError, ParameterError
from morphdb.learning.graph.plan import digest
from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import literal
from morphdb.storage.database import explaining_failures
from morphdb.storage.stored_objects import (
    Definition,
    comment_on,
    create_macro,
    quoted,
    read_defaults,
    read_definitions,
    with_inputs,
)
from morphdb.upgrading import current_file

# The catalog that lets `morph_stem(w)` be written without a model's name before it.
# It comes last in search_path, so the user's own names win.
_SHORTHAND = "morphdb_macros"
# A view that tells a catalog made here from any other.
_MARKER = "morph__attached_from"


def attach(path: Path, model_id: str, connection: duckdb.DuckDBPyConnection, name: str) -> None:
    if not isinstance(connection, duckdb.DuckDBPyConnection):
        raise ParameterError(f"attach needs a DuckDB connection, not {type(connection).__name__}")
    if not name or name.lower() in ("main", "temp", "system", _SHORTHAND):
        raise ParameterError(f"a model cannot be attached as {name!r}: choose a name such as 'en'")
    with explaining_failures(f"attaching {path}"), ExitStack() as undo:
        source = _attach_file(current_file(path), connection, undo)
        check_not_replaced(path, model_id, connection, source)
        if name.lower() not in map(str.lower, _catalogs(connection)):
            _attach_memory(connection, name)
            undo.callback(connection.execute, f"DETACH {quoted(name)}")
            _mirror(connection, source, name)
        elif _source_of(connection, name) != source:
            raise ModelError(f"the connection already has a database {name}: DETACH it, or use another name")
        _offer_unqualified(connection)
        undo.pop_all()


def _attach_file(path: Path, connection: duckdb.DuckDBPyConnection, undo: ExitStack) -> str:
    """The name of the model's file in `connection`. DuckDB attaches a file only once."""
    files = {Path(file).resolve(): name for name, file in _catalogs(connection).items() if file}
    if (source := files.get(path.resolve())) is None:
        source = f"morphdb_{digest(str(path.resolve()))}"
        connection.execute(f"ATTACH {literal(str(path))} AS {source} (TYPE duckdb, READ_ONLY)")
        undo.callback(connection.execute, f"DETACH {source}")
    return source


def check_not_replaced(path: Path, model_id: str, connection: duckdb.DuckDBPyConnection, source: str) -> None:
    meta = dict(connection.execute(f"FROM {quoted(source, 'main', 'morph_meta')}").fetchall())
    if meta["model_id"] != model_id:
        raise ModelError(f"{path} has been taught or replaced: open it again, in a new connection")


def _catalogs(connection: duckdb.DuckDBPyConnection) -> dict[str, str | None]:
    return dict(connection.execute(query("attach/catalogs")).fetchall())


def _attach_memory(connection: duckdb.DuckDBPyConnection, name: str) -> None:
    # Without READ_WRITE, a read-only connection would make this catalog read-only too.
    connection.execute(f"ATTACH IF NOT EXISTS ':memory:' AS {quoted(name)} (READ_WRITE)")


def _source_of(connection: duckdb.DuckDBPyConnection, name: str) -> str | None:
    try:
        return connection.execute(f"FROM {quoted(name, 'main', _MARKER)}").fetchall()[0][0]
    except duckdb.CatalogException:
        return None


def _mirror(connection: duckdb.DuckDBPyConnection, source: str, name: str) -> None:
    stored = read_definitions(connection, source)
    connection.execute(f"CREATE VIEW {quoted(name, 'main', _MARKER)} AS SELECT {literal(source)} AS catalog")
    for found in with_inputs(stored, stored):
        if found.is_macro:
            connection.execute(create_macro(name, found, found.qualified_body(name, stored)))
        else:
            view, original = quoted(name, "main", found.name), quoted(source, "main", found.name)
            connection.execute(f"CREATE VIEW {view} AS FROM {original}")
        connection.execute(comment_on(name, found if found.is_macro else replace(found, kind="VIEW")))


def _offer_unqualified(connection: duckdb.DuckDBPyConnection) -> None:
    """Let each public macro be called without a model's name before it.

    It then calls the only attached model. If there are several, it raises an error that lists them.
    """
    rows = connection.execute(query("attach/stored_macros"), {"marker": _MARKER}).fetchall()
    models = sorted({catalog for *_, catalogs in rows for catalog in catalogs})
    public = {name for model in models for name in _public_names(connection, model)}
    defaults = {model: read_defaults(connection, model) for model in models}
    connection.execute(f"DETACH DATABASE IF EXISTS {_SHORTHAND}")
    _attach_memory(connection, _SHORTHAND)
    for name, gives_rows, parameters, catalogs in rows:
        if name in public:
            kind = "MACRO TABLE" if gives_rows else "MACRO"
            macro = Definition(name, kind, parameters, "", None, defaults[catalogs[0]][name])
            body = _forward(macro, catalogs[0]) if len(models) == 1 else _refuse(macro, catalogs)
            connection.execute(create_macro(_SHORTHAND, macro, body))
    ((path, catalog, schema),) = connection.execute(
        "SELECT current_setting('search_path'), current_database(), current_schema()"
    ).fetchall()
    if _SHORTHAND not in path:
        connection.execute("SET search_path = ?", [f"{path or quoted(catalog, schema)},{_SHORTHAND}.main"])


def _public_names(connection: duckdb.DuckDBPyConnection, catalog: str) -> list[str]:
    rows = connection.execute(f"SELECT name FROM {quoted(catalog, 'main', 'morph_help')} WHERE public")
    return [signature.partition("(")[0] for (signature,) in rows.fetchall()]


def _forward(macro: Definition, catalog: str) -> str:
    call = f"{quoted(catalog, 'main', macro.name)}({', '.join(map(quoted, macro.parameters))})"
    return f"FROM {call}" if macro.kind == "MACRO TABLE" else call


def _refuse(macro: Definition, catalogs: list[str]) -> str:
    choices = " or ".join(f"{catalog}.{macro.name}" for catalog in catalogs)
    failure = f"error({literal(f'morphdb: several models are attached, so write {choices}')})"
    # A table macro fails in its WHERE clause, since a column that the caller does not use is never computed.
    return f"FROM range(1) WHERE {failure}" if macro.kind == "MACRO TABLE" else failure
