"""What the formats share: sentences of glossed words, the names of tiers, and how lines are matched up."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from morphdb import leipzig
from morphdb.errors import InputError, ParameterError, unknown
from morphdb.reading.origin import Origin

_USUAL_NAMES = {
    "text": "t|tx|txt|text|orth|transcript(ion)?|utterances?|sentences?|phrase-txt",
    "words": "w|wd|words?|tokens?|word-txt",
    "morphemes": "m|mb|mr|mph|morph(eme)?s?|morph-txt",
    "gloss": "g|ge|gl|gls|gloss(es)?|morph-gls",
    "translation": "l|f|fe|ft|fte|(free )?translation|phrase-gls",
}
# Toolbox writes stars where it found no analysis, and `gloss` a question mark.
_NO_GLOSS = re.compile(r"\*\*\*|(^|[-=~])(\?+|(?=[-=~]|$))|\?$")


@dataclass
class Word:
    """`certainty` is given only where morphdb supplied a line."""

    text: str
    morphemes: str = ""
    gloss: str = ""
    certainty: float | None = None

    @property
    def is_glossed(self) -> bool:
        is_sign = not any(map(str.isalnum, self.text))
        return bool(self.gloss) and (is_sign or not _NO_GLOSS.search(self.gloss.strip(leipzig.MARKS)))


@dataclass
class Sentence:
    words: list[Word]
    translation: str = ""

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


class Document(Protocol):
    """`skipped` names the records whose lines do not match. They are not among the `sentences`."""

    format: str
    sentences: list[Sentence]
    skipped: list[str]

    def filled(self) -> bytes:
        """The file, with the lines that its words have been given since it was read."""


def parsed_tiers(tiers: str | Mapping[str, str] | None) -> dict[str, str]:
    """From such as `text=tx,morphemes=mb,gloss=ge`."""
    if isinstance(tiers, str):
        if not all("=" in item for item in tiers.split(",")):
            raise ParameterError(f"name the tiers as in text=tx,morphemes=mb,gloss=ge, and not {tiers!r}")
        tiers = dict(item.split("=", 1) for item in tiers.split(","))
    named = {role.strip(): name.strip().removeprefix("\\") for role, name in (tiers or {}).items()}
    for role in named.keys() - _USUAL_NAMES.keys():
        raise unknown("kind of tier", role, list(_USUAL_NAMES))
    return named


def role_of(tier: str, named: Mapping[str, str]) -> str | None:
    """A speaker's name may stand before a tier's, or after an @, and FLEx adds a language."""
    bare = tier.partition("@")[0]
    if given := [role for role, name in named.items() if name in (tier, bare)]:
        return given[0]
    return next(
        (
            role
            for role, names in _USUAL_NAMES.items()
            if role not in named and re.fullmatch(rf"(\w+_)?({names})((?<=-...)-.*)?", bare, re.IGNORECASE)
        ),
        None,
    )


def which_tier(role: str, tiers: Collection[str], origin: Origin) -> InputError:
    advice = "name them, as in --gloss-tiers text=A,morphemes=B,gloss=C,translation=D"
    return origin.error(
        f"cannot tell which tier has the {role}, among {', '.join(map(repr, tiers))}: {advice}"
    )


def matched(
    texts: Sequence[str], forms: Sequence[str], glosses: Sequence[str], sizes: Sequence[int] = ()
) -> list[Word] | None:
    """The words of a text line, with the items of their other two lines, or None if those do not match.

    A line may be empty. Its items may be morphemes, of which `sizes` may say how many each word has.
    """
    sizes = _sizes(forms or glosses, len(texts)) or sizes
    if not forms and not glosses:
        return [Word(text) for text in texts]
    if len(sizes) != len(texts) or not all(sizes):
        return None
    own = sizes if len(glosses) == len(forms) else _sizes(glosses, len(texts))
    if glosses and not own:
        return None
    words = []
    for text, morphs, labels in zip(
        texts, _parted(forms, sizes), _parted(glosses, own or sizes), strict=True
    ):
        if len(morphs) == len(labels) > 1:
            words.append(Word(text, *leipzig.joined(text, list(zip(morphs, labels, strict=True)))))
        else:
            words.append(Word(text, _line(text, morphs), _line(text, labels)))
    return words


def _sizes(items: Sequence[str], words: int) -> list[int]:
    """How many items each word has, by their hyphens: wa- toto and soma -je are two words."""
    if len(items) == words or words == 1:
        return [len(items) // words] * words
    sizes: list[int] = []
    for before, item in zip(["", *items], items, strict=False):
        if sizes and (before[-1] in leipzig.MARKS or item[0] in leipzig.MARKS):
            sizes[-1] += 1
        else:
            sizes.append(1)
    return sizes if len(sizes) == words else []


def _parted(items: Sequence[str], sizes: Sequence[int]) -> list[list[str]]:
    rest = iter(items)
    parts = [[item for _, item in zip(range(size), rest, strict=False)] for size in sizes]
    # A hyphen may stand alone between two morphemes.
    return [[item for item in part if item.strip(leipzig.MARKS)] or part for part in parts]


def _line(text: str, items: list[str]) -> str:
    return leipzig.joined(text, [(item, "") for item in items])[0] if len(items) > 1 else "".join(items)
