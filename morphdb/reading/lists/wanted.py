"""The columns that each kind of word file has."""

from collections.abc import Mapping
from typing import NamedTuple


class Wanted(NamedTuple):
    """`roles` are the columns after the word, in their usual order, each with the contents that serve it.

    The best content comes first. `extras` are read only if they are named. With `lone_words`, a row may be a
    word and nothing else.
    """

    roles: Mapping[str, tuple[str, ...]]
    extras: tuple[str, ...] = ()
    lone_words: bool = False

    def contents(self) -> dict[str, tuple[str, ...]]:
        return {"word": ("word",), **self.roles, **{extra: (extra,) for extra in self.extras}}


LEMMAS = Wanted({"lemma": ("lemma", "stem", "root", "analysis")})
ANSWERS = LEMMAS._replace(extras=("guess", "stem", "morphs", "source", "count"))
SEGMENTS = Wanted({"morphs": ("morphs", "analysis", "labels")})
CHAINS = Wanted({"chain": ("chain", "analysis")})
LABELS = Wanted({"labels": ("labels", "analysis", "morphs", "tag", "lemma", "stem", "root")})
CLASSES = Wanted({"class": ("tag", "labels", "analysis", "lemma", "stem", "root")})
ANY_GOLD = Wanted({"analysis": ("morphs", "lemma", "chain", "labels", "analysis", "stem", "root", "tag")})
CORRECTIONS = Wanted({"stem": ("stem", "lemma"), "morphs": ("morphs",)}, lone_words=True)
