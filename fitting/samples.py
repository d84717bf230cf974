"""What the classifiers are fitted on: each language's corpus, and smaller and poorer versions of it."""

import random
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import polars as pl

from fitting.corpora import Language
from fitting.digests import file_digest
from morphdb.learning.corpus import Corpus
from morphdb.learning.graph.plan import Plan, digest
from morphdb.learning.graph.runner import Runner
from morphdb.learning.kernels.arrays import Ints, ints, numbered
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.words import Words
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches
from morphdb.sqlfiles.parameters import resolve_methods, resolve_parameters
from morphdb.storage.database import open_writable

# The running words of two smaller versions. `bare` is a list of the most frequent words, without counts.
# `treebank` is a list of the words in `tokens.tsv`, where every word has a lemma to learn from.
_RUNNING_WORDS = {"medium": 150_000, "small": 10_000}
_BARE_WORDS = 40_000
# The tables are kept in two stages, since the first is slow to make and seldom changes.
_CORPUS_TABLES = (
    "tokens",
    "vocabulary",
    "counts_chunks",
    "counts_token_pairs",
    "clusters_word_classes",
    "meaning_word_vectors",
)
_KERNEL_TABLES = ("lexemes_forms", "lexemes_spellings", "lexemes_pairs", "lexemes_rules", "morph__direction")
# The gold of running text comes first, since it has counts.
_GOLD_SCHEMA = {"word": pl.String, "lemma": pl.String, "count": pl.Int64, "kind": pl.Int32}
_GOLD_KINDS = ("tokens", "lemmas", "common-lemmas", "speaker")
# A word is given by its id, and so is a lemma that occurs. Treebanks give a word with a clitic the lemma of
# either part, so such words teach nothing.
_GOLD = """
    WITH ids AS (SELECT word, word_id FROM lexemes_spellings JOIN vocabulary USING (id)),
    normalised AS (
        SELECT morph_normalise(word) AS word, morph_normalise(lemma) AS lemma, count, kind FROM typed
    )
    SELECT form.word_id, base.word_id AS lemma_id, lemma, sum(count)::DOUBLE AS count
    FROM (FROM normalised QUALIFY kind = min(kind) OVER (PARTITION BY word)) AS gold
    JOIN ids AS form USING (word)
    LEFT JOIN ids AS base ON base.word = lemma
    WHERE NOT contains(gold.word, '''')
    GROUP BY ALL
    ORDER BY count DESC, lemma, form.word_id
"""


