"""ZIP and tar archives, read as the folders that they hold. No member is written to disk by its name."""

import stat
import tarfile
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import IO, Any, NamedTuple

from morphdb.errors import first_line
from morphdb.reading.origin import Origin, shortened
from morphdb.reading.text.paths import is_litter, is_shard_file
from morphdb.reading.text.signatures import HEAD_BYTES, ZIP, archive_format, require_readable
from morphdb.reading.text.streams import as_file, explaining_damage, peek, seekable, stream_blocks

# Nesting needs a limit, since an archive can be made to hold itself.
_DEEPEST = 4
_ZIP_ENCRYPTED = 0x1
# The bytes that begin each entry in a ZIP archive's list of members.
_ZIP_LISTING = b"PK\x01\x02"


class File(NamedTuple):
    """`blocks` must be read before the next file is asked for, since a tar archive cannot be rewound."""

    path: Path
    blocks: Iterator[bytes]
    origin: Origin


def files_in(file: File, depth: int = 0) -> Iterator[File]:
    """The file itself, or the files in it if it is an archive."""
    head, blocks = peek(file.blocks, b"")
    file, kind = file._replace(blocks=blocks), archive_format(head)
    if kind is None:
        yield file
        return
    if depth == _DEEPEST:
        raise file.origin.error(f"archives are nested more than {_DEEPEST} deep: unpack the outer one")
    is_empty = True
    with explaining_damage(file.origin):
        for member in _zip_members(file) if kind == ZIP else _tar_members(file):
            is_empty = False
            yield from files_in(member, depth + 1)
    if is_empty:
        raise file.origin.error("the archive holds no files to read")


def _zip_members(archive: File) -> Iterator[File]:
    # A ZIP archive cannot be streamed, since its list of members is at the end.
    with seekable(archive.path, archive.blocks) as path:
        try:
            with zipfile.ZipFile(path) as zipped:
                entries = _zip_entries(zipped, archive)
                for entry in entries:
                    _check_zip_entry(zipped, entry, _origin(archive, entry.filename))
                for entry in entries:
                    yield _member(archive, entry.filename, partial(zipped.open, entry))
        except (NotImplementedError, UnicodeError) as error:
            raise archive.origin.error(f"cannot be read ({first_line(error)}): unpack it first") from None


def _zip_entries(zipped: zipfile.ZipFile, archive: File) -> list[zipfile.ZipInfo]:
    """Of two entries with one name, the later one is the file that unpacking would leave."""
    _check_zip_listing(zipped)
    return [
        entry
        for name, entry in sorted({entry.filename: entry for entry in zipped.infolist()}.items())
        if not name.endswith(("/", "\\"))
        and _is_wanted(archive, name, stat.S_ISLNK(entry.external_attr >> 16))
    ]


def _check_zip_listing(zipped: zipfile.ZipFile) -> None:
    """Refuses a damaged list of members, by which a file would be left out without a word.

    A wrong length makes one entry part of the comment of the entry before it. A wrong byte in a name can turn
    `a.txt` into `..txt`, which would be skipped as a hidden file.
    """
    for entry in zipped.infolist():
        if _ZIP_LISTING in entry.comment + entry.extra:
            raise zipfile.BadZipFile("the list of members is garbled")
        if not entry.flag_bits & _ZIP_ENCRYPTED:
            # Opening a member fails if its name in the list differs from the name in its own header.
            zipped.open(entry).close()


def _check_zip_entry(zipped: zipfile.ZipFile, entry: zipfile.ZipInfo, origin: Origin) -> None:
    """As in a folder, an image at the end should not be found only after the rest has been counted."""
    if entry.flag_bits & _ZIP_ENCRYPTED:
        raise origin.error("it needs a password: unpack the archive first")
    with explaining_damage(origin), zipped.open(entry) as stream:
        require_readable(stream.read(HEAD_BYTES), origin)


def _tar_members(archive: File) -> Iterator[File]:
    seen: set[str] = set()
    end = 0
    # Reading past the closing zeros finds archives that were joined, and lets gzip test its checksum.
    with tarfile.open(fileobj=as_file(archive.blocks), mode="r|", tarinfo=_Header, ignore_zeros=True) as tar:
        for entry in tar:
            end, is_link = tar.offset, entry.issym() or entry.islnk()
            if (entry.isfile() or is_link) and _is_wanted(archive, entry.name, is_link):
                member = _member(archive, entry.name, partial(tar.extractfile, entry))
                if entry.name in seen:
                    member.origin.warn(
                        "were in an archive twice", "it is in the archive twice, so counts twice"
                    )
                seen.add(entry.name)
                yield member
        if tar.offset == end:
            raise tarfile.ReadError("the end of the archive is missing")


class _Header(tarfile.TarInfo):
    """Raises an error at a damaged header, which tarfile would skip in silence, together with its file."""

    @classmethod
    def fromtarfile(cls, tar: tarfile.TarFile) -> Any:
        try:
            return super().fromtarfile(tar)
        except (tarfile.InvalidHeaderError, tarfile.TruncatedHeaderError) as error:  # type: ignore[attr-defined]
            raise tarfile.ReadError(str(error)) from None


def _is_wanted(archive: File, name: str, is_link: bool) -> bool:
    parts = _parts(name)
    if not parts or any(map(is_litter, parts)):
        return False
    if is_shard_file(Path(parts[-1])):
        raise archive.origin.error("it holds a shard, which must be a folder: unpack it first")
    if is_link:
        _origin(archive, name).warn("were links in an archive", "skipped, since it is a link")
    return not is_link


def _member(archive: File, name: str, open_member: Callable[[], IO[bytes] | None]) -> File:
    origin = _origin(archive, name)

    def blocks() -> Iterator[bytes]:
        with explaining_damage(origin):
            yield from stream_blocks(open_member())

    # The path is needed only for its extension. It is below the archive's own path, as in `corpus.zip/a.csv`,
    # so it can never name a file on disk.
    return File(Path(f"{archive.path}/{_parts(name)[-1]}"), blocks(), origin)


def _origin(archive: File, name: str) -> Origin:
    shown = name if name.isprintable() else shortened(name)
    return archive.origin.file(f"{archive.origin.name}/{shown.removeprefix('./')}")


def _parts(name: str) -> list[str]:
    return [part for part in name.replace("\\", "/").split("/") if part not in ("", ".", "..")]
