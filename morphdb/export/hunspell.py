"""An affix file and a dictionary, for Lucene and the hunspell program."""

import polars as pl

from morphdb.export.affixes import RESERVED, learn_affixes, with_stems
from morphdb.export.entries import stemmed
from morphdb.session import Session

# Those that a text may have where the model has '.
_APOSTROPHES = "’‘ʼ＇´"
# The hunspell program cuts its input at marks, digits, joiners and even some letters, unless they are listed.
_INSIDE_WORDS = r"[\pL\pM\pN·\x{05F3}\x{05F4}\x{200C}\x{200D}]"


def files(session: Session, method: str | None) -> dict[str, pl.Series]:
    """Every known word takes rules, and names its stem. So a form need only be near one of its relatives."""
    forms = with_stems(stemmed(session, method, RESERVED))
    affixes = learn_affixes(session, forms, bases=forms, cross_product=True)
    line = (
        pl.when(pl.col("base") == pl.col("stem"))
        .then("entry")
        .otherwise(pl.format("{}\tst:{}", "entry", "stem"))
    )
    entries = affixes.entries.select(line).to_series()
    return {
        f"{session.path.stem}.aff": pl.concat([_spelling(session, forms["word"]), affixes.lines]),
        f"{session.path.stem}.dic": pl.concat([pl.Series([str(len(entries))]), entries]),
    }


def _spelling(session: Session, words: pl.Series) -> pl.Series:
    """What the hunspell program needs to find the words in a text, and to spell them as the model does."""
    inside = words.str.extract_all(_INSIDE_WORDS).explode().drop_nulls().unique().sort()
    is_turkic = session.rows("export/capital_i").item() == "ı"
    return pl.Series(
        [
            "SET UTF-8",
            *(["LANG tr_TR"] if is_turkic else []),
            f"WORDCHARS '{_APOSTROPHES}{''.join(inside)}",
            f"ICONV {len(_APOSTROPHES)}",
            *(f"ICONV {apostrophe} '" for apostrophe in _APOSTROPHES),
        ]
    )
