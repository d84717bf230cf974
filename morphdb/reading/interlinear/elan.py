"""ELAN's annotation files, whose tiers hang from each other."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, groupby

from lxml import etree

from morphdb import leipzig
from morphdb.reading.interlinear.sentences import Sentence, Word, matched, role_of, which_tier
from morphdb.reading.interlinear.trees import Element, added, parsed, serialised, text_of
from morphdb.reading.origin import Origin

_PARTS, _LABEL = "Symbolic_Subdivision", "Symbolic_Association"
# A new tier's name and its tie to its parent.
_NEW_TIERS = {"words": ("wd", _PARTS), "morphemes": ("mb", _PARTS), "gloss": ("ge", _LABEL)}
# A sentence of plain text has no times, and gets this many milliseconds.
_SENTENCE_TIME = 5000
_SCHEMA = {
    "{http://www.w3.org/2001/XMLSchema-instance}noNamespaceSchemaLocation": "http://www.mpi.nl/tools/elan/EAFv3.0.xsd"
}
# The tier for each role, among those of one speaker.
Roles = dict[str, str]


class Elan:
    format = "eaf"

    def __init__(self, content: bytes, origin: Origin, tiers: Mapping[str, str]) -> None:
        self._root = parsed(content, origin)
        self._tiers = {tier.get("TIER_ID", ""): tier for tier in self._root.iterfind("TIER")}
        self._ties = {
            kind.get("LINGUISTIC_TYPE_ID"): kind.get("CONSTRAINTS")
            for kind in self._root.iterfind("LINGUISTIC_TYPE")
        }
        self._annotations = {
            each.get("ANNOTATION_ID"): each for each in self._root.iterfind("TIER/ANNOTATION/*")
        }
        self._children: dict[tuple[str, str | None], list[Element]] = defaultdict(list)
        for name, tier in self._tiers.items():
            for annotation in tier.iterfind("ANNOTATION/*"):
                self._children[name, annotation.get("ANNOTATION_REF")].append(annotation)
        self._ids = (f"a{number}" for number in count(1 + max(map(_number, self._annotations), default=0)))
        self.tiers = list(self._tiers)
        self._speakers = [roles for family in self._families() if (roles := self._roles(family, tiers))]
        if not self._speakers:
            raise which_tier("text", self.tiers, origin)
        self.sentences: list[Sentence] = []
        self.skipped: list[str] = []
        self._units: list[tuple[Roles, Element, list[Word]]] = []
        for roles in self._speakers:
            self._read(roles)

    def _parent(self, tier: str) -> str:
        return self._tiers[tier].get("PARENT_REF", "")

    def _tie(self, tier: str) -> str | None:
        return self._ties.get(self._tiers[tier].get("LINGUISTIC_TYPE_REF")) if tier in self._tiers else None

    def _families(self) -> Iterator[list[str]]:
        """Each top tier with all that hang from it."""
        for top in self._tiers:
            if self._parent(top) not in self._tiers:
                family = [top]
                for tier in family:
                    family += [other for other in self._tiers if self._parent(other) == tier]
                yield family

    def _roles(self, family: list[str], named: Mapping[str, str]) -> Roles | None:
        """By their names, or else their types: morphemes are parts of parts, and a gloss is their label."""
        roles = {role: tier for tier in reversed(family) if (role := role_of(tier, named))}
        for tier in family:
            if self._tie(tier) == _PARTS == self._tie(self._parent(tier)):
                roles.setdefault("morphemes", tier)
            if self._tie(tier) == _LABEL and self._parent(tier) == roles.get("morphemes"):
                roles.setdefault("gloss", tier)
        if "morphemes" in roles and self._tie(holder := self._parent(roles["morphemes"])) == _PARTS:
            roles["words"] = holder
        elif "morphemes" in roles and holder in self._tiers:
            roles.pop("words", None)
            roles.setdefault("text", holder)
        elif self._tie(roles.get("text", "")) == _PARTS:
            roles["words"] = roles["text"]
        elif len(self._tiers) == 1:
            roles.setdefault("text", family[0])
        return roles if roles.keys() & {"text", "words"} else None

    def _below(self, tier: str | None, annotation: Element) -> list[Element]:
        """Those of `tier` that hang from this annotation, or else from the nearest above it that has any."""
        while tier and not (found := self._children.get((tier, annotation.get("ANNOTATION_ID")))):
            own = annotation.getparent().getparent().get("TIER_ID", "")
            if self._parent(tier) == own or annotation.get("ANNOTATION_REF") not in self._annotations:
                return []
            annotation = self._annotations[annotation.get("ANNOTATION_REF")]
        return _in_order(found) if tier and found else []

    def _read(self, roles: Roles) -> None:
        tier = roles.get("words") or roles["text"]
        key = "ANNOTATION_REF" if "words" in roles else "ANNOTATION_ID"
        listed = self._tiers[tier].iterfind("ANNOTATION/*")
        for name, group in groupby(listed, lambda each: each.get(key) or each.get("ANNOTATION_ID")):
            units = [
                (roles, unit, self._words(roles, unit)) for unit in _in_order(list(group)) if text_of(unit)
            ]
            if any(words is None for _, _, words in units):
                self.skipped.append(f"annotation {name}")
            elif units:
                self._units += [(roles, unit, words) for roles, unit, words in units if words]
                translation = " ".join(map(text_of, self._below(roles.get("translation"), units[0][1])))
                self.sentences.append(
                    Sentence([word for *_, words in units for word in words or ()], translation)
                )

    def _words(self, roles: Roles, unit: Element) -> list[Word] | None:
        morphs = [morph for morph in self._below(roles.get("morphemes"), unit) if text_of(morph)]
        glosses = [" ".join(map(text_of, self._below(roles.get("gloss"), each))) for each in morphs or [unit]]
        if self._tie(roles.get("morphemes", "")) != _PARTS:
            return matched(
                text_of(unit).split(), " ".join(map(text_of, morphs)).split(), " ".join(glosses).split()
            )
        labels = [".".join(gloss.split()) or leipzig.UNKNOWN for gloss in glosses] * any(glosses)
        return matched(text_of(unit).split(), ["_".join(text_of(morph).split()) for morph in morphs], labels)

    def filled(self) -> bytes:
        for roles, unit, words in self._units:
            if all(word.certainty is None for word in words):
                continue
            if "morphemes" not in roles and "words" not in roles:
                roles["new words"] = self._new_tier("words", roles["text"])
            if "morphemes" not in roles:
                roles["morphemes"] = self._new_tier("morphemes", roles.get("new words") or roles["words"])
            if "gloss" not in roles:
                roles["gloss"] = self._new_tier("gloss", roles["morphemes"])
            if "new words" in roles:
                units = self._set(roles["new words"], unit, [word.text for word in words])
                for each, word in zip(units, words, strict=True):
                    self._fill(roles, each, [word])
            else:
                self._fill(roles, unit, words)
        for last in self._root.iterfind("HEADER/PROPERTY[@NAME='lastUsedAnnotationId']"):
            last.text = str(max(_number(last.text), _number(next(self._ids)) - 1))
        return serialised(self._root)

    def _fill(self, roles: Roles, unit: Element, words: list[Word]) -> None:
        parts = [(" ".join(word.morphemes for word in words), " ".join(word.gloss for word in words))]
        if self._tie(roles["morphemes"]) == _PARTS:
            parts = [part for word in words for part in leipzig.listed(word.morphemes, word.gloss)]
        morphs = self._set(roles["morphemes"], unit, [form for form, _ in parts])
        if self._parent(roles["gloss"]) != roles["morphemes"]:
            self._set(roles["gloss"], unit, [" ".join(word.gloss for word in words)])
        elif len(morphs) == len(parts):
            for morph, (_, gloss) in zip(morphs, parts, strict=True):
                self._set(roles["gloss"], morph, [gloss])

    def _set(self, tier: str, parent: Element, values: list[str]) -> list[Element]:
        """Gives `parent` these children, unless it has some with text. Empty ones are used first."""
        children = self._below(tier, parent)
        if any(map(text_of, children)):
            return [child for child in children if text_of(child)]
        while (
            parent.getparent().getparent().get("TIER_ID") != self._parent(tier)
            and parent.get("ANNOTATION_REF") in self._annotations
        ):
            parent = self._annotations[parent.get("ANNOTATION_REF")]
        for place, value in enumerate(values):
            if place == len(children):
                ids = {"ANNOTATION_ID": next(self._ids), "ANNOTATION_REF": parent.get("ANNOTATION_ID", "")}
                ids |= {"PREVIOUS_ANNOTATION": children[-1].get("ANNOTATION_ID", "")} if children else {}
                children.append(
                    added(holder := added(self._tiers[tier], "ANNOTATION"), "REF_ANNOTATION", **ids)
                )
                holder.tail, self._annotations[ids["ANNOTATION_ID"]] = "\n", children[-1]
                if place:
                    children[-2].getparent().addnext(holder)
            del children[place][:]
            added(children[place], "ANNOTATION_VALUE", value)
        return children[: len(values)]

    def _new_tier(self, role: str, parent: str) -> str:
        base, tie = _NEW_TIERS[role]
        speaker = "".join(parent.partition("@")[1:])
        name = next(
            name
            for number in count(1)
            if (name := f"{base}{number if number > 1 else ''}{speaker}") not in self._tiers
        )
        kind = next((kind for kind in self._ties if kind and self._ties[kind] == tie), tie)
        self._tiers[name] = etree.Element("TIER", LINGUISTIC_TYPE_REF=kind, PARENT_REF=parent, TIER_ID=name)
        if participant := self._tiers[parent].get("PARTICIPANT"):
            self._tiers[name].set("PARTICIPANT", participant)
        self._insert(self._tiers[name], "TIER")
        if kind not in self._ties:
            self._ties[kind] = tie
            self._insert(
                etree.Element(
                    "LINGUISTIC_TYPE", CONSTRAINTS=tie, LINGUISTIC_TYPE_ID=kind, TIME_ALIGNABLE="false"
                ),
                "TIER|LINGUISTIC_TYPE",
            )
        if self._root.find(f"CONSTRAINT[@STEREOTYPE='{tie}']") is None:
            self._insert(
                etree.Element("CONSTRAINT", STEREOTYPE=tie), "TIER|LINGUISTIC_TYPE|LOCALE|LANGUAGE|CONSTRAINT"
            )
        return name

    def _insert(self, element: Element, earlier: str) -> None:
        """After the last of the `earlier` kinds, since the schema fixes their order."""
        element.tail = "\n"
        self._root.xpath(earlier)[-1].addnext(element)


def written(sentences: Sequence[Sentence]) -> bytes:
    """A new file with the text and its translation, whose other tiers are yet to be filled."""
    root = etree.Element(
        "ANNOTATION_DOCUMENT", _SCHEMA, AUTHOR="", DATE="2000-01-01T00:00:00Z", FORMAT="3.0", VERSION="3.0"
    )
    added(root, "HEADER", TIME_UNITS="milliseconds")
    times = added(root, "TIME_ORDER")
    for number in range(len(sentences) + 1):
        added(times, "TIME_SLOT", TIME_SLOT_ID=f"ts{number}", TIME_VALUE=str(number * _SENTENCE_TIME))
    texts = added(root, "TIER", LINGUISTIC_TYPE_REF="utterance", TIER_ID="tx")
    translations = added(root, "TIER", LINGUISTIC_TYPE_REF=_LABEL, PARENT_REF="tx", TIER_ID="ft")
    for number, sentence in enumerate(sentences):
        slots = {"TIME_SLOT_REF1": f"ts{number}", "TIME_SLOT_REF2": f"ts{number + 1}"}
        text = added(
            added(texts, "ANNOTATION"), "ALIGNABLE_ANNOTATION", ANNOTATION_ID=f"a{2 * number + 1}", **slots
        )
        added(text, "ANNOTATION_VALUE", sentence.text)
        if sentence.translation:
            ids = {"ANNOTATION_ID": f"a{2 * number + 2}", "ANNOTATION_REF": f"a{2 * number + 1}"}
            added(
                added(added(translations, "ANNOTATION"), "REF_ANNOTATION", **ids),
                "ANNOTATION_VALUE",
                sentence.translation,
            )
    added(root, "LINGUISTIC_TYPE", LINGUISTIC_TYPE_ID="utterance", TIME_ALIGNABLE="true")
    added(root, "LINGUISTIC_TYPE", CONSTRAINTS=_LABEL, LINGUISTIC_TYPE_ID=_LABEL, TIME_ALIGNABLE="false")
    added(root, "CONSTRAINT", STEREOTYPE=_LABEL)
    return serialised(root, indented=True)


def _number(name: str | None) -> int:
    return int(re.sub(r"[^0-9]", "", name or "") or 0)


def _in_order(siblings: list[Element]) -> list[Element]:
    """By their links to the one before, if those chain them all."""
    after = {each.get("PREVIOUS_ANNOTATION"): each for each in siblings}
    chain: list[Element] = []
    while (previous := chain[-1].get("ANNOTATION_ID") if chain else None) in after:
        chain.append(after.pop(previous))
    return chain if len(chain) == len(siblings) else siblings
