"""Arguments and options that several commands share."""

from pathlib import Path

import click


def sources(names: tuple[str, ...], *, urls: bool = False) -> list[Path | str]:
    """The names as Paths, so that a misspelt one is never taken for text.

    A URL stays a string, since a Path would turn the // of `hdfs://host` into one slash.
    """
    return [name if urls and ":/" in name else Path(name) for name in names]


def _pairs(_: click.Context, __: click.Parameter, settings: tuple[str, ...]) -> dict[str, str]:
    for setting in settings:
        if "=" not in setting:
            raise click.BadParameter(f"expected NAME=VALUE, not {setting!r}")
    return {name.strip(): value.strip() for name, _, value in (s.partition("=") for s in settings)}


inputs = click.argument(
    "inputs", metavar="INPUT...", nargs=-1, required=True, type=click.Path(readable=False)
)
model = click.argument("model_path", metavar="MODEL")
method = click.option("--method", metavar="NAME", help="Use this learnt method and not the default one.")
encoding = click.option("--encoding", metavar="E", help="The input's encoding, if not to be detected.")
columns = click.option(
    "--columns", metavar="NAMES", help="A word file's columns, as in lemma,word or word=Form,lemma=3."
)
wordlist = click.option("--wordlist", is_flag=True, help="The input lists words, with or without counts.")
text_column = click.option("--text-column", metavar="C", help="The column of a table that holds the text.")
query = click.option("--query", metavar="Q", help="The table or SELECT to read from a DuckDB file.")
tier = click.option("--tier", metavar="T", multiple=True, help="A tier to read from ELAN or Toolbox files.")
glossed = click.option(
    "--glossed", metavar="FILE", multiple=True, help="Interlinear text to learn to gloss from."
)
gloss_tiers = click.option(
    "--gloss-tiers", metavar="NAMES", help="Unusual tiers, as in text=T,morphemes=M,gloss=G."
)
memory_limit = click.option(
    "--memory-limit", metavar="SIZE", help="Spill to disk past this size, such as 2GB."
)
trust = click.option("--trust", is_flag=True, help="Take the answers even if they look mistaken.")
all_words = click.option(
    "--all-words", is_flag=True, help="Keep the rare words that may be names or secrets."
)
force = click.option("--force", is_flag=True, help="Replace an earlier output.")
settings = click.option(
    "--set", "parameters", metavar="NAME=VALUE", multiple=True, callback=_pairs, help="Set a parameter."
)
