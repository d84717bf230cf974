from typing import Any

import click

from morphdb.cli import options


@click.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1, required=True)
@click.option("-o", "--output", metavar="DIR", required=True, help="The shard to write: a folder.")
@click.option("--engine", metavar="duckdb|spark", help="What does the counting. The default is duckdb.")
@options.wordlist
@options.text_column
@options.encoding
@click.option("--query", metavar="SQL", help="The table or SELECT that gives the text of a DuckDB file.")
@options.settings
@options.memory_limit
@options.force
def command(inputs: tuple[str, ...], output: str, **settings: Any) -> None:
    """Count text into a shard, to learn from later."""
    from morphdb.counting import count

    click.echo(count(list(inputs), output, **settings))
