"""The errors and the warning that morphdb shows to its users."""

import difflib
import warnings
from collections.abc import Iterable, Sequence

_SHOWN = 5


class MorphdbError(Exception):
    """Something the user can put right. The message is one line that names the cause."""


class InputError(MorphdbError):
    """Text, a word list, a gold file or a query cannot be used."""


class ModelError(MorphdbError):
    """A model cannot be opened, written or asked for this."""


class ParameterError(MorphdbError, ValueError):
    """The call is wrong: an unknown method or parameter, or a value out of range."""


class MorphdbWarning(UserWarning):
    """The work goes on, but the user should know."""


def warn(message: str) -> None:
    warnings.warn(message, MorphdbWarning, stacklevel=2)


def first_line(error: BaseException) -> str:
    return str(error).strip().partition("\n")[0]


def some(items: Sequence[str], separator: str = ", ") -> str:
    """The first few for a message, and how many more there are."""
    more = f"{separator}and {len(items) - _SHOWN} more" if len(items) > _SHOWN else ""
    return separator.join(items[:_SHOWN]) + more


def unknown(kind: str, name: str, valid: Iterable[str]) -> ParameterError:
    """The error for a misspelt name, with the nearest valid one."""
    nearest = difflib.get_close_matches(name, sorted(valid), n=1, cutoff=0)
    hint = f"; the nearest is {nearest[0]!r}" if nearest else ""
    return ParameterError(f"unknown {kind} {name!r}{hint}")
