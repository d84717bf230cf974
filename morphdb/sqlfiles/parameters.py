"""Checks the methods and parameters of a call against the step.toml files."""

import math
import shlex
from collections.abc import Iterable, Mapping
from typing import Any

from morphdb.errors import ParameterError, unknown, warn
from morphdb.sqlfiles.folders import folders, method_names
from morphdb.sqlfiles.word_characters import checked_word_characters

_BOOLEANS = {"true": True, "yes": True, "on": True, "1": True}
_BOOLEANS |= {"false": False, "no": False, "off": False, "0": False}
_EXPECTED = {bool: "true or false", int: "a whole number", float: "a number"}
# A parameter without a `max` must still fit in SQL's INTEGER.
_LARGEST_INTEGER = 2**31 - 1
# A model records every parameter, so one that the user set is known only by differing from the default. These
# are the defaults of each earlier format for the parameters that now have another default, or are retired.
_FORMAT_2_DEFAULTS = {"annealing_words": 60_000, "context_weight": 1.0}
_EARLIER_DEFAULTS = {
    "2": _FORMAT_2_DEFAULTS,
    "1": {
        **_FORMAT_2_DEFAULTS,
        "annealing_sweeps": 6,
        "cut_threshold": 0.4,
        "inflection_bar": 11.0,
        "letter_weight": 0.6,
        "stem_threshold": 0.11,
    },
}


def specifications() -> dict[str, dict[str, Any]]:
    return {name: spec for folder in folders().values() for name, spec in folder.parameters.items()}


def retired_parameters() -> dict[str, str]:
    return {old: new for folder in folders().values() for old, new in folder.retired.items()}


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
        if name in specs:
            values[name] = _checked(name, _converted(name, value, type(values[name])), specs[name])
        elif successor := retired_parameters().get(name):
            warn(f"the parameter {name} no longer has an effect: use {successor}")
        else:
            raise unknown("parameter", str(name), specs)
    return values


def changed_parameters(values: Mapping[str, Any]) -> set[str]:
    return {name for name, spec in specifications().items() if values[name] != spec["default"]}


def dropped_settings(meta: Mapping[str, str], given: Mapping[str, Any]) -> str:
    """The settings of an earlier model that a new run would lose, as flags such as `--set clusters=100`.

    They are the values in its `meta` that are not the default and are not `given` again.
    """
    defaults = {name: spec["default"] for name, spec in specifications().items()}
    defaults |= _EARLIER_DEFAULTS.get(meta.get("learnt_format") or meta.get("format_version", ""), {})
    # The default is `auto`, but a model records the casing that was chosen. So it was set by the user only if
    # it differs from the casing that was detected in the corpus.
    defaults["casing"] = meta.get("corpus.casing")
    earlier = {name: meta.get(name if name == "seed" else f"parameter.{name}") for name in sorted(defaults)}
    return " ".join(
        f"--set {name}={shlex.quote(value)}"
        for name, value in earlier.items()
        if name not in given and value is not None and value != str(defaults[name]).lower()
    )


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
