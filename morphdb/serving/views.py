"""What each part of the page shows, as JSON."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from morphdb.serving.sitting import State
from morphdb.teaching import review, screens
from morphdb.teaching.estimate import estimate
from morphdb.teaching.store import all_answers
from morphdb.using.model_file import ModelFile

Json = dict[str, Any]
Examples = Mapping[str, list[str]]
_LISTED_ANSWERS = 100
_SENTENCE_END = re.compile(r"(?<=\w[.!?।؟])\s+(?=\w)|\n")


def example_sentences(model: ModelFile, texts: Iterable[pl.Series]) -> Examples:
    found: dict[str, list[str]] = {}
    for lines in texts:
        found = dict(model.rows("teaching/examples", lines=lines.to_frame("text")).rows()) | found
    return found


def screen(state: State, examples: Examples) -> Json:
    asked = screens.next_screen(state.words)
    offered = state.model.rows("teaching/options", asked=asked.select("word"))
    cards = asked.join(offered, on="word", maintain_order="left").drop("lemma").to_dicts()
    answers = all_answers(state.model)
    rule = screens.next_rule(
        state.words, set(answers.filter(source="rule")["word"]) | set(answers.filter(source="skip")["word"])
    )
    progress = estimate(state.words, state.verdicts)
    return {
        "cards": [card | {"sentences": examples.get(card["word"], [])} for card in cards],
        "rule": rule and rule._asdict(),
        "progress": progress and progress._asdict(),
        "answers": len(answers.remove(pl.col("source").is_in(["skip", "markers"]))),
    }


def answers(state: State, search: str) -> Json:
    rows = review.reviewed(state.model)
    columns = pl.col("word", "lemma", "stem", "gloss").str.to_lowercase()
    rows = rows.filter(pl.any_horizontal(columns.str.contains(search.strip().lower(), literal=True)))
    shown = rows.head(_LISTED_ANSWERS).with_columns(is_odd=pl.col("discord") >= review.ODD)
    return {"rows": shown.to_dicts(), "more": len(rows) - len(shown)}


def paragraph(state: State, text: str) -> Json:
    """A row for each item between spaces. The speaker's own answers show before the model has taken them."""
    sentences = [" ".join(tokens) for part in _SENTENCE_END.split(text) if (tokens := part.split())]
    lines = pl.DataFrame({"text": sentences}, {"text": pl.String}).with_row_index("id")
    items: dict[tuple[int, int], Json] = {
        (number, position): {"token": token, "sentence": sentence, "position": position, "words": []}
        for number, sentence in enumerate(sentences)
        for position, token in enumerate(sentence.split(), 1)
    }
    lemmas = {entry.word: entry.lemma for entry in state.waiting if entry.lemma}
    cuts = {entry.word: entry.more.get("morphs") for entry in state.waiting if entry.source == "correct"}
    for number, position, word, guess, morphs in state.model.rows("teaching/paragraph", lines=lines).rows():
        found = {"word": word, "guess": lemmas.get(word, guess), "morphs": cuts.get(word) or morphs}
        items[number, position]["words"].append(found)
    if state.model.table("morphemes", "morpheme"):
        glossed = all_answers(state.model).filter(pl.col("sentence").is_in(sentences))
        given = {
            (row["sentence"], row["position"]): ("".join(row["morphs"]), row["gloss"])
            for row in glossed.to_dicts()
        }
        for number, position, morphemes, gloss in state.model.rows(
            "teaching/interlinear", lines=lines
        ).rows():
            item = items[number, position]
            item["morphemes"], item["gloss"] = given.get((item["sentence"], position), (morphemes, gloss))
    return {"items": list(items.values())}
