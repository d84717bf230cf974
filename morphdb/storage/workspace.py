"""The place where a model or shard is built, so that its final path only ever holds a whole one."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from filelock import FileLock, Timeout

from morphdb.errors import InputError, ModelError, ParameterError, warn
from morphdb.storage.database import open_read_only
from morphdb.system.interrupts import raising_interrupts

_SUFFIX = ".partial"
_LOCK = "morphdb.lock"
_DRAFT = "draft.duckdb"
# The draft of a command that copies another model, such as `correct`. It holds that model's SQL, which may
# not be ours, so it has its own name and `learn` never resumes from it.
_COPY = "copy.duckdb"


class Workspace:
    """The folder `MODEL.partial`. It outlives a crash, so that the next run resumes."""

    def __init__(self, folder: Path, *, replace: bool, resumable: bool) -> None:
        self.folder = folder
        self.target = target_of(folder)
        self.draft = folder / (_DRAFT if resumable else _COPY)
        self._replace = replace

    def discard_draft(self) -> None:
        """Remove the draft and its write-ahead log."""
        for leftover in filter(Path.is_file, self.folder.glob(f"{self.draft.name}*")):
            leftover.unlink()

    def publish(self) -> None:
        # The build may have taken hours, in which anything can have been put at the path.
        _check_target(self.target, self._replace)
        if _log_of(self.draft).exists():
            raise ModelError(f"cannot write {self.target}: its draft was not saved whole. Is the disk full?")
        flush(self.draft)
        if self.target.exists():
            shutil.copymode(self.target, self.draft)
        _set_aside(_log_of(self.target))
        self.draft.replace(self.target)
        flush(self.target.parent)


@contextmanager
def workspace(output: Path, *, replace: bool, resumable: bool = True) -> Iterator[Workspace]:
    """Locks `output` against other writers, if nothing is at that path or a model that may be replaced."""
    _check_target(output, replace)
    with work_folder(output, resumable=resumable) as folder:
        # Another writer may have finished between the first check and our getting the lock.
        _check_target(output, replace)
        yield Workspace(folder, replace=replace, resumable=resumable)


@contextmanager
def work_folder(output: Path, *, resumable: bool) -> Iterator[Path]:
    """The locked folder `OUTPUT.partial`. After a failure it stays only if there is something to resume."""
    folder = Path(os.path.realpath(output) + _SUFFIX)
    # DuckDB takes ? for the start of a URL's query, and a backslash for a slash.
    if unusable := set(str(folder)) & {"?", "\\"} - {os.sep}:
        raise ModelError(
            f"cannot write {target_of(folder)}: DuckDB misreads the {min(unusable)} in that path"
        )
    new_parents = list(takewhile(lambda parent: not os.path.lexists(parent), folder.parents))
    lock = _lock(folder, output)
    keep = False
    try:
        with raising_interrupts():
            yield folder
    except (InputError, ParameterError):
        keep = (folder / _DRAFT).exists()
        raise
    except BaseException:
        keep = resumable and bool(_contents(folder))
        raise
    finally:
        if keep:
            lock.release()
        else:
            _remove(folder, lock)
            _remove_if_empty(new_parents)


def target_of(folder: Path) -> Path:
    return folder.with_name(folder.name.removesuffix(_SUFFIX))


def fresh_folder(folder: Path) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return folder


def flush(*paths: Path) -> None:
    """Wait until files, or the names in folders, would outlast a power cut."""
    for path in paths:
        # Windows, and some network file systems, cannot do it for a folder.
        with suppress(*([OSError] if path.is_dir() else [])):
            descriptor = os.open(path, os.O_RDONLY if path.is_dir() else os.O_RDWR)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)


def _check_target(output: Path, replace: bool) -> None:
    if not os.access(output, os.F_OK):
        return
    try:
        open_read_only(output).close()
    except ModelError as error:
        raise ModelError(f"{error}. It will not be replaced: move it, or use another path") from None
    if not replace:
        raise ModelError(f"{output} already exists; pass --force to replace it")


def _lock(folder: Path, output: Path) -> FileLock:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if _contents(folder) and not (folder / _LOCK).exists():
            raise FileExistsError
        lock = FileLock(folder / _LOCK)
        lock.acquire(blocking=False)
    except Timeout:
        raise ModelError(f"another morphdb is writing {output}; wait for it, or use another path") from None
    except FileExistsError:
        raise ModelError(f"{folder} is needed as a work folder but holds something else; move it") from None
    except OSError as error:
        raise ModelError(f"cannot write {output}: {error.strerror}") from None
    return lock


def _contents(folder: Path) -> list[Path]:
    return [entry for entry in folder.glob("*") if entry.name != _LOCK]


def _remove(folder: Path, lock: FileLock) -> None:
    """Removes the work folder. The lock file goes last, since another writer may start once it is gone."""
    is_open_file_kept = False
    with suppress(OSError):
        for entry in _contents(folder):
            if entry.is_dir():
                shutil.rmtree(entry)
            else:
                entry.unlink()
        # The file is removed while we still hold the lock. If we released it first, on POSIX the next writer
        # could lock this file, and we would then remove its lock.
        try:
            (folder / _LOCK).unlink()
        except PermissionError:
            is_open_file_kept = True
    lock.release()
    # Windows refuses to remove an open file, so there it goes after the release. That is safe, since Windows
    # also refuses if the next writer has opened it in the meantime.
    if is_open_file_kept:
        with suppress(OSError):
            (folder / _LOCK).unlink()
    _remove_if_empty([folder])


def _remove_if_empty(folders: list[Path]) -> None:
    with suppress(OSError):
        for folder in folders:
            folder.rmdir()


def _log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


def _set_aside(log: Path) -> None:
    """DuckDB would replay the write-ahead log of an earlier file into the new model."""
    if log.exists():
        aside = log.rename(log.with_name(f"{log.name}.{time.time_ns()}.stale"))
        warn(f"{log.name} belonged to an earlier file at that path; it is now {aside}")
