import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("query")
def command(model_path: str, query: str) -> None:
    """Run a read-only query on a model."""
    from morphdb.cli.tables import format_table

    with morphdb.open(model_path) as model:
        click.echo(format_table(model.sql(query)))
