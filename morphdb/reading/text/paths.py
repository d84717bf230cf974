"""Files, folders and patterns as a list of files."""

import glob
import os
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from morphdb.errors import InputError
from morphdb.reading.origin import shortened

# Files in a folder that are not part of a corpus: what systems and editors leave there, and our own models.
_LITTER = re.compile(
    r"^\.|^~\$|~$|^(Thumbs\.db|desktop\.ini|__MACOSX|_SUCCESS)$|\.(duckdb|wal|partial)$", re.IGNORECASE
)
_LIKE_A_PATH = re.compile(
    r"\S*[/\\*]\S*|.*\w\.(txt|text|[ct]sv|jsonl?|parquet|conllu|duckdb|t?gz|bz2|xz|zst|zip|tar"
    r"|html?|xml|md|srt|vtt|u?sfm|epub|docx|pdf|eaf|flextext)"
)
# Linux allows no longer path, so a longer string is text.
_LONGEST_PATH = 4096
# A list may hold millions of texts, so only its first items are tested for being paths.
_ITEMS_TESTED = 100
# A missing "file" with more spaces than this in its name is probably a sentence.
_MOST_SPACES = 5
# The files of a shard. They are named here because they hold counts, and must never be read as text.
MANIFEST = "morphdb-shard.json"
SHARD_TABLES = ("counted_pairs", "counted_sentences", "counted_words")
PART_NAME = re.compile(rf"(?:{'|'.join(SHARD_TABLES)})-[0-9a-f]{{16}}\.parquet")


def paths_of(source: Any) -> list[Path] | None:
    """The files that `source` names, sorted and each once, or None if it holds the text itself."""
    if isinstance(source, str | os.PathLike):
        return expand([source])
    if isinstance(source, list | tuple | set | frozenset) and _are_paths(list(islice(source, _ITEMS_TESTED))):
        return expand(source)
    return None


def expand(names: Iterable[str | os.PathLike[str]]) -> list[Path]:
    files = sorted(path for name in names for path in _files(os.fspath(name)))
    return list({os.path.realpath(path): path for path in files}.values())


def is_litter(name: str) -> bool:
    return bool(_LITTER.search(name))


def is_shard_file(path: Path) -> bool:
    return path.name == MANIFEST or bool(PART_NAME.fullmatch(path.name))


def _are_paths(items: list[Any]) -> bool:
    """Whether the items name files, and are not the text itself.

    A single string without spaces is always a name, so that a misspelt `["corpsu"]` is an error and not a
    corpus of one word.
    """
    if not items or not all(isinstance(item, str | os.PathLike) for item in items):
        return False
    if any(isinstance(item, os.PathLike) for item in items) or (
        len(items) == 1 and len(items[0].split()) == 1
    ):
        return True
    path_like = (item for item in items if len(item) < _LONGEST_PATH and _LIKE_A_PATH.fullmatch(item))
    if any(map(os.path.isfile, path_like)):
        return True
    return 2 * sum(map(_is_like_a_path, items)) >= len(items)


def _is_like_a_path(text: str) -> bool:
    return len(text) < _LONGEST_PATH and (
        text == "-" or os.path.lexists(text) or bool(_LIKE_A_PATH.fullmatch(text))
    )


def _files(name: str) -> list[Path]:
    if name == "-":
        return [Path(name)]
    # A name that exists is never a pattern, whatever brackets and stars it has.
    found = [name] if os.path.lexists(name) else _matches(os.path.expanduser(name))  # noqa: PTH111
    if not found:
        is_pattern = "*" in name or "?" in name
        hint = (
            "; give text itself as a list of strings"
            if "\n" in name or name.count(" ") > _MOST_SPACES
            else ""
        )
        shown = shortened(name) if hint or not name else name
        raise InputError(f"{shown}: {'no file matches' if is_pattern else 'no such file or folder'}{hint}")
    files = [file for path in map(Path, found) for file in (_walk(path, set()) if path.is_dir() else [path])]
    if not files:
        raise InputError(f"{name}: the folder holds no files to read")
    return files


def _matches(pattern: str) -> list[str]:
    if "\0" in pattern or len(pattern) > _LONGEST_PATH:
        return []
    # In `books [old]/*.txt` the brackets belong to the folder's name.
    for attempt in (pattern, pattern.replace("[", "[[]")):
        if found := glob.glob(attempt, recursive=True):  # noqa: PTH207
            return found
    return []


def _walk(folder: Path, above: set[Path]) -> Iterator[Path]:
    if folder.resolve() in above:
        return
    try:
        children = [child for child in folder.iterdir() if not is_litter(child.name)]
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {error.strerror}") from None
    for child in children:
        if child.is_dir():
            yield from _walk(child, above | {folder.resolve()})
        elif child.is_file() or not child.exists():  # a broken link is reported when it is read
            yield child
