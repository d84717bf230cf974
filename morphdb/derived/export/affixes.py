"""Affix rules that lead unseen forms to known words, in the part of Hunspell's format that all engines read.

They are learnt from the pairs of word and stem alone, so any model and any method can have them.
A base is a word of the dictionary that rules may apply to: `walk`, from which a rule makes `walked`.
A flag is the name by which a base's entry refers to a rule.
"""

from dataclasses import dataclass
from itertools import product

import polars as pl

from morphdb.using.model_file import ModelFile

# In a dictionary a slash starts the flags, a backslash escapes, and Lucene skips a line that starts with #.
RESERVED = r"[\s\p{Cc}/\\]|^#"
# A flag is two ASCII characters, since Lucene is slow to read numbers, and PostgreSQL reads no UTF-8 flags.
_FLAG_CHARACTERS = [
    character for character in map(chr, range(ord("!"), ord("~") + 1)) if character not in "#/\\"
]
_FLAG_NAMES = pl.Series(map("".join, product(_FLAG_CHARACTERS, repeat=2)))
# A rule must fit this many stems. A change that only one stem shows, as in `foot` and `feet`, is irregular.
_FEWEST_STEMS = 2
# A rule must leave this many letters of the base unchanged. With one, it would link unrelated words.
_SHORTEST_CORE = 2
# A rule must lead at least this share of the known words to their own stems. A lower share makes the files
# much larger, and the stems hardly better.
_LEAST_PRECISION = 2 / 3


@dataclass(frozen=True)
class Affixes:
    lines: pl.Series
    """The rules, as the lines of an affix file."""
    entries: pl.DataFrame
    """Each `base` with its `stem`, and the `entry` that gives it its rules in a dictionary."""


def with_stems(known: pl.DataFrame) -> pl.DataFrame:
    """The pairs of `word` and `stem`, and one for each stem that is no known word."""
    unlisted = known.select(word="stem", stem="stem").unique().join(known, on="word", how="anti")
    return pl.concat([known, unlisted]).sort("word")


def learn_affixes(
    model: ModelFile, forms: pl.DataFrame, bases: pl.DataFrame, *, cross_product: bool
) -> Affixes:
    """The rules that lead from `bases` to `forms`. Both frames have a `word` and its `stem`.

    No rule leads one of the forms to a base with another stem. `cross_product` marks the rules so that a
    prefix and a suffix may go together.
    """
    bases = bases.rename({"word": "base"})
    limits = {"shortest_core": _SHORTEST_CORE, "fewest_stems": _FEWEST_STEMS, "most_rules": len(_FLAG_NAMES)}
    rules = model.rows("export/affixes/candidates", limits, forms=forms, bases=bases)
    readings = model.rows("export/affixes/readings", forms=forms, rules=rules, bases=bases)
    bars = {"shortest_core": _SHORTEST_CORE, "least_precision": _LEAST_PRECISION}
    flag_sets = model.rows("export/affixes/flags", bars, readings=readings, rules=rules, bases=bases)
    # Many bases have the same flags, so an entry gives the number of an AF line that lists them.
    aliases = flag_sets.select(base="bases").with_row_index("alias", offset=1).explode("base")
    entries = bases.join(aliases, on="base", how="left", maintain_order="left")
    entry = pl.concat_str("base", "alias", separator="/", ignore_nulls=True)
    return Affixes(
        _lines(rules, flag_sets["flags"], cross_product), entries.select("base", "stem", entry=entry)
    )


def _lines(rules: pl.DataFrame, flag_sets: pl.Series, cross_product: bool) -> pl.Series:
    if flag_sets.is_empty():
        return pl.Series(["FLAG long"])
    used = rules.filter(pl.col("flag").is_in(flag_sets.explode().unique().implode()))
    kind, name = pl.when("at_start").then(pl.lit("PFX")).otherwise(pl.lit("SFX")), _named(pl.col("flag"))
    strip, append = (pl.col(column).replace("", "0") for column in ("strip", "append"))
    mark = pl.lit("Y" if cross_product else "N")
    rule = pl.format("{} {} {} 1\n{} {} {} {} .", kind, name, mark, kind, name, strip, append)
    header = pl.Series(["FLAG long", f"AF {len(flag_sets)}"])
    aliases = "AF " + flag_sets.list.eval(_named(pl.element())).list.join("")
    return pl.concat([header, aliases, used.select(rule).to_series()])


def _named(flag: pl.Expr) -> pl.Expr:
    return flag.replace_strict(range(1, len(_FLAG_NAMES) + 1), _FLAG_NAMES, return_dtype=pl.String)
