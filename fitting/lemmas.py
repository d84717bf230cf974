"""Fits the ranker of lemmas, on answers that imitate a speaker's and on the words that those leave open."""

import argparse
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl

from fitting.corpora import Language, argument_parser, languages
from fitting.examples import Examples
from fitting.folds import without
from fitting.networks import Training, fit_network
from morphdb.learning.kernels.lexicon.candidates import Lessons, products, with_groups
from morphdb.learning.kernels.lexicon.edits import rewrite_key, with_edits
from morphdb.learning.kernels.lexicon.evidence import judged_rows
from morphdb.learning.kernels.weights import RANKER, SHIPPED
from morphdb.learning.rerun import rerun
from morphdb.storage.database import open_read_only
from morphdb.syllables import Syllables

_TRAINING = Training(networks=2, steps=5000, noise=0.08)
# Each language is taught several times, with a number of answers drawn from each of these ranges.
_ANSWERS = ((1, 50), (60, 150), (200, 200), (1000, 1000))
# Once more it gets this many words at random, as from a dictionary.
_DICTIONARY_WORDS = 3000
# And once this many answers reject a share of its commonest edits.
_STRICT_ANSWERS, _COMMON_EDITS, _REJECTED_SHARE = 600, 12, 0.3
# The share of the answers that have a wrong letter. The ranker learns from these not to trust a lone edit.
_SLIPS = 0.015
# About this many gold words are drawn each time, in proportion to this power of their count.
_GOLD_WORDS = 1200
_COUNT_POWER = 0.6


@dataclass(frozen=True)
class Gold:
    """`tokens` has `word, lemma, count` for running text, and `speaker` the `word, lemma` to answer from."""

    tokens: pl.DataFrame
    speaker: pl.DataFrame


def read_gold(language: Language) -> Gold:
    def rows(path: Path, **columns: type[pl.DataType]) -> pl.DataFrame:
        return pl.read_csv(path, separator="\t", has_header=False, quote_char=None, schema=columns)

    pair = {"word": pl.String, "lemma": pl.String}
    return Gold(
        rows(language.folder / "tokens.tsv", **pair, count=pl.Int64),
        rows(language.folder / "speaker.tsv", **pair),
    )


def has_speaker(language: Language) -> bool:
    return bool(language.gold("tokens") and language.gold("speaker"))


def fitted_languages(data: Path, models: Path) -> list[Language]:
    """Those that the shipped ranker was fitted on."""
    names = pl.read_parquet_metadata(RANKER)["fitted_on"].split()
    return list(languages(argparse.Namespace(data=data, models=models, languages=names)).values())


def ranked_words(model: Path) -> tuple[pl.DataFrame, Syllables]:
    """The words of a model as the ranker sees them, and what takes others apart into letters likewise."""
    with open_read_only(model) as connection:
        rerun(connection, ["lexicon_hosts"])
        ((signs,),) = connection.table("morph__syllables").fetchall()
        return with_groups(connection.table("lexicon_hosts").pl()), Syllables(signs)


def examples_of(language: Language) -> list[Examples]:
    """The weights that make the groups have not seen the language."""
    with language.learn(weights=without(language, SHIPPED)) as model:
        return lemma_examples(*ranked_words(model.path), read_gold(language))


