"""What the back-off needs of an analyser, and the simplest one: a Python function."""

from abc import ABC, abstractmethod
from collections.abc import Callable

import numpy as np
import polars as pl

from morphdb.errors import InputError

ROOTS = pl.Schema({"word": pl.String, "root": pl.String})


class Analyser(ABC):
    @abstractmethod
    def roots(self, words: pl.Series) -> pl.DataFrame:
        """`word, root`: one row for each of the distinct `words` that is recognised."""


class Function(Analyser):
    """A function that is called with one word at a time.

    For a word that it knows, it returns the root, a list of roots or True. For any other, it returns None,
    False, or an empty string or list.
    """

    def __init__(self, function: Callable[[str], object]) -> None:
        self._function = function

    def roots(self, words: pl.Series) -> pl.DataFrame:
        return pl.DataFrame({"word": words, "root": list(map(self._root, words))}, ROOTS).drop_nulls()

    def _root(self, word: str) -> str | None:
        answer = self._function(word)
        if isinstance(answer, list | tuple):
            answer = answer[0] if answer else None
        if isinstance(answer, bool | np.bool_):
            return word if answer else None
        if answer is None or isinstance(answer, str):
            return answer or None
        raise InputError(
            f"the analyser must return a root, a bool or None, not {type(answer).__name__} (for {word!r})"
        )
