"""An affix file and a dictionary, for Lucene and the hunspell program."""

import polars as pl

from morphdb.derived.export.affixes import RESERVED, learn_affixes, with_stems
from morphdb.derived.export.apostrophes import APOSTROPHES
from morphdb.derived.export.entries import stemmed
from morphdb.using.model_file import ModelFile

# The hunspell program splits words at marks, digits, joiners and even some letters, unless they are listed.
_INSIDE_WORDS = r"[\pL\pM\pN·\x{05F3}\x{05F4}\x{200C}\x{200D}]"


def files(model: ModelFile, method: str | None, private: pl.DataFrame) -> dict[str, pl.Series]:
    """The lines of each file, by the file's name.

    Every known word takes rules and names its stem, as in `walking/3<TAB>st:walk`. So an unseen form gets its
    stem if a rule leads it to any known form of its lexeme.
    """
    forms = with_stems(stemmed(model, method, private, RESERVED))
    affixes = learn_affixes(model, forms, bases=forms, cross_product=True)
    line = (
        pl.when(pl.col("base") == pl.col("stem"))
        .then("entry")
        .otherwise(pl.format("{}\tst:{}", "entry", "stem"))
    )
    entries = affixes.entries.select(line).to_series()
    return {
        f"{model.path.stem}.aff": pl.concat([_spelling(model, forms["word"]), affixes.lines]),
        f"{model.path.stem}.dic": pl.concat([pl.Series([str(len(entries))]), entries]),
    }


def _spelling(model: ModelFile, words: pl.Series) -> pl.Series:
    """What the hunspell program needs to find the words in a text, and to spell them as the model does."""
    inside = words.str.extract_all(_INSIDE_WORDS).explode().drop_nulls().unique().sort()
    is_turkic = model.rows("export/capital_i").item() == "ı"
    return pl.Series(
        [
            "SET UTF-8",
            *(["LANG tr_TR"] if is_turkic else []),
            f"WORDCHARS '{APOSTROPHES}{''.join(inside)}",
            f"ICONV {len(APOSTROPHES)}",
            *(f"ICONV {apostrophe} '" for apostrophe in APOSTROPHES),
        ]
    )
