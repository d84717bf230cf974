"""The sql/ tree: its folders, their parameters and their files."""

import tomllib
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, Literal

_PACKAGE = Path(__file__).parent.parent
# A wheel holds sql/ inside the package; a checkout holds it beside the package.
SQL_ROOT = _PACKAGE / "sql" if (_PACKAGE / "sql").is_dir() else _PACKAGE.parent / "sql"


@dataclass(frozen=True)
class Folder:
    """What a folder's step.toml says.

    Of a folder whose role is "on demand", only the objects that another folder reads are built.
    """

    name: str
    role: Literal["core", "default method", "method", "on demand"]
    summary: str
    parameters: dict[str, dict[str, Any]] = field(default_factory=dict)
    # A module of morphdb.learning.kernels, whose constants the SQL files read as `$NAME`.
    constants: str | None = None
    # Whether its tables are made again when the answers change. They then read no scratch table of a folder
    # that is not, and a slim model keeps all that they read.
    follows_answers: bool = False
    # The `warning` or `refusal` for a user who gave only a word list, where words have no neighbours.
    without_context: dict[str, str] = field(default_factory=dict)


@cache
def folders() -> dict[str, Folder]:
    return {
        path.parent.name: Folder(path.parent.name, **tomllib.loads(path.read_text("utf-8")))
        for path in sorted(SQL_ROOT.glob("*/step.toml"))
    }


def method_names() -> list[str]:
    return [name for name, folder in folders().items() if folder.role.endswith("method")]


@cache
def query(name: str) -> str:
    """A statement that Python runs outside the graph: "report/words" is sql/report/queries/words.sql."""
    subject, _, file = name.partition("/")
    return (SQL_ROOT / subject / "queries" / f"{file}.sql").read_text("utf-8")
