"""Questions and answers as files for a spreadsheet, which `read_answers` reads back."""

import io
import os
from pathlib import Path

import polars as pl

from morphdb.errors import ParameterError
from morphdb.reading.lists.answers import ACCEPT, RARER, SCHEMA, SKIP
from morphdb.reading.lists.text_cells import guarded, unguarded
from morphdb.storage.safe_output import new_output

HOW_TO_ANSWER = (
    f"Under `lemma`, type {ACCEPT} if the guess is right, or else the lemma. "
    f"{SKIP} means never to ask again, and an empty cell is no answer."
)

_SEPARATORS = {".csv": ",", ".tsv": "\t"}
_ROWS_IN_EXCEL = 1 << 20
# In characters.
_COLUMN_WIDTH, _FORMS_WIDTH = 22, 60


def write_questions(
    frame: pl.DataFrame, path: str | os.PathLike[str], *, model: Path = Path(), force: bool = True
) -> None:
    """`word, guess, forms`, and last an empty `lemma`, so that an answer may end a line."""
    sheet = frame.select("word", "guess", _spaced("forms"), lemma=pl.lit(None, pl.String))
    _write(sheet, Path(path), model, force)


def write_answers(
    frame: pl.DataFrame, path: str | os.PathLike[str], *, model: Path = Path(), force: bool = True
) -> None:
    unused = [name for name in RARER if frame[name].is_null().all()]
    _write(frame.select(*SCHEMA).drop(unused).with_columns(_spaced("morphs")), Path(path), model, force)


def _spaced(name: str) -> pl.Expr:
    return pl.col(name).cast(pl.List(pl.String)).list.join(" ")


def _write(sheet: pl.DataFrame, path: Path, model: Path, force: bool) -> None:
    suffix = path.suffix.lower() or ".csv"
    if suffix not in (*_SEPARATORS, ".xlsx"):
        raise ParameterError(f"the name of a sheet must end in .csv, .tsv or .xlsx, unlike {str(path)!r}")
    content = _workbook(sheet) if suffix == ".xlsx" else _delimited(sheet, _SEPARATORS[suffix])
    with new_output(path, model, force=force) as draft:
        draft.write_bytes(content)


def _delimited(sheet: pl.DataFrame, separator: str) -> bytes:
    """Without the byte-order mark, Excel would read UTF-8 in a legacy code page."""
    texts = guarded(pl.col(pl.String).replace("", None))
    return sheet.with_columns(texts).write_csv(separator=separator).encode("utf-8-sig")


def _workbook(sheet: pl.DataFrame) -> bytes:
    """The columns are formatted as text, so that what is typed into them stays text too."""
    from xlsxwriter import Workbook

    if len(sheet) >= _ROWS_IN_EXCEL:
        raise ParameterError(f"{len(sheet):,} rows are too many for .xlsx: write .csv or .tsv")
    with Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        page, text = book.add_worksheet(), book.add_format({"num_format": "@"})
        page.write_row(0, 0, sheet.columns, book.add_format({"bold": True}))
        page.freeze_panes(1, 0)
        for place, column in enumerate(sheet):
            page.set_column(place, place, _FORMS_WIDTH if column.name == "forms" else _COLUMN_WIDTH, text)
            # Only a cell that would be read as a comment, or as guarded, needs a guard here.
            cells = pl.lit(column.cast(pl.String))
            is_plain = (unguarded(cells) == cells) & ~cells.str.starts_with("#")
            for row, cell in enumerate(
                pl.select(pl.when(is_plain).then(cells).otherwise(guarded(cells))).to_series(), 1
            ):
                if cell:
                    page.write_string(row, place, cell, text)
        if "guess" in sheet.columns and len(sheet):
            place = sheet.get_column_index("lemma")
            page.data_validation(
                1, place, len(sheet), place, {"validate": "any", "input_message": HOW_TO_ANSWER}
            )
    return content.getvalue()
