"""Words as the Leipzig Glossing Rules write them: wa-na-soma=je, s<um>ulat and su~sulat."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

MARKS, UNKNOWN = "-=~", "?"
INFIX = re.compile("<([^<>]+)>")
_JOINT = re.compile(f"(?<=[^{MARKS}])(?=[{MARKS}][^{MARKS}])")
# A grammatical label is in capitals, or is a person and number such as 3sg.
_LABEL = re.compile(r"[\d\W]*|\d+[a-z]{1,4}\d*|.*[A-Z].*[A-Z].*|[\dA-Z]+")
_LABEL_JOINTS = re.compile(r"[.:;\\>/]")
# Changing a letter costs a little more than adding or dropping one.
_COSTS = (5, 5, 6)


class Segment(NamedTuple):
    """`mark` ties it to the one before. It keeps any infix inside it."""

    mark: str
    form: str
    gloss: str


def with_marks(word: str) -> list[str]:
    """Each morpheme with the mark before it, so that they spell the word's line."""
    return _JOINT.split(word)


def segments(morphemes: str, gloss: str) -> list[Segment]:
    """A word whose two lines have different numbers of morphemes is taken whole."""
    forms, glosses = with_marks(morphemes), with_marks(gloss)
    if len(forms) != len(glosses):
        return [Segment("", morphemes, gloss)]
    later = (
        Segment(form[0], form[1:], label[1:]) for form, label in zip(forms[1:], glosses[1:], strict=True)
    )
    return [Segment("", forms[0], glosses[0]), *later]


def labels_in(gloss: str) -> tuple[list[str], bool]:
    """The grammatical parts of one morpheme's gloss, and whether it has a lexical one: go.PST has both."""
    parts = _LABEL_JOINTS.split(INFIX.sub("", gloss))
    labels = [part for part in parts if _LABEL.fullmatch(part) or part.isupper()]
    return labels, len(labels) < len(parts) or gloss == UNKNOWN


def stem_place(parts: Sequence[Segment]) -> int:
    """That of the longest morpheme, among the lexical ones if there are any."""
    return max(range(len(parts)), key=lambda at: (labels_in(parts[at].gloss)[1], len(parts[at].form)))


def aligned(word: str, forms: Sequence[str]) -> list[str]:
    """The word, cut where its underlying `forms` fit best. A form may get no letters."""
    best: dict[int, tuple[int, list[int]]] = {0: (0, [])}
    if "".join(forms) == word:
        return list(forms)
    for form in forms:
        best = {
            stop: min(
                (cost + Levenshtein.distance(word[start:stop], form, weights=_COSTS), [*starts, start])
                for start, (cost, starts) in best.items()
                if start <= stop
            )
            for stop in range(len(word) + 1)
        }
    starts = best[len(word)][1]
    return [word[start:stop] for start, stop in zip(starts, [*starts[1:], len(word)], strict=True)]


def surface_forms(morphemes: str) -> list[str]:
    """The morphemes in the order of their letters, without marks: s<um>ulat gives s, um and ulat."""
    return list(filter(None, re.split(f"[{MARKS}<>]", morphemes)))


def joined(word: str, morphs: Sequence[tuple[str, str]]) -> tuple[str, str]:
    """The two lines of a word, from forms and glosses as FLEx and ELAN list them: wa-, toto, =je or -um-."""
    pairs = [(form, ".".join(re.split(rf"[{MARKS}\s]+", gloss.strip(f" {MARKS}")))) for form, gloss in morphs]
    morphemes = glosses = mark = ""
    for form, gloss in _with_infixes(word.lower(), pairs):
        marks = mark + form[:1]
        joint = ("=" if "=" in marks else "~" if "~" in marks else "-") * bool(morphemes)
        morphemes, glosses, mark = morphemes + joint + form.strip(MARKS), glosses + joint + gloss, form[-1:]
    return morphemes, glosses


def _with_infixes(word: str, morphs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    for at, (form, gloss) in enumerate(morphs):
        for place in (at + 1, at - 1) if re.fullmatch("-.+-|<.+>", form) else ():
            host, meaning = morphs[place] if 0 <= place < len(morphs) else ("", "")
            for cut in range(1, len(host)):
                if (host[:cut] + form[1:-1] + host[cut:]).lower() in word:
                    morphs[place] = f"{host[:cut]}<{form[1:-1]}>{host[cut:]}", f"<{gloss}>{meaning}"
                    return _with_infixes(word, morphs[:at] + morphs[at + 1 :])
    return morphs


def listed(morphemes: str, gloss: str) -> list[tuple[str, str]]:
    """The reverse of `joined`."""
    parts, found = segments(morphemes, gloss), []
    stem = stem_place(parts)
    for at, (mark, form, label) in enumerate(parts):
        if len(infixes := INFIX.findall(form)) == len(meanings := INFIX.findall(label)):
            found += [(f"-{infix}-", meaning) for infix, meaning in zip(infixes, meanings, strict=True)]
            form, label = INFIX.sub("", form), INFIX.sub("", label)
        found.append((form + parts[at + 1].mark if at < stem else mark * (at > stem) + form, label))
    return found
