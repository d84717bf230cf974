"""Spark SQL, generated from the DuckDB statements in sql/counts/queries/."""

import re
from functools import cache
from typing import Any

import sqlglot
from sqlglot import exp

from morphdb.counting.parts import tokeniser
from morphdb.sqlfiles.folders import query


def tokeniser_arguments(word_characters: str = "") -> dict[str, Any]:
    """The tokeniser's settings, with the patterns as bytes.

    Spark would quote a string in a way that is misread when `escapedStringLiterals` is on.
    """
    settings = tokeniser(word_characters)
    return {name: value.encode() if isinstance(value, str) else value for name, value in settings.items()}


@cache
def spark_sql(name: str) -> str:
    """Parameters become `:name`, and input tables `{name}`, as SparkSession.sql takes them."""
    tree = sqlglot.parse_one(query(f"counts/{name}"), "duckdb")
    own = {cte.alias for cte in tree.find_all(exp.CTE)}
    for table in list(tree.find_all(exp.Table)):
        if table.name not in own:
            table.set("this", exp.var(f"{{{table.name}}}"))
    for select in list(tree.find_all(exp.Select)):
        _zip_unnests(select)
    for call in list(tree.find_all(exp.Anonymous)):
        if call.name == "strlen":
            call.set("this", "octet_length")
    for replace in tree.find_all(exp.RegexpReplace):
        # Java writes a matched group as $0, and RE2 as \0.
        text = re.sub(r"\\(\d)", r"$\1", replace.args["replacement"].name)
        replace.set("replacement", exp.Literal.string(text))
    for split in list(tree.find_all(exp.Split)):
        # sqlglot would quote the separator with backslashes, which a session's settings may read in two ways.
        pattern = exp.Literal.string("".join(f"[{character}]" for character in split.expression.name))
        split.replace(exp.Anonymous(this="split", expressions=[split.this, pattern]))
    for parameter in list(tree.find_all(exp.Placeholder)):
        if isinstance(tokeniser_arguments().get(parameter.name), bytes):
            parameter.replace(exp.cast(parameter.copy(), "text"))
    return tree.sql("spark", comments=False, unsupported_level=sqlglot.ErrorLevel.RAISE)


def _zip_unnests(select: exp.Select) -> None:
    """DuckDB unnests two lists side by side, where Spark would pair every item with every other."""
    unnests = [column for column in select.expressions if isinstance(column.unalias(), exp.Explode)]
    if len(unnests) > 1:
        lists = [column.unalias().this for column in unnests]
        zipped = exp.Anonymous(
            this="inline", expressions=[exp.Anonymous(this="arrays_zip", expressions=lists)]
        )
        names = [exp.to_identifier(column.alias) for column in unnests]
        unnests[0].replace(exp.Aliases(this=zipped, expressions=names))
        for column in unnests[1:]:
            column.pop()
