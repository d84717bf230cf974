import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.argument("file", default="-")
@options.method
@options.encoding
def command(model_path: str, file: str, method: str | None, encoding: str | None) -> None:
    """Give each word's stem. FILE, or standard input, has a word a line."""
    from morphdb.cli.word_lines import print_results

    with morphdb.open(model_path) as model:
        print_results(file, encoding, lambda words: model.stem(words, method))
