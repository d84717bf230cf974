"""Our time and peak memory beside Morfessor's and PyStemmer's, in one run. Morfessor takes most of it."""

import multiprocessing
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib.resources import files
from pathlib import Path
from statistics import median
from typing import Any

import duckdb
import polars as pl

import morphdb
from benchmarks import lookups, peers
from benchmarks.costs import Cost, run_command, run_module, seconds
from benchmarks.harness import print_table
from fitting.corpora import Language, argument_parser, languages
from morphdb.learning.kernels.annealing import cocluster
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches
from morphdb.sqlfiles.parameters import resolve_parameters

_RUNNING_TOKENS = 10_000_000
_UNSEEN_WORDS = 100_000
_COLD_QUERIES = [
    "SELECT 1",
    "FROM words WHERE word = 'walked'",
    "SELECT morph_stem('blorfings')",
    "SELECT morph_segment('blorfings')",
]
_UNSEEN = """
    SELECT DISTINCT known.word || ending AS word
    FROM vocabulary AS known, unnest(['s', 'ed', 'ing', 'ness', 'ish']) AS endings(ending)
    ANTI JOIN vocabulary AS seen ON seen.word = known.word || ending
    ORDER BY md5(known.word || ending) LIMIT ?
"""


def _apart(job: Callable[..., Any], *arguments: object) -> Any:
    """In a process of its own, so that this one stays small."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(job, *arguments).result()


def _model(language: Language) -> Path:
    return language.models / f"{language.name}.duckdb"


def _connect(language: Language) -> duckdb.DuckDBPyConnection:
    return duckdb.connect(_model(language), read_only=True).execute("SET enable_progress_bar = false")


def _register_lines(connection: duckdb.DuckDBPyConnection, language: Language) -> None:
    connection.register("lines", pl.concat(text_batches(language.corpus, ReadOptions())).to_frame("text"))


def learn(language: Language) -> Cost:
    _model(language).unlink(missing_ok=True)
    flags = ["--wordlist"] if language.is_wordlist else []
    return run_module("morphdb", "learn", *language.corpus, *flags, "-o", _model(language))


def learn_from_list(language: Language) -> Cost:
    """From the counted words alone, as Morfessor learns."""
    words = language.models / f"{language.name}.counts.tsv"
    with morphdb.open(_model(language)) as model:
        model.sql("SELECT word, count FROM vocabulary").write_csv(words, separator="\t", include_header=False)
    words.with_suffix(".duckdb").unlink(missing_ok=True)
    return run_module("morphdb", "learn", words, "--wordlist", "-o", words.with_suffix(".duckdb"))


def slim_bytes(language: Language) -> int:
    path = _model(language).with_suffix(".slim.duckdb")
    with morphdb.open(_model(language)) as model:
        model.export(path, "slim", force=True)
    return path.stat().st_size


def train_peer(language: Language) -> Cost:
    words = language.models / f"{language.name}.words"
    with morphdb.open(_model(language)) as model:
        words.write_text("\n".join(model.sql("SELECT word FROM vocabulary ORDER BY rank")["word"]), "utf-8")
    return run_module("benchmarks.peers", words, words.with_suffix(".morfessor"))


def stem_tokens(language: Language) -> tuple[float, float]:
    """Each side gets its own kind of input ready made: a table, and a list."""
    with _connect(language) as connection:
        _register_lines(connection, language)
        connection.execute(
            "CREATE TEMP TABLE running AS SELECT unnest(morph_tokenize(text)) AS word FROM lines LIMIT ?",
            [_RUNNING_TOKENS],
        )
        ours = seconds(lambda: connection.sql("SELECT morph_stem(word) FROM running").to_arrow_table())
        tokens = connection.table("running").pl()["word"].to_list()
    stemmer: Any = peers.snowball(language.folder.name)
    return ours, seconds(lambda: stemmer.stemWords(tokens))


def segment_unseen(language: Language) -> float:
    with _connect(language) as connection:
        connection.execute(f"CREATE TEMP TABLE unseen AS {_UNSEEN}", [_UNSEEN_WORDS])
        return seconds(lambda: connection.sql("SELECT morph_segment(word) FROM unseen").to_arrow_table())


def peer_segment_unseen(language: Language) -> float:
    with morphdb.open(_model(language)) as model:
        words = model.sql(_UNSEEN, [_UNSEEN_WORDS])["word"].to_list()
    peer = peers.load_morfessor(_model(language).with_suffix(".morfessor"))
    return seconds(lambda: [peer.viterbi_segment(word) for word in words])


def cluster(language: Language) -> tuple[float, float]:
    """Seconds and bits on the job that Brown clustering is quoted for: only line edges part the text."""
    with _connect(language) as connection:
        _register_lines(connection, language)
        words = connection.sql(
            "SELECT unnest(list_append(morph__tokens(text), '<s>')) AS word FROM lines"
        ).pl()
    tokens = words["word"].value_counts().sort("count", "word", descending=True).with_row_index("id")
    ids = words.join(tokens, on="word", maintain_order="left")["id"]
    pairs = pl.DataFrame({"left_id": ids[:-1], "right_id": ids[1:]}).group_by(pl.all()).len("count")
    defaults = resolve_parameters({})
    settings = {name: defaults[name] for name in ("clusters", "annealing_sweeps", "annealing_words", "seed")}
    started = time.perf_counter()
    curve = cocluster(tokens, pairs, **settings)["annealing_curve"]
    return time.perf_counter() - started, curve["mutual_information"][-1]


def start_up(language: Language) -> list[tuple[str, float, float]]:
    """The commands take turns, so that a slow moment of the machine falls on all of them."""
    shell = [files("duckdb_cli") / "duckdb", "-readonly", _model(language), "-c"]
    commands = {f"`{query}`": partial(run_command, *shell, query) for query in _COLD_QUERIES}
    commands["`morphdb --help`"] = partial(run_module, "morphdb", "--help")
    rounds = [[run().seconds for run in commands.values()] for _ in range(15)]
    times = [median(column) for column in zip(*rounds, strict=True)]
    return [(name, taken, taken / times[0]) for name, taken in zip(commands, times, strict=True)]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.set_defaults(languages=["eng", "fin", "ces"])
    data = list(languages(parser.parse_args()).values())
    first = data[0]
    learnt = [(learn(language), learn_from_list(language)) for language in data]
    header = ["from a cold start", "seconds", "times `SELECT 1`"]
    print_table(f"Start-up, {first.name}", header, start_up(first), digits=2)
    header = ["job", "first call, ms", "later calls, ms"]
    print_table(f"A few words, {first.name}", header, _apart(lookups.few_words, _model(first)), digits=2)
    print_table(f"200 clusters, {first.name}", ["seconds", "bits"], [_apart(cluster, first)], digits=3)

    rows: list[list[object]] = []
    for language, costs in zip(data, learnt, strict=True):
        theirs = train_peer(language)
        for source, ours in zip(("its corpus", "its word list"), costs, strict=True):
            times = ours.seconds, theirs.seconds, theirs.seconds / ours.seconds
            rows.append(
                [f"{language.name}, {source}", *times, ours.peak_bytes // 10**6, theirs.peak_bytes // 10**6]
            )
    print_table("Learning", ["from", "seconds", "Morfessor", "times faster", "peak MB", "Morfessor's"], rows)
    sizes = [_model(first).stat().st_size / 1e6, _apart(slim_bytes, first) / 1e6]
    print_table(f"Size, {first.name}", ["model MB", "slim MB"], [sizes])

    jobs = {
        f"`morph_stem`, {_RUNNING_TOKENS:,} tokens; PyStemmer": _apart(stem_tokens, first),
        f"`stemmer()`, {lookups.TOKENS:,} calls; PyStemmer": _apart(
            lookups.stem_one_by_one, first, _model(first)
        ),
        f"`morph_segment`, {_UNSEEN_WORDS:,} unseen words; Morfessor": (
            _apart(segment_unseen, first),
            _apart(peer_segment_unseen, first),
        ),
    }
    rows = [[name, ours, theirs, theirs / ours] for name, (ours, theirs) in jobs.items()]
    print_table(f"Applying, {first.name}", ["job; peer", "seconds", "peer", "times faster"], rows, digits=2)


if __name__ == "__main__":
    main()
