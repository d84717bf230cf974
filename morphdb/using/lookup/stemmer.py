"""A function from a word to its stem, for libraries that ask for one token at a time.

It uses no Polars, so that it works in a forked process.
"""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Literal, Self

from morphdb.errors import InputError, first_line
from morphdb.using.lookup.answers import Answers
from morphdb.using.model_file import ModelFile
from morphdb.using.word_columns import MOST_REMEMBERED, is_missing

Job = Literal["stem", "lemma"]


class Stemmer(partial[Any]):
    """Gives what `morph_stem` or `morph_lemma` gives, with PyStemmer's methods. It outlives its Model."""

    _model: ModelFile
    _stems: "_Stems"
    stemWord: Callable[[Any], Any]

    def __new__(cls, model: ModelFile, job: Job = "stem") -> Self:
        # As a partial, it passes a call to the dict without a Python frame, which would double the time.
        stems = _Stems(model, job)
        self = super().__new__(cls, stems.__getitem__)
        self._model, self._stems, self.stemWord = model, stems, stems.__getitem__
        return self

    def stemWords(self, words: Iterable[Any]) -> list[Any]:
        listed = list(words)
        self._stems.prepare(set(listed))
        return list(map(self.stemWord, listed))

    def __reduce__(self) -> tuple[type["Stemmer"], tuple[ModelFile, Job]]:
        """A pickle leaves out the remembered words, which may be many, and private."""
        return Stemmer, (self._model, self._stems.job)

    def __repr__(self) -> str:
        return f"<morphdb stemmer of {self._model.path.name}>"


class _Stems(dict[Any, Any]):
    """The stem of each token as it was typed, found when the token is first seen."""

    def __init__(self, model: ModelFile, job: Job) -> None:
        self._model, self._answers, self.job = model, Answers(model), job
        self._from_memory = self._answers.stem if job == "stem" else self._answers.lemma

    def __missing__(self, token: Any) -> Any:
        if not isinstance(token, str):
            return self._of_other(token)
        self._fill()
        stem = self._from_memory(token)
        if stem is None:
            stem = self._by_macro([token])[token]
        self[token] = stem
        return stem

    def prepare(self, tokens: set[Any]) -> None:
        """Ask the macro once about all the tokens that need it."""
        self._fill()
        found = {
            token: self._from_memory(token)
            for token in tokens
            if isinstance(token, str) and token not in self
        }
        if hard := [token for token, stem in found.items() if stem is None]:
            found |= self._by_macro(hard)
        self.update(found)

    def _fill(self) -> None:
        """Start from the known words, and start again when too many others have been added."""
        if not 0 < len(self) < MOST_REMEMBERED:
            self.clear()
            self.update(self._answers.stems if self.job == "stem" else self._answers.lemmas)

    def _by_macro(self, tokens: list[str]) -> dict[str, str]:
        try:
            "".join(tokens).encode()
        except UnicodeError as error:
            raise InputError(f"words must be text: {first_line(error)}") from None
        return dict(self._model.tuples(f"model/{self.job}s", {"words": tokens}))

    def _of_other(self, token: object) -> bytes | None:
        """PyStemmer takes UTF-8 too."""
        if is_missing(token):
            return None
        if not isinstance(token, bytes):
            raise InputError(f"words must be text, not {type(token).__name__}")
        try:
            return self[token.decode()].encode()
        except UnicodeDecodeError:
            raise InputError(f"the word {token!r} is not UTF-8") from None
