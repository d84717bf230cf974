"""How often the check of answers refuses a real speaker's, and how often it catches them reversed."""

from collections.abc import Iterator

import polars as pl

import morphdb
from benchmarks.harness import mean_of_scores, print_table
from benchmarks.left_out import Trial, trial_parser, trials
from fitting.lemmas import has_speaker, read_gold
from morphdb.errors import InputError
from morphdb.reading.lists.answers import as_answers
from morphdb.storage.database import open_read_only
from morphdb.teaching.checks import model_beliefs, refuse_circles, refuse_mistakes, with_beliefs
from morphdb.teaching.likeness import spelt

# Every length is tried up to here, and then lengths that grow by a tenth.
_EVERY_LENGTH = 100
_REVERSED_LENGTHS = (10, 20, 50, 200, None)
_SHUFFLES = 3


def _is_refused(said: pl.DataFrame) -> bool:
    try:
        refuse_circles(said, said.clear())
        refuse_mistakes(said, said.clear())
    except InputError:
        return True
    return not said["is_one_word"].all()


def _lengths(rows: int) -> Iterator[int]:
    length = 5
    while length < rows:
        yield length
        length += 1 if length < _EVERY_LENGTH else length // 10
    yield rows


def _orders(said: pl.DataFrame, model: morphdb.Model) -> list[pl.DataFrame]:
    """As in the file, the commonest first, as the model would ask, and shuffled."""
    asked = model.questions(len(said), among=said["word"]).select("word")
    return [
        said,
        said.sort(pl.col("count").fill_null(0), "word", descending=True),
        asked.join(said, on="word", maintain_order="left").select(said.columns),
        *(said.sample(fraction=1, shuffle=True, seed=seed) for seed in range(_SHUFFLES)),
    ]


def row(trial: Trial) -> list[object]:
    speaker = read_gold(trial.language).speaker
    with trial.learn() as model, open_read_only(model.path) as connection:
        beliefs = model_beliefs(connection)
        real, reverse = (
            with_beliefs(spelt(connection, as_answers(pairs, "teach")), beliefs)
            for pairs in (speaker, speaker.select(word="lemma", lemma="word"))
        )
        refusals = [
            _is_refused(order.head(n)) for order in _orders(real, model) for n in _lengths(len(order))
        ]
    samples = [reverse.sample(fraction=1, shuffle=True, seed=seed) for seed in range(10)]
    caught = ([_is_refused(sample[:length]) for sample in samples] for length in _REVERSED_LENGTHS)
    return [trial.label, len(refusals), sum(refusals), *(100 * sum(found) / len(found) for found in caught)]


def main() -> None:
    rows = [row(trial) for trial in trials(trial_parser(__doc__).parse_args()) if has_speaker(trial.language)]
    _, tried, refused, *caught = zip(*rows, strict=True)
    header = [
        "",
        "real files",
        "refused",
        *(f"reversed, {length or 'all'} rows" for length in _REVERSED_LENGTHS),
    ]
    total = ["all", sum(tried), sum(refused), *map(mean_of_scores, caught)]
    print_table("Refusals, and the percentage of reversed files caught.", header, [*rows, total], digits=0)


if __name__ == "__main__":
    main()
