"""Learn a language's morphology from raw text, and query it as one DuckDB file."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from morphdb.errors import InputError, ModelError, MorphdbError, MorphdbWarning, ParameterError

if TYPE_CHECKING:
    from morphdb.backoff import Command, Hunspell, Lexicon
    from morphdb.correcting import correct
    from morphdb.counting import count
    from morphdb.evaluation.gold import evaluate
    from morphdb.learning import learn
    from morphdb.model import Model, open

__version__ = "0.1.0"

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
]

# Imported on first use, so that `morphdb --help` does not wait for DuckDB and Polars.
_HOMES = {
    "Command": "backoff",
    "Hunspell": "backoff",
    "Lexicon": "backoff",
    "Model": "model",
    "correct": "correcting",
    "count": "counting",
    "evaluate": "evaluation.gold",
    "learn": "learning",
    "open": "model",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'morphdb' has no attribute {name!r}")
    return getattr(import_module(f"morphdb.{_HOMES[name]}"), name)
