"""What a query reads, as sqlglot finds it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import duckdb
import sqlglot
from sqlglot import exp

from morphdb.sqlfiles.literals import with_literals


@dataclass(frozen=True)
class Uses:
    """The `names` of the relations and functions that a query uses, and its `parameters`.

    `choices` are the expressions by which a parameter picks a table, as in `query_table($kind ||
    '_clusters')`.
    """

    names: frozenset[str] = frozenset()
    parameters: frozenset[str] = frozenset()
    choices: tuple[str, ...] = ()

    def names_with(self, values: Mapping[str, Any]) -> set[str]:
        return set(self.names).union(*(_chosen(with_literals(choice, values)) for choice in self.choices))


def find_uses(query: str) -> Uses:
    """A string that is passed to a table macro may name a relation, so it counts as a name."""
    relations, own, functions, parameters, choices = set(), set(), set(), set(), []
    for part in sqlglot.parse_one(query, "duckdb").walk():
        if isinstance(part, exp.Table):
            relations.add(part.name)
        elif isinstance(part, exp.CTE):
            own.add(part.alias)
        elif isinstance(part, exp.Placeholder):
            parameters.add(part.name)
        elif isinstance(part, exp.Anonymous):
            functions.add(part.name)
            if isinstance(part.parent, exp.Table | exp.Lateral):
                relations.update(argument.name for argument in part.expressions if argument.is_string)
            if part.name == "query_table" and part.find(exp.Placeholder):
                choices.append(part.expressions[0].sql("duckdb"))
    return Uses(frozenset((relations - own) | functions), frozenset(parameters), tuple(choices))


@cache
def _chosen(choice: str) -> list[str]:
    with duckdb.connect() as connection:
        ((chosen,),) = connection.execute(f"SELECT {choice}").fetchall()
    return [chosen] if isinstance(chosen, str) else chosen
