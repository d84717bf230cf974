"""Time and peak memory of `learn` on a corpus ten times the size, and on a list of two million words."""

import argparse
import tempfile
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from string import ascii_lowercase

import polars as pl

import morphdb
from benchmarks.costs import Cost, run_module
from benchmarks.harness import print_table
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches

_VOWELS = "aeiou"
# Each copy respells the words of at least this many letters. They are a small share of the running text,
# but most of the distinct words, so the vocabulary grows with each copy.
_LONG_WORD = 8


def stem_changes() -> Iterator[str]:
    """Letters to put inside a word: none, and then `ba`, `be`, ... `zuzu`."""
    syllables = [first + second for first in ascii_lowercase if first not in _VOWELS for second in _VOWELS]
    yield ""
    yield from syllables
    yield from map("".join, product(syllables, repeat=2))


def write_copies(corpus: Sequence[Path], copies: int, folder: Path) -> list[Path]:
    """Writes copies of the corpus. Each puts its own syllable into the long words, before their endings."""
    files = [folder / f"copy-{number}.txt" for number in range(copies)]
    long_word = rf"\b(\pL{{3}})(\pL{{{_LONG_WORD - 3},}})"
    for lines in text_batches(list(corpus), ReadOptions()):
        for path, change in zip(files, stem_changes(), strict=False):
            with path.open("ab") as file:
                respelt = lines.str.replace_all(long_word, f"${{1}}{change}${{2}}")
                respelt.to_frame().write_csv(file, include_header=False, quote_style="never")
    return files


def write_word_list(model: Path, types: int, path: Path) -> Path:
    """The model's words, respelt until there are `types` of them, with counts that follow Zipf's law."""
    with morphdb.open(model) as learnt:
        known = learnt.sql("SELECT word FROM vocabulary ORDER BY id")["word"]
    words = known.clear()
    for change in stem_changes():
        words = words.append(known.str.head(3) + change + known.str.slice(3)).unique(maintain_order=True)
        if len(words) >= types:
            break
    listed = words.head(types).to_frame("word").with_columns(count=types // pl.int_range(1, pl.len() + 1))
    listed.write_csv(path, separator="\t", include_header=False, quote_style="never")
    return path


def measurements(arguments: argparse.Namespace, folder: Path) -> Iterator[list[object]]:
    def learn(name: str, *inputs: object) -> tuple[Cost, list[object]]:
        model = folder / f"{name}.duckdb"
        cost = run_module("morphdb", "learn", *inputs, "-o", model, "--memory-limit", arguments.memory_limit)
        with morphdb.open(model) as learnt:
            sizes = [f"{int(learnt.meta[key]):,}" for key in ("tokens", "types")]
        megabytes = [cost.peak_bytes // 10**6, model.stat().st_size // 10**6]
        return cost, [*sizes, cost.seconds, cost.cpu_seconds, *megabytes]

    files = write_copies(
        sorted((arguments.data / arguments.language).glob("*.txt.gz")), arguments.copies, folder
    )
    once, row = learn("once", files[0])
    yield [arguments.language, *row, 1.0]
    many, row = learn("many", *files)
    yield [f"{arguments.copies} times {arguments.language}", *row, many.seconds / once.seconds]
    words = write_word_list(folder / "once.duckdb", arguments.types, folder / "words.tsv")
    yield ["word list", *learn("list", words, "--wordlist")[1], None]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="a folder with a subfolder per language")
    parser.add_argument("--language", default="eng", help="the subfolder whose text is multiplied")
    parser.add_argument("--copies", type=int, default=10)
    parser.add_argument("--types", type=int, default=2_000_000, help="the length of the word list")
    parser.add_argument("--memory-limit", default="2GB")
    arguments = parser.parse_args()
    header = ["input", "tokens", "types", "seconds", "CPU seconds", "peak MB", "model MB", "time ratio"]
    with tempfile.TemporaryDirectory(prefix="morphdb-") as folder:
        title = f"`learn --memory-limit {arguments.memory_limit}`"
        print_table(title, header, measurements(arguments, Path(folder)))


if __name__ == "__main__":
    main()
