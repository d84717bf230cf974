import click

import morphdb
from morphdb.cli import options
from morphdb.cli.word_file import word_file


@click.command()
@options.model
@word_file
@options.method
@click.option("--text", is_flag=True, help="The input is running text: keep it, and mark the cuts.")
@click.option("--marker", metavar="M", help="What --text puts between morphs. The default is @@.")
@options.encoding
def command(
    model_path: str, file: str, method: str | None, text: bool, marker: str | None, encoding: str | None
) -> None:
    """Cut each word into morphs. FILE, or standard input, has a word a line, or running text."""
    from morphdb.cli.word_lines import print_results, print_text

    if marker is not None and not text:
        raise click.UsageError("--marker needs --text")
    with morphdb.open(model_path) as model:
        if text:
            print_text(file, encoding, model.text_segmenter(method, "@@" if marker is None else marker))
        else:
            print_results(file, encoding, lambda words: model.segment(words, method).list.join(" "))
