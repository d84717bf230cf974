"""Writes an export or a report so that its path holds the old content or all of the new, never a part."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from morphdb.errors import ModelError
from morphdb.storage.workspace import flush, fresh_folder, target_of, work_folder


@contextmanager
def new_output(output: Path, model: Path, *, force: bool, is_folder: bool = False) -> Iterator[Path]:
    """Gives a temporary path to write at, and moves the result to `output` if the block succeeds.

    If `output` is a folder that exists, only the files that were written are replaced in it.
    """
    try:
        _check(output, model, force, is_folder)
        with work_folder(output, resumable=False) as folder:
            draft = fresh_folder(folder / "output") if is_folder else folder / "output"
            yield draft
            _check(output, model, force, is_folder)
            _publish(draft, target_of(folder))
    except OSError as error:
        raise ModelError(f"cannot write {output}: {error.strerror or error}") from error


def _check(output: Path, model: Path, force: bool, is_folder: bool) -> None:
    if str(output) == "-":
        raise ModelError("the output must be a path: it cannot go to standard output")
    if not output.exists():
        return
    if model.exists() and output.samefile(model):
        raise ModelError(f"{output} is the model itself; use another path")
    if not (output.is_dir() if is_folder else output.is_file()):
        raise ModelError(f"{output} is not a {'folder' if is_folder else 'plain file'}; use another path")
    if not force and (not is_folder or any(output.iterdir())):
        raise ModelError(f"{output} already exists; pass --force to replace it")


def _publish(draft: Path, target: Path) -> None:
    files = sorted(draft.iterdir()) if draft.is_dir() else [draft]
    flush(*files)
    if target.is_dir():
        for file in files:
            file.replace(target / file.name)
    else:
        draft.replace(target)
