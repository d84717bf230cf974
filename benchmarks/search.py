"""Time of tokens, the index and a query under 1 GB, beside DuckDB's full-text extension."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import duckdb
import polars as pl

from benchmarks.harness import print_table
from benchmarks.scale import write_copies
from benchmarks.search_jobs import QUERIES

_ROOT = Path(__file__).parents[1]
# `make .venv/duckdb-fts` installs the extension here, with the DuckDB that it was built for.
_WITH_EXTENSION = _ROOT / ".venv" / "duckdb-fts"
_MB = 1_000_000
# The English corpus has some 80 MB.
_COPIES = 3
# The bytes of a collection, and of each of its texts.
_CASES = [(200 * _MB, 150), (200 * _MB, 100_000), (50 * _MB, 50 * _MB)]


def corpus_text(corpus: list[Path], size: int, folder: Path) -> bytes:
    """At least `size` bytes, from copies of the corpus whose vocabulary grows as that of real text does."""
    text = b"".join(path.read_bytes() for path in write_copies(corpus, _COPIES, folder))
    if len(text) < size:
        raise SystemExit(f"{_COPIES} copies of the corpus are under {size:,} bytes: pass a lower --scale")
    return text


def write_collection(text: bytes, size: int, text_size: int, path: Path) -> None:
    bodies, start = [], 0
    while start < size:
        end = text.find(b" ", start + text_size) + 1 or len(text)
        bodies.append(text[start:end])
        start = end
    docs = pl.DataFrame({"body": bodies}).cast(pl.String).with_row_index("id")
    with duckdb.connect(path, config={"storage_compatibility_version": "v1.4.0"}) as connection:
        connection.from_arrow(docs.to_arrow()).create("docs")


def seconds(job: str, collection: Path, tool: Path) -> str:
    environment = os.environ | (
        {"PYTHONPATH": str(_WITH_EXTENSION)} if tool.is_relative_to(_WITH_EXTENSION) else {}
    )
    command = [sys.executable, str(_ROOT / "benchmarks" / "search_jobs.py"), job, str(collection), str(tool)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode and "OutOfMemory" not in done.stderr:
        raise SystemExit(done.stderr)
    return "out of memory" if done.returncode else f"{float(done.stdout):.2f}"


def measurements(
    data: Path, model: Path, extension: Path, scale: float, folder: Path
) -> Iterator[list[object]]:
    corpus = sorted((data / "eng").glob("*.txt.gz"))
    text = corpus_text(corpus, int(scale * max(size for size, _ in _CASES)), folder)
    for whole_size, whole_text_size in _CASES:
        size = int(scale * whole_size)
        text_size = min(whole_text_size, size)
        ours, theirs = folder / "ours.duckdb", folder / "theirs.duckdb"
        write_collection(text, size, text_size, ours)
        shutil.copyfile(ours, theirs)
        sizes = [f"{size / _MB:g}", f"{text_size:,}"]
        yield [*sizes, "morphdb", *(seconds(job, ours, model) for job in ("index", *QUERIES, "tokens"))]
        for name, index in ("the extension", "index"), ("with stop words and numbers", "index all"):
            yield [*sizes, name, *(seconds(job, theirs, extension) for job in (index, *QUERIES)), ""]
        ours.unlink()
        theirs.unlink()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="a folder with the subfolder eng")
    parser.add_argument("model", type=Path, help="a model that was learnt from it")
    parser.add_argument("--scale", type=float, default=1, help="multiply the size of each collection by this")
    arguments = parser.parse_args()
    if not (extension := next(_WITH_EXTENSION.rglob("fts.duckdb_extension"), None)):
        raise SystemExit("the full-text extension is missing: run make .venv/duckdb-fts")
    with tempfile.TemporaryDirectory(prefix="morphdb-") as folder:
        print_table(
            "Seconds, with two threads and a memory limit of 1 GB.",
            ["MB", "bytes in a text", "", "index", "three words", "with *the*", "`morph_tokens`"],
            measurements(arguments.data, arguments.model, extension, arguments.scale, Path(folder)),
        )


if __name__ == "__main__":
    main()
