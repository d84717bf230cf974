"""Judges one answer at a time, for a user who can be asked to confirm it."""

from collections.abc import Mapping
from functools import cached_property

import polars as pl

from morphdb.reading.lists.answers import read_answers
from morphdb.teaching import likeness
from morphdb.teaching.checks import checked
from morphdb.teaching.store import stored_answers
from morphdb.using.model_file import ModelFile

# The answers of the sitting, which the model may not have yet.
Answers = Mapping[str, str | None]


class Judge:
    def __init__(self, model: ModelFile) -> None:
        self._model = model

    def spelling(self, word: str, lemma: str, others: Answers) -> str:
        """The lemma as the model spells it. Raises InputError if no confirmation would make it usable."""
        with self._model.explaining_failures(), self._model.cursor() as cursor:
            checked(cursor, answer := read_answers({word: lemma}), trust=True, pending=read_answers(others))
            return likeness.spelt(cursor, answer)["lemma"].item()

    def is_likely(self, word: str, lemma: str, others: Answers) -> bool:
        """It is if it looks like the word, is used like it, or has irregular forms already."""
        with self._model.explaining_failures(), self._model.cursor() as cursor:
            answers = [read_answers({word: lemma}), read_answers(others), stored_answers(cursor)]
            said = likeness.spelt(cursor, pl.concat(answers))
            own, earlier = said.row(0, named=True), said.slice(1).filter(lemma=lemma)
            if own["is_alike"]:
                return len(earlier) > 0 or not self.meant(word, lemma)
            return not earlier["is_alike"].all() or likeness.are_used_alike(cursor, word, lemma)

    def meant(self, word: str, lemma: str) -> str | None:
        return likeness.meant(lemma, word, self._counts)

    @cached_property
    def _counts(self) -> dict[str, int]:
        return dict(self._model.table("morph__words", "word, count"))
