"""A numpy step. Its positional arguments name the tables it reads, its keyword-only ones its parameters."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from types import ModuleType

import polars as pl

_PACKAGE = "morphdb.learning.kernels"

KernelOutputs = dict[str, pl.DataFrame]


@dataclass(frozen=True)
class Kernel:
    function: Callable[..., KernelOutputs]
    tables: tuple[str, ...]
    parameters: frozenset[str]
    source: str


@cache
def load_kernel(name: str) -> Kernel:
    """Load `module.function` from morphdb.learning.kernels."""
    module_name, _, function_name = name.rpartition(".")
    module = import_module(f"{_PACKAGE}.{module_name}")
    function = getattr(module, function_name)
    arguments = inspect.getfullargspec(function)
    modules = sorted(_with_imports(module, set()), key=lambda found: found.__name__)
    source = "".join(map(inspect.getsource, modules))
    return Kernel(function, tuple(arguments.args), frozenset(arguments.kwonlyargs), source)


@cache
def load_constants(name: str) -> dict[str, object]:
    """The upper-case names that a module of morphdb.learning.kernels exports, with their values."""
    found = vars(import_module(f"{_PACKAGE}.{name}"))
    return {key: found[key] for key in found.get("__all__", found) if key.isupper()}


def _with_imports(module: ModuleType, found: set[ModuleType]) -> set[ModuleType]:
    found.add(module)
    for value in vars(module).values():
        home = inspect.getmodule(value)
        if home and home not in found and home.__name__.startswith(f"{_PACKAGE}."):
            _with_imports(home, found)
    return found
