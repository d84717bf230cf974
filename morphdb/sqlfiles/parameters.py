"""Checks the methods and parameters of a call against the step.toml files."""

import math
import shlex
from collections.abc import Iterable, Mapping
from typing import Any

from morphdb.errors import ParameterError, unknown
from morphdb.sqlfiles.folders import folders, method_names
from morphdb.sqlfiles.word_characters import checked_word_characters

_BOOLEANS = {"true": True, "yes": True, "on": True, "1": True}
_BOOLEANS |= {"false": False, "no": False, "off": False, "0": False}
_EXPECTED = {bool: "true or false", int: "a whole number", float: "a number"}
# A parameter without a `max` must still fit in SQL's INTEGER.
_LARGEST_INTEGER = 2**31 - 1


def specifications() -> dict[str, dict[str, Any]]:
    return {name: spec for folder in folders().values() for name, spec in folder.parameters.items()}


def resolve_methods(asked: str | Iterable[str]) -> list[str]:
    """The default methods and the ones asked for, by name."""
    asked = [asked] if isinstance(asked, str) else list(asked)
    for name in asked:
        if name not in (*method_names(), "all"):
            raise unknown("method", str(name), [*method_names(), "all"])
    return [
        name
        for name in method_names()
        if name in asked or "all" in asked or folders()[name].role == "default method"
    ]


def resolve_parameters(given: Mapping[str, Any]) -> dict[str, Any]:
    """Every parameter's value. A given value may be text, as it comes from `--set`."""
    specs = specifications()
    values = {name: spec["default"] for name, spec in specs.items()}
    for name, value in given.items():
        if name not in specs:
            raise unknown("parameter", str(name), specs)
        values[name] = _checked(name, _converted(name, value, type(values[name])), specs[name])
    return values


def changed_parameters(values: Mapping[str, Any]) -> set[str]:
    return {name for name, spec in specifications().items() if values[name] != spec["default"]}


def recorded_parameters(meta: Mapping[str, str]) -> dict[str, Any]:
    """Every parameter's value in the model that has this `meta`, and its `methods`."""
    found = {name: meta.get(name if name == "seed" else f"parameter.{name}") for name in specifications()}
    values = resolve_parameters({name: value for name, value in found.items() if value is not None})
    return values | {"methods": meta["methods"].split(",")}


def dropped_settings(meta: Mapping[str, str], given: Mapping[str, Any]) -> str:
    """The flags that an earlier model was learnt with, and that a new run lacks.

    `given` has the new run's settings, its `methods`, and whether it has `weights` of the user's.
    """
    earlier = recorded_parameters(meta)
    dropped = changed_parameters(earlier) - given.keys()
    # The default is `auto`, but a model records the casing that was chosen.
    if earlier["casing"] == meta.get("corpus.casing"):
        dropped.discard("casing")
    flags = [f"--method {name}" for name in earlier["methods"] if name not in given["methods"]]
    flags += ["--weights FILE"] * ("weights" in meta and not given["weights"])
    for name in sorted(dropped):
        value = shlex.quote(str(earlier[name]).lower())
        flags.append("--clusters FILE" if value == "given" else f"--set {name}={value}")
    return " ".join(dict.fromkeys(flags))


def _converted(name: str, value: Any, kind: type) -> Any:
    # A list would otherwise name its own brackets and commas.
    if name == "word_characters" and type(value) not in (str, int):
        raise ParameterError(f"{name} must be one string, not {value!r}")
    try:
        return _BOOLEANS[str(value).lower()] if kind is bool else kind(str(value))
    except (KeyError, ValueError):
        raise ParameterError(f"{name} must be {_EXPECTED[kind]}, not {value!r}") from None


def _checked(name: str, value: Any, spec: Mapping[str, Any]) -> Any:
    if name == "word_characters":
        return checked_word_characters(value)
    if "choices" in spec and value not in spec["choices"]:
        raise ParameterError(f"{name} must be one of {', '.join(spec['choices'])}, not {value!r}")
    if type(value) in (int, float):
        low, high = spec.get("min", 0), spec.get("max", _LARGEST_INTEGER)
        if math.isnan(value) or not low <= value <= high:
            raise ParameterError(f"{name} must be between {low} and {high}, not {value}")
    return value
