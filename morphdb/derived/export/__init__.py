"""`Model.export`: a model's contents in the formats of other tools."""

from collections.abc import Callable
from pathlib import Path

import polars as pl

from morphdb.derived.export import dictionaries, hunspell, lift, postgresql
from morphdb.derived.export.slim import write_slim
from morphdb.derived.export.tables import write_tables
from morphdb.errors import ModelError, ParameterError, unknown, warn
from morphdb.storage.safe_output import new_output
from morphdb.system.forks import require_polars
from morphdb.teaching.sheets import write_answers
from morphdb.teaching.store import all_answers
from morphdb.using.model_file import ModelFile
from morphdb.using.privacy import words_left_out

# Formats that are one text file, and can be written for any method.
_BY_METHOD: dict[str, Callable[[ModelFile, str | None, pl.DataFrame], pl.Series]] = {
    "morfessor": dictionaries.morfessor,
    "morpho-challenge": dictionaries.morpho_challenge,
    "elasticsearch": dictionaries.elasticsearch,
    "opensearch": dictionaries.elasticsearch,
    "solr": dictionaries.solr,
}
# Formats that are one text file, whose lines come from the query of that name in sql/export/queries/.
_BY_QUERY = ("clusters", "graphviz", "unimorph")
# Formats that are a folder, and can be written for any method. A function gives the lines of each file.
_FILES_BY_METHOD: dict[str, Callable[[ModelFile, str | None, pl.DataFrame], dict[str, pl.Series]]] = {
    "hunspell": hunspell.files,
    "postgresql": postgresql.files,
}
# Formats that are a folder with a file for each public table.
_TABLES = ("parquet", "csv")
_WITH_METHOD = (*_BY_METHOD, *_FILES_BY_METHOD)
# Formats for a program that finds the words of a text by its own rules.
_FOR_ENGINES = ("elasticsearch", "opensearch", "solr", *_FILES_BY_METHOD)
_PASSED_ON = (*_FOR_ENGINES, "slim", "graphviz", "unimorph", "lift")
FORMATS = (*_TABLES, *_WITH_METHOD, *_BY_QUERY, "lift", "answers", "slim")


def export(
    model: ModelFile, output: Path, format: str, method: str | None, *, all_words: bool, force: bool
) -> None:
    require_polars()
    if format not in FORMATS:
        raise unknown("format", format, FORMATS)
    if method is not None and format not in _WITH_METHOD:
        raise ParameterError(f"a method can be chosen for {', '.join(_WITH_METHOD)}, but not for {format}")
    if format == "unimorph" and not model.table("morph__feature_names", "features"):
        raise ModelError("no cell has a name yet: teach the model from UniMorph, CoNLL-U or glossed text")
    private = words_left_out(model, all_words=all_words or format not in _PASSED_ON)
    if format == "slim":
        write_slim(model, output, private, force=force)
        return
    if format == "answers":
        write_answers(all_answers(model), output, model=model.path, force=force)
        return
    if model.word_characters and format in _FOR_ENGINES:
        warn(
            f"a search engine may split words at the word_characters {model.word_characters}, and then miss "
            "their stems: to be sure, index the result of morph_stem_text"
        )
    is_folder = format in _TABLES or format in _FILES_BY_METHOD
    with new_output(output, model.path, force=force, is_folder=is_folder) as draft:
        if format in _TABLES:
            write_tables(model, draft, format)
        elif format in _FILES_BY_METHOD:
            for name, lines in _FILES_BY_METHOD[format](model, method, private).items():
                _write_lines(lines, draft / name)
        elif format == "lift":
            draft.write_bytes(lift.lexicon(model, private))
        elif format in _BY_QUERY:
            _write_lines(model.rows(f"export/{format}", private_words=private)["line"], draft)
        else:
            _write_lines(_BY_METHOD[format](model, method, private), draft)


def _write_lines(lines: pl.Series, path: Path) -> None:
    path.write_bytes((lines + "\n").str.join("").item().encode())
