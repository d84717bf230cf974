"""Learn a language's morphology from raw text, and query it as one DuckDB file."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from morphdb.errors import InputError, ModelError, MorphdbError, MorphdbWarning, ParameterError
from morphdb.system.forks import watch_forks

if TYPE_CHECKING:
    from morphdb.api import learn
    from morphdb.counting import count
    from morphdb.derived.evaluation.gold import evaluate
    from morphdb.model import Model, open
    from morphdb.teaching.corrections import correct
    from morphdb.teaching.teach import teach, upgrade
    from morphdb.using.backoff import Command, Hunspell, Lexicon

__version__ = "0.4.0"

watch_forks()

__all__ = [
    "Command",
    "Hunspell",
    "InputError",
    "Lexicon",
    "Model",
    "ModelError",
    "MorphdbError",
    "MorphdbWarning",
    "ParameterError",
    "correct",
    "count",
    "evaluate",
    "learn",
    "open",
    "teach",
    "upgrade",
]

# Imported on first use, so that `morphdb --help` does not wait for DuckDB and Polars.
_HOMES = {
    "Command": "using.backoff",
    "Hunspell": "using.backoff",
    "Lexicon": "using.backoff",
    "Model": "model",
    "correct": "teaching.corrections",
    "count": "counting",
    "evaluate": "derived.evaluation.gold",
    "learn": "api",
    "open": "model",
    "teach": "teaching.teach",
    "upgrade": "teaching.teach",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'morphdb' has no attribute {name!r}")
    return getattr(import_module(f"morphdb.{_HOMES[name]}"), name)
