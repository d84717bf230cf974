import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("word")
def command(model_path: str, word: str) -> None:
    """Show a word's analysis, and the evidence for its stem and for each cut."""
    from morphdb.cli.findings import explanation

    with morphdb.open(model_path) as model:
        click.echo(explanation(model, word))
