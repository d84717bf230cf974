"""Writes an older model anew: its tables by way of the scripts, with today's views and macros over them."""

from pathlib import Path

import duckdb

from morphdb.errors import ModelError, first_line
from morphdb.learning.graph.plan import Plan, constants, model_contents, nodes, stem_constants
from morphdb.learning.graph.runner import Runner
from morphdb.learning.identity import analyses_hash, change_id
from morphdb.learning.rerun import answer_tables, rerun
from morphdb.learning.steps import document, help_rows
from morphdb.sqlfiles.folders import folders, method_names
from morphdb.sqlfiles.literals import literal
from morphdb.sqlfiles.parameters import recorded_parameters
from morphdb.storage.database import FORMAT_VERSION, confine, open_writable, read_meta, update_meta
from morphdb.storage.stored_objects import Definition, create_macro, quoted, read_definitions

_LOGS = ("morph_steps", "morph__steps")


def convert(older: Path, output: Path) -> None:
    # The scripts run in memory, so that what they take out is never written to the new file.
    with open_writable(None) as connection:
        connection.execute(f"ATTACH {literal(str(older.absolute()))} AS older (TYPE duckdb, READ_ONLY)")
        connection.execute(f"ATTACH {literal(str(output))} AS model (TYPE duckdb, STORAGE_VERSION 'v1.4.0')")
        confine(connection)
        stored = read_definitions(connection, "older")
        listed = connection.execute("SELECT name FROM older.morph_help").fetchall()
        ours = {signature.partition("(")[0] for (signature,) in listed}
        tables = _migrate(connection, list(stored.values()))
        connection.execute("USE model")
        for name in tables:
            connection.table(quoted("memory", "main", name)).create(quoted(name))
        _define(connection, set(tables))
        _keep(
            [stored[name] for name in sorted(stored.keys() - ours) if _is_added_code(stored[name])],
            connection,
        )
        connection.execute("CHECKPOINT model")


def _migrate(connection: duckdb.DuckDBPyConnection, stored: list[Definition]) -> list[str]:
    """Leaves today's tables in memory, and gives their names."""
    for found in filter(_holds_rows, stored):
        rows = connection.sql(f"FROM {quoted('older', 'main', found.name)}")
        # With an empty log, no later `learn --force` takes a table for one that today's steps made.
        (rows.limit(0) if found.name in _LOGS else rows).create(quoted(found.name))
    # Format 3 gave its own number to a model of format 2 that it taught, and left the tables as they were.
    is_format_2 = any(found.name == "morph__bound_chains" for found in stored)
    for version in range(2 if is_format_2 else int(read_meta(connection)["format_version"]), FORMAT_VERSION):
        connection.execute(Path(__file__).with_name(f"from_{version}.sql").read_text("utf-8"))
    return list(read_definitions(connection, "memory"))


def _holds_rows(found: Definition) -> bool:
    """A slim model has views in place of its large tables, and a taught one has a view of its corrections."""
    if found.is_macro or found.name.startswith("morph__packed"):
        return False
    return found.kind == "TABLE" or "morph__packed" in found.body or found.name == "morph_corrections"


def _define(connection: duckdb.DuckDBPyConnection, tables: set[str]) -> None:
    meta = read_meta(connection)
    plan = _plan(meta, tables)
    runner = Runner(connection, plan, {})
    runner.create_guard()
    for node in plan.order:
        if node.name not in tables:
            runner.create(node)
    held = sorted({*plan.order, *(nodes()[name] for name in tables & nodes().keys())}, key=lambda n: n.name)
    connection.execute("DELETE FROM morph_help")
    connection.from_arrow(help_rows(held).to_arrow()).insert_into("morph_help")
    document(connection, held)
    used = {name for node in plan.order for name in node.parameters} - {"methods", "seed", *constants()}
    entries = {f"parameter.{name}": str(plan.values[name]).lower() for name in sorted(used)}
    entries |= {"format_version": str(FORMAT_VERSION), "model_id": plan.model_id}
    update_meta(connection, entries | {"stem_constants": stem_constants()})
    # A taught model of an earlier format has the id of the untaught one.
    change_id(connection, analyses_hash(connection))
    if not connection.table("morph__paradigms").limit(1).fetchall():
        rerun(connection, answer_tables("inflections"))


def _plan(meta: dict[str, str], tables: set[str]) -> Plan:
    """The views and macros that the tables allow. A slim model has only some of the tables."""
    values = recorded_parameters(meta)
    # The tables that are missing count as given too, so that no step of learning enters a plan.
    given = {name: "" for name, node in nodes().items() if node.kind == "table"}
    missing = given.keys() - tables
    methods = method_names() if "slim" in meta else values["methods"]
    # Corrections use some internal macros that only a table reads.
    helpers = [
        name
        for name, node in nodes().items()
        if name.startswith("morph__") and folders()[node.folder].role == "on demand"
    ]
    wanted = [name for name in [*model_contents(methods), *helpers] if name not in given]
    possible = [name for name in wanted if not missing & Plan([name], values, given).fingerprints.keys()]
    return Plan(possible, values, given | {"morph_meta": meta["model_id"]})


def _is_added_code(found: Definition) -> bool:
    return found.kind != "TABLE" and not found.name.startswith("morph_")


def _keep(own: list[Definition], connection: duckdb.DuckDBPyConnection) -> None:
    """Copies the views and macros that the user added to the file."""
    while own:
        failures = {found.name: error for found in own if (error := _copy(found, connection))}
        # One may need another that comes later.
        if len(failures) == len(own):
            raise ModelError(f"your own {own[0].name} does not fit today's tables: {failures[own[0].name]}")
        own = [found for found in own if found.name in failures]


def _copy(found: Definition, connection: duckdb.DuckDBPyConnection) -> str | None:
    try:
        connection.execute(create_macro("model", found, found.body) if found.is_macro else found.body)
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        return first_line(error)
    return None
