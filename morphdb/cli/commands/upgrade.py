import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
def command(model_path: str) -> None:
    """Store a model from an earlier release in today's format."""
    morphdb.upgrade(model_path)
