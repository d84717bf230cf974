"""The files under a URL, which Spark reads itself. They get the same checks as in morphdb's own reader."""

import posixpath
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from morphdb.errors import InputError, ParameterError
from morphdb.reading.files import text_format
from morphdb.reading.options import ReadOptions
from morphdb.reading.origin import Origin
from morphdb.reading.tables.columns import ColumnChooser
from morphdb.reading.text.decoding import encoding_of
from morphdb.reading.text.paths import is_litter, is_shard_file
from morphdb.reading.text.signatures import HEAD_BYTES, PARQUET, archive_format, corpus_format

_SCHEME_AND_HOST = re.compile(r"[a-z][a-z0-9+.-]+:(//[^/]*)?")
# Hadoop knows a compression by its extension, and these are not among them.
_PACKED_UNKNOWN_TO_SPARK = (".xz", ".zip", ".tgz")
# Enough to get past the comments that open a CoNLL-U file, or the titles of a table.
_HEAD_LINES = 20


def is_url(source: Any) -> bool:
    return isinstance(source, str) and bool(re.match(r"[a-z][a-z0-9+.-]+:/", source))


def literal_pattern(path: str) -> str:
    """Escapes a path, since Hadoop reads every path as a glob pattern."""
    return re.sub(r"[\\*?\[\]{}]", r"\\\g<0>", path)


def url_frames(spark: Any, url: str, options: ReadOptions) -> list[Any]:
    """A DataFrame of the text files and one of the Parquet files, if there are any of each."""
    if options.encoding or options.query:
        raise _refusal(url)
    files, origin = _files(spark, url), Origin(url)
    heads = _heads(spark, [file for file in files if not file.endswith(".parquet")])
    texts: list[str] = []
    tables: list[str] = []
    for file in files:
        choose = ColumnChooser(options, origin.file(file))
        is_table = file.endswith(".parquet") or _is_parquet(file, heads.get(file, b""), choose)
        (tables if is_table else texts).append(literal_pattern(file))
    origin.sum_up()
    frames = [spark.read.text(texts).toDF(options.text_column or "text")] if texts else []
    # Without merging, a file whose column has another name would be read as nulls.
    return frames + ([spark.read.parquet(*tables, mergeSchema=True)] if tables else [])


def _files(spark: Any, url: str) -> list[str]:
    """The files under `url`, without those that `is_litter` skips.

    As with a local path, only the names below the URL are tested, so a file that it names is never skipped.
    """
    listed = sorted(map(unquote, spark.read.text(url, recursiveFileLookup=True).inputFiles()))
    named = len(_names(url))
    files = [file for file in listed if not any(map(is_litter, _names(file)[named:]))]
    if not files:
        raise InputError(f"{url}: the folder holds no files to read")
    for file in files:
        if is_shard_file(Path(file)):
            raise InputError(f"{file} is part of a shard: give the shard as a folder, and not as a URL")
        if file.lower().endswith(_PACKED_UNKNOWN_TO_SPARK):
            raise _refusal(file)
    return files


def _names(url: str) -> list[str]:
    return list(filter(None, posixpath.normpath(_SCHEME_AND_HOST.sub("", url, count=1)).split("/")))


def _heads(spark: Any, files: list[str]) -> dict[str, bytes]:
    """The first lines of each file that has any, decompressed. The workers read them, as they do the rest."""
    from pyspark.sql import Window, functions

    if not files:
        return {}
    lines = (
        spark.read.text(list(map(literal_pattern, files)))
        .where(functions.col("_metadata.file_block_start") == 0)
        .select(
            functions.col("_metadata.file_path").alias("file"),
            functions.monotonically_increasing_id().alias("place"),
            functions.substring(functions.col("value").cast("binary"), 1, HEAD_BYTES).alias("line"),
        )
        .withColumn("number", functions.row_number().over(Window.partitionBy("file").orderBy("place")))
        .where(functions.col("number") <= _HEAD_LINES)
    )
    heads: dict[str, bytes] = {}
    for row in lines.orderBy("file", "number").toLocalIterator():
        file = _spelling(unquote(row.file))
        heads[file] = (heads.get(file, b"") + row.line + b"\n")[:HEAD_BYTES]
    return {file: heads[_spelling(file)] for file in files if _spelling(file) in heads}


def _spelling(url: str) -> str:
    """One spelling for each URL, since Spark writes both file:/a and file:///a."""
    return url.replace(":///", ":/", 1)


def _is_parquet(file: str, head: bytes, choose: ColumnChooser) -> bool:
    """False for plain text. Any other file is refused."""
    kind = archive_format(head) or corpus_format(head, choose.origin)
    if kind == PARQUET:
        return True
    if kind or _is_wide(head, choose.origin) or text_format(Path(file), head, choose) != "plain":
        raise _refusal(file)
    return False


def _is_wide(head: bytes, origin: Origin) -> bool:
    """Whether this is UTF-16 or UTF-32. A stray NUL in UTF-8 does not make it so."""
    if head.startswith((b"\xff\xfe", b"\xfe\xff")):
        return True
    return b"\0" in head and encoding_of(head, origin, "utf-8") != "utf-8"


def _refusal(url: str) -> ParameterError:
    return ParameterError(
        f"Spark reads only plain UTF-8 text and Parquet from a URL: give {url} as a DataFrame or a local path"
    )
