"""Models whose weights were fitted without their own language."""

import argparse
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import morphdb
from benchmarks.harness import Language, languages
from fitting.fit import fit, fitted_on, write_weights
from morphdb.graph.plan import digest
from morphdb.kernels.lexemes.weights import SHIPPED

# A fit takes minutes, so the languages are dealt into this many folds, and a whole fold is left out at once.
_FOLDS = 6


@dataclass(frozen=True)
class Trial:
    """A language, and the languages of the shipped fit. `as_shipped` spares the refitting."""

    language: Language
    fitted: list[Language]
    as_shipped: bool

    @property
    def others(self) -> list[Language]:
        """Folders of one name in different sets hold the same language."""
        folds = {other.folder.name: place % _FOLDS for place, other in enumerate(self.fitted)}
        own = folds.get(self.language.folder.name)
        return [other for other in self.fitted if folds[other.folder.name] != own]

    @property
    def is_left_out(self) -> bool:
        return not self.as_shipped or self.others == self.fitted

    @property
    def label(self) -> str:
        return self.language.name + "*" * (not self.is_left_out)

    def weights(self) -> Path:
        if self.as_shipped or self.others == self.fitted:
            return SHIPPED
        key = digest(SHIPPED.read_bytes(), [other.name for other in self.others])
        path = self.language.models / f"weights-{key}.parquet"
        if not path.exists():
            write_weights(fit(self.others), self.others, path)
        return path

    def learn(self, **options: Any) -> morphdb.Model:
        return self.language.learn(weights=self.weights(), **options)


def trials(arguments: argparse.Namespace) -> list[Trial]:
    chosen = languages(arguments)
    models = next(iter(chosen.values())).models
    everything = languages(argparse.Namespace(data=arguments.data, models=models, languages=None))
    if (missing := set(fitted_on(SHIPPED)) - everything.keys()) and not arguments.as_shipped:
        raise SystemExit(f"the weights were fitted on {min(missing)}, which is not there: pass --as-shipped")
    fitted = [everything[name] for name in fitted_on(SHIPPED) if name in everything]
    return [Trial(language, fitted, arguments.as_shipped) for language in chosen.values()]
