"""FLEx's interlinear texts, the .flextext files."""

from collections import Counter
from collections.abc import Sequence

from lxml import etree

from morphdb import leipzig
from morphdb.reading.interlinear.sentences import Sentence, Word
from morphdb.reading.interlinear.trees import Element, added, parsed, serialised, text_of
from morphdb.reading.origin import Origin

_MARKS_OF_TYPES = {"prefix": "{}-", "suffix": "-{}", "infix": "-{}-", "proclitic": "{}=", "enclitic": "={}"}
_GUESS = "guessByStatisticalAnalysis"


class Flex:
    format = "flextext"

    def __init__(self, content: bytes, origin: Origin) -> None:
        self._root = parsed(content, origin)
        glosses = self._root.findall(".//morph/item[@type='gls']") or self._root.findall(
            ".//item[@type='gls']"
        )
        # Of several languages of glosses, that with the most is used.
        languages = Counter(item.get("lang", "en") for item in glosses if text_of(item))
        self._language = max(languages, key=languages.__getitem__, default="en")
        self.sentences: list[Sentence] = []
        self.skipped: list[str] = []
        self._words: list[tuple[Element, Word]] = []
        for phrase in self._root.iterfind(".//phrases/*"):
            words = [(element, self._word(element)) for element in phrase.iterfind("words/word")]
            self._words += (words := [(element, word) for element, word in words if word.text])
            if words:
                translation = self._gloss(phrase) or text_of(phrase.find("item[@type='gls']"))
                self.sentences.append(Sentence([word for _, word in words], translation))

    def _gloss(self, element: Element) -> str:
        items = element.iterfind("item[@type='gls']")
        return text_of(next((item for item in items if item.get("lang", "en") == self._language), None))

    def _word(self, element: Element) -> Word:
        """An analysis that no person has approved is no answer, but it is not replaced either."""
        text = "_".join((_item(element, "txt") or _item(element, "punct")).split())
        morphs = [(_form(morph), self._gloss(morph)) for morph in element.iterfind("morphemes/morph")]
        if not morphs or not all(form for form, _ in morphs):
            return Word(text)
        is_guess = element.find("morphemes").get("analysisStatus", "").startswith("guess")
        has_gloss = any(gloss for _, gloss in morphs)
        morphemes, gloss = leipzig.joined(text, [(form, gloss or leipzig.UNKNOWN) for form, gloss in morphs])
        return Word(text, morphemes, (gloss + leipzig.UNKNOWN * is_guess) * has_gloss)

    def filled(self) -> bytes:
        for element, word in self._words:
            written, morphs = element.find("item[@type='txt']"), element.findall("morphemes/morph")
            if word.certainty is None or written is None:
                continue
            parts = leipzig.listed(word.morphemes, word.gloss)
            if not morphs:
                holder = element.find("morphemes")
                if holder is None:
                    element.findall("item[@type='txt']")[-1].addnext(holder := etree.Element("morphemes"))
                holder.set("analysisStatus", _GUESS)
                morphs = [added(holder, "morph", type=type_of(form)) for form, _ in parts]
                for morph, (form, _) in zip(morphs, parts, strict=True):
                    added(morph, "item", form, type="txt", lang=written.get("lang", "und"))
            for morph, (_, gloss) in zip(morphs, parts, strict=True) if len(morphs) == len(parts) else ():
                self._add_gloss(morph, gloss)
        return serialised(self._root)

    def _add_gloss(self, morph: Element, gloss: str) -> None:
        if not self._gloss(morph):
            for empty in morph.findall("item[@type='gls']"):
                if empty.get("lang") == self._language:
                    morph.remove(empty)
            added(morph, "item", gloss, type="gls", lang=self._language)


def written(sentences: Sequence[Sentence]) -> bytes:
    """A new file with the words and their translation, whose morphemes are yet to be filled."""
    root = etree.Element("document", version="2")
    paragraphs = added(added(root, "interlinear-text"), "paragraphs")
    for sentence in sentences:
        phrase = added(added(added(paragraphs, "paragraph"), "phrases"), "phrase")
        words = added(phrase, "words")
        for word in sentence.words:
            kind = "txt" if any(map(str.isalnum, word.text)) else "punct"
            added(added(words, "word"), "item", word.text, type=kind, lang="und")
        if sentence.translation:
            added(phrase, "item", sentence.translation, type="gls", lang="en")
    return serialised(root, indented=True)


def _item(element: Element, kind: str) -> str:
    return text_of(element.find(f"item[@type='{kind}']"))


def _form(morph: Element) -> str:
    """FLEx marks a bound root with a star."""
    form = "_".join((_item(morph, "txt") or _item(morph, "cf")).lstrip("*").split())
    is_bare = form and form == form.strip(leipzig.MARKS)
    return _MARKS_OF_TYPES.get(morph.get("type", ""), "{}").format(form) if is_bare else form


def type_of(form: str) -> str:
    shape = form.replace("~", "-").replace(form.strip(leipzig.MARKS), "{}", 1)
    return next((kind for kind, marks in _MARKS_OF_TYPES.items() if marks == shape), "stem")