@dataclass(frozen=True)
class Sample:
    """One version of one language. The tables that the kernel reads are kept under `language.models`."""

    language: Language
    version: str

    def table(self, name: str) -> pl.DataFrame:
        folder = self._corpus_folder if name in _CORPUS_TABLES else self._kernel_folder
        return pl.read_parquet(folder / f"{name}.parquet")

    @cached_property
    def words(self) -> Words:
        forms, spellings = self.table("lexemes_forms"), self.table("lexemes_spellings")
        beside, classes, topics = map(self.table, _CORPUS_TABLES[-3:])
        is_prefixing = self.table("morph__direction")["is_prefixing"].item()
        return Words(forms, spellings, beside, classes, topics, is_prefixing, seed=0)

    def pairs(self) -> Pairs:
        return Pairs(self.words, self.table("lexemes_pairs"), self.table("lexemes_rules"))

    def uses(self) -> pl.DataFrame:
        """`word_id, lemma_id, lemma, count` for the gold words that occur, the commonest first."""
        return self.table("gold")

    def labels(self) -> Ints:
        """A number for each word's commonest gold lemma, or -1. A lemma that occurs is a form of itself."""
        uses = self.uses()
        bases = uses.select(word_id="lemma_id", lemma="lemma").drop_nulls()
        gold = pl.concat([uses.select("word_id", "lemma"), bases]).unique("word_id", keep="first")
        labels = np.full(self.words.size, -1)
        labels[ints(gold["word_id"])] = numbered(gold["lemma"])
        return labels

    @cached_property
    def _corpus_folder(self) -> Path:
        key = (
            Plan(_CORPUS_TABLES, _defaults(), {}).model_id,
            _RUNNING_WORDS,
            _BARE_WORDS,
            file_digest(self._gold_files() if self.version == "treebank" else self.language.corpus),
        )
        return self._kept(digest(key), self._write_corpus_tables)

    @cached_property
    def _kernel_folder(self) -> Path:
        key = self._corpus_folder.name, self._kernel_plan().model_id, _GOLD, file_digest(self._gold_files())
        return self._kept(digest(key), self._write_kernel_tables)

    def _kept(self, key: str, write: Callable[[Path], None]) -> Path:
        folder = self.language.models / "samples" / f"{self.language.name}-{self.version}-{key}"
        if not folder.exists():
            folder.parent.mkdir(exist_ok=True)
            with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
                (done := Path(scratch, "tables")).mkdir()
                write(done)
                done.rename(folder)
        return folder

    def _write_corpus_tables(self, folder: Path) -> None:
        source, is_wordlist = self.source(folder.with_name("sample.txt"))
        (work := folder.with_name("model.partial")).mkdir()
        corpus = Corpus(source, ReadOptions(wordlist=is_wordlist), _defaults(), work / "counts", None)
        facts = corpus.facts({})
        (folder / "casing").write_text(facts.casing)
        plan = Plan(_CORPUS_TABLES, _defaults() | {"casing": facts.casing}, facts.fingerprints)
        with open_writable(None) as connection:
            _run(Runner(connection, plan, corpus.loaders(connection)), plan)
            _write(connection, _CORPUS_TABLES, folder)

    def _kernel_plan(self) -> Plan:
        values = _defaults() | {"casing": (self._corpus_folder / "casing").read_text()}
        return Plan([*_KERNEL_TABLES, "morph_normalise"], values, dict.fromkeys(_CORPUS_TABLES, ""))

    def _write_kernel_tables(self, folder: Path) -> None:
        plan, loaders = self._kernel_plan(), {name: partial(self.table, name) for name in _CORPUS_TABLES}
        with open_writable(None) as connection:
            _run(Runner(connection, plan, loaders), plan)
            _write(connection, _KERNEL_TABLES, folder)
            gold = [_read_gold(path).with_columns(kind=kind) for kind, path in enumerate(self._gold_files())]
            connection.register("typed", pl.concat([pl.DataFrame(schema=_GOLD_SCHEMA), *gold]))
            connection.sql(_GOLD).pl().write_parquet(folder / "gold.parquet")

    def _gold_files(self) -> list[Path]:
        return list(filter(None, map(self.language.gold, _GOLD_KINDS)))

    def source(self, path: Path) -> tuple[list[Path], bool]:
        """The files to learn from, and whether they are word lists. A version is written to `path`."""
        language = self.language
        if self.version == "whole":
            return language.corpus, language.is_wordlist
        path.write_text("".join(f"{line}\n" for line in self._lines()), "utf-8")
        return [path], language.is_wordlist or self.version not in _RUNNING_WORDS

    def _lines(self) -> Iterator[str]:
        vocabulary = Sample(self.language, "whole").table("vocabulary")
        size = _RUNNING_WORDS.get(self.version)
        if self.version == "treebank":
            tokens = _read_gold(self.language.folder / "tokens.tsv")
            yield from (f"{word} {count}" for word, _, count in tokens.rows() if " " not in word)
        elif size is None:
            yield from vocabulary["word"].head(_BARE_WORDS)
        elif self.language.is_wordlist:
            counts = vocabulary["count"].to_numpy()
            drawn = np.random.default_rng(0).multinomial(size, counts / counts.sum())
            yield from (
                f"{word} {count}" for word, count in zip(vocabulary["word"], drawn, strict=True) if count
            )
        else:
            lines = pl.concat(text_batches(self.language.corpus, ReadOptions())).to_list()
            random.Random(0).shuffle(lines)
            while size > 0 and lines:
                size -= len(lines[-1].split())
                yield lines.pop()


def _read_gold(path: Path) -> pl.DataFrame:
    rows = pl.read_csv(path, separator="\t", has_header=False, quote_char=None, infer_schema=False)
    count = pl.nth(2) if rows.width > 2 else pl.lit(1)
    return rows.select(word=pl.nth(0), lemma=pl.nth(1), count=count.cast(pl.Int64))


def _defaults() -> dict[str, Any]:
    return resolve_parameters({}) | {"methods": resolve_methods(())}


def _run(runner: Runner, plan: Plan) -> None:
    runner.create_guard()
    for node in plan.order:
        runner.create(node)


def _write(connection: duckdb.DuckDBPyConnection, names: Iterable[str], folder: Path) -> None:
    for name in names:
        connection.table(name).pl().write_parquet(folder / f"{name}.parquet")
