"""Models whose weights were fitted without their own language."""

import argparse
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import morphdb
from fitting.corpora import Language, argument_parser, languages
from fitting.cuts import fit_cuts
from fitting.digests import code_digest, data_digest, file_digest
from fitting.folds import beside, without
from fitting.weights import Part, read_parts, write_parts
from morphdb.learning.graph.plan import digest
from morphdb.learning.kernels.weights import SHIPPED


@dataclass(frozen=True)
class Trial:
    """A language to score. With `as_shipped`, the shipped weights are used even if they saw it."""

    language: Language
    as_shipped: bool

    @property
    def label(self) -> str:
        is_seen = self.as_shipped and any(self._is_among(part.languages) for part in read_parts(SHIPPED))
        return self.language.name + "*" * is_seen

    def others(self, names: Sequence[str]) -> list[Language]:
        """The languages with these names but this one. `more/fas` and `bibles/fas` count as one."""
        return [one for one in beside(self.language, names) if one.folder.name != self.language.folder.name]

    def _is_among(self, names: Sequence[str]) -> bool:
        return self.others(names) != beside(self.language, names)

    def weights(self) -> Path:
        if self.as_shipped:
            return SHIPPED
        stems, cuts = read_parts(for_stems := without(self.language, SHIPPED))
        if not self._is_among(cuts.languages):
            return for_stems
        others = self.others(cuts.languages)
        code = code_digest("morph__cut_evidence", ["cuts", "cut_gold"])
        path = (
            self.language.models
            / f"weights-{digest(file_digest([for_stems]), code, data_digest(others))}.parquet"
        )
        if not path.exists():
            write_parts(stems, Part(fit_cuts(others, SHIPPED), [other.name for other in others]), path)
        return path

    def learn(self, **options: Any) -> morphdb.Model:
        return self.language.learn(weights=self.weights(), **options)


def trial_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argument_parser(description)
    parser.add_argument("--as-shipped", action="store_true", help="use the shipped weights, and fit none")
    return parser


def trials(arguments: argparse.Namespace) -> list[Trial]:
    chosen = list(languages(arguments).values())
    fitted = sorted({name for part in read_parts(SHIPPED) for name in part.languages})
    if (
        missing := set(fitted) - {one.name for one in beside(chosen[0], fitted)}
    ) and not arguments.as_shipped:
        raise SystemExit(f"the weights were fitted on {min(missing)}, which is not there: pass --as-shipped")
    return [Trial(language, arguments.as_shipped) for language in chosen]
