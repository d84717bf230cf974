"""The statements that surround a SQL file: the guard of a macro, the comments, and DROP."""

from sqlglot import exp

from morphdb.learning.graph.node import Node
from morphdb.sqlfiles.literals import literal

# DuckDB prints this name when the caller's catalog lacks it, so the name is the advice.
GUARD = "morph__needs_use_or_search_path"


def guarded(node: Node, model_id: str) -> str:
    """A macro's body, made to fail unless its model is the one that the caller's catalog resolves to.

    The test folds to a constant, so it costs nothing per row. A table macro makes it as an argument
    of range(), which is evaluated even when the optimiser sees that there will be no rows.
    """
    in_scope = f"{GUARD}({literal(model_id)})"
    if node.is_table_macro:
        return f" FROM ({node.body}\n) WHERE true OR EXISTS (FROM range({in_scope}::INTEGER))"
    return f" CASE WHEN {in_scope} THEN {node.body}\nEND"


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
