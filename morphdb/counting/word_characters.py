"""Which `word_characters` apply to some counts, and which the counts seem to need."""

import shlex
from collections.abc import Sequence

from morphdb.counting.manifest import Shard
from morphdb.counting.parts import PAIRS, of_table, tokeniser
from morphdb.errors import InputError, warn
from morphdb.sqlfiles.word_characters import checked_word_characters


def agreed_word_characters(shards: Sequence[Shard], given: str | None) -> str:
    """The value that the user has `given`, or else the one that all the shards were counted with."""
    if given is None:
        return _shared_by(shards)
    for shard in shards:
        counted = f"the shard {shard.folder} was counted with {_flag(shard.word_characters)}"
        # The counts hold the text as it was written, and depend on the value only for where sentences end.
        if of_table(PAIRS, shard.parts) and tokeniser(shard.word_characters) != tokeniser(given):
            raise InputError(f"{counted}, which ends sentences elsewhere: count it again with {_flag(given)}")
        if shard.word_characters not in ("", given):
            warn(f"{counted}, and is now read with {_flag(given)}")
    return given


def with_apostrophe(named: str, likely: str) -> str:
    """Adds the apostrophe if it is a `likely` letter. Unlike other signs, it needs no new count."""
    return _joined(named, "'") if "'" in likely else named


def _joined(named: str, more: str) -> str:
    return checked_word_characters("".join(sorted({*named, *more} - {"-"})) + "-" * ("-" in named))


def suggest_word_characters(likely: str, named: str) -> None:
    """Warns if any of the `likely` characters is not `named`."""
    if missing := [each for each in likely if each not in named]:
        warn(
            f"many words seem to be spelt with {' '.join(missing)}, and would be split, changed or skipped: "
            f"if so, learn with {_flag(_joined(named, likely))}"
        )


def _shared_by(shards: Sequence[Shard]) -> str:
    folders = {shard.word_characters: shard.folder for shard in shards}
    if len(folders) > 1:
        listed = ", and ".join(f"{folder} with {_flag(value)}" for value, folder in folders.items())
        raise InputError(f"the shards were counted differently, {listed}: set the one value that is meant")
    return next(iter(folders), "")


def _flag(value: str) -> str:
    """As it is typed in a shell."""
    return f"--set word_characters={shlex.quote(value)}"
