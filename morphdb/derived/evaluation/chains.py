"""Scores against gold chains, such as `unlocked<TAB>lock unlock unlocked`, by Freitag's measures.

A chain leads from the root to the word. Commas separate alternative chains.
"""

import os
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from morphdb.derived.evaluation.lemmas import score_lemmas
from morphdb.errors import InputError
from morphdb.reading.lists.columns import Columns, Wanted
from morphdb.reading.lists.word_table import read_word_table

_FILE = Wanted({"chain": ("chain", "analysis")})
# From the best to the worst. Cor is the gold chain exactly. Over adds forms of the same family, and Under
# lacks some. Fail leaves a derived word whole, Spur analyses a root, and Incor has a form of another family.
OUTCOMES = ("Cor", "Over", "Under", "Fail", "Spur", "Incor")

Chain = Sequence[str]


def read_chains(
    path: str | os.PathLike[str], encoding: str | None = None, columns: Columns = None
) -> dict[str, list[list[str]]]:
    """Each word's alternative chains. A word on several lines gets those of all its lines."""
    gold: dict[str, list[list[str]]] = {}
    for line_number, word, value in read_word_table(path, _FILE, encoding, columns).report().entries("chain"):
        for chain in (option.split() for option in value.split(",")):
            if chain[-1:] != [word]:
                raise InputError(
                    f"{path}, line {line_number}: a chain must end with its word, {word!r}, "
                    f"but found {' '.join(chain)!r}"
                )
            gold.setdefault(word, []).append(chain)
    return gold


def score_chains(gold: Mapping[str, Sequence[Chain]], predicted: Mapping[str, Chain]) -> dict[str, float]:
    """The share of gold words with each outcome, and how well words are grouped by their roots.

    A word takes the best outcome among its gold alternatives, and is grouped by that one's root.
    """
    families = _families(gold)
    counts: Counter[str] = Counter()
    roots = {}
    for word, alternatives in gold.items():
        outcomes = [outcome(chain, predicted[word], families[chain[0]]) for chain in alternatives]
        best = min(outcomes, key=OUTCOMES.index)
        counts[best] += 1
        roots[word] = alternatives[outcomes.index(best)][0]
    conflation = score_lemmas(roots, {word: predicted[word][0] for word in gold})
    return {name: counts[name] / max(len(gold), 1) for name in OUTCOMES} | {
        name: percent / 100 for name, percent in conflation.items()
    }


def outcome(wanted: Chain, found: Chain, family: set[str]) -> str:
    """`family` holds every form that the gold derives from the root of `wanted`."""
    if list(found) == list(wanted):
        return "Cor"
    if len(wanted) == 1:
        return "Spur"
    if len(found) == 1:
        return "Fail"
    if not family.issuperset(found):
        return "Incor"
    return "Over" if set(found) >= set(wanted) else "Under"


def _families(gold: Mapping[str, Sequence[Chain]]) -> dict[str, set[str]]:
    families: dict[str, set[str]] = defaultdict(set)
    for alternatives in gold.values():
        for chain in alternatives:
            families[chain[0]].update(chain)
    return families
