"""A LIFT lexicon, which FLEx imports: the glossed morphemes, and then the other lemmas."""

import polars as pl
from lxml import etree

from morphdb import leipzig
from morphdb.reading.interlinear.flex import type_of
from morphdb.reading.interlinear.trees import Element, added, serialised
from morphdb.using.model_file import ModelFile


def lexicon(model: ModelFile, private: pl.DataFrame) -> bytes:
    root = etree.Element("lift", version="0.13", producer="morphdb")
    types = {
        (form.strip(leipzig.MARKS), gloss): type_of(form)
        for lines in sorted(set(model.table("morph__glosses", "morphemes, gloss")))
        for form, gloss in leipzig.listed(*lines)
    }
    for morpheme, gloss, allomorphs in model.table("morphemes", "morpheme, gloss, allomorphs"):
        entry = _entry(root, morpheme, types.get((morpheme, gloss), "stem"))
        for letters in allomorphs:
            if letters not in ("", morpheme.lower()):
                _form(added(entry, "variant"), letters)
        added(added(added(entry, "sense"), "gloss", lang="en"), "text", gloss)
    for lemma, forms in model.rows("export/lift", private_words=private).rows():
        entry = _entry(root, lemma, "stem")
        if forms:
            _form(added(entry, "note"), ", ".join(forms))
    return serialised(root, indented=True)


def _entry(root: Element, form: str, kind: str) -> Element:
    entry = added(root, "entry")
    _form(added(entry, "lexical-unit"), form)
    added(entry, "trait", name="morph-type", value=kind)
    return entry


def _form(parent: Element, text: str) -> None:
    added(added(parent, "form", lang="und"), "text", text)
