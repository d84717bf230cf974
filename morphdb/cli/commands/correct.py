from typing import Any

import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("word")
@click.option("--morphs", metavar='"A B"', help="The word's morphs, with spaces between.")
@click.option("--stem", metavar="STEM", help="The word's stem.")
@click.option("--undo", is_flag=True, help="Forget the word's correction.")
def command(model_path: str, word: str, **correction: Any) -> None:
    """Correct one word's cuts or stem, without learning again."""
    morphdb.correct(model_path, word, **correction)
    with morphdb.open(model_path) as model:
        click.echo(f"{word}\t{' '.join(model.segment(word)[0])}\t{model.stem(word)[0]}")
