"""Right lemmas in running text as a simulated speaker answers the model's questions, beside the peers."""

import shutil
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import polars as pl

import morphdb
from benchmarks import left_out, peers
from benchmarks.harness import mean_of_scores, print_table
from benchmarks.stems import f1
from benchmarks.teaching_curve import draw_curve
from fitting.corpora import Language
from fitting.lemmas import Gold, examples_of, fit_lemmas, fitted_languages, has_speaker, read_gold
from morphdb.reading.lists.answers import read_answers
from morphdb.teaching.editing import editing
from morphdb.teaching.teach import store_answers

# The number of answers after each round.
ROUNDS = (0, 50, 100, 200, 400, 700, 1000)
_SHOWN_ROUNDS = (0, 200, 1000)
# The ranker is fitted once for each fold of languages, without them.
_FOLDS = 3
# Languages of several families and scripts, each with a good dictionary to compare with.
HEADLINE = ("eng", "deu", "fra", "rus", "ces", "tur", "fin", "ara", "hin")
Scores = dict[str, float | None]
Lemmatiser = Callable[[Sequence[str]], Sequence[str]]


def right_lemmas(tokens: pl.DataFrame, lemmatiser: Lemmatiser) -> float:
    """The percentage of the running words that get their gold lemma."""
    is_right = tokens["lemma"] == pl.Series(lemmatiser(tokens["word"].to_list()))
    return 100 * float(tokens.filter(is_right)["count"].sum()) / float(tokens["count"].sum())


def rounds(
    path: Path, gold: Gold, weights: pl.DataFrame, sizes: Sequence[int] = ROUNDS
) -> Iterator[tuple[morphdb.Model, dict[str, str]]]:
    """Teaches the model at `path`, and gives it with the answers so far after each round."""
    speaker, answers = dict(gold.speaker.rows()), dict[str, str]()
    for size in sizes:
        with morphdb.open(path) as model:
            asked = model.questions(size - len(answers), among=list(speaker))["word"]
        answers |= (new := {word: speaker[word] for word in asked if word in speaker})
        with editing(path, "teaching", weights) as connection:
            store_answers(connection, read_answers(new))
        with morphdb.open(path) as model:
            yield model, answers


def _scores(language: Language, gold: Gold, model: morphdb.Model, answers: Mapping[str, str]) -> Scores:
    words = gold.tokens["word"].unique().to_list()
    ours = dict(zip(words, model.lemma(words), strict=True))
    unasked = gold.tokens.filter(~pl.col("word").is_in(pl.Series(list(answers), dtype=pl.String).implode()))
    lemmatisers: dict[str, Lemmatiser | None] = {
        "morphdb": lambda words: [ours[word] for word in words],
        "the word itself": list,
        "look-up of the answers": lambda words: [answers.get(word, word) for word in words],
        "lemmy": peers.lemmy(answers),
        "simplemma": peers.simplemma(language.folder.name),
    }
    return {
        **{name: found and right_lemmas(gold.tokens, found) for name, found in lemmatisers.items()},
        **{f"unasked: {name}": found and right_lemmas(unasked, found) for name, found in lemmatisers.items()},
        "stem F1": f1(language, "lemmas", model.stem),
        "stem F1 of common words": f1(language, "common-lemmas", model.stem),
    }


def curve(language: Language, learnt: Path, weights: pl.DataFrame) -> pl.DataFrame:
    """A row of scores for each round. `learnt` is the language's model, which is left as it is."""
    gold, path = read_gold(language), Path(shutil.copyfile(learnt, learnt.with_suffix(".taught.duckdb")))
    found = (_scores(language, gold, *state) for state in rounds(path, gold, weights))
    rows = [
        {"language": language.name, "answers": size, **row} for size, row in zip(ROUNDS, found, strict=True)
    ]
    path.unlink()
    return pl.DataFrame(rows).cast({pl.Null: pl.Float64})


def fold_of(language: Language, fitted: Sequence[Language]) -> int:
    """A language that the ranker is never fitted on may take any fold's weights."""
    return fitted.index(language) % _FOLDS if language in fitted else 0


def fold_weights(data: Path, trials: Sequence[left_out.Trial]) -> list[pl.DataFrame]:
    """For each trial, a ranker that was fitted without its language."""
    fitted = fitted_languages(data, trials[0].language.models)
    examples = {language: examples_of(language) for language in fitted}
    weights = {
        fold: fit_lemmas(part for one in fitted if fold_of(one, fitted) != fold for part in examples[one])
        for fold in {fold_of(trial.language, fitted) for trial in trials}
    }
    return [weights[fold_of(trial.language, fitted)] for trial in trials]


def print_scores(scores: pl.DataFrame, headline: Sequence[str]) -> None:
    """`headline` names the languages that get a mean of their own."""

    def table(title: str, columns: Sequence[tuple[str, int]]) -> None:
        found = {
            name: [rows.filter(answers=size)[column].item() for column, size in columns]
            for (name,), rows in scores.group_by("language", maintain_order=True)
        }
        means = [
            [label, *map(mean_of_scores, zip(*map(found.get, names), strict=True))]
            for label, names in (("mean of the headline languages", headline), ("mean of all", found))
        ]
        header = ["", *(f"{column.removeprefix('unasked: ')}, {size}" for column, size in columns)]
        print_table(title, header, [*([name, *row] for name, row in found.items()), *means])

    def at_rounds(*names: str, sizes: Sequence[int] = _SHOWN_ROUNDS) -> list[tuple[str, int]]:
        return [(name, size) for name in names for size in sizes]

    taught = at_rounds("look-up of the answers", "lemmy", sizes=ROUNDS[-1:])
    lemmas = [("the word itself", 0), *at_rounds("morphdb"), *taught, ("simplemma", 0)]
    table("Right lemmas in running text, by the number of answers.", lemmas)
    unasked = (f"unasked: {name}" for name in ("the word itself", "morphdb", "lemmy", "simplemma"))
    table("The same among the words that were never asked.", at_rounds(*unasked, sizes=_SHOWN_ROUNDS[1:]))
    table("Stems.", at_rounds("stem F1", "stem F1 of common words"))


def main() -> None:
    parser = left_out.trial_parser(__doc__)
    parser.add_argument("--picture", type=Path, help="draw the mean curve of the headline languages here")
    arguments = parser.parse_args()
    trials = [trial for trial in left_out.trials(arguments) if has_speaker(trial.language)]
    curves = []
    for trial, weights in zip(trials, fold_weights(arguments.data, trials), strict=True):
        print(f"teaching {trial.label}", file=sys.stderr)
        with trial.learn() as model:
            curves.append(curve(trial.language, model.path, weights))
    scores = pl.concat(curves)
    names = [trial.language.name for trial in trials]
    headline = [name for name in names if name in HEADLINE] or names
    print_scores(scores, headline)
    if arguments.picture:
        draw_curve(scores.filter(pl.col("language").is_in(headline)), arguments.picture)


if __name__ == "__main__":
    main()
