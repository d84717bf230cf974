"""The right cuts of a language's gold words, from its segments or else from its morpheme labels."""

import unicodedata
from collections.abc import Sequence

from fitting.corpora import Language
from morphdb.derived.evaluation.labels import read_labels
from morphdb.reading.lists.segments import read_segments

# A label such as +PL has no letters. What is left of the word is taken as one ending if it is this short.
_LONGEST_ENDING = 2
# Inflection may also put this much before a morph: the ge of German ab-ge-schaff-t.
_UNLABELLED_PREFIX = 2


def has_cut_gold(language: Language) -> bool:
    return bool(language.gold("segments") or language.gold("labels"))


def cut_gold(language: Language) -> dict[str, list[list[str]]]:
    """Each word's alternative lists of morphs."""
    if path := language.gold("segments"):
        return read_segments(path)
    found = {
        word: [morphs for labels in alternatives if (morphs := spelt(word, labels))]
        for word, alternatives in read_labels(language.folder / "labels.tsv").items()
    }
    return {word: alternatives for word, alternatives in found.items() if alternatives}


def spelt(word: str, labels: Sequence[str]) -> list[str] | None:
    """The morphs of `word`, if labels such as `ab druck_V +PL` spell it but for accents or a last letter."""
    plain, edges = _without_accents(word), [0]
    for label in labels:
        if label.startswith("+"):
            continue
        morph, at = _without_accents(label.partition("_")[0]), edges[-1]
        if plain.startswith(morph, at):
            edges.append(at + len(morph))
        elif plain.startswith(morph, at + _UNLABELLED_PREFIX):
            edges += [at + _UNLABELLED_PREFIX, at + _UNLABELLED_PREFIX + len(morph)]
        elif len(morph) > _LONGEST_ENDING + 1 and plain.startswith(morph[:-1], at):
            edges.append(at + len(morph) - 1)
        else:
            return None
    if len(word) - edges[-1] > _LONGEST_ENDING:
        return None
    return [
        word[start:stop] for start, stop in zip(edges, [*edges[1:], len(word)], strict=True) if start < stop
    ]


def _without_accents(text: str) -> str:
    return "".join(unicodedata.normalize("NFD", letter)[0] for letter in text)
