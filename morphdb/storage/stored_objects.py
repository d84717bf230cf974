"""The objects in a model file, as DuckDB gives them back. They may be older than the files in sql/."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from graphlib import TopologicalSorter

import duckdb
import sqlglot
from sqlglot import exp
from sqlglot.tokens import Token, TokenType

from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import literal

_BEFORE_A_RELATION = {TokenType.FROM, TokenType.JOIN}


@dataclass(frozen=True)
class Definition:
    name: str
    kind: str  # as COMMENT ON and DROP name it
    parameters: list[str]
    body: str
    comment: str | None
    defaults: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_macro(self) -> bool:
        return self.kind.startswith("MACRO")

    @cached_property
    def references(self) -> list[Token]:
        """The names in the body that may be those of other objects."""
        tokens = sqlglot.tokenize(f"({self.body})", "duckdb")
        return [
            token
            for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False)
            if token.token_type is not TokenType.STRING
            and before.token_type not in (TokenType.DOT, TokenType.ALIAS)
            and after.token_type is not TokenType.DOT
            and (token.text.startswith("morph_") or (self.kind == "VIEW" and _starts_relation(before)))
        ]

    def qualified_body(self, catalog: str, names: Iterable[str]) -> str:
        """The body, reading each of `names` from `catalog` whatever the caller's catalog is."""
        body, known = f"({self.body})", set(names)
        for token in reversed(self.references):
            if token.text in known:
                body = f"{body[: token.start]}{quoted(catalog, 'main')}.{body[token.start :]}"
        return body[1:-1]


def _starts_relation(before: Token) -> bool:
    return before.token_type in _BEFORE_A_RELATION or before.text in ("(", ",")


def read_definitions(connection: duckdb.DuckDBPyConnection, catalog: str) -> dict[str, Definition]:
    rows = connection.execute(query("attach/definitions"), {"catalog": catalog}).fetchall()
    defaults = read_defaults(connection, catalog) if any(name == "morph_help" for name, *_ in rows) else {}
    return {
        name: Definition(name, kind, parameters, body, comment, defaults.get(name, {}))
        for name, kind, parameters, body, comment in rows
    }


def read_defaults(connection: duckdb.DuckDBPyConnection, catalog: str) -> dict[str, dict[str, str]]:
    """By macro and parameter. DuckDB does not list them, so they come from the signatures in morph_help."""
    rows = connection.execute(f"SELECT name FROM {quoted(catalog, 'main', 'morph_help')}").fetchall()
    return {name.partition("(")[0]: dict(re.findall(r"(\w+)( := \d+)", name)) for (name,) in rows}


def with_inputs(names: Iterable[str], stored: Mapping[str, Definition]) -> list[Definition]:
    """These objects and all that they read, inputs first."""
    reads: dict[str, list[str]] = {}
    waiting = list(names)
    while waiting:
        if (name := waiting.pop()) not in reads:
            reads[name] = sorted({token.text for token in stored[name].references} & stored.keys() - {name})
            waiting += reads[name]
    return [stored[name] for name in TopologicalSorter(reads).static_order()]


def quoted(*parts: str) -> str:
    return ".".join(exp.to_identifier(part, quoted=True).sql("duckdb") for part in parts)


def create_macro(catalog: str, macro: Definition, body: str) -> str:
    parameters = (quoted(name) + macro.defaults.get(name, "") for name in macro.parameters)
    signature = f"{quoted(catalog, 'main', macro.name)}({', '.join(parameters)})"
    return f"CREATE MACRO {signature} AS {'TABLE ' * (macro.kind == 'MACRO TABLE')}{body}"


def comment_on(catalog: str, stored: Definition) -> str:
    return f"COMMENT ON {stored.kind} {quoted(catalog, 'main', stored.name)} IS {literal(stored.comment)}"
