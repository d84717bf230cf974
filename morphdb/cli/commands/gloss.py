from typing import Any

import click

import morphdb
from morphdb.cli import options

_SHOWN_STEMS, _SHOWN_WORDS = 15, 4


@click.command()
@options.model
@click.argument("file", metavar="FILE")
@click.option("-o", "--output", metavar="OUT", required=True, help="The file to write.")
@click.option("--format", metavar="FORMAT", help="toolbox, flextext, eaf, text, html or latex.")
@click.option(
    "--mark-doubts", is_flag=True, help="Put ? after doubtful glosses in Toolbox, FLEx and ELAN too."
)
@options.gloss_tiers
@options.encoding
@options.force
def command(model_path: str, file: str, output: str, **settings: Any) -> None:
    """Fill the empty morpheme and gloss tiers of a Toolbox, FLEx or ELAN file, or gloss plain text."""
    with morphdb.open(model_path) as model:
        unknown = model.gloss(file, output, **settings)
    if len(unknown):
        click.echo(f"{len(unknown)} stem(s) were never glossed. These would help most:")
    for stem, count, words in unknown.head(_SHOWN_STEMS).rows():
        click.echo(f"{count:5}  {stem}  ({', '.join(words[:_SHOWN_WORDS])})")
