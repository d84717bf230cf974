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

from morphdb.reading.limits import DEEPEST_BRACKET, HELD_BYTES, too_large
from morphdb.reading.origin import Origin
from morphdb.reading.tables.columns import SAMPLE_ROWS, ColumnChooser
from morphdb.reading.text.streams import BLOCK_BYTES, peek

_DECODER = json.JSONDecoder(strict=False)
_BETWEEN_VALUES = re.compile(r"[\s,]*")
# An emoji is written with twelve characters.
_LONGEST_ESCAPE = 14
# Roughly the bytes that Python needs for a row's dict, beside its text.
_BYTES_PER_ROW = 200


def is_json(head: bytes) -> bool:
    return bool(re.match(rb'\s*(\[\s*)?\{\s*"[^"\n]*"\s*:', head))


def json_frames(blocks: Iterator[bytes], choose: ColumnChooser) -> Iterator[pl.DataFrame]:
    head, blocks = peek(blocks, b"")
    # In JSON Lines the first line may be a list of tokens, and then another list follows it.
    is_array = head.lstrip().startswith(b"[") and not re.match(rb"\s*\[[^\n]*\]\s*\n\s*\S", head)
    values = _json_values(blocks, choose.origin, is_array)
    first = list(islice(values, 2))
    return record_frames(chain(first if is_array else _unwrapped(first), values), choose)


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


def _unwrapped(values: list[Any]) -> list[Any]:
    """The records of a file that is one object, as in `{"data": [{...}]}`."""
    members = values[0].values() if len(values) == 1 and isinstance(values[0], dict) else []
    arrays = [
        member for member in members if isinstance(member, list) and member and isinstance(member[0], dict)
    ]
    has_text = any(isinstance(member, str) and " " in member for member in members)
    return arrays[0] if len(arrays) == 1 and not has_text else values


def _json_values(blocks: Iterator[bytes], origin: Origin, is_array: bool) -> Iterator[Any]:
    """The values of a file one at a time, or the items of its array."""
    text, line, is_closed = "", 1, not is_array
    for number, block in enumerate(chain(blocks, [b""])):
        text += block.decode().replace("[", " ", int(is_array and not number))
        position = 0
        while (position := next(_BETWEEN_VALUES.finditer(text, position)).end()) < len(text):
            if is_array and text[position] in "[]"[not is_closed]:
                position, is_closed = position + 1, not is_closed
                continue
            try:
                value, position = _DECODER.raw_decode(text, position)
            except RecursionError:
                raise origin.error(
                    "its JSON is nested too deeply", line + text.count("\n", 0, position)
                ) from None
            except json.JSONDecodeError as error:
                # The value may go on in the next block.
                if block and (
                    error.pos > len(text) - _LONGEST_ESCAPE or error.msg.startswith("Unterminated")
                ):
                    break
                cause = f"this is not valid JSON: {error.msg.removesuffix(' at')} (column {error.colno})"
                raise origin.error(cause, line + error.lineno - 1) from None
            yield value
        line, text = line + text.count("\n", 0, position), text[position:]
        if len(text) > HELD_BYTES:
            raise too_large("one JSON value", HELD_BYTES, origin, line)
    if not is_closed:
        raise origin.error("this is not valid JSON: its array is not closed", line)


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
    if prefix.count(".") > DEEPEST_BRACKET:
        raise origin.error("its records are nested too deeply")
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
