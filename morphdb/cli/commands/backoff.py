import shlex
import sys
from typing import TYPE_CHECKING, Any

import click

import morphdb
from morphdb.cli import options

if TYPE_CHECKING:
    from morphdb.using.backoff.analyser import Analyser


@click.command()
@options.model
@click.argument("file", default="-")
@click.option("--lexicon", metavar="FILE", help="Analyse with a list or table of words, or words and roots.")
@click.option("--table", metavar="NAME", help="The lexicon's table, or a SELECT, if it is a DuckDB file.")
@click.option(
    "--hunspell", metavar="DICTIONARY", help="Analyse with Hunspell and a dictionary, such as te_IN."
)
@click.option(
    "--command",
    "program",
    metavar="'PROGRAM ARG...'",
    help="Analyse with a program that reads a word a line. Quotes group an argument; no shell is run.",
)
@click.option(
    "--prints",
    type=click.Choice(["accepted", "roots", "rejected"]),
    help="The program's lines: known words, each with a root or not (the default); "
    "words and roots, where a word alone is unknown; or unknown words.",
)
@click.option("--timeout", type=float, metavar="SECONDS", help="How long a program may take over a batch.")
@options.method
@options.encoding
def command(model_path: str, file: str, method: str | None, encoding: str | None, **choice: Any) -> None:
    """Give each word's root by another analyser, trying candidate stems where it fails.

    FILE, or standard input, has a word a line. Prints the word, its root and the root's source:
    analyser, stem or restored. Both are empty if nothing is recognised.
    """
    import polars as pl

    from morphdb.cli.word_lines import print_results

    analyser = _analyser(encoding=encoding, **choice)
    sources = [pl.Series(dtype=pl.String)]

    def analyse(words: pl.Series) -> pl.Series:
        found = model.backoff(words, analyser, method)
        sources.append(found.filter(pl.col("word") != "")["source"])
        return found["root"].fill_null("") + "\t" + found["source"].fill_null("")

    with morphdb.open(model_path) as model:
        print_results(file, encoding, analyse)
    if len(source := pl.concat(sources)):
        before, after = (source == "analyser").sum() / len(source), source.count() / len(source)
        click.echo(
            f"recognised {before:.1%} of {len(source)} word(s), and {after:.1%} with back-off", err=True
        )


def _analyser(
    lexicon: str | None,
    table: str | None,
    hunspell: str | None,
    program: str | None,
    prints: str | None,
    timeout: float | None,
    encoding: str | None,
) -> "Analyser":
    from morphdb.using.backoff import Command, Hunspell, Lexicon
    from morphdb.using.backoff.command import TIMEOUT

    if [lexicon, hunspell, program].count(None) != 2:
        raise click.UsageError("give one analyser: --lexicon, --hunspell or --command")
    if table is not None and lexicon is None:
        raise click.UsageError("--table goes with --lexicon")
    if prints is not None and program is None:
        raise click.UsageError("--prints goes with --command")
    timeout = TIMEOUT if timeout is None else timeout
    if lexicon is not None:
        return Lexicon(lexicon, table=table, encoding=encoding)
    if hunspell is not None:
        return Hunspell(hunspell, timeout=timeout)
    return Command(_arguments(program or ""), prints=prints or "accepted", timeout=timeout)


def _arguments(program: str) -> list[str]:
    words = shlex.shlex(program, posix=True)
    words.whitespace_split, words.commenters = True, ""
    if sys.platform == "win32":
        # On Windows a backslash separates the folders of a path, so it must not escape the next character.
        words.escape = ""
    try:
        return list(words)
    except ValueError as error:
        raise click.BadParameter(str(error).lower(), param_hint="--command") from None
