"""Digests of data and of code, which key what the fits and the benchmarks keep between runs."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from fitting.corpora import Language
from morphdb.learning.graph.plan import Plan, digest
from morphdb.sqlfiles.parameters import resolve_methods, resolve_parameters


def file_digest(paths: Iterable[Path]) -> str:
    return digest([hashlib.sha256(path.read_bytes()).hexdigest() for path in paths])


def data_digest(languages: Iterable[Language]) -> str:
    """Of their corpora and their gold files."""
    return digest(
        [(one.name, file_digest([*one.corpus, *sorted(one.folder.glob("*.tsv"))])) for one in languages]
    )


def code_digest(step: str, modules: Iterable[str]) -> str:
    """Of the SQL and the kernels that lead to `step`, and of these modules of the fit."""
    values = resolve_parameters({}) | {"methods": resolve_methods(())}
    sources = (Path(__file__).with_name(f"{name}.py") for name in modules)
    return digest(Plan([step], values, {}).model_id, file_digest(sources))
