import click

import morphdb
from morphdb.cli import options
from morphdb.cli.word_file import word_file


@click.command()
@options.model
@word_file
@options.method
@click.option("--text", is_flag=True, help="The input is running text: keep it, with stems for words.")
@click.option("--terms", is_flag=True, help="Give what to index for search: the stem, then looser keys.")
@options.encoding
def command(
    model_path: str, file: str, method: str | None, text: bool, terms: bool, encoding: str | None
) -> None:
    """Give each word's stem. FILE, or standard input, has a word a line, or running text."""
    from morphdb.cli.word_lines import print_results, print_text

    if terms and (text or method not in (None, "chains")):
        raise click.UsageError("--terms takes a word a line, and only the default method")
    with morphdb.open(model_path) as model:
        if text:
            print_text(file, encoding, model.text_stemmer(method))
        elif terms:
            print_results(file, encoding, lambda words: model.terms(words).list.join(" "))
        else:
            print_results(file, encoding, lambda words: model.stem(words, method))
