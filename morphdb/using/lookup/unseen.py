"""`morph__unseen_stems` for one word at a time. That macro's file explains each rule."""

import json
import math
import re
import string
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from morphdb.syllables import Syllables
from morphdb.using.lookup import spelling
from morphdb.using.model_file import ModelFile

_LOOSE_END = re.compile("^['\u200c\u200d]|['σ\u200c]$")
_LOOSE_END_BUT_APOSTROPHE = re.compile("^[\u200c\u200d]|[σ\u200c]$")


class _Constants(NamedTuple):
    """The `STEM_` constants that a model's macro was made with."""

    rounds: int
    longest_edge: int
    likely_score: float
    usual_kept: int
    surest_kept: int
    fewest_kept: int
    fewest_guessed: int
    longest_abbreviation: int
    respelt_fit: float
    shortest_slip: int
    slip_score: float


class _Rewrite(NamedTuple):
    taken: int
    put: str
    percent: int
    # Ranks what may be done without reaching a known word. None if this may not.
    fallback: int | None


class _Option(NamedTuple):
    """The greatest option wins, field by field."""

    is_found: bool
    score: float
    fallback: int
    precedence: int
    form: str
    is_guess: bool
    stem: str


class UnseenStems:
    def __init__(self, model: ModelFile, known_stems: dict[str, str]) -> None:
        self._known_stems = known_stems
        self._loose_end = _LOOSE_END_BUT_APOSTROPHE if "'" in model.word_characters else _LOOSE_END
        self._letters, swaps = model.table("morph__alphabet", "letters, swaps")[0]
        self._clitic_side, clitics = model.table("morph__clitic_side")[0]
        self._clitics = clitics or []
        self._constants = _Constants(**json.loads(model.meta["stem_constants"]))
        self._syllables = Syllables(model.table("morph__syllables")[0][0])
        self._swaps = {swap[0]: swap[1:] for swap in reversed(swaps.split("|")) if swap}
        self._rewrites: dict[tuple[bool, str], list[tuple[int, str, int, bool]]] = defaultdict(list)
        for at_start, edge, *rewrite in model.table("morph__rewrites"):
            self._rewrites[at_start, edge].append(tuple(rewrite))
        self._accented: dict[str, list[tuple[str, str, int]]] = defaultdict(list)
        for bare, *known in model.table("morph__accented_stems"):
            self._accented[bare].append(tuple(known))

    def stem(self, word: str) -> str:
        has_clitic = "'" in word and any(clitic in word for clitic in self._clitics)
        return self._settled(self.respelt(self.host(word) if has_clitic else word)) or word

    def host(self, word: str) -> str:
        return spelling.host(word, self._clitic_side)

    def respelt(self, word: str) -> str:
        if word.isascii() or len(word) == 1:
            return word
        return "".join(
            letter if letter.isascii() or letter in self._letters else self._swaps.get(letter, letter)
            for letter in word
        )

    def _settled(self, form: str) -> str | None:
        is_fixed = self._clitic_side is not None and "'" in form
        for _ in range(self._constants.rounds):
            best = max(self._options(form, is_fixed=is_fixed))
            if not best.is_guess:
                return best.stem
            if best.form == form:
                return form
            form, is_fixed = best.form, False
        return None

    def _ends(self, form: str, *, at_start: bool) -> list[_Rewrite]:
        """The rewrites that apply at one end. The longest edge that has a guess gives the fallback."""
        percents: dict[tuple[int, str], int] = {}
        guesses: list[tuple[int, str]] = []
        for size in range(min(max(len(form) - 2, 0), self._constants.longest_edge) + 1):
            rows = self._rewrites.get((at_start, form[:size] if at_start else form[len(form) - size :]), ())
            for taken, put, percent, _ in rows:
                percents[taken, put] = max(percent, percents.get((taken, put), 0))
            if rows:
                guesses = [(taken, put) for taken, put, _, is_guess in rows if is_guess] or guesses
        fallbacks = {(0, ""): 0} | {(taken, put): 1 + taken for taken, put in guesses}
        return [_Rewrite(*change, percent, fallbacks.get(change)) for change, percent in percents.items()]

    def _options(self, form: str, *, is_fixed: bool) -> Iterator[_Option]:
        spelt, constants = self._syllables.letters(form), self._constants
        fewest = max(constants.fewest_kept, len(spelt) * (len(spelt) <= constants.longest_abbreviation))
        for opening, closing in product(self._ends(spelt, at_start=True), self._ends(spelt, at_start=False)):
            kept = len(spelt) - opening.taken - closing.taken
            is_unchanged = kept == len(spelt) and not opening.put + closing.put
            scale = math.sqrt(2) ** (min(kept, constants.surest_kept) - constants.usual_kept)
            score = opening.percent * closing.percent / 10000 * scale
            is_likely, fallback = score > constants.likely_score, None
            if opening.fallback is not None and closing.fallback is not None:
                fallback = opening.fallback + closing.fallback
            if (not is_likely and fallback is None) or (is_fixed and not is_unchanged):
                continue
            rewritten = opening.put + spelt[opening.taken : opening.taken + kept] + closing.put
            result = form if is_unchanged else self._written(rewritten) if kept >= fewest else None
            if result is None:
                continue
            needs_no_relative = result == form or (fallback is not None and kept >= constants.fewest_guessed)
            for fit, word, stem, precedence in self._relatives(result, form):
                if fit is None and needs_no_relative:
                    yield _Option(False, 0, fallback or 0, 0, result, True, "")
                elif fit is not None and (needs_no_relative or is_likely):
                    fitted = constants.slip_score if fit == 0 else score * fit * is_likely
                    yield _Option(
                        result == form and fit > 0, fitted, fallback or 0, -precedence, word, False, stem
                    )

    def _relatives(self, result: str, form: str) -> list[tuple[float | None, str, str, int]]:
        """The known words with the result's bare form, each after its fit. Like a left join, never empty."""
        bare = spelling.bare(result)
        known = self._accented.get(bare, [])
        if bare in self._known_stems:
            known = [(bare, self._known_stems[bare], 0), *known]
        return [(self._fit(result, form, row[0], bare), *row) for row in known] or [(None, result, "", 0)]

    def _fit(self, result: str, form: str, known: str, bare: str) -> float | None:
        if known == result:
            return 1
        is_foreign = len(result) > 1 and result.strip(f"{self._letters}{string.ascii_lowercase}'")
        if is_foreign or spelling.is_barer(result, known, bare):
            return self._constants.respelt_fit
        ends_alike = form[-2:].replace("ı", "i") in (known[-2:], bare[-2:])
        return 0 if result == form and len(form) >= self._constants.shortest_slip and ends_alike else None

    def _written(self, letters: str) -> str | None:
        """The signs that `morph__rewrite` gives, or None if it refuses them."""
        signs = self._syllables.signs(letters)
        is_loose = self._loose_end.search(signs) or self._syllables.has_loose_letter(signs)
        return signs if unicodedata.is_normalized("NFC", signs) and not is_loose else None
