"""JSON Lines, JSON arrays and Python's own rows, as frames.

The standard library's `json` parses the values. The readers of Polars and DuckDB refuse a raw tab in a string
and a comma after a line's object, and give `["a", "b"]` as JSON text if other rows have a string there. Where
a text ends in half an emoji, DuckDB refuses the file and Polars gives a NUL.
"""

import json
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, islice
from typing import Any

import polars as pl

from morphdb.reading.origin import Origin
from morphdb.reading.tables.columns import SAMPLE_ROWS, ColumnChooser
from morphdb.reading.text.lines import lines_of
from morphdb.reading.text.streams import BLOCK_BYTES, peek

_DECODER = json.JSONDecoder(strict=False)
_BETWEEN_VALUES = re.compile(r"[\s,]*")
# Roughly the bytes that Python needs for a row's dict, beside its text.
_BYTES_PER_ROW = 200


def is_json(head: str) -> bool:
    return bool(re.match(r'\s*(\[\s*)?\{\s*"[^"\n]*"\s*:', head))


def json_frames(blocks: Iterator[bytes], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    head, blocks = peek(blocks, b"")
    # An array, or an object that is spread over several lines, cannot be parsed a line at a time.
    if head.count(b"\n") < 2 or re.match(rb"\s*(\[|\{\s*\n)", head):
        return record_frames(_json_document(b"".join(blocks).decode(), choose.origin), choose)
    return record_frames(_json_lines(chain.from_iterable(lines_of(blocks)), choose.origin), choose)


def record_frames(records: Iterable[Any], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    """A record is a string, a mapping or a tuple. A nested key is named as in `meta.title`."""
    rows = (_fields(record, choose.origin) for record in records if not _is_missing(record))
    sample = list(islice(rows, SAMPLE_ROWS))
    if not sample:
        return
    names = list(dict.fromkeys(name for row in sample for name in row))
    columns = names if names == [""] else choose(_frame(sample, names))
    batch, size, lacking = [], 0, 0
    for row in chain(sample, rows):
        batch.append({name: row.get(name) for name in columns})
        size += len(row.get(columns[0]) or "") + _BYTES_PER_ROW
        lacking += columns[0] not in row
        if size > BLOCK_BYTES:
            yield _frame(batch, columns)
            batch, size = [], 0
    yield _frame(batch, columns)
    if lacking:
        choose.origin.warn("had records without text", f"skipped {lacking} record(s) without {columns[0]!r}")


def _json_lines(lines: Iterable[str], origin: Origin) -> Iterator[Any]:
    for number, line in enumerate(lines, 1):
        yield from _json_values(line, origin, number)


def _json_document(text: str, origin: Origin) -> list[Any]:
    """The records of JSON that must be read whole: an array, perhaps as in `{"data": [{...}]}`."""
    values = list(_json_values(text, origin))
    if len(values) != 1:
        return values
    members = values[0].values() if isinstance(values[0], dict) else []
    arrays = [
        member for member in members if isinstance(member, list) and member and isinstance(member[0], dict)
    ]
    if len(arrays) == 1 and not any(isinstance(member, str) and " " in member for member in members):
        return arrays[0]
    return values[0] if isinstance(values[0], list) else values


def _json_values(text: str, origin: Origin, first_line: int = 1) -> Iterator[Any]:
    position = 0
    while (gap := _BETWEEN_VALUES.match(text, position)) and gap.end() < len(text):
        try:
            value, position = _DECODER.raw_decode(text, gap.end())
        except json.JSONDecodeError as error:
            cause = f"this is not valid JSON: {error.msg.removesuffix(' at')} (column {error.colno})"
            raise origin.error(cause, first_line + error.lineno - 1) from None
        yield value


def _is_missing(value: Any) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value))


def _fields(record: Any, origin: Origin, prefix: str = "") -> dict[str, str | None]:
    if isinstance(record, str):
        return {"": record}
    if isinstance(record, list) and all(isinstance(token, str) for token in record):
        return {"": " ".join(record)}
    if isinstance(record, tuple | list):
        record = dict(zip(getattr(record, "_fields", range(1, len(record) + 1)), record, strict=True))
    if not isinstance(record, Mapping):
        raise origin.error(f"expected text, but found a value of type {type(record).__name__}")
    fields: dict[str, str | None] = {}
    for key, value in record.items():
        if isinstance(value, Mapping):
            fields |= _fields(value, origin, f"{prefix}{key}.")
        elif isinstance(value, list):
            fields[f"{prefix}{key}"] = " ".join(item for item in value if isinstance(item, str))
        else:
            fields[f"{prefix}{key}"] = None if _is_missing(value) or isinstance(value, bool) else str(value)
    return fields


def _frame(rows: list[dict[str, str | None]], names: list[str]) -> pl.DataFrame:
    return pl.DataFrame({name or "text": _strings([row.get(name) for row in rows]) for name in names})


def _strings(values: list[str | None]) -> pl.Series:
    try:
        return pl.Series(values, dtype=pl.String)
    except UnicodeError:
        # A text that was cut short may end in half of an emoji, a lone surrogate, which UTF-8 cannot hold.
        return _strings([value and re.sub("[\ud800-\udfff]", "\ufffd", value) for value in values])
