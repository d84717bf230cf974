from typing import Any

import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("gold")
@options.method
@click.option(
    "--kind", metavar="segments|lemmas|labels|chains", help="What GOLD holds, if not to be detected."
)
@options.encoding
@options.columns
def command(model_path: str, gold: str, **settings: Any) -> None:
    """Score a model against a gold file."""
    with morphdb.open(model_path) as model:
        scores = morphdb.evaluate(model, gold, **settings)
    # Only chains have the score Cor. They are scored in fractions, which need more digits than percentages.
    digits = 3 if "Cor" in scores else 1
    click.echo(" ".join(f"{name} {score:.{digits}f}" for name, score in scores.items()))
