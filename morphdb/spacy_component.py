"""A lemmatiser for spaCy, which finds it by an entry point."""

import shutil
from functools import cached_property
from pathlib import Path
from typing import Self

from spacy.language import Language
from spacy.tokens import Doc

from morphdb.model import Model
from morphdb.using.lookup.stemmer import Stemmer
from morphdb.using.model_file import ModelFile

_SAVED = "model.duckdb"


class Lemmatiser:
    """The model is opened on first use, since a saved pipeline brings its own."""

    def __init__(self, model: Path, *, all_words: bool) -> None:
        self._path, self._all_words = model, all_words

    def __call__(self, doc: Doc) -> Doc:
        words = [token for token in doc if any(map(str.isalpha, token.text))]
        for token in doc:
            token.lemma = token.orth
        for token, lemma in zip(words, self._lemmas.stemWords(each.text for each in words), strict=True):
            token.lemma_ = lemma
        return doc

    def to_disk(self, path: str | Path, *, exclude: object = ()) -> None:
        """A pipeline is made to be passed on, so it gets a slim model."""
        saved = Path(path, _SAVED)
        saved.parent.mkdir(parents=True, exist_ok=True)
        with Model(self._path) as model:
            if "slim" not in model.meta:
                model.export(saved, "slim", all_words=self._all_words, force=True)
            elif saved.resolve() != self._path.resolve():
                shutil.copyfile(self._path, saved)

    def from_disk(self, path: str | Path, *, exclude: object = ()) -> Self:
        self._path = Path(path, _SAVED).absolute()
        vars(self).pop("_lemmas", None)
        return self

    @cached_property
    def _lemmas(self) -> Stemmer:
        return Stemmer(ModelFile(self._path), "lemma")


@Language.factory("morphdb_lemmatizer", assigns=["token.lemma"], default_config={"all_words": False})
def make_lemmatiser(nlp: Language, name: str, model: str, all_words: bool) -> Lemmatiser:
    return Lemmatiser(Path(model).absolute(), all_words=all_words)
