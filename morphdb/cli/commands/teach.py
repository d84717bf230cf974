import re
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

import morphdb
from morphdb.cli import options

if TYPE_CHECKING:
    import polars as pl

    from morphdb.teaching.journal import Journal


@click.command()
@options.model
@click.option("--ask", metavar="N", type=click.IntRange(1), help="Write a sheet of N questions.")
@click.option("-o", "--output", metavar="FILE", help="The sheet to write: .csv, .tsv or .xlsx.")
@click.option("--answers", metavar="FILE", help="Take a sheet that was filled in, or any file of lemmas.")
@click.option("--among", metavar="FILE", help="Ask only about the words that this file lists.")
@options.encoding
@options.columns
@options.force
def command(
    model_path: str,
    ask: int | None,
    output: str | None,
    answers: str | None,
    among: str | None,
    encoding: str | None,
    columns: str | None,
    force: bool,
) -> None:
    """Answer the model's questions about lemmas, in the terminal or by way of a spreadsheet."""
    from morphdb.reading.text.lines import read_lines
    from morphdb.teaching.journal import journal_path, open_journal
    from morphdb.teaching.sheets import HOW_TO_ANSWER, write_questions

    if (ask is None) != (output is None):
        raise click.UsageError("give --ask N together with -o FILE")
    if columns is not None and answers is None:
        raise click.UsageError("--columns names the columns of --answers FILE")
    if among is not None and answers is not None and ask is None:
        raise click.UsageError("--among limits the questions, and --answers alone asks none")
    # If there is no model at the path, this says why before a journal is started beside it.
    morphdb.open(model_path).close()
    words = None if among is None else re.findall(r'[^\s,;"]+', "\n".join(read_lines(among, encoding)))
    if ask is None and answers is None:
        _in_terminal(model_path, words)
        return
    if journal_path(model_path).exists():
        with open_journal(model_path) as journal:
            _take_up(journal, model_path)
    if answers is not None:
        morphdb.teach(model_path, answers, encoding=encoding, columns=columns)
    questions, settled = _survey(model_path, words, ask or 0)
    if output is not None:
        write_questions(questions, output, model=Path(model_path), force=force)
        click.echo(f"{output}: {len(questions)} question(s). {HOW_TO_ANSWER}")
    click.echo(f"{settled:.1%} of the corpus is settled")


def _in_terminal(model_path: str, among: list[str] | None) -> None:
    from morphdb.teaching.journal import open_journal
    from morphdb.teaching.rounds import Rounds
    from morphdb.teaching.terminal import Dialogue

    with open_journal(model_path) as journal:
        _take_up(journal, model_path)
        rounds = Rounds(journal, partial(morphdb.teach, model_path), partial(_survey, model_path, among))
        with morphdb.open(model_path) as model:
            Dialogue(rounds, partial(_one_word, model)).run()


def _take_up(journal: "Journal", model_path: str) -> None:
    from morphdb.teaching.rounds import store_now

    if journal.answers:
        click.echo(f"taking up {len(journal.answers)} answer(s) from {journal.path}", err=True)
        store_now(journal, journal.answers, partial(morphdb.teach, model_path))


def _survey(model_path: str, among: list[str] | None, n: int) -> tuple["pl.DataFrame", float]:
    with morphdb.open(model_path) as model:
        return model.questions(n, among), model.settled()


def _one_word(model: "morphdb.Model", typed: str) -> str | None:
    word, tokens = model.sql("SELECT morph_normalise($typed), morph_tokenize($typed)", {"typed": typed}).row(
        0
    )
    return word if tokens == [word] and any(map(str.isalpha, word)) else None
