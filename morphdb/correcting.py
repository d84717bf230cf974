"""`morphdb.correct`: changes one word's cuts or stem in a model, without learning again."""

import os
import shutil
from collections.abc import Sequence
from pathlib import Path

from morphdb.errors import InputError, ParameterError
from morphdb.graph.project import query
from morphdb.storage import confine, explaining_failures, open_read_only, open_writable
from morphdb.workspace import workspace


def correct(
    path: str | os.PathLike[str],
    word: str,
    *,
    morphs: str | Sequence[str] | None = None,
    stem: str | None = None,
    undo: bool = False,
) -> None:
    """`undo` forgets the word's correction. A model that is already open keeps its old answers."""
    if undo == (morphs is not None or stem is not None):
        raise ParameterError("give the word's morphs, its stem or both; or else undo its correction")
    parts = morphs.split() if isinstance(morphs, str) else morphs
    with explaining_failures(f"correcting {path}"), open_read_only(Path(path)) as reader:
        typed = {"word": word, "morphs": parts and list(parts), "stem": stem}
        ((form, cut, key),) = reader.execute(query("normalise_correction"), typed).fetchall()
    if not form or key == "":
        raise InputError("a word and its stem cannot be empty")
    if parts is not None and not (cut and all(parts) and "".join(cut) == form):
        raise InputError(f"the morphs {' '.join(parts)!r} do not spell {word!r}")

    with (
        workspace(Path(path), replace=True, resumable=False) as space,
        explaining_failures(f"correcting {path}"),
    ):
        space.discard_draft()
        shutil.copyfile(space.target, space.draft)
        with open_writable(space.draft) as writer:
            confine(writer)
            writer.execute(
                query("store_correction"), {"word": form, "morphs": cut, "stem": key, "undo": undo}
            )
            writer.execute("CHECKPOINT")
        space.publish()
