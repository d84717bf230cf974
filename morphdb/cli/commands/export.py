import click

import morphdb
from morphdb.cli import options


@click.command()
@options.model
@click.option("-o", "--output", metavar="PATH", required=True, help="The file, or for several the folder.")
@click.option("--format", "format_name", metavar="FORMAT", help="One of the formats above.")
@click.option("--slim", is_flag=True, help="The same as --format slim.")
@options.method
@options.all_words
@options.force
def command(
    model_path: str,
    output: str,
    format_name: str | None,
    slim: bool,
    method: str | None,
    all_words: bool,
    force: bool,
) -> None:
    """Write a model's contents for other tools.

    \b
    parquet, csv               the public tables and the corrections, a file each
    morfessor                  Morfessor's text model
    morpho-challenge           word<TAB>morphemes
    elasticsearch, opensearch  stemmer override rules: a, b => stem
    solr                       stemmer override dictionary: word<TAB>stem
    hunspell                   an affix file and a dictionary, for unseen forms too
    postgresql                 the files and the SQL for a text search configuration
    clusters                   word<TAB>class
    graphviz                   the automaton
    unimorph, lift             the named forms, or a lexicon for FLEx
    answers                    all that you have said about words
    slim                       a small model, with only what the public macros need
    """
    if slim == (format_name is not None):
        raise click.UsageError("give either --format or --slim")
    with morphdb.open(model_path) as model:
        model.export(output, format_name or "slim", method=method, all_words=all_words, force=force)
