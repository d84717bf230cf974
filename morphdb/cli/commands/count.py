from typing import Any

import click

import morphdb
from morphdb.cli import options


@click.command()
@options.inputs
@click.option("-o", "--output", metavar="DIR", required=True, help="The shard to write: a folder.")
@click.option("--engine", metavar="duckdb|spark", help="What does the counting. The default is duckdb.")
@options.wordlist
@options.text_column
@options.encoding
@options.query
@options.tier
@options.settings
@options.memory_limit
@options.force
def command(inputs: tuple[str, ...], output: str, engine: str | None, **settings: Any) -> None:
    """Count text into a shard, to learn from later."""
    sources = options.sources(inputs, urls=engine == "spark")
    click.echo(morphdb.count(sources, output, engine=engine, **settings))
