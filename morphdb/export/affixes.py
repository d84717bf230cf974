"""Affix rules that give the known words their stems, and carry over to unseen forms of those stems.

They are learnt from the pairs of word and stem alone, so any model and any method can have them.
"""

from dataclasses import dataclass

import polars as pl

from morphdb.session import Session

# A change that only one stem shows is an irregular form, and one letter is too little to know a stem by.
_EVIDENCE = {"fewest_stems": 2, "shortest_core": 2}
# A lower share makes the files much larger, and the stems hardly better.
_LEAST_PRECISION = 2 / 3
# Each rule has a flag of its own, and Hunspell's flags end at 65,000.
_MOST_RULES = 65_000


@dataclass(frozen=True)
class Affixes:
    rules: pl.DataFrame
    """`flag`, `at_start`, and the letters to `strip` from a stem and to `append` there."""
    stems: pl.DataFrame
    """Each `stem` with the `flags` of its rules. None leads a known word to another stem than its own."""
    exceptions: pl.DataFrame
    """Each `word` that no rule leads to its `stem`."""


def learn_affixes(session: Session, known: pl.DataFrame) -> Affixes:
    """`known` has a `word` and its `stem`."""
    unlisted = known.select(word="stem", stem="stem").unique().join(known, on="word", how="anti")
    forms = pl.concat([known, unlisted])
    # A stem that has another stem as a word gets no rules, or an engine would give that word both.
    stems = forms.filter(pl.col("word") == pl.col("stem")).select("stem")
    rules = session.rows("export/affixes/candidates", {**_EVIDENCE, "most_rules": _MOST_RULES}, forms=forms)
    readings = session.rows("export/affixes/readings", forms=forms, rules=rules, stems=stems)
    limits = {**_EVIDENCE, "least_precision": _LEAST_PRECISION}
    flagged = session.rows("export/affixes/flags", limits, readings=readings, rules=rules, stems=stems)
    exceptions = session.rows("export/affixes/exceptions", forms=forms, readings=readings, flagged=flagged)
    used = flagged["flags"].explode().unique().implode()
    return Affixes(rules.filter(pl.col("flag").is_in(used)), flagged, exceptions)
