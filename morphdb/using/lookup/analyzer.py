"""A function from a text to its stems, for libraries that want to be given the tokens."""

import re
from functools import cached_property

import regex

from morphdb.errors import InputError
from morphdb.using.lookup.stemmer import Stemmer
from morphdb.using.model_file import ModelFile


class Analyzer:
    """Gives the stems that `morph_tokens` gives. It outlives the Model that made it."""

    def __init__(self, model: ModelFile) -> None:
        self._model, self._stemmer = model, Stemmer(model)

    def __call__(self, text: str) -> list[str]:
        if not isinstance(text, str):
            raise InputError(f"a text must be a string, not {type(text).__name__}")
        return self._stemmer.stemWords(self._token.findall(text))

    def __repr__(self) -> str:
        return f"<morphdb analyzer of {self._model.path.name}>"

    @cached_property
    def _token(self) -> regex.Pattern[str]:
        ((pattern,),) = self._model.tuples("search/token_pattern")
        # DuckDB writes \x{200D} where Python writes \U0000200D.
        return regex.compile(re.sub(r"\\x\{(\w+)\}", lambda code: f"\\U{code[1]:0>8}", pattern))
