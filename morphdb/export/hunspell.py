"""An affix file and a dictionary, in the part of Hunspell's format that Lucene and PostgreSQL read too."""

import polars as pl

from morphdb.export.affixes import Affixes, learn_affixes
from morphdb.export.entries import stemmed
from morphdb.session import Session

# A slash starts the flags, a backslash escapes, and Lucene skips a line that starts with #.
RESERVED = r"[\s\p{Cc}/\\]|^#"
# Those that a text may have where the model has '.
_APOSTROPHES = "’‘ʼ＇´"
# The hunspell program cuts its input at marks, digits, joiners and even some letters, unless they are listed.
_INSIDE_WORDS = r"[\pL\pM\pN·\x{05F3}\x{05F4}\x{200C}\x{200D}]"


def files(session: Session, method: str | None) -> dict[str, pl.Series]:
    known = stemmed(session, method, RESERVED)
    affixes = learn_affixes(session, known)
    rules, stems = rules_and_stems(affixes)
    entries = pl.concat([stems, affixes.exceptions.select(line=pl.format("{}\tst:{}", "word", "stem"))["line"]])
    return {
        f"{session.path.stem}.aff": pl.concat([_spelling(session, known["word"]), rules]),
        f"{session.path.stem}.dic": pl.concat([pl.Series([str(len(entries))]), entries]),
    }


def rules_and_stems(affixes: Affixes) -> tuple[pl.Series, pl.Series]:
    """The lines of the two files. Many stems have the same flags, so a stem gives the number of an AF line."""
    flags = pl.col("flags")
    aliases = (
        affixes.stems.select(flags.unique(maintain_order=True))
        .filter(flags.list.len() > 0)
        .with_row_index("alias", offset=1)
    )
    stems = affixes.stems.join(aliases, on="flags", how="left", maintain_order="left")
    kind = pl.when("at_start").then(pl.lit("PFX")).otherwise(pl.lit("SFX"))
    strip, append = (pl.col(name).replace("", "0") for name in ("strip", "append"))
    rule = pl.format("{} {} Y 1\n{} {} {} {} .", kind, "flag", kind, "flag", strip, append)
    rules = [
        pl.Series(["FLAG num", f"AF {len(aliases)}"] if len(aliases) else ["FLAG num"]),
        aliases.select("AF " + flags.cast(pl.List(pl.String)).list.join(",")).to_series(),
        affixes.rules.select(rule).to_series(),
    ]
    entry = pl.concat_str("stem", "alias", separator="/", ignore_nulls=True)
    return pl.concat(rules), stems.select(entry).to_series()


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
