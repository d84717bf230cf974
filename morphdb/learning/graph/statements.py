"""The statements that surround a SQL file: the guard of a macro, the comments, and DROP."""

import re
from collections.abc import Mapping
from typing import Any

import duckdb
from sqlglot import exp

from morphdb.learning.graph import plan
from morphdb.learning.graph.node import Node
from morphdb.sqlfiles.literals import literal, with_literals

# If no model is in use, DuckDB's error says only that this macro does not exist. So its name tells the user
# what to do. sql/learning/queries/create_guard.sql explains the guard.
GUARD = "morph__needs_use_or_search_path"


def definition(node: Node, model_id: str, values: Mapping[str, Any]) -> str:
    """The statement for a view or a macro, which DuckDB can store only with its parameters as literals."""
    is_stored = node.kind == "macro" and not node.is_scratch
    needs_guard = is_stored and not node.name.startswith("morph__") and _sources(node)
    body = _storable(node.body) if is_stored else node.body
    return node.head + with_literals(_guarded(node, body, model_id) if needs_guard else body, values)


def _guarded(node: Node, body: str, model_id: str) -> str:
    """A public macro's body, made to fail unless its model is the one that the caller's catalog resolves to.

    DuckDB folds the test to a constant, so it costs nothing per row. In a table macro the test is an argument
    of range(), which is evaluated even when the optimiser sees that there will be no rows.
    """
    in_scope = f"{GUARD}({literal(model_id)})"
    checks = _refuse_windows(node)
    if not node.is_table_macro:
        return f" CASE WHEN {' AND '.join([in_scope, *checks])} THEN {body}\nEND"
    rows = f" FROM ({body}\n) WHERE true OR EXISTS (FROM range({in_scope}::INTEGER)"
    # The checks go in a CTE, where a column of the result cannot capture a name in the macro's argument.
    return (
        f" WITH morph__checked AS (SELECT {', '.join(checks)}){rows}, morph__checked)"
        if checks
        else f"{rows})"
    )


def _storable(body: str) -> str:
    """The body without the hint MATERIALIZED, if this is DuckDB 1.4.

    That version stores such a CTE once more for each other one beside it, and then takes seconds to plan. It
    materialises a CTE that is read twice even without the hint.
    """
    return body.replace(" AS MATERIALIZED ", " AS ") if duckdb.__version__.startswith("1.4.") else body


def _refuse_windows(node: Node) -> list[str]:
    """Conditions that are always true, but that DuckDB rejects if an argument holds a window or an unnest.

    A macro's argument is pasted into its subquery, where `lag(w) OVER ()` would see one row and silently give
    NULL. So each condition puts the argument in a WHERE clause, which allows neither a window nor an unnest.
    It costs nothing, since typeof() only binds its argument and does not run it.
    """
    if not _reads_a_table(node):
        return []
    names = re.findall(r"[a-z]\w*", node.arguments)
    return [f"typeof((SELECT 1 WHERE ({name}) IS NULL)) = 'INTEGER'" for name in names]


def _reads_a_table(node: Node) -> bool:
    return any(source.kind != "macro" or _reads_a_table(source) for source in _sources(node))


def _sources(node: Node) -> list[Node]:
    return [plan.nodes()[name] for name in node.mentions({}) & plan.nodes().keys()]


def drop(kind: str, name: str) -> str:
    return f"DROP {kind} IF EXISTS {exp.to_identifier(name, quoted=True).sql('duckdb')}"


def kind_of(node: Node) -> str:
    return "MACRO TABLE" if node.is_table_macro else node.kind


def comments(node: Node) -> list[str]:
    header = node.header
    text = " ".join(filter(None, [header.purpose, header.row and f"A row is {header.row}"]))
    columns = {} if node.kind == "macro" else header.columns
    return [
        f"COMMENT ON {kind_of(node)} {node.name} IS {literal(text)}",
        *(f'COMMENT ON COLUMN {node.name}."{name}" IS {literal(note)}' for name, note in columns.items()),
    ]
