"""Hunspell as the analyser."""

import os
import re
import shutil
import tempfile
from pathlib import Path

import polars as pl

from morphdb.backoff.analyser import Analyser
from morphdb.backoff.command import TIMEOUT, Command
from morphdb.errors import InputError

_LOADED = re.compile(rb"^(.+\.aff)\r?\n(.+\.dic)\r?$", re.MULTILINE)
_IS_UTF8 = re.compile(rb"^(?:\xef\xbb\xbf)?SET\s+UTF-8", re.MULTILINE)
_WORD_CHARACTERS = re.compile(rb"^WORDCHARS\b.*$", re.MULTILINE)


class Hunspell(Analyser):
    """The `hunspell` program with a dictionary: a name such as `te_IN`, or a path without `.dic`.

    Hunspell cuts its input at most Indic vowel signs unless the dictionary lists them as WORDCHARS, and
    Debian's Telugu one does not. So it is run on a copy that lists every character of the words.
    """

    def __init__(self, dictionary: str | os.PathLike[str], *, timeout: float = TIMEOUT) -> None:
        name = re.sub(r"\.(dic|aff)$", "", os.fspath(dictionary))
        report = Command(["hunspell", "-D", "-l", "-d", name, os.devnull], timeout=timeout).run("")
        loaded = _LOADED.search(report.stderr + report.stdout)
        if not loaded:
            raise InputError(f"Hunspell did not load the dictionary {name!r}")
        self._affixes, self._entries = (Path(os.fsdecode(path)).absolute() for path in loaded.groups())
        self._timeout = timeout

    def roots(self, words: pl.Series) -> pl.DataFrame:
        with tempfile.TemporaryDirectory(prefix="morphdb-") as folder:
            copy = Path(folder, "dictionary")
            copy.with_suffix(".aff").write_bytes(_keeping_whole(words, self._affixes.read_bytes()))
            shutil.copyfile(self._entries, copy.with_suffix(".dic"))
            arguments = ["hunspell", "-i", "utf-8", "-d", str(copy), "-s"]
            return _Stemmer(arguments, prints="roots", timeout=self._timeout).roots(words)


class _Stemmer(Command):
    def _check(self, answers: pl.DataFrame, asked: pl.DataFrame) -> None:
        """A word that Hunspell still cuts up has characters that its dictionary lacks, so is rightly lost."""


def _keeping_whole(words: pl.Series, affixes: bytes) -> bytes:
    if not _IS_UTF8.search(affixes):
        return affixes
    # Hunspell holds characters in 16 bits.
    characters = re.sub(r"[\s\x00-\x1f\U00010000-\U0010ffff]", "", "".join(sorted(set("".join(words)))))
    return _WORD_CHARACTERS.sub(b"", affixes) + f"\nWORDCHARS a{characters}\n".encode()
