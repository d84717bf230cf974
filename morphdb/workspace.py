"""The place where a model is built, so that its final path only ever holds a whole model."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from morphdb.errors import InputError, ModelError, ParameterError
from morphdb.storage import open_read_only

_LOCK = "morphdb.lock"


class Workspace:
    """The folder `MODEL.partial`. It outlives a crash, so that the next run resumes."""

    def __init__(self, target: Path) -> None:
        self.target = target
        self.folder = target.with_name(f"{target.name}.partial")
        self.draft = self.folder / "draft.duckdb"

    def publish(self) -> None:
        with self.draft.open("rb+") as file:
            os.fsync(file.fileno())
        if self.target.exists():
            shutil.copymode(self.target, self.draft)
        self.draft.replace(self.target)


@contextmanager
def workspace(output: Path, *, replace: bool) -> Iterator[Workspace]:
    """Lock `output` against other writers, once it is known to be free or a model that may go."""
    space = Workspace(output.resolve())
    _check_target(output, replace)
    _make_folder(space, output)
    lock = FileLock(space.folder / _LOCK)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise ModelError(f"another morphdb is writing {output}; wait for it, or use another path") from None
    try:
        _check_target(output, replace)
        yield space
    except (InputError, ParameterError):
        if not space.draft.exists():
            shutil.rmtree(space.folder, ignore_errors=True)
        raise
    else:
        shutil.rmtree(space.folder, ignore_errors=True)
    finally:
        lock.release()


def _check_target(output: Path, replace: bool) -> None:
    if not output.exists():
        return
    try:
        open_read_only(output).close()
    except ModelError as error:
        raise ModelError(f"{error}. It will not be replaced: move it, or use another path") from None
    if not replace:
        raise ModelError(f"{output} already exists; pass --force to replace it")


def _make_folder(space: Workspace, output: Path) -> None:
    try:
        space.folder.mkdir(exist_ok=True)
    except OSError as error:
        raise ModelError(f"cannot write {output}: {error.strerror}") from None
    ours = (_LOCK, space.draft.name, "counts")
    if any(not entry.name.startswith(ours) for entry in space.folder.iterdir()):
        raise ModelError(f"{space.folder} is needed as a work folder but holds other files; move it")
