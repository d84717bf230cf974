import click

import morphdb
from morphdb.cli import options
from morphdb.cli.word_file import word_file


@click.command()
@options.model
@word_file
@click.option("--text", is_flag=True, help="The input is running text: keep it, with lemmas for words.")
@options.encoding
def command(model_path: str, file: str, text: bool, encoding: str | None) -> None:
    """Give each word's lemma. FILE, or standard input, has a word a line, or running text."""
    from morphdb.cli.word_lines import print_results, print_text

    with morphdb.open(model_path) as model:
        if text:
            print_text(file, encoding, model.text_lemmatiser())
        else:
            print_results(file, encoding, model.lemma)
