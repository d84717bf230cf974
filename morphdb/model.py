"""A learnt model, opened read-only. The macros in the file define every analysis.

Teaching, scores, exports and the report are imported on first use, so that a look-up does not wait for scipy.
"""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, Self, TypeVar, overload

import duckdb
import polars as pl

from morphdb.errors import ModelError
from morphdb.reading.lists.columns import Columns
from morphdb.sqlfiles.folders import method_names
from morphdb.using import frames, running_text
from morphdb.using.attach import attach
from morphdb.using.backoff import recognise
from morphdb.using.lookup.analyzer import Analyzer
from morphdb.using.lookup.answers import Answers
from morphdb.using.lookup.stemmer import Stemmer
from morphdb.using.model_file import ModelFile, Parameters
from morphdb.using.word_columns import Analysis, Shortcut, Words, as_words

Frame = TypeVar("Frame")
_LEXICON_COLUMNS = {"segment": "morphs", "root": "root", "chain": "chain"}


class Model:
    """The model at `path`. Threads can share it, and a pickled one opens the same file again.

    Where a method takes `words`, they are one word, an iterable or a column, and the answers keep their
    order. A Polars expression gives an expression. `method` names one of `methods`, in place of the default.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._file = ModelFile(Path(path))
        self.path, self.meta, self.methods = self._file.path, self._file.meta, self._file.methods
        self._answers = Answers(self._file)

    @overload
    def segment(self, words: pl.Expr, method: str | None = None) -> pl.Expr: ...
    @overload
    def segment(self, words: Words, method: str | None = None) -> pl.Series: ...
    def segment(self, words: Words | pl.Expr, method: str | None = None) -> pl.Series | pl.Expr:
        """The morphs of each of `words`, by `method`."""
        return self._analysis("morphs", pl.List(pl.String), "segment", method).of(words)

    @overload
    def stem(self, words: pl.Expr, method: str | None = None) -> pl.Expr: ...
    @overload
    def stem(self, words: Words, method: str | None = None) -> pl.Series: ...
    def stem(self, words: Words | pl.Expr, method: str | None = None) -> pl.Series | pl.Expr:
        """The stem of each of `words`, by `method`: a key that its inflected forms share."""
        return self._analysis("stem", pl.String(), "stem", method).of(words)

    @overload
    def lemma(self, words: pl.Expr) -> pl.Expr: ...
    @overload
    def lemma(self, words: Words) -> pl.Series: ...
    def lemma(self, words: Words | pl.Expr) -> pl.Series | pl.Expr:
        """The base form of each of `words`, to show to people."""
        return self._analysis("lemma", pl.String(), "lemma").of(words)

    @overload
    def terms(self, words: pl.Expr) -> pl.Expr: ...
    @overload
    def terms(self, words: Words) -> pl.Series: ...
    def terms(self, words: Words | pl.Expr) -> pl.Series | pl.Expr:
        """What to index for each of `words`: its stem, then looser keys such as the parts of a compound."""
        return self._analysis("terms", pl.List(pl.String), "terms").of(words)

    @overload
    def root(self, words: pl.Expr) -> pl.Expr: ...
    @overload
    def root(self, words: Words) -> pl.Series: ...
    def root(self, words: Words | pl.Expr) -> pl.Series | pl.Expr:
        """For each of `words`, the word that its chain starts from."""
        return self._analysis("root", pl.String(), "root").of(words)

    @overload
    def chain(self, words: pl.Expr, method: str | None = None) -> pl.Expr: ...
    @overload
    def chain(self, words: Words, method: str | None = None) -> pl.Series: ...
    def chain(self, words: Words | pl.Expr, method: str | None = None) -> pl.Series | pl.Expr:
        """For each of `words`, the forms that lead to it from its root, by `method`."""
        if method in method_names() and method not in ("chains", "automaton"):
            raise ModelError(f"only the methods chains and automaton give chains, not {method}")
        return self._analysis("chain", pl.List(pl.String), "chain", method).of(words)

    def labels(self, words: Words, method: str | None = None) -> pl.Series:
        """The morphemes of each of `words`: its morphs, but the `method` lsv gives allomorphs one label."""
        job = "labels" if method == "lsv" else "segment"
        return self._analysis("labels", pl.List(pl.String), job, method)(words)

    @overload
    def cluster(self, words: pl.Expr) -> pl.Expr: ...
    @overload
    def cluster(self, words: Words) -> pl.Series: ...
    def cluster(self, words: Words | pl.Expr) -> pl.Series | pl.Expr:
        """The cluster of each of `words`, which is predicted for an unseen one."""
        return self._analysis("cluster", pl.Int32(), "cluster").of(words)

    def stemmer(self) -> Stemmer:
        """A fast function from a word to its stem, with PyStemmer's `stemWord` and `stemWords`."""
        return Stemmer(self._file.outliving())

    def analyzer(self) -> Analyzer:
        """A function from a text to the stems of its tokens, which can be pickled."""
        return Analyzer(self._file.outliving())

    def text_segmenter(self, method: str | None = None, marker: str = "@@") -> running_text.Rewriter:
        """A function from texts to the same texts with `marker` between the morphs of `method`."""
        return running_text.segmenter(self._file, method, marker)

    def text_stemmer(self, method: str | None = None) -> running_text.Rewriter:
        """A function from texts to the same texts with the stems of `method`, punctuation and case kept."""
        return running_text.stemmer(self._file, method)

    def text_lemmatiser(self) -> running_text.Rewriter:
        """A function from texts to the same texts with lemmas for words, punctuation and case kept."""
        return running_text.stemmer(self._file, None, "lemma")

    def annotate(self, frame: Frame, column: str = "word", *, prefix: str = "") -> Frame:
        """A Polars, pandas or Arrow `frame` with the stem, root, morphs and cluster of `column` added.

        `prefix` goes before the names of the new columns.
        """
        return frames.annotate(self._file, frame, column, prefix)

    def tokens(self, frame: pl.DataFrame, column: str = "text", *, id: str | None = None) -> pl.DataFrame:
        """The rows of `morph_tokens` for `column` of `frame`. Without `id`, texts are numbered from 0."""
        return frames.tokens(self._file, frame, column, id)

    def attach(self, connection: duckdb.DuckDBPyConnection, name: str) -> None:
        """Make `name.morph_stem(w)`, `name.words` and the rest work in `connection`, under this `name`."""
        attach(self.path, self.meta["model_id"], connection, name)

    def explain(self, word: str) -> pl.DataFrame:
        """The evidence for each cut in `word`, and for its stem."""
        return self.sql("FROM morph_explain(?)", [word])

    def questions(self, n: int, among: Words | None = None) -> pl.DataFrame:
        """`word, guess, forms`: at most `n` corpus words whose lemma is most worth asking, out of `among`."""
        from morphdb.teaching import questions

        asked = questions.questions(self._file, n, None if among is None else as_words(among))
        return asked.select("word", self.lemma(asked["word"]).alias("guess"), "forms")

    def settled(self) -> float:
        """The share of the corpus's running words whose lemma was given, or is all but certain."""
        from morphdb.teaching import questions

        return questions.settled(self._file)

    def gloss(
        self,
        file: str | os.PathLike[str],
        output: str | os.PathLike[str],
        format: str | None = None,
        *,
        mark_doubts: bool = False,
        gloss_tiers: str | Mapping[str, str] | None = None,
        encoding: str | None = None,
        force: bool = False,
    ) -> pl.DataFrame:
        """Write `file` to `output` with its morpheme and gloss tiers filled, and give the unknown stems.

        `format` is that of `output`, if its name does not tell. `mark_doubts` puts ? after doubtful glosses.
        `gloss_tiers` and `encoding` say how to read the file, and `force` replaces an earlier output.
        """
        from morphdb.derived.glossing import gloss

        return gloss(
            self._file, Path(file), Path(output), format, gloss_tiers, encoding, mark=mark_doubts, force=force
        )

    def backoff(self, words: Words, analyser: Any, method: str | None = None) -> pl.DataFrame:
        """`word, root, source` for `words` by `analyser`, which tries the stems of `method` if it fails."""
        return recognise(self._file, words, analyser, method)

    def evaluate(
        self,
        gold: str | os.PathLike[str],
        *,
        method: str | None = None,
        kind: str | None = None,
        encoding: str | None = None,
        columns: Columns = None,
    ) -> dict[str, float]:
        """As `morphdb.evaluate`, with the same `gold`, `method`, `kind`, `encoding` and `columns`."""
        from morphdb.derived.evaluation.gold import evaluate

        return evaluate(self, gold, method=method, kind=kind, encoding=encoding, columns=columns)

    def sql(self, query: str, parameters: Parameters = None) -> pl.DataFrame:
        """Run `query`, with a list of `parameters` for ? or a dict for $name. It can change no file."""
        return self._file.sql(query, parameters)

    def export(
        self,
        output: str | os.PathLike[str],
        format: str,
        *,
        method: str | None = None,
        all_words: bool = False,
        force: bool = False,
    ) -> None:
        """Write the model to `output` in another tool's `format`, or with "slim" as a small model.

        `method` chooses whose analyses are written, and `force` replaces an earlier output. `all_words`
        keeps the rare words that may be names or secrets in a slim model or a search engine's files.
        """
        from morphdb.derived import export

        export.export(self._file, Path(output), format, method, all_words=all_words, force=force)

    def report(
        self,
        output: str | os.PathLike[str],
        *,
        words: int | None = None,
        all_words: bool = False,
        force: bool = False,
    ) -> None:
        """Write one HTML page that works offline to `output`. `force` replaces an earlier one.

        `words` is how many of the most frequent words can be looked up in it. `all_words` keeps the rare ones
        that may be names or secrets.
        """
        from morphdb.derived import report

        report.write_report(self._file, Path(output), words, all_words=all_words, force=force)

    def close(self) -> None:
        self._file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<morphdb.Model {self.path.name}: {self.meta['types']} words, {', '.join(self.methods)}>"

    def _analysis(self, name: str, dtype: pl.DataType, job: str, method: str | None = None) -> Analysis:
        return Analysis.by_macro(name, dtype, self._file, job, method, self._shortcut(job, method))

    def _shortcut(self, job: str, method: str | None) -> Shortcut | None:
        if method not in (None, "chains"):
            return None
        if job in ("stem", "lemma"):
            return self._answers.stem if job == "stem" else self._answers.lemma
        return partial(self._answers.known, _LEXICON_COLUMNS[job]) if job in _LEXICON_COLUMNS else None


def open(path: str | os.PathLike[str]) -> Model:
    """Open the model that `learn` wrote to `path`."""
    return Model(path)
