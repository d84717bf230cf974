"""One SQL file: what it creates, and what it reads."""

import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from morphdb.learning.graph.header import parse_header
from morphdb.learning.graph.kernel import Kernel, load_kernel
from morphdb.learning.graph.uses import Uses, find_uses

_STATEMENT = re.compile(
    r"^(?P<head>CREATE (?P<temp>TEMP )?(?P<kind>TABLE|VIEW|MACRO) (?P<name>\w+)"
    r"(?:(?P<arguments>\([^)]*\))? AS(?P<rows> TABLE)?\b)?)(?P<body>.*?);\s*\Z",
    re.MULTILINE | re.DOTALL,
)


class Node:
    def __init__(self, path: Path) -> None:
        self.name = path.stem
        self.folder, self.side = path.parent.parent.name, path.parent.name
        self.sql = path.read_text("utf-8")
        self.header = parse_header(self.sql)
        statement = _STATEMENT.search(self.sql)
        if not statement or statement["name"] != self.name:
            raise ValueError(
                f"{path} must hold one statement: CREATE [TEMP] TABLE|VIEW|MACRO {self.name} ...;"
            )
        self.head, self.body = statement["head"], statement["body"]
        self.kind = statement["kind"].lower()
        self.arguments = statement["arguments"] or ""
        self.is_scratch = bool(statement["temp"])
        self.is_table_macro = bool(statement["rows"])
        # A bare column list is filled from outside: by a kernel, or else by the user's input.
        self.has_query = self.head.endswith((" AS", " AS TABLE"))

    @property
    def is_stored_table(self) -> bool:
        return self.kind == "table" and not self.is_scratch

    @property
    def kernel(self) -> Kernel | None:
        return load_kernel(self.header.kernel) if self.header.kernel else None

    @cached_property
    def _uses(self) -> Uses:
        return find_uses(self.body) if self.has_query else Uses()

    @property
    def parameters(self) -> frozenset[str]:
        return self.kernel.parameters if self.kernel else self._uses.parameters - {"batch"}

    @property
    def is_batched(self) -> bool:
        """Its query runs with `$batch` as 0, 1, 2 and so on, until it gives no row."""
        return "batch" in self._uses.parameters

    def mentions(self, values: Mapping[str, Any]) -> set[str]:
        """The names of the relations and functions used here, DuckDB's own included."""
        return set(self.kernel.tables) if self.kernel else self._uses.names_with(values) - {self.name}
