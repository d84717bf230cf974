"""A model's answers for single words, from memory. Each table is read when it is first needed."""

from collections.abc import Callable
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
        return self._by_piece(typed, self.stems, self._unseen_stem)

    def lemma(self, typed: str) -> str | None:
        """As `morph_lemma`, or None."""
        return None if "ʼ" in typed else self._by_piece(typed, self.lemmas, self._unseen_lemma)

    def _by_piece(self, typed: str, held: dict[Any, str], unseen: Callable[[str], str]) -> str | None:
        self._model.require_open()
        word = typed if typed in held else self._normalised(typed)
        if word is None or word in held:
            return held.get(word)
        pieces = spelling.pieces(word, self._model.word_characters) if len(word) <= self._longest else []
        for place, piece in reversed(list(enumerate(pieces))):
            if spelling.is_word(piece, self._model.word_characters):
                after = (later for later in pieces[place + 1 :] if later != "'")
                return "".join([*pieces[:place], held.get(piece) or unseen(piece), *after])
        return word

    def _unseen_stem(self, piece: str) -> str:
        return self._unseen.stem(piece)

    def _unseen_lemma(self, piece: str) -> str:
        stem = self._unseen.stem(piece)
        if self._unseen.respelt(piece) == self.lemmas.get(stem, stem):
            return piece
        return self.lemmas.get(stem) or (stem if self._is_fluent else self._unseen.host(piece))

    @cached_property
    def _is_fluent(self) -> bool:
        return self._model.table("morph__clitic_side", "morph__is_fluent()")[0][0]

    @cached_property
    def lemmas(self) -> dict[Any, str]:
        """By normalised word."""
        return dict(self._model.table("morph__lexicon", "word, lemma"))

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
