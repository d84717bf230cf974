"""The rare words that may be names or secrets, which nothing that is made to be passed on holds."""

import polars as pl

from morphdb.system.progress import log
from morphdb.using.model_file import ModelFile


def private_words(model: ModelFile) -> pl.DataFrame:
    return model.rows("privacy/private_words")


def words_left_out(model: ModelFile, *, all_words: bool) -> pl.DataFrame:
    """The column `word`, for an export or a report."""
    words = pl.DataFrame(schema={"word": pl.String}) if all_words else private_words(model)
    if len(words):
        log.info(
            "leaving out %d rare word(s) that may be names or secrets; --all-words keeps them", len(words)
        )
    return words
