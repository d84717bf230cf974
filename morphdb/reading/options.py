"""How the user asked for their input to be read."""

from collections.abc import Sequence
from dataclasses import dataclass
from encodings.aliases import aliases

from morphdb.errors import unknown


@dataclass(frozen=True)
class ReadOptions:
    wordlist: bool = False
    text_column: str | None = None
    encoding: str | None = None
    query: str | None = None
    tier: str | Sequence[str] | None = None

    def __post_init__(self) -> None:
        check_encoding(self.encoding)
        # Counts are reused only if the options are equal, however the caller spelt the tiers.
        object.__setattr__(self, "tier", tuple(self.tiers))

    @property
    def tiers(self) -> list[str]:
        return [self.tier] if isinstance(self.tier, str) else list(self.tier or ())


def check_encoding(name: str | None) -> None:
    try:
        "a".encode(name or "utf-8")
    except (LookupError, ValueError):
        raise unknown("encoding", str(name), {"utf-8", "utf-16", *aliases.values()}) from None
