"""The dialogue of `morphdb teach`. It reads whole lines, so that any keyboard and input method works."""

import logging
import signal
import sys
import threading
import unicodedata
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress

from morphdb.errors import InputError, MorphdbWarning
from morphdb.reading.lists.answers import ACCEPT, SKIP, WITHDRAW
from morphdb.system.interrupts import raising_interrupts, stop_reads_at_ctrl_c, waking_up
from morphdb.system.progress import log
from morphdb.teaching.judge import Judge
from morphdb.teaching.rounds import Question, Rounds

_ITSELF, _BACK, _STOP, _INSIST = "=", "<", ".", "!"
_KEYS = f"Enter accepts, {_ITSELF} the word itself, {SKIP} skips, {_BACK} goes back, {_STOP} stops"
# What the same keys give on Arabic, Urdu, Indian and East Asian keyboards. NFKC undoes the full-width forms.
_OTHER_KEYBOARDS = {"؟": SKIP, "۔": _STOP, "।": _STOP, "。": _STOP, "《": _BACK}
# The share of right guesses is of this many answers.
_RECENT = 20


class Dialogue:
    def __init__(self, rounds: Rounds, judge: Judge, earlier: Mapping[str, str]) -> None:
        """`earlier` are the answers of other sittings that are being reviewed."""
        self._rounds, self._judge, self._earlier = rounds, judge, earlier
        self._shown: list[Question] = []
        self._answers: dict[str, str | None] = {}
        self._warned: set[str] = set()

    def run(self) -> None:
        """Asks until the user stops, and then stores the last answers. It does that after Ctrl-C too."""
        stop_reads_at_ctrl_c()
        if hasattr(sys.stdin, "reconfigure"):
            sys.stdin.reconfigure(errors="replace")
        print(f"Type each word's lemma, the form that a dictionary lists.\n{_KEYS}.")
        # A round must print nothing into the line that is being typed, so its warnings wait for a pause.
        holding = warnings.catch_warnings(record=True, action="always", category=MorphdbWarning)
        with _without_progress(), holding as held:
            try:
                with raising_interrupts():
                    self._converse(held)
            except KeyboardInterrupt:
                print()
                self._finish(held)
                raise
            self._finish(held)

    def _converse(self, held: list[warnings.WarningMessage]) -> None:
        place = 0
        while True:
            if place == len(self._shown) and (question := self._rounds.next_question()):
                self._shown.append(question)
            self._show_warnings(held)
            if place == len(self._shown):
                print("\nThere is no word left to ask about.")
                return
            key = self._ask(self._shown[place], place + 1)
            if key == _STOP:
                return
            place = max(0, place - 1) if key == _BACK else place + 1

    def _ask(self, question: Question, number: int) -> str:
        """Records the answer, if one is given. Returns the key that was typed."""
        word, guess, forms = question
        print(f"\n{self._status()}\n{number}. {word}" + (f"   (also {', '.join(forms)})" if forms else ""))
        if earlier := self._answers.get(word, self._earlier.get(word)):
            print(
                f"   You said {earlier}. Enter keeps it, {WITHDRAW} withdraws it, {ACCEPT} takes the guess."
            )
        offered, doubted = guess, None
        while True:
            if (line := _read_line(f"   lemma [{offered}]: ")) is None:
                print()
                return _STOP
            key = _key_of(typed := line.strip())
            if key in (_BACK, _STOP) or (earlier and not typed and offered == guess):
                return key
            # A skip would leave an earlier lemma in the model.
            skip = SKIP if earlier in (None, SKIP) else None
            meanings = {"": offered, ACCEPT: guess, _ITSELF: word, SKIP: skip, WITHDRAW: None}
            meanings |= {_INSIST: doubted} if doubted else {}
            lemma = meanings.get(key, typed)
            if lemma is None or lemma in (SKIP, word):
                return self._record(word, lemma, key)
            try:
                lemma = self._judge.spelling(word, lemma, self._answers)
            except InputError as error:
                print(f"   {error}.\n   {_KEYS}.")
                continue
            if key in meanings or lemma in (word, guess) or self._judge.is_likely(word, lemma, self._answers):
                # `morph_headword` shows the capital of Haus.
                return self._record(word, typed if typed == lemma.capitalize() else lemma, key)
            doubted, meant = lemma, self._judge.meant(word, lemma)
            offered, hint = meant or guess, f" Did you mean {meant}?" if meant else ""
            print(f"   {lemma} is an unlikely lemma for {word}.{hint} Type {_INSIST} to keep {lemma}.")
            print(f"   {_KEYS}.")

    def _record(self, word: str, lemma: str | None, key: str) -> str:
        self._rounds.record(word, lemma)
        self._answers[word] = lemma
        return key

    def _status(self) -> str:
        answers = ((question.guess, self._answers.get(question.word)) for question in self._shown)
        recent = [guess == lemma.lower() for guess, lemma in answers if lemma and lemma != SKIP][-_RECENT:]
        right = f"{sum(recent)} of the last {len(recent)} guesses were right; " if recent else ""
        return f"{right}{self._rounds.settled:.1%} of the corpus is settled"

    def _show_warnings(self, held: list[warnings.WarningMessage]) -> None:
        while held:
            if (message := str(held.pop(0).message)) not in self._warned:
                self._warned.add(message)
                print(f"morphdb: warning: {message}", file=sys.stderr)

    def _finish(self, held: list[warnings.WarningMessage]) -> None:
        with _killed_by_ctrl_c():
            if self._answers:
                print("\nStoring the answers. Ctrl-C leaves that to the next `morphdb teach`.", flush=True)
            self._rounds.finish()
        self._show_warnings(held)
        given = sum(lemma not in (None, SKIP) for lemma in self._answers.values())
        print(f"{given} answer(s); {self._status()}")


def _read_line(prompt: str) -> str | None:
    """None at the end of the input."""
    # Once it is imported, it lets `input` edit the line. A Windows console does that by itself.
    with suppress(ImportError):
        import readline  # noqa: F401
    if sys.stdin:
        with suppress(EOFError), waking_up():
            return input(prompt)
    return None


def _key_of(typed: str) -> str:
    key = unicodedata.normalize("NFKC", typed)
    return _OTHER_KEYBOARDS.get(key, key)


@contextmanager
def _without_progress() -> Iterator[None]:
    level = log.level
    log.setLevel(logging.WARNING)
    try:
        yield
    finally:
        log.setLevel(level)


@contextmanager
def _killed_by_ctrl_c() -> Iterator[None]:
    """A round's thread cannot be interrupted. A kill is safe, since the model is replaced in one step."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)
