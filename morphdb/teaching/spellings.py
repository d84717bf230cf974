"""Carries answers between the spellings of one word, since only the usual spelling is judged."""

import polars as pl

from morphdb.teaching.lexicon import Lexicon


def _variants(lexicon: Lexicon) -> pl.DataFrame:
    """Each `word` that is a rarer spelling of its `host`."""
    word = pl.col("word")
    return lexicon.held.filter(word != pl.col("host"), ~word.str.contains("'", literal=True)).select(
        "word", "host"
    )


def typed_spellings(lexicon: Lexicon, given: pl.DataFrame) -> pl.DataFrame:
    """The given lemmas that are a rarer spelling of a word. Its group is then shown in that spelling."""
    spoken_of = pl.concat([given["word"], given["lemma"]]).implode()
    typed = _variants(lexicon).filter(pl.col("word").is_in(given["lemma"].implode()))
    return typed.filter(~pl.col("host").is_in(spoken_of)).unique("host", keep="first", maintain_order=True)


def in_usual_spelling(lexicon: Lexicon, given: pl.DataFrame, spellings: pl.DataFrame) -> pl.DataFrame:
    """An answer holds for its word's usual spelling too, unless the user spoke of that one apart."""
    spoken_of = pl.concat([given["word"], given["lemma"]]).implode()
    given = given.with_columns(pl.col("lemma").replace(spellings["word"], spellings["host"]))
    hosts = given.join(_variants(lexicon), on="word", maintain_order="left").select(
        word="host", lemma="lemma"
    )
    hosts = hosts.filter(~pl.col("word").is_in(spoken_of)).unique("word", keep="first", maintain_order=True)
    return pl.concat([given, hosts])
