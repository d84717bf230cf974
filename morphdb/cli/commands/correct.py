from typing import Any

import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("word", required=False)
@click.option("--morphs", metavar='"A B"', help="The word's morphs, with spaces between.")
@click.option("--stem", metavar="STEM", help="The word's stem.")
@click.option("--keep", is_flag=True, help="The word is its own stem and stays whole, as a brand should.")
@click.option("--undo", is_flag=True, help="Forget the word's correction.")
@click.option("--file", metavar="FILE", help="Many corrections: `word<TAB>stem<TAB>morphs` a line.")
@options.trust
@options.encoding
@options.columns
def command(model_path: str, word: str | None, **correction: Any) -> None:
    """Correct a word's cuts or stem, and so its forms, without learning again."""
    morphdb.correct(model_path, word, **correction)
    if word is not None:
        with morphdb.open(model_path) as model:
            click.echo(f"{word}\t{' '.join(model.segment(word)[0])}\t{model.stem(word)[0]}")
