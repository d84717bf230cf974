"""Sorts what was given to `learn` or `count` into shards, and text that has yet to be counted."""

import io
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from morphdb.counting.manifest import Shard, read_shard
from morphdb.counting.sample import SampleSize
from morphdb.errors import InputError, warn
from morphdb.reading.sources import paths_of
from morphdb.reading.tables.frames import is_frame
from morphdb.reading.text.paths import is_shard_file
from morphdb.reading.text.streams import peek


@dataclass(frozen=True)
class Inputs:
    """`text` is None if there are only shards. `files` is None if the text does not come from paths."""

    shards: list[Shard]
    text: Any
    files: list[Path] | None


def sort_inputs(source: Any, output: Path, limit: SampleSize) -> Inputs:
    """A folder or a pattern may hold shards beside text. It may also hold `output`, which is left out."""
    names, frames = _names_and_frames(source)
    found = paths_of(names)
    if found is None:
        return Inputs([], () if names is None else names, None)
    for name in [names] if isinstance(names, str | os.PathLike) else names:
        if Path(os.path.realpath(name)) == output:
            raise InputError(f"{name} is both an input and the output; write to another path")
    found = [path for path in found if not path.resolve().is_relative_to(output)]
    shards = _read_shards({path.parent for path in found if is_shard_file(path)}, limit)
    files = [path for path in found if not is_shard_file(path)]
    if frames and files:
        raise InputError("frames can stand beside shards, but not beside files: count one of them first")
    return Inputs(shards, frames, None) if frames else Inputs(shards, files or None, files)


def _names_and_frames(source: Any) -> tuple[Any, list[Any]]:
    if isinstance(source, Iterator) and not isinstance(source, io.IOBase) and not is_frame(source):
        first, source = peek(source, None)
        if isinstance(first, os.PathLike):
            source = list(source)
    if isinstance(source, list | tuple) and any(map(is_frame, [*source[:1], *source[-1:]])):
        names = [item for item in source if not is_frame(item)]
        if names and all(isinstance(name, str | os.PathLike) for name in names):
            return list(map(Path, names)), list(filter(is_frame, source))
    return source, []


def _read_shards(folders: set[Path], limit: SampleSize) -> list[Shard]:
    distinct = {folder.resolve(): folder for folder in folders}
    shards = [read_shard(distinct[folder]) for folder in sorted(distinct)]
    seen: dict[tuple[str, ...], Path] = {}
    for shard in shards:
        shard.check_sample(limit)
        if (twin := seen.setdefault(tuple(shard.files), shard.folder)) != shard.folder:
            warn(f"the shard {shard.folder} is a copy of {twin}, so its text counts twice")
    return shards
