"""Digests of data and of code, which key what the fits and the benchmarks keep between runs."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import morphdb
from morphdb.learning.graph.plan import digest
from morphdb.sqlfiles.folders import SQL_ROOT

_SOURCES = (SQL_ROOT, Path(morphdb.__file__).parent, Path(__file__).parent)


def file_digest(paths: Iterable[Path]) -> str:
    return digest([hashlib.sha256(path.read_bytes()).hexdigest() for path in paths])


@cache
def code_digest() -> str:
    """Changes with any source file that a fit may depend on."""
    return file_digest(
        path
        for root in _SOURCES
        for path in sorted(root.rglob("*"))
        if path.suffix in {".py", ".sql", ".toml"}
    )
