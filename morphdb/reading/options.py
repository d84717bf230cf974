"""How the user asked for their input to be read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    wordlist: bool = False
    text_column: str | None = None
    encoding: str | None = None
