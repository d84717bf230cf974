"""How the user asked for their input to be read."""

from collections.abc import Sequence
from dataclasses import dataclass

from morphdb.reading.text.codepages import codec_name


@dataclass(frozen=True)
class ReadOptions:
    wordlist: bool = False
    text_column: str | None = None
    encoding: str | None = None
    query: str | None = None
    tier: str | Sequence[str] | None = None

    def __post_init__(self) -> None:
        if self.encoding:
            codec_name(self.encoding)
        # Counts are reused only if the options are equal, however the caller spelt the tiers.
        object.__setattr__(self, "tier", tuple(self.tiers))

    @property
    def tiers(self) -> list[str]:
        return [self.tier] if isinstance(self.tier, str) else list(self.tier or ())
