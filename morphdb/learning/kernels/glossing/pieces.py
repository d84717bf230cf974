"""Cuts each glossed word into pieces: its letters, with the morphemes and glosses that they stand for."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from morphdb import leipzig
from morphdb.leipzig import INFIX, Segment

# A gloss in small letters is an affix all the same if it is mostly the commoner of two, and this often so.
_AFFIX_USES, _AFFIX_SHARE = 3, 0.7
_LONGEST_WORD = 64
_PIECES = ["analysis", "place", "letters", "morpheme", "label", "kind"]
_MORPHS = ["analysis", "place", "letters", "morpheme", "gloss", "is_lexical"]


class Piece(NamedTuple):
    letters: str
    morpheme: str
    label: str
    kind: str


def align(glossing_types: pl.DataFrame) -> dict[str, pl.DataFrame]:
    rows = glossing_types.select("analysis", "word", "morphemes", "gloss", "plain").rows()
    parts = [leipzig.segments(morphemes, gloss) for _, _, morphemes, gloss, _ in rows]
    affixes, pieces, morphs = _small_affixes(parts), [], []
    for (analysis, word, _, gloss, plain), own in zip(rows, parts, strict=True):
        forms = [part.form.replace("<", "").replace(">", "") for part in leipzig.segments(plain, gloss)]
        if len(forms) != len(own) or len(word) > _LONGEST_WORD:
            own, forms = [Segment("", "".join(part.mark + part.form for part in own), gloss)], [word]
        letters, kinds = leipzig.aligned(word, forms), [_kind(part.gloss, affixes) for part in own]
        stems = [at for at, kind in enumerate(kinds) if "stem" in kind] or [leipzig.stem_place(own)]
        # A hyphen in the spelling is no part of a piece.
        found = _pieces(
            own, [spelt.replace("-", "") or spelt * (len(own) == 1) for spelt in letters], kinds, stems[0]
        )
        pieces += [(analysis, place, *piece) for place, piece in enumerate(found)]
        morphs += [(analysis, place, *morph) for place, morph in enumerate(_morphs(own, letters, stems))]
    return {
        "glossing_pieces": pl.DataFrame(pieces, _PIECES, orient="row"),
        "glossing_morphs": pl.DataFrame(morphs, _MORPHS, orient="row"),
    }


def _small_affixes(words: list[list[Segment]]) -> set[str]:
    """The glosses that look lexical but are those of affixes, as pl is where all is in small letters."""
    lexical = [[part.gloss for part in word if leipzig.labels_in(part.gloss)[1]] for word in words]
    uses = Counter(gloss for word in lexical for gloss in word)
    commoner = Counter(gloss for word in lexical for gloss in sorted(word, key=uses.__getitem__)[1:])
    return {
        gloss for gloss, times in commoner.items() if times >= max(_AFFIX_USES, _AFFIX_SHARE * uses[gloss])
    }


def _kind(gloss: str, affixes: set[str]) -> str:
    labels, is_lexical = leipzig.labels_in(gloss)
    return (
        ".".join(["stem", *labels, *INFIX.findall(gloss)]) if is_lexical and gloss not in affixes else gloss
    )


def _pieces(parts: list[Segment], letters: list[str], kinds: list[str], stem: int) -> list[Piece]:
    found: list[Piece] = []
    for at, (part, spelt, kind) in enumerate(zip(parts, letters, kinds, strict=True)):
        before = part.mark.strip("-") * (at > stem)
        after = parts[at + 1].mark.strip("-") if at < stem else ""
        piece = Piece(spelt, before + part.form + after, before + part.gloss + after, kind)
        if found and not (spelt and found[-1].letters):
            last = found.pop()
            joint = "" if before or last.label[-1] in leipzig.MARKS else "-"
            piece = Piece(
                last.letters + spelt, *(joint.join(two) for two in zip(last[1:], piece[1:], strict=True))
            )
        found.append(piece)
    return found


def _morphs(
    parts: list[Segment], letters: list[str], stems: list[int]
) -> Iterator[tuple[str, str, str, bool]]:
    for at, (part, spelt) in enumerate(zip(parts, letters, strict=True)):
        form, gloss = part.form, part.gloss
        for infix, meaning in zip(INFIX.findall(form), INFIX.findall(gloss), strict=False):
            yield infix, infix, meaning, False
            spelt, form, gloss = spelt.replace(infix, "", 1), INFIX.sub("", form, 1), INFIX.sub("", gloss, 1)
        yield spelt, form, gloss, at in stems
