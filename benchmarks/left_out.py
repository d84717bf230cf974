"""Models whose weights were fitted without their own language."""

import argparse
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import polars as pl

import morphdb
from benchmarks.harness import Language, languages
from fitting.cuts import fit_cuts
from fitting.stems import fit_stems
from fitting.weights import Part, read_parts, write_parts
from morphdb.learning.graph.plan import digest
from morphdb.learning.kernels.weights import SHIPPED

# A fit for stems takes minutes, so the languages are divided into folds, and each fit leaves out one fold.
_FOLDS = 6


@dataclass(frozen=True)
class Trial:
    """A language to score, with weights that were fitted without it.

    `fitted` and `cuts_fitted` are the languages that the shipped weights for stems and for cuts were fitted
    on. With `as_shipped`, those weights are used as they are.
    """

    language: Language
    fitted: list[Language]
    cuts_fitted: list[Language]
    as_shipped: bool

    @property
    def others(self) -> list[Language]:
        """The fitted languages outside this one's fold. `more/fas` and `bibles/fas` count as one language."""
        folds = {other.folder.name: place % _FOLDS for place, other in enumerate(self.fitted)}
        own = folds.get(self.language.folder.name)
        return [other for other in self.fitted if folds[other.folder.name] != own]

    @property
    def others_for_cuts(self) -> list[Language]:
        return [other for other in self.cuts_fitted if other.folder.name != self.language.folder.name]

    @property
    def is_left_out(self) -> bool:
        return not self.as_shipped or self._was_never_fitted

    @property
    def _was_never_fitted(self) -> bool:
        return self.others == self.fitted and self.others_for_cuts == self.cuts_fitted

    @property
    def label(self) -> str:
        return self.language.name + "*" * (not self.is_left_out)

    def weights(self) -> Path:
        if self.as_shipped or self._was_never_fitted:
            return SHIPPED
        path = self.language.models / f"weights-{self.language.name}-{digest(SHIPPED.read_bytes())}.parquet"
        if not path.exists():
            stems, cuts = read_parts(SHIPPED)
            if self.others != self.fitted:
                stems = self._stems(stems)
            if (others := self.others_for_cuts) != self.cuts_fitted:
                cuts = Part(fit_cuts(others, SHIPPED), [other.name for other in others])
            write_parts(stems, cuts, path)
        return path

    def _stems(self, shipped: Part) -> Part:
        """The weights for stems without this language's fold. They are saved for the rest of the fold."""
        names = [other.name for other in self.others]
        path = self.language.models / f"stems-{digest(shipped.rows.rows(), names)}.parquet"
        if not path.exists():
            fit_stems(self.others).write_parquet(path)
        return Part(pl.read_parquet(path), names)

    def learn(self, **options: Any) -> morphdb.Model:
        return self.language.learn(weights=self.weights(), **options)


def trials(arguments: argparse.Namespace) -> list[Trial]:
    chosen = languages(arguments)
    models = next(iter(chosen.values())).models
    everything = languages(argparse.Namespace(data=arguments.data, models=models, languages=None))
    stems, cuts = (part.languages for part in read_parts(SHIPPED))
    if (missing := {*stems, *cuts} - everything.keys()) and not arguments.as_shipped:
        raise SystemExit(f"the weights were fitted on {min(missing)}, which is not there: pass --as-shipped")
    fitted, cuts_fitted = (
        [everything[name] for name in names if name in everything] for names in (stems, cuts)
    )
    return [Trial(language, fitted, cuts_fitted, arguments.as_shipped) for language in chosen.values()]