def lemma_examples(words: pl.DataFrame, syllables: Syllables, gold: Gold) -> list[Examples]:
    letters = pl.col("word", "lemma").map_elements(syllables.letters, pl.String)
    gold = Gold(gold.tokens.with_columns(letters), gold.speaker.with_columns(letters))
    random = np.random.default_rng(0)
    asked = [
        _asked(words, gold.speaker, int(random.integers(least, most + 1)), random) for least, most in _ANSWERS
    ]
    listed = gold.speaker.sample(min(_DICTIONARY_WORDS, len(gold.speaker) * 2 // 3), seed=0)
    return [
        *(_examples(words, given, gold, random) for given in (*asked, listed)),
        _stricter_examples(words, gold),
    ]


def _stricter_examples(words: pl.DataFrame, gold: Gold) -> Examples:
    """A speaker takes some common endings for derivations, so that their words are lemmas themselves.

    Treebanks seldom reject a whole learnt rule, and the ranker would not learn to follow a user who does.
    """
    random = np.random.default_rng(len(words))
    edits = with_edits(gold.speaker).filter(pl.col("end_taken") > 0).group_by("end_taken", "end_put").len()
    common = edits.sort("len", "end_taken", "end_put", descending=True).head(_COMMON_EDITS)
    rejected = common.filter(pl.Series(random.random(len(common)) < _REJECTED_SHARE)).select(
        rewrite_key("end")
    )

    def stricter(rows: pl.DataFrame) -> pl.DataFrame:
        is_rejected = with_edits(rows).select(rewrite_key("end").is_in(rejected.to_series().implode()))
        return rows.with_columns(lemma=pl.when(is_rejected.to_series()).then("word").otherwise("lemma"))

    gold = Gold(stricter(gold.tokens), stricter(gold.speaker))
    return _examples(words, _asked(words, gold.speaker, _STRICT_ANSWERS, random), gold, random)


def fit_lemmas(examples: Iterable[Examples], seed: int = 0) -> pl.DataFrame:
    return fit_network("lemma", list(examples), _TRAINING, seed)


def _asked(
    words: pl.DataFrame, speaker: pl.DataFrame, size: int, random: np.random.Generator
) -> pl.DataFrame:
    """Words such as the model asks about: frequent ones, those that it has wrong, and few of one group."""
    known = speaker.join(words, on="word", maintain_order="left")
    is_wrong, noise = pl.col("lemma") != pl.col("learnt"), pl.Series(random.gumbel(0, 0.8, len(known)))
    ranked = known.with_columns(priority=0.75 * pl.col("count").log() + is_wrong + noise).sort(
        "priority", descending=True
    )
    ranked = ranked.sort(pl.col("priority") - pl.int_range(pl.len()).over("group"), descending=True)
    given = ranked.head(min(size, len(known) * 2 // 3))
    lemma, place = pl.col("lemma").str, pl.Series(random.integers(1, 4, len(given)))
    mistyped = lemma.head(-place) + lemma.head(1) + lemma.tail(place - 1)
    has_slip = pl.Series(random.random(len(given)) < _SLIPS)
    return given.select("word", lemma=pl.when(has_slip).then(mistyped).otherwise("lemma"))


def _examples(words: pl.DataFrame, given: pl.DataFrame, gold: Gold, random: np.random.Generator) -> Examples:
    """The truth of a candidate is the share of the word's uses that have it for their lemma."""
    uses = (
        pl.concat([gold.tokens, gold.speaker.with_columns(count=pl.lit(1, pl.Int64))])
        .join(given, on="word", how="anti")
        .join(words.select("word", "id", "group"), on="word")
        .group_by("id", "group", "lemma")
        .agg(pl.sum("count"))
    )
    known = uses.group_by("id", "group").agg(total=pl.sum("count")).sort("id")
    share = known["total"] ** _COUNT_POWER / (known["total"] ** _COUNT_POWER).sum()
    drawn = known.with_columns(weight=(_GOLD_WORDS * share).clip(1))
    drawn = drawn.filter(pl.Series(random.random(len(known))) < _GOLD_WORDS * share)

    lessons, groups = Lessons(words, given), words.join(drawn, on="group", how="semi", maintain_order="left")
    rows, evidence = judged_rows(lessons, products(lessons), groups)
    rows = (
        rows.with_row_index()
        .join(drawn, on="id")
        .join(uses.drop("group"), on=["id", "lemma"], how="left")
        .sort("id", "lemma")
    )
    return Examples(
        {name: values[rows["index"].to_numpy()] for name, values in evidence.items()},
        (rows["count"].fill_null(0) / rows["total"]).to_numpy(),
        rows["weight"].to_numpy(),
        rows["id"].to_numpy(),
    )


def write_ranker(weights: pl.DataFrame, names: Iterable[str], path: Path) -> None:
    """The file names its languages, for the benchmark to leave out."""
    weights.write_parquet(
        path, compression_level=19, statistics=False, metadata={"fitted_on": " ".join(names)}
    )


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--leave-out", nargs="+", metavar="NAME", default=[], help="fit nothing on these")
    parser.add_argument(
        "-o", "--output", type=Path, default=RANKER, help="by default, the package's own file"
    )
    parser.add_argument("--seed", type=int, default=0, help="the same data and seed give the same weights")
    arguments = parser.parse_args()
    found = [
        one
        for name, one in languages(arguments).items()
        if has_speaker(one) and name not in arguments.leave_out
    ]
    if not found:
        parser.error("no language is left that has tokens.tsv and speaker.tsv")
    weights = fit_lemmas((part for language in found for part in examples_of(language)), arguments.seed)
    write_ranker(weights, (language.name for language in found), arguments.output)


if __name__ == "__main__":
    main()
