"""Which input is being read, for messages."""

import os
from collections import Counter
from dataclasses import dataclass, field

from morphdb.errors import InputError, warn

# A warning of one kind is shown for this many files. The others are only counted.
_SHOWN = 3
_LONGEST_QUOTE = 50


@dataclass(frozen=True)
class Origin:
    """The name of a file or another input, and the errors and warnings that start with that name.

    `warned` counts the warnings of each kind. The files of one source share it, so that a folder of thousands
    does not flood the screen. `number` is the file's place in its source, from 0.
    """

    name: str
    warned: Counter[str] = field(default_factory=Counter)
    number: int = 0

    def file(self, path: str | os.PathLike[str]) -> "Origin":
        return Origin("standard input" if str(path) == "-" else str(path), self.warned)

    def error(self, cause: str, line: int | None = None) -> InputError:
        return InputError(self._message(cause, line))

    def warn(self, kind: str, cause: str, line: int | None = None) -> None:
        """`kind` is what the closing summary says of such files, as in `5 more file(s) had a title`."""
        self.warned[kind] += 1
        if self.warned[kind] <= _SHOWN:
            warn(self._message(cause, line))

    def skipped_titles(self, last_title: str, line: int) -> None:
        self.warn("had a title", f"skipped {shortened(last_title)} as a title or header", line)

    def sum_up(self) -> None:
        for kind, files in self.warned.items():
            if files > _SHOWN:
                warn(f"{files - _SHOWN} more file(s) {kind}")

    def _message(self, cause: str, line: int | None) -> str:
        return f"{self.name}, line {line}: {cause}" if line else f"{self.name}: {cause}"


def origin_of(path: str | os.PathLike[str]) -> Origin:
    return Origin("").file(path)


def shortened(text: str) -> str:
    """Quoted, and short enough for a one-line message."""
    return repr(text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - len("...")] + "...")
