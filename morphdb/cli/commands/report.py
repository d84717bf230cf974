import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.option("-o", "--output", metavar="FILE", required=True, help="The HTML file to write.")
@click.option("--words", type=int, metavar="N", help="Let the search box know the N most frequent words.")
@options.all_words
@options.force
def command(model_path: str, output: str, words: int | None, all_words: bool, force: bool) -> None:
    """Write a page for exploring a model. It is one file, and works offline."""
    with morphdb.open(model_path) as model:
        model.report(output, words=words, all_words=all_words, force=force)
