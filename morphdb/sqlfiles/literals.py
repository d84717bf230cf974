"""Values written into SQL, for the statements that DuckDB cannot give parameters to."""

from collections.abc import Mapping
from typing import Any

import sqlglot
from sqlglot import exp
from sqlglot.tokens import TokenType


def literal(value: Any) -> str:
    return exp.convert(value).sql("duckdb")


def with_literals(sql: str, values: Mapping[str, Any]) -> str:
    """Replace each `$name` by its value, and leave the rest of the text as it was written."""
    tokens = sqlglot.tokenize(sql, "duckdb") if "$" in sql else []
    for dollar, name in reversed(list(zip(tokens, tokens[1:], strict=False))):
        if dollar.token_type is TokenType.PARAMETER:
            value = values[name.text]
            # Without brackets, `-1::T` would cast 1 and then negate it. Text gets no brackets, since it needs
            # none and ATTACH refuses them before DuckDB 2.
            written = literal(value) if isinstance(value, str) else f"({literal(value)})"
            sql = f"{sql[: dollar.start]}{written}{sql[name.end + 1 :]}"
    return sql
