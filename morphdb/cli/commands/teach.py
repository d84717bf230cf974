import re
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

import morphdb
from morphdb.cli import options

if TYPE_CHECKING:
    import polars as pl


@click.command()
@options.model
@click.argument("pairs", metavar="[WORD=LEMMA]...", nargs=-1)
@click.option("--ask", metavar="N", type=click.IntRange(1), help="Write a sheet of N questions.")
@click.option("-o", "--output", metavar="FILE", help="The sheet to write: .csv, .tsv or .xlsx.")
@click.option("--answers", metavar="FILE", help="Take a sheet that was filled in, or any file of lemmas.")
@click.option("--among", metavar="FILE", help="Ask only about the words that this file lists.")
@click.option("--undo", is_flag=True, help="Take back the last sitting or import.")
@click.option("--review", is_flag=True, help="Go through the earlier answers, the oddest first.")
@options.glossed
@options.gloss_tiers
@options.trust
@options.encoding
@options.columns
@options.force
def command(
    model_path: str,
    pairs: tuple[str, ...],
    ask: int | None,
    output: str | None,
    answers: str | None,
    among: str | None,
    undo: bool,
    review: bool,
    glossed: tuple[str, ...],
    gloss_tiers: str | None,
    trust: bool,
    encoding: str | None,
    columns: str | None,
    force: bool,
) -> None:
    """Answer the model's questions about lemmas, in the terminal or by way of a spreadsheet."""
    from morphdb.reading.text.lines import read_lines
    from morphdb.teaching.editing import store_journal
    from morphdb.teaching.sheets import HOW_TO_ANSWER, write_questions

    if (ask is None) != (output is None):
        raise click.UsageError("give --ask N together with -o FILE")
    if pairs and (answers is not None or not all(re.fullmatch(r".+=.+", pair) for pair in pairs)):
        raise click.UsageError("give answers either as WORD=LEMMA or by --answers FILE")
    given = dict(pair.split("=", 1) for pair in pairs) or answers
    has_answers = given is not None or bool(glossed)
    if review and (has_answers or undo or ask or among):
        raise click.UsageError("--review takes no other flag")
    if columns is not None and not has_answers:
        raise click.UsageError("--columns names the columns of --answers FILE")
    if among is not None and (undo or has_answers) and ask is None:
        raise click.UsageError("--among limits the questions, and --answers alone asks none")
    if undo and has_answers:
        raise click.UsageError("give either --undo or --answers FILE")
    if trust and given is None:
        raise click.UsageError("--trust applies to --answers FILE")
    # If there is no model at the path, this says why before a journal is started beside it.
    morphdb.open(model_path).close()
    words = None if among is None else re.findall(r'[^\s,;"]+', "\n".join(read_lines(among, encoding)))
    if ask is None and not has_answers and not undo:
        _in_terminal(Path(model_path), words, review=review)
        return
    if undo or has_answers:
        morphdb.teach(
            model_path,
            given,
            glossed=glossed or None,
            gloss_tiers=gloss_tiers,
            undo=undo,
            trust=trust,
            encoding=encoding,
            columns=columns,
        )
    store_journal(Path(model_path))
    questions, settled = _survey(model_path, words, ask or 0)
    if output is not None:
        write_questions(questions, output, model=Path(model_path), force=force)
        click.echo(f"{output}: {len(questions)} question(s). {HOW_TO_ANSWER}")
    click.echo(f"{settled:.1%} of the corpus is settled")


def _in_terminal(path: Path, among: list[str] | None, *, review: bool) -> None:
    from morphdb.teaching.editing import store_journal
    from morphdb.teaching.journal import Journal
    from morphdb.teaching.judge import Judge
    from morphdb.teaching.review import earlier_lemmas
    from morphdb.teaching.rounds import Rounds
    from morphdb.teaching.terminal import Dialogue
    from morphdb.using.model_file import ModelFile

    with (journal := Journal(path)).locked():
        store_journal(path)
        journal.discard()
        try:
            with closing(ModelFile(path)) as model:
                earlier = earlier_lemmas(model) if review else {}
                survey = partial(_survey_answers, path, earlier) if review else partial(_survey, path, among)
                Dialogue(Rounds(journal, partial(store_journal, path), survey), Judge(model), earlier).run()
        finally:
            journal.discard()


def _survey(model_path: str | Path, among: list[str] | None, n: int) -> tuple["pl.DataFrame", float]:
    with morphdb.open(model_path) as model:
        return model.questions(n, among), model.settled()


def _survey_answers(path: Path, earlier: dict[str, str], n: int) -> tuple["pl.DataFrame", float]:
    import polars as pl

    rows = pl.DataFrame(list(earlier.items())[:n], dict.fromkeys(["word", "guess"], pl.String), orient="row")
    return rows.with_columns(forms=pl.lit([])), _survey(path, None, 0)[1]
