"""The files and the script for a text search configuration of PostgreSQL.

PostgreSQL ignores the stems that a Hunspell dictionary names, so the known words go in a file of synonyms,
and only the stems themselves take rules.
"""

import re

import polars as pl

from morphdb.derived.export.affixes import RESERVED, learn_affixes, with_stems
from morphdb.derived.export.apostrophes import APOSTROPHES
from morphdb.derived.export.entries import stemmed
from morphdb.errors import ModelError
from morphdb.using.model_file import ModelFile

# An identifier has at most 63 bytes, and ours add morphdb_ and _affixes to the model's name.
_LONGEST_NAME = 47
# A clitic, such as 's, is stripped from all words only if at least two known words have the same stem with
# and without it. The known words that do not are listed in the pattern as exceptions, so they must be few.
_CLITIC_EVIDENCE = {"fewest_hosts": 2, "least_share": 0.9}
# PostgreSQL's parser splits words at these characters. So the dictionaries, and the function in setup.sql,
# have letters that look like them in their place.
_STAND_INS = {"'": "ʼ", "·": "ˑ", "\u05f3": "ʹ", "\u05f4": "ʺ", "\u200c": "ˌ", "\u200d": "ˈ"}


def files(model: ModelFile, method: str | None, private: pl.DataFrame) -> dict[str, pl.Series]:
    name = _name(model)
    # PostgreSQL would take a synonym that ends in a star for a prefix to search for.
    known = stemmed(model, method, private, reserved=rf"{RESERVED}|\*$")
    forms = with_stems(known.with_columns(pl.all().str.replace_many(_STAND_INS)))
    stems = forms.filter(pl.col("word") == pl.col("stem"))
    # In a cross product PostgreSQL checks no flag, and would allow any prefix with any suffix on any stem.
    affixes = learn_affixes(model, forms, bases=stems, cross_product=False)
    settings = {
        "name": name,
        "small_i": model.rows("export/capital_i").item(),
        "apostrophes": APOSTROPHES,
        "clitics": model.rows("export/postgresql/clitics", _CLITIC_EVIDENCE, forms=forms).item(),
    }
    return {
        f"{name}.syn": forms.select(pl.format("{} {}", "word", "stem")).to_series(),
        f"{name}.affix": affixes.lines,
        f"{name}.dict": affixes.entries["entry"],
        f"{name}.sql": model.rows("export/postgresql/setup", settings)["line"],
    }


def _name(model: ModelFile) -> str:
    """The prefix keeps the name from being a keyword, or that of a file which PostgreSQL ships."""
    name = re.sub(r"\W", "_", model.path.stem.lower())
    if not name.isascii() or len(name) > _LONGEST_NAME:
        raise ModelError(
            f"PostgreSQL's files are named after the model, so rename {model.path.name}: "
            f"use at most {_LONGEST_NAME} characters, and only the letters a to z"
        )
    return f"morphdb_{name}"
