"""Right lemmas in running text as a simulated speaker confirms the screens of `morphdb serve`."""

import random
import shutil
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import polars as pl

import morphdb
from benchmarks import left_out
from benchmarks.harness import mean_of_scores, print_table
from benchmarks.teaching import fold_weights, right_lemmas
from fitting.lemmas import Gold, has_speaker, read_gold
from morphdb.reading.lists.answers import as_answers, read_answers
from morphdb.teaching.editing import editing
from morphdb.teaching.estimate import Verdict, estimate
from morphdb.teaching.questions import doubts
from morphdb.teaching.screens import ARROW, next_screen
from morphdb.teaching.teach import store_answers
from morphdb.using.model_file import ModelFile

# The speaker stops at this many corrections or screens, whichever comes first.
_BUDGETS = ((100, 25), (300, 60))
# The page learns after every screen. To save time, this learns only after these, and at each stop.
_LEARNS_AFTER = (1, 2, 3, 5, 7, 10, 14, 19, 32, 40, 50)


class Speaker:
    """One answer in `1 / error_rate` is wrong: a wrong guess is left, or a right one is replaced."""

    def __init__(self, gold: Gold, error_rate: float) -> None:
        self._lemmas, self._error_rate, self._random = dict(gold.speaker.rows()), error_rate, random.Random(0)
        self.answers: dict[str, str] = {}
        self.struck: dict[str, str] = {}
        self.verdicts: list[Verdict] = []
        self.corrections = 0

    def confirm(self, words: pl.DataFrame, budget: int) -> None:
        """It is shown only words that it knows, and answers no rule."""
        unanswered = pl.Series(sorted(self._lemmas.keys() - self.answers.keys()))
        for word, guess, percent, forms in next_screen(words, unanswered).rows():
            if self.corrections >= budget:
                return
            self.answers[word] = lemma = self._answer(word, guess, [word, *forms])
            self.verdicts.append((percent, lemma == guess))
            self.corrections += lemma != guess
            for form in forms if lemma == guess else ():
                if self._answer(form, guess, [form]) == guess:
                    self.answers[form] = guess
                elif self.corrections < budget and self.struck.get(form) != guess:
                    self.struck[form], self.corrections = guess, self.corrections + 1

    def _answer(self, word: str, guess: str, shown: list[str]) -> str:
        lemma = self._lemmas[word]
        if self._random.random() >= self._error_rate:
            return lemma
        return (
            guess
            if guess != lemma
            else next((other for other in shown if other != lemma), lemma[:-1] or lemma)
        )

    def said(self) -> pl.DataFrame:
        rules = pl.DataFrame(
            {"word": [ARROW.join(pair) for pair in self.struck.items()]}, {"word": pl.String}
        )
        return pl.concat(
            [read_answers(self.answers), as_answers(rules.with_columns(gloss=pl.lit("different")), "rule")]
        )


def sitting(
    path: Path, gold: Gold, weights: pl.DataFrame, error_rate: float
) -> Iterator[tuple[float, float | None]]:
    """The true and the estimated percentage at each of the budgets."""

    def survey() -> pl.DataFrame:
        with closing(ModelFile(path)) as model:
            return doubts(model)

    speaker, screen, words = Speaker(gold, error_rate), 0, survey()
    for corrections, screens in _BUDGETS:
        while speaker.corrections < corrections and screen < screens:
            speaker.confirm(words, corrections)
            if (screen := screen + 1) in (*_LEARNS_AFTER, screens) or speaker.corrections >= corrections:
                with editing(path, "teaching", weights) as connection:
                    store_answers(connection, speaker.said())
                words = survey()
        with morphdb.open(path) as model:
            guessed = estimate(words, speaker.verdicts)
            yield (
                right_lemmas(gold.tokens, lambda words: list(model.lemma(words))),
                100 * guessed.right if guessed else None,
            )


def main() -> None:
    parser = left_out.trial_parser(__doc__)
    parser.add_argument("--error-rate", type=float, default=0, help="the share of the answers that are wrong")
    arguments, rows = parser.parse_args(), []
    trials = [trial for trial in left_out.trials(arguments) if has_speaker(trial.language)]
    for trial, weights in zip(trials, fold_weights(arguments.data, trials), strict=True):
        with trial.learn() as model:
            path = Path(shutil.copyfile(model.path, model.path.with_suffix(".taught.duckdb")))
        found = sitting(path, read_gold(trial.language), weights, arguments.error_rate)
        rows.append([trial.label, *(score for pair in found for score in pair)])
        path.unlink()
    header = ["", *(name for size, _ in _BUDGETS for name in (f"{size} corrections", "estimated"))]
    print_table(
        "Right lemmas in running text.",
        header,
        [*rows, ["mean", *map(mean_of_scores, list(zip(*rows, strict=True))[1:])]],
    )


if __name__ == "__main__":
    main()
