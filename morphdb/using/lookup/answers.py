"""A model's answers for single words, from memory. Each table is read when it is first needed."""

from functools import cached_property
from typing import Any

import polars as pl

from morphdb.using.lookup import spelling
from morphdb.using.lookup.unseen import UnseenStems
from morphdb.using.model_file import ModelFile

# The commonest words that are held in memory. They cover nearly all running text.
_MOST_WORDS = 200_000


class Answers:
    def __init__(self, model: ModelFile) -> None:
        self._model = model
        self._is_turkic = model.meta["parameter.casing"] == "turkic"
        self._longest = int(model.meta["parameter.max_word_length"])

    def __reduce__(self) -> tuple[type["Answers"], tuple[ModelFile]]:
        return Answers, (self._model,)

    def known(self, column: str, typed: str) -> Any:
        """A corpus word's value in a column of `morph__words`, or None."""
        self._model.require_open()
        rows, lexicon = self._lexicon
        row = rows[typed] if typed in rows else rows.get(self._normalised(typed))
        if row is None:
            return None
        value = lexicon[column][row]
        return value.to_list() if isinstance(value, pl.Series) else value

    def stem(self, typed: str) -> str | None:
        """As `morph_stem` and `morph__stemming`, or None."""
        self._model.require_open()
        stems = self.stems
        word = typed if typed in stems else self._normalised(typed)
        if word is None or word in stems:
            return stems.get(word)
        pieces = spelling.pieces(word, self._model.word_characters) if len(word) <= self._longest else []
        for place, piece in reversed(list(enumerate(pieces))):
            if spelling.is_word(piece, self._model.word_characters):
                stem = stems.get(piece) or self._unseen.stem(piece)
                after = (later for later in pieces[place + 1 :] if later != "'")
                return "".join([*pieces[:place], stem, *after])
        return word

    @cached_property
    def stems(self) -> dict[Any, str]:
        """By normalised word."""
        return dict(self._model.table("morph__lexicon", "word, stem"))

    @cached_property
    def _unseen(self) -> UnseenStems:
        return UnseenStems(self._model, self.stems)

    @cached_property
    def _lexicon(self) -> tuple[dict[str | None, int], pl.DataFrame]:
        """Each word's row, and the rows."""
        lexicon = self._model.rows("model/commonest_words", {"words": _MOST_WORDS}).rechunk()
        return dict(zip(lexicon["word"].to_list(), range(len(lexicon)), strict=True)), lexicon

    def _normalised(self, typed: str) -> str | None:
        return spelling.normalised(
            typed, is_turkic=self._is_turkic, word_characters=self._model.word_characters
        )
