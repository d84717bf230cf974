import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("query")
@click.option(
    "--format", "style", type=click.Choice(["table", "csv", "json"]), default="table", help="How to print."
)
def command(model_path: str, query: str, style: str) -> None:
    """Run a read-only query on a model."""
    from morphdb.cli.tables import FORMATS

    with morphdb.open(model_path) as model:
        rows = model.sql(query)
    if rows.width:
        click.echo(FORMATS[style](rows).removesuffix("\n"))
