"""Scores of cuts against gold morphs, such as `unlocked<TAB>un lock ed, unlock ed`."""

from collections.abc import Mapping, Sequence
from itertools import accumulate

from morphdb.derived.evaluation.scores import percentages


def cuts_of(morphs: Sequence[str]) -> set[int]:
    return set(accumulate(len(morph) for morph in morphs[:-1]))


def closest_cuts(alternatives: Sequence[Sequence[str]], ours: set[int]) -> set[int]:
    """The gold alternative that shares the most cuts with ours; of those, the one with the fewest."""
    return max(map(cuts_of, alternatives), key=lambda theirs: (len(ours & theirs), -len(theirs)))


def score_segments(
    gold: Mapping[str, Sequence[Sequence[str]]], predicted: Mapping[str, Sequence[str]]
) -> dict[str, float]:
    """Precision, recall and F1 over the cuts of all words together, so a word with more cuts weighs more."""
    hits = made = wanted = 0
    for word, alternatives in gold.items():
        ours = cuts_of(predicted[word])
        theirs = closest_cuts(alternatives, ours)
        hits, made, wanted = hits + len(ours & theirs), made + len(ours), wanted + len(theirs)
    return percentages(hits, made, wanted)
