"""What the classifiers are fitted on: each language's corpus, and smaller and poorer versions of it."""

import random
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.harness import Language
from morphdb.learning.corpus import Corpus
from morphdb.learning.graph.plan import Plan, digest
from morphdb.learning.graph.runner import Runner
from morphdb.learning.kernels.arrays import Ints, numbered
from morphdb.learning.kernels.lexemes.pairs import Pairs
from morphdb.learning.kernels.lexemes.words import Words
from morphdb.reading.lists.lemmas import read_lemma_counts
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches
from morphdb.sqlfiles.parameters import resolve_methods, resolve_parameters
from morphdb.storage.database import open_writable

# The running words of each smaller version. `bare` is a list of the most frequent words, without counts.
VERSIONS = {"whole": None, "medium": 150_000, "small": 10_000, "bare": None}
_BARE_WORDS = 40_000
_TABLES = [
    "lexemes_forms",
    "lexemes_hosts",
    "lexemes_pairs",
    "lexemes_rules",
    "lexemes_spellings",
    "morph__clitic_side",
    "morph__direction",
    "automaton_irregular_forms",
    "counts_token_pairs",
    "vocabulary",
    "clusters_word_classes",
    "meaning_word_vectors",
]
# Treebanks give a word with a clitic the lemma of either part, so such words teach nothing.
_GOLD = """
    SELECT morph_normalise(word) AS word, min(morph_normalise(lemma)) AS lemma
    FROM typed WHERE NOT contains(morph_normalise(word), '''') GROUP BY ALL ORDER BY ALL
"""


@dataclass(frozen=True)
class Sample:
    """One version of one language. The tables that the kernel reads are kept under `language.models`."""

    language: Language
    version: str

    @cached_property
    def folder(self) -> Path:
        values = resolve_parameters({}) | {"methods": resolve_methods(())}
        code = Plan(_TABLES, values, {}).model_id
        files = [(path.name, path.stat().st_size) for path in self.language.corpus]
        folder = (
            self.language.models / "samples" / f"{self.language.name}-{self.version}-{digest(code, files)}"
        )
        if not folder.exists():
            folder.parent.mkdir(exist_ok=True)
            with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
                self._write_tables(Path(scratch), values).rename(folder)
        return folder

    def table(self, name: str) -> pl.DataFrame:
        return pl.read_parquet(self.folder / f"{name}.parquet")

    def pairs(self) -> Pairs:
        names = (
            "lexemes_forms",
            "lexemes_spellings",
            "counts_token_pairs",
            "clusters_word_classes",
            "meaning_word_vectors",
        )
        forms, spellings, counts_token_pairs, classes, topics = map(self.table, names)
        words = Words(forms, spellings, counts_token_pairs, classes, topics, seed=0)
        return Pairs(words, *map(self.table, ("lexemes_pairs", "lexemes_rules", "automaton_irregular_forms")))

    @property
    def is_prefixing(self) -> bool:
        return self.table("morph__direction")["is_prefixing"].item()

    def lemmas(self, words: Words) -> pl.Series:
        """The gold lemma of each word, or null."""
        gold = self.table("gold")
        return words.text.replace_strict(gold["word"], gold["lemma"], default=None, return_dtype=pl.String)

    def labels(self, words: Words) -> Ints:
        """A number for each word's gold lemma, or -1. A lemma that occurs is a form of itself."""
        lemmas = self.lemmas(words)
        is_lemma = words.text.is_in(self.table("gold")["lemma"].implode())
        return numbered(lemmas.zip_with(lemmas.is_not_null() | ~is_lemma, words.text))

    def _write_tables(self, scratch: Path, values: dict[str, object]) -> Path:
        source, is_wordlist = self.source(scratch / "sample.txt")
        (work := scratch / "model.partial").mkdir()
        corpus = Corpus(source, ReadOptions(wordlist=is_wordlist), values, work / "counts", None)
        facts, done = corpus.facts({}), scratch / "tables"
        done.mkdir()
        given = facts.fingerprints | {"chains_user_annotations": ""}
        plan = Plan(_TABLES, values | {"casing": facts.casing}, given)
        with open_writable(None) as connection:
            runner = Runner(connection, plan, dict.fromkeys(given, pl.DataFrame) | corpus.loaders(connection))
            for node in plan.order:
                runner.create(node)
            for name in _TABLES:
                connection.table(name).pl().write_parquet(done / f"{name}.parquet")
            connection.register("typed", self._gold())
            connection.sql(_GOLD).pl().write_parquet(done / "gold.parquet")
        return done

    def _gold(self) -> pl.DataFrame:
        paths = filter(None, map(self.language.gold, ("lemmas", "common-lemmas")))
        empty = pl.DataFrame(schema={"word": pl.String, "lemma": pl.String})
        return pl.concat([empty, *(read_lemma_counts(path).drop("count") for path in paths)])

    def source(self, path: Path) -> tuple[list[Path], bool]:
        """The files to learn from, and whether they are word lists. A version is written to `path`."""
        language = self.language
        if self.version == "whole":
            return language.corpus, language.is_wordlist
        path.write_text("".join(f"{line}\n" for line in self._lines()), "utf-8")
        return [path], language.is_wordlist or self.version == "bare"

    def _lines(self) -> Iterator[str]:
        vocabulary, size = Sample(self.language, "whole").table("vocabulary"), VERSIONS[self.version]
        if size is None:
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
