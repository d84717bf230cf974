"""Checks what the page sends, and turns it into statements for the journal."""

from dataclasses import dataclass, field

from morphdb import leipzig
from morphdb.errors import InputError
from morphdb.reading.lists.answers import ACCEPT, SKIP, WITHDRAW, read_answers
from morphdb.serving.sitting import State
from morphdb.teaching import likeness
from morphdb.teaching.checks import checked
from morphdb.teaching.corrections import spelt_morphs
from morphdb.teaching.journal import Statement
from morphdb.teaching.judge import Judge
from morphdb.teaching.screens import ARROW
from morphdb.teaching.store import all_answers


class Refusal(InputError):
    """`reason` names a message in the page's words. The speaker may insist on what is `unlikely`."""

    def __init__(self, reason: str, words: list[str], detail: str = "") -> None:
        super().__init__(detail)
        self.reason, self.words = reason, words


@dataclass
class Card:
    """A word of a screen, as the speaker left it. `lemma` is None if they do not know."""

    word: str
    guess: str
    lemma: str | None
    percent: int
    forms: list[str] = field(default_factory=list)
    struck: list[str] = field(default_factory=list)


def of_screen(state: State, cards: list[Card], *, insist: bool) -> list[Statement]:
    """A guess that was left alone undoes no answer and no strike, which another tab may have given."""
    closed = set(state.words.remove("is_open")["word"])
    rules = {*all_answers(state.model).filter(source="rule")["word"]}
    changed = {card.word: card.lemma for card in cards if card.lemma is not None and card.lemma != card.guess}
    kept = {
        word: card.guess
        for card in cards
        if card.lemma == card.guess
        for word in (card.word, *card.forms)
        if word not in closed and word not in card.struck and _strike(word, card) not in rules
    }
    _check_lemmas(state, changed, kept, insist=insist)
    verdicts = {
        card.word: {"verdict": [card.percent, card.lemma.lower() == card.guess.lower()]}
        for card in cards
        if card.lemma is not None and card.word not in closed
    }
    return [
        *(Statement(word, lemma, verdicts.get(word, {})) for word, lemma in (kept | changed).items()),
        *(Statement(card.word, SKIP) for card in cards if card.lemma is None and card.word not in closed),
        *(of_rule(_strike(form, card), "different") for card in cards for form in card.struck),
    ]


def _strike(form: str, card: Card) -> str:
    return f"{form}{ARROW}{card.guess.lower()}"


def of_rule(pattern: str, answer: str) -> Statement:
    sides = pattern.split(ARROW)
    if answer not in ("same", "different", "skip") or [side.count("*") for side in sides] not in (
        [0, 0],
        [1, 1],
    ):
        raise InputError(f"{pattern!r} and {answer!r} are no rule")
    return Statement(
        pattern, None, {"source": "skip"} if answer == "skip" else {"source": "rule", "gloss": answer}
    )


def of_lemma(state: State, word: str, lemma: str, *, insist: bool) -> Statement:
    _check_lemmas(state, {word: lemma}, {}, insist=insist)
    return Statement(word, lemma)


def of_morphs(state: State, word: str, morphs: str) -> Statement:
    """It keeps a stem that was corrected before."""
    try:
        with state.model.explaining_failures(), state.model.cursor() as cursor:
            word, parts = spelt_morphs(cursor, word, morphs.split())
    except InputError as error:
        raise Refusal("misspelt", [word], str(error)) from None
    stems = all_answers(state.model).filter(source="correct", word=word)["stem"]
    return Statement(word, None, {"source": "correct", "morphs": parts, "stem": next(iter(stems), None)})


def of_gloss(token: str, sentence: str, position: int, morphemes: str, gloss: str) -> Statement:
    morphs = leipzig.with_marks(morphemes.strip())
    if (
        [len(line.split()) for line in (morphemes, gloss)] != [1, 1]
        or len(morphs) != len(leipzig.with_marks(gloss))
        or leipzig.UNKNOWN in gloss
    ):
        raise Refusal("unmatched", [token])
    if sentence.split()[position - 1 : position] != [token]:
        raise InputError(f"{token!r} is not word {position} of its sentence")
    return Statement(
        token,
        None,
        {
            "source": "glossed",
            "morphs": morphs,
            "gloss": gloss.strip(),
            "sentence": sentence,
            "position": position,
        },
    )


def withdrawal(word: str, source: str, sentence: str | None, position: int | None) -> Statement:
    """A statement that says nothing replaces the earlier one of its source."""
    if source not in ("teach", "lemmas", "rule", "correct", "annotations", "glossed"):
        raise InputError(f"no answer has the source {source!r}")
    more = {"source": source, "sentence": sentence, "position": position and int(position)}
    return Statement(word, None, {} if source in ("teach", "lemmas") else more)


def _check_lemmas(state: State, typed: dict[str, str], kept: dict[str, str], *, insist: bool) -> None:
    answers, judge = read_answers(kept | typed), Judge(state.model)
    pending = {entry.word: entry.lemma for entry in state.waiting if entry.source == "teach"}
    with state.model.explaining_failures(), state.model.cursor() as cursor:
        said = likeness.spelt(cursor, read_answers(typed))
        marks = [word for word, lemma in typed.items() if lemma.strip() in ("", ACCEPT, SKIP, WITHDRAW)]
        if unusable := [*marks, *said.remove("is_one_word")["word"]]:
            raise Refusal("unusable", unusable)
        for trust in (True,) if insist else (True, False):
            try:
                checked(cursor, answers, trust=trust, pending=read_answers(pending))
            except InputError as error:
                raise Refusal("circle" if trust else "unlikely", list(typed), str(error)) from None
    if not insist and (
        unlikely := [
            word
            for word, lemma in said.select("word", "lemma").rows()
            if word != lemma and not judge.is_likely(word, lemma, pending)
        ]
    ):
        raise Refusal("unlikely", unlikely)
