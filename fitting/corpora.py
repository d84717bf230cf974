"""The data folder that the fits and the benchmarks read: its languages, and learning from each."""

import argparse
import atexit
import shutil
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import morphdb


@dataclass(frozen=True)
class Language:
    """A subfolder of the data: `*.txt.gz` or `wordlist.txt` to learn from, and gold `*.tsv` files.

    The language in the subfolder `more/swe` has the name `more-swe`.
    """

    folder: Path
    models: Path
    name: str
    data: Path

    @property
    def is_wordlist(self) -> bool:
        return (self.folder / "wordlist.txt").exists()

    @property
    def corpus(self) -> list[Path]:
        return [self.folder / "wordlist.txt"] if self.is_wordlist else sorted(self.folder.glob("*.txt.gz"))

    def gold(self, kind: str) -> Path | None:
        path = self.folder / f"{kind}.tsv"
        return path if path.exists() else None

    def learn(self, **options: Any) -> morphdb.Model:
        """Replaces the language's model file, which reuses the steps that the options do not change."""
        path = self.models / f"{self.name}.duckdb"
        if options.get("annotations"):
            # A model keeps its annotations, and no other benchmark may see them.
            annotated = path.with_suffix(".annotated.duckdb")
            path = Path(shutil.copyfile(path, annotated)) if path.exists() else annotated
        return morphdb.learn(self.corpus, path, wordlist=self.is_wordlist, force=True, **options)

    def boundary_scores(self, model: morphdb.Model, method: str | None = None) -> dict[str, float] | None:
        return self._scores(model, "segments", method)

    def stem_scores(self, model: morphdb.Model, method: str | None = None) -> dict[str, float] | None:
        return self._scores(model, "lemmas", method)

    def _scores(self, model: morphdb.Model, kind: str, method: str | None) -> dict[str, float] | None:
        path = self.gold(kind)
        return model.evaluate(path, method=method, kind=kind) if path else None


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="a folder with a subfolder per language")
    parser.add_argument("--models", type=Path, help="keep the models here, to reuse their finished steps")
    parser.add_argument("--languages", nargs="+", metavar="NAME", help="only these subfolders")
    return parser


def languages(arguments: argparse.Namespace) -> dict[str, Language]:
    models = arguments.models
    if models is None:
        models = Path(tempfile.mkdtemp(prefix="morphdb-"))
        atexit.register(shutil.rmtree, models, ignore_errors=True)
    models.mkdir(parents=True, exist_ok=True)
    found = {language.name: language for language in _found(arguments.data, arguments.data, models)}
    if unknown := set(arguments.languages or ()) - found.keys():
        raise SystemExit(f"{arguments.data} has no language {min(unknown)}; it has {' '.join(found)}")
    return {name: found[name] for name in arguments.languages or found}


def _found(folder: Path, data: Path, models: Path) -> Iterator[Language]:
    """A folder with no corpus of its own holds a set of languages, which come after the single ones."""
    inside = [
        Language(path, models, "-".join(path.relative_to(data).parts), data)
        for path in sorted(folder.iterdir())
    ]
    yield from (language for language in inside if language.corpus)
    for language in inside:
        if language.folder.is_dir() and not language.corpus:
            yield from _found(language.folder, data, models)
