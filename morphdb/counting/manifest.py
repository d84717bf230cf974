"""A shard's manifest: the file that makes a folder of counts a shard, and shows that it is whole."""

import json
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path

from morphdb import __version__
from morphdb.counting.parts import PAIRS, of_table, parts_in, tokeniser
from morphdb.counting.sample import SampleSize
from morphdb.errors import InputError
from morphdb.reading.text.paths import MANIFEST, PART_NAME
from morphdb.sqlfiles.word_characters import checked_word_characters

SHARD_FORMAT_VERSION = 1


@dataclass(frozen=True)
class Shard:
    folder: Path
    files: dict[str, dict[str, int]]
    sample: SampleSize
    sample_limit: SampleSize
    word_characters: str

    @property
    def parts(self) -> list[Path]:
        return [self.folder.absolute() / name for name in self.files]

    def check_sample(self, asked: SampleSize) -> None:
        """Refuses a shard whose sample stopped at a lower limit than is now `asked` for."""
        limit = self.sample_limit
        if not of_table(PAIRS, self.parts) or not self.sample.reaches(limit) or self.sample.reaches(asked):
            return
        raise InputError(
            f"the shard {self.folder} sampled fewer sentences than are asked for; count it again, or pass "
            f"--set sample_sentences={limit.sentences} --set sample_megabytes={limit.bytes / 1e6}"
        )


def write_manifest(folder: Path, sample: SampleSize, sample_limit: SampleSize, word_characters: str) -> Shard:
    files = {part.name: _describe(part) for part in parts_in(folder)}
    entries = {
        "format_version": SHARD_FORMAT_VERSION,
        "morphdb_version": __version__,
        "tokeniser": tokeniser(word_characters),
        "word_characters": word_characters,
        "sample": asdict(sample),
        "sample_limit": asdict(sample_limit),
        "files": files,
    }
    (folder / MANIFEST).write_text(json.dumps(entries, indent=2, ensure_ascii=False) + "\n", "utf-8")
    return Shard(folder, files, sample, sample_limit, word_characters)


def read_shard(folder: Path) -> Shard:
    """The shard in `folder`, once it is known to be whole and to match this morphdb."""
    try:
        shard = _parse(folder)
        for name, expected in shard.files.items():
            if _describe(folder / name) != expected:
                raise _damaged(folder, f"{name} was cut short or changed")
    except FileNotFoundError as error:
        raise _damaged(folder, f"{Path(error.filename).name} is missing") from None
    except OSError as error:
        raise InputError(f"cannot read the shard {folder}: {error.strerror}") from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise _damaged(folder, f"{MANIFEST} cannot be understood") from None
    return shard


def _parse(folder: Path) -> Shard:
    entries = json.loads((folder / MANIFEST).read_text("utf-8"))
    if (version := entries["format_version"]) != SHARD_FORMAT_VERSION:
        remedy = "upgrade morphdb" if version > SHARD_FORMAT_VERSION else "count its text again"
        raise InputError(f"the shard {folder} has format {version}, not {SHARD_FORMAT_VERSION}: {remedy}")
    word_characters = checked_word_characters(entries.get("word_characters", ""))
    theirs, ours = entries["tokeniser"], tokeniser(word_characters)
    if differing := sorted(name for name in theirs.keys() | ours if theirs.get(name) != ours.get(name)):
        raise InputError(
            f"the shard {folder} has other tokeniser settings ({', '.join(differing)}): count its text again"
        )
    if not all(map(PART_NAME.fullmatch, entries["files"].keys())):
        raise _damaged(folder, f"{MANIFEST} lists a file that is no part of a shard")
    sample, limit = (
        SampleSize(int(entries[key]["sentences"]), int(entries[key]["bytes"]))
        for key in ("sample", "sample_limit")
    )
    return Shard(folder, entries["files"], sample, limit, word_characters)


def _describe(part: Path) -> dict[str, int]:
    """The file's size and checksum. Parquet itself notices a truncated file, but not a changed letter."""
    checksum = 0
    with part.open("rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
        return {"bytes": file.tell(), "crc32": checksum}


def _damaged(folder: Path, cause: str) -> InputError:
    return InputError(f"the shard {folder} is damaged: {cause}. Copy or count it again")
