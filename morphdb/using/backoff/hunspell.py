"""Hunspell as the analyser."""

import codecs
import os
import re
import shutil
import sys
import tempfile
from collections import defaultdict
from collections.abc import Collection
from pathlib import Path

import polars as pl

from morphdb.errors import InputError, warn
from morphdb.using.backoff.analyser import ROOTS, Analyser
from morphdb.using.backoff.command import LONGEST_COMPLAINT, TIMEOUT, Command, askable_batches

_LOADED = re.compile(rb"^(.+\.aff)\r?\n(.+\.dic)\r?$", re.MULTILINE)
_ENCODING = re.compile(rb"^(?:\xef\xbb\xbf)?SET\s+(?:microsoft-)?(TIS620|[!-~]+)", re.MULTILINE)
_WORD_CHARACTERS = re.compile(rb"^WORDCHARS\b.*$", re.MULTILINE)
# Hunspell passes its answers through the locale's encoding, whatever `-i` says.
_UTF8_LOCALE = "en_US.UTF-8" if sys.platform == "darwin" else "C.UTF-8"
_ACCEPTED, _STEMS, _ANALYSES = "-G", "-s", "-m"


class Hunspell(Analyser):
    """The `hunspell` program with a `dictionary`: a name such as `te_IN`, or a path without `.dic`.

    `timeout` is the seconds allowed for each batch of words.

    Hunspell splits its input at most Indic vowel signs unless the dictionary lists them as WORDCHARS, and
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
        affixes = self._affixes.read_bytes()
        encoding = _encoding(affixes)
        # Hunspell would end a word at a character that it cannot convert, and accept the rest.
        foreign = [letter for letter in set("".join(words)) if not letter.encode(encoding, "ignore")]
        words = words.filter(~words.str.contains_any(foreign)) if foreign else words
        with tempfile.TemporaryDirectory(prefix="morphdb-") as folder:
            copy = Path(folder, "dictionary")
            copy.with_suffix(".aff").write_bytes(_keeping_whole(words, affixes, encoding))
            shutil.copyfile(self._entries, copy.with_suffix(".dic"))
            rows = [row for batch in askable_batches(words) for row in self._roots(copy, batch["word"])]
        return pl.DataFrame(rows, ROOTS, orient="row")

    def _roots(self, dictionary: Path, words: pl.Series) -> list[tuple[str, str]]:
        """Each word that Hunspell accepts, with its root.

        Acceptance is asked for separately, since having a stem does not show it: most compounds get no stem,
        and `Arbeits`, which is no word, gets one.
        """
        accepted = self._ask(dictionary, _ACCEPTED, words.to_list())
        stems = self._ask(dictionary, _STEMS, accepted)
        for word, analyses in self._ask(dictionary, _ANALYSES, accepted).items():
            if any("pa:" in analysis for analysis in analyses):
                stems[word] = _compound_stems(word, analyses)
        # A stem that is a word by itself is preferred. Häuser has the stems häuser, haus and Haus, and the
        # first two occur only inside compounds.
        rivals = {stem for found in stems.values() if len(found) > 1 for stem in found}
        free = self._ask(dictionary, _ACCEPTED, sorted(rivals))
        return [
            (word, min(stems.get(word) or [word], key=lambda stem: stem not in free))
            for word in words
            if word in accepted
        ]

    def _ask(self, dictionary: Path, option: str, words: Collection[str]) -> dict[str, list[str]]:
        """What Hunspell prints after each of `words` that it repeats."""
        if not words:
            return {}
        command = Command(["hunspell", "-i", "utf-8", "-d", dictionary, option], timeout=self._timeout)
        done = command.run("\n".join(words) + "\n", {"LC_ALL": _UTF8_LOCALE})
        _report(done.stderr.decode(errors="replace").strip())
        answers = defaultdict(list)
        for line in done.stdout.decode(errors="replace").splitlines():
            word, _, answer = line.partition(" ")
            answers[word].append(answer.strip())
        return {word: list(filter(None, answers[word])) for word in words if word in answers}


def _report(complaints: str) -> None:
    """Reports what Hunspell printed on standard error, since it exits with status 0 even after a failure."""
    if failure := re.search(r"iconv.*", complaints):
        raise InputError(
            f"Hunspell cannot convert the words ({failure[0]}): "
            f"it needs the locale {_UTF8_LOCALE}, and a dictionary in an encoding that iconv knows"
        )
    if complaints:
        warn(f"Hunspell reported: {complaints.splitlines()[0][:LONGEST_COMPLAINT]}")


def _compound_stems(word: str, analyses: list[str]) -> list[str]:
    """Hunspell's own stem of a compound may lack parts, so only the last part is replaced by its stem."""
    stems = []
    for analysis in analyses:
        _, is_compound, last = analysis.rpartition("pa:")
        if not (stem := re.search(r"\bst:(\S+)", last)):
            continue
        part = last.split()[0]
        if not is_compound:
            stems.append(stem[1])
        elif word.endswith(part):
            stems.append(word.removesuffix(part) + stem[1])
    return stems


def _encoding(affixes: bytes) -> str:
    declared = _ENCODING.search(affixes)
    name = declared[1].decode() if declared else "ISO8859-1"
    try:
        return codecs.lookup(name).name
    except LookupError:
        raise InputError(f"the Hunspell dictionary is in {name}: convert it to UTF-8") from None


def _keeping_whole(words: pl.Series, affixes: bytes, encoding: str) -> bytes:
    """The affix file, with every character of `words` listed as part of a word, so that none is split."""
    # Characters beyond U+FFFF are left out, since Hunspell holds a character in 16 bits.
    characters = re.sub(r"[\s\x00-\x1f\U00010000-\U0010ffff]", "", "".join(sorted(set("".join(words)))))
    return _WORD_CHARACTERS.sub(b"", affixes) + f"\nWORDCHARS a{characters}\n".encode(encoding)
