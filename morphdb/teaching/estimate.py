"""How much running text is right, by the speaker's verdicts on guesses for words that were not yet taught."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from morphdb.teaching.questions import worth_asking
from morphdb.teaching.store import RECENT_VERDICTS

# The model's certainty of a guess in percent, and whether the speaker left it.
Verdict = tuple[int, bool]

_FEWEST_VERDICTS = 30
# A word has one lemma whatever its sentence, so even an answered one is sometimes wrong.
_ANSWERED_RIGHT = 0.97
# More answers pay while this many of them would mend this share of the text.
_NEXT_ANSWERS, _WORTHWHILE = 100, 0.003


class Estimate(NamedTuple):
    right: float
    pays: bool


def estimate(words: pl.DataFrame, verdicts: Sequence[Verdict]) -> Estimate | None:
    """`words` are the rows of `questions.doubts`."""
    if len(verdicts) < _FEWEST_VERDICTS:
        return None
    percent, is_right = np.array(verdicts[-RECENT_VERDICTS:]).T
    # The speaker sees doubtful words more than others, so the verdicts only shift the model's certainty.
    shifts = np.linspace(-4, 4, 81)
    shift = shifts[np.abs(_shifted(percent, shifts[:, None]).sum(axis=1) - is_right.sum()).argmin()]
    right = np.where(words["percent"] == 100, _ANSWERED_RIGHT, _shifted(words["percent"].to_numpy(), shift))
    count, total = words["count"].to_numpy(), float(words["count"].sum())
    is_next = words["word"].is_in(worth_asking(words, _NEXT_ANSWERS)["word"].implode()).to_numpy()
    return Estimate(float(right @ count) / total, bool((1 - right) * is_next @ count >= _WORTHWHILE * total))


def _shifted(percent: np.ndarray, shift: np.ndarray) -> np.ndarray:
    share = np.clip(percent, 2, 98) / 100
    return _ANSWERED_RIGHT / (1 + (1 - share) / share * np.exp(-shift))
