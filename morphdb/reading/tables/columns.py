"""Which columns of a table hold the text, or the words and their counts."""

from dataclasses import dataclass

import polars as pl

from morphdb.reading.options import ReadOptions
from morphdb.reading.origin import Origin
from morphdb.reading.tables.counts import COUNT_NAME, RANK_NAME, parse_counts
from morphdb.reading.tables.layout import WORD_NAMES, column_name

# Columns are chosen by the first rows, so that the rest can be streamed. Only a cell's start is looked at.
SAMPLE_ROWS, _SAMPLE_CHARACTERS = 1000, 2000
# The mean number of words in a cell. Names such as `Ann Lee` stay below the first, and codes below the
# second.
_WORDS_IN_RUNNING_TEXT, _FEWEST_WORDS = 3, 0.5
# A message lists at most this many columns.
_MOST_LISTED = 20


@dataclass(frozen=True)
class ColumnChooser:
    options: ReadOptions
    origin: Origin

    def __call__(self, sample: pl.DataFrame) -> list[str]:
        """The text column, and after it the count column if a word list has one."""
        sample = sample.head(SAMPLE_ROWS)
        text = self._named(sample) if self.options.text_column else self._only_fit(sample)
        return [text, *self._counts(sample.drop(text))] if self.options.wordlist else [text]

    def _named(self, sample: pl.DataFrame) -> str:
        wanted = str(self.options.text_column)
        found = [name for name in sample.columns if name == wanted]
        found += [name for name in sample.columns if column_name(name) == column_name(wanted)]
        found += [name for place, name in enumerate(sample.columns, 1) if str(place) == wanted]
        if not found:
            raise self.origin.error(f"there is no column {wanted!r}; there are {_listed(sample.columns)}")
        if as_text(sample[found[0]]) is None:
            raise self.origin.error(f"the column {wanted!r} holds {sample[found[0]].dtype}, not text")
        return found[0]

    def _only_fit(self, sample: pl.DataFrame) -> str:
        texts = {column.name: text for column in sample if (text := as_text(column)) is not None}
        lengths = {name: _mean_words(text) for name, text in texts.items()}
        wordy = [name for name in texts if lengths[name] >= _FEWEST_WORDS]
        running = [name for name in wordy if lengths[name] >= _WORDS_IN_RUNNING_TEXT]
        named = [name for name in texts if column_name(name) in {*WORD_NAMES, "text"}]
        unnumbered = [name for name in texts if not _holds_numbers(texts[name])]
        fitting = ([] if self.options.wordlist else running) or named or wordy or unnumbered
        if not fitting:
            raise self.origin.error(f"no column holds text; there are {_listed(sample.columns)}")
        if len(fitting) > 1:
            raise self.origin.error(f"the text may be in {_listed(fitting)}; choose one with --text-column")
        return fitting[0]

    def _counts(self, sample: pl.DataFrame) -> list[str]:
        names = {name: column_name(name) for name in sample.columns}
        named = [name for name in names if COUNT_NAME.search(names[name])]
        numbers = [
            name for name in names if _holds_numbers(sample[name]) and not RANK_NAME.search(names[name])
        ]
        fitting = [name for name in named if name in numbers] or named or numbers
        if len(fitting) > 1:
            whole = [name for name in fitting if not parse_counts(sample[name].drop_nulls()).has_nulls()]
            fitting = [name for name in whole if not _is_numbering(sample[name])] or fitting
        if len(fitting) > 1:
            raise self.origin.error(f"the counts may be in {_listed(fitting)}; head one column `count`")
        return fitting


def as_text(column: pl.Series) -> pl.Series | None:
    """The column as strings, or None if its type is not text. A list of tokens is joined with spaces."""
    if column.dtype == pl.List(pl.String):
        return column.list.join(" ")
    return column.cast(pl.String) if column.dtype in (pl.String, pl.Categorical, pl.Enum, pl.Null) else None


def _mean_words(texts: pl.Series) -> float:
    """The mean number of words in a cell.

    Codes, dates and URLs count as none. Chinese has no spaces, so every two of its characters count as one.
    """
    texts = texts.str.head(_SAMPLE_CHARACTERS).filter(texts.str.strip_chars() != "")
    words = texts.str.count_matches(r"(?:^|\s)\pP*\pL[\pL\pM'’-]*\pP*(?:$|\b{end-half})|\p{Han}{2}")
    return float(words.sum()) / max(1, len(texts))


def _holds_numbers(column: pl.Series) -> bool:
    if column.dtype != pl.String:
        return column.dtype.is_numeric()
    filled = column.filter(column != "")
    return 2 * filled.str.contains(r"^[-+]?\d[\d\s.,'’eE+-]*$").sum() > len(filled)


def _is_numbering(column: pl.Series) -> bool:
    return len(column) > 1 and (parse_counts(column).diff().drop_nulls() == 1).all()


def _listed(names: list[str]) -> str:
    return ", ".join(map(repr, names[:_MOST_LISTED])) + (", ..." if len(names) > _MOST_LISTED else "")
