from typing import Any

import click

import morphdb
from morphdb.cli import options


@click.command()
@click.argument("inputs", metavar="INPUT...", nargs=-1, type=click.Path(readable=False))
@click.option("-o", "--output", metavar="MODEL", required=True, help="The model file to write.")
@click.option("--method", "methods", metavar="NAME|all", multiple=True, help="Learn this method too.")
@options.wordlist
@options.text_column
@options.encoding
@options.query
@options.tier
@click.option("--annotations", metavar="FILE", help="Segmented words to keep and to generalise from.")
@click.option("--lemmas", metavar="FILE", help="Known lemmas to keep and to generalise from.")
@options.glossed
@options.gloss_tiers
@options.columns
@options.trust
@click.option("--weights", metavar="FILE", help="Refitted weights for grouping forms, in place of ours.")
@click.option("--clusters", metavar="FILE", help="Your own word classes: `word<TAB>class` a line.")
@click.option("--seed", type=int, help="Seed for the random steps.")
@options.settings
@options.memory_limit
@options.force
def command(inputs: tuple[str, ...], output: str, **settings: Any) -> None:
    """Learn a model from text, word lists or count shards."""
    from morphdb.cli.findings import summary

    if not inputs and not settings["glossed"]:
        raise click.UsageError("Missing argument 'INPUT...'.")
    with morphdb.learn(options.sources(inputs), output, **settings) as model:
        click.echo(summary(model, output))
