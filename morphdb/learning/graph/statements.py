"""The statements that surround a SQL file: the guard of a macro, the comments, and DROP."""

import re

from sqlglot import exp

from morphdb.learning.graph.node import Node
from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.literals import literal

# DuckDB prints this name when the caller's catalog lacks it, so the name is the advice.
GUARD = "morph__needs_use_or_search_path"


def guarded(node: Node, model_id: str) -> str:
    """A macro's body, made to fail unless its model is the one that the caller's catalog resolves to.

    The test folds to a constant, so it costs nothing per row. A table macro makes it as an argument
    of range(), which is evaluated even when the optimiser sees that there will be no rows.
    """
    in_scope = f"{GUARD}({literal(model_id)})"
    checks = _refuse_windows(node)
    if not node.is_table_macro:
        return f" CASE WHEN {' AND '.join([in_scope, *checks])} THEN {node.body}\nEND"
    rows = f" FROM ({node.body}\n) WHERE true OR EXISTS (FROM range({in_scope}::INTEGER)"
    # In a CTE, where no column of the result can capture a name in the argument.
    return (
        f" WITH morph__checked AS (SELECT {', '.join(checks)}){rows}, morph__checked)"
        if checks
        else f"{rows})"
    )


def _refuse_windows(node: Node) -> list[str]:
    """Conditions that are always true, but that DuckDB rejects if an argument holds a window or an unnest.

    A macro's argument is pasted into its subquery, where `lag(w) OVER ()` would see one row and give NULL.
    A WHERE clause allows neither. typeof() only binds its argument, so nothing is run.
    """
    if node.name.startswith("morph__") or not _reads_a_table(node):
        return []
    names = re.findall(r"\w+", node.arguments)
    return [f"typeof((SELECT 1 WHERE ({name}) IS NULL)) = 'INTEGER'" for name in names]


def _reads_a_table(node: Node) -> bool:
    sources = (nodes()[name] for name in node.mentions({}) & nodes().keys())
    return any(source.kind != "macro" or _reads_a_table(source) for source in sources)


def drop(kind: str, name: str) -> str:
    return f"DROP {kind} IF EXISTS {exp.to_identifier(name, quoted=True).sql('duckdb')}"


def comments(node: Node) -> list[str]:
    kind = "MACRO TABLE" if node.is_table_macro else node.kind
    header = node.header
    text = " ".join(filter(None, [header.purpose, header.row and f"A row is {header.row}"]))
    columns = {} if node.kind == "macro" else header.columns
    return [
        f"COMMENT ON {kind} {node.name} IS {literal(text)}",
        *(f'COMMENT ON COLUMN {node.name}."{name}" IS {literal(note)}' for name, note in columns.items()),
    ]
