"""The counts of a word list, as people and spreadsheets write them."""

import re

import polars as pl

COUNT_NAME = re.compile(r"\b(counts?|freq\w*|occurrences|n|len|anzahl|häufigkeit)\b")
RANK_NAME = re.compile(r"^$|\b(id|rank|index|no|nr|row|unnamed)\b")
# Counts are whole numbers, so the mark in 1,200 and 1.200 groups thousands. India writes 1,20,000.
_GROUPED = r"^[1-9]\d{0,2}(?:[,.'’\s]\d{3})+(?:[.,]0{1,2})?$|^[1-9]\d?(?:,\d\d)+,\d{3}$"
# Counts pass through 64-bit floats, which hold every whole number up to here exactly.
_LARGEST = 10**15


def parse_counts(column: pl.Series) -> pl.Series:
    """Null where a value is not a whole number from 0 to 10^15."""
    if column.dtype.is_numeric():
        return _whole(column.cast(pl.Float64))
    texts = column.cast(pl.String, strict=False).str.strip_chars()
    numbers = texts.cast(pl.Int64, strict=False)
    if numbers.null_count() == texts.null_count():
        return _whole(numbers.cast(pl.Float64))
    decimal = texts.str.replace(",", ".", literal=True)
    # If every count is written like 12.000, the zeros are decimals and do not stand for thousands.
    if not texts.str.contains(r"^\d+[.,]\d{3}$").all() or not texts.str.ends_with("000").all():
        ungrouped = texts.str.replace(r"[.,]0{1,2}$", "").str.replace_all(r"\D", "")
        decimal = ungrouped.zip_with(texts.str.contains(_GROUPED).fill_null(False), decimal)
    return _whole(decimal.cast(pl.Float64, strict=False))


def _whole(numbers: pl.Series) -> pl.Series:
    number = pl.lit(numbers)
    is_count = number.is_between(0, _LARGEST) & (number == number.floor())
    return pl.select(count=pl.when(is_count).then(number).cast(pl.Int64)).to_series()
