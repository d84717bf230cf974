"""Our time and peak memory beside Morfessor's and PyStemmer's, in one run. Morfessor takes most of it."""

import multiprocessing
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from importlib.resources import files
from pathlib import Path
from statistics import median
from typing import Any

import duckdb
import polars as pl

import morphdb
from benchmarks import peers
from benchmarks.costs import Cost, run_command, run_module
from benchmarks.harness import Language, argument_parser, languages, print_table
from morphdb.learning.kernels.annealing import cocluster
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import text_batches
from morphdb.sqlfiles.parameters import resolve_parameters

_RUNNING_TOKENS = 10_000_000
_UNSEEN_WORDS = 100_000
_UNSEEN = """
    SELECT DISTINCT known.word || ending AS word
    FROM vocabulary AS known, unnest(['s', 'ed', 'ing', 'ness', 'ish']) AS endings(ending)
    ANTI JOIN vocabulary AS seen ON seen.word = known.word || ending
    ORDER BY md5(known.word || ending) LIMIT ?
"""


def _seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def _apart(job: Callable[[Language], Any], language: Language) -> Any:
    """In a process of its own, so that this one stays small."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(job, language).result()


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
        ours = _seconds(lambda: connection.sql("SELECT morph_stem(word) FROM running").to_arrow_table())
        tokens = connection.table("running").pl()["word"].to_list()
    stemmer: Any = peers.snowball(language.folder.name)
    return ours, _seconds(lambda: stemmer.stemWords(tokens))


def segment_unseen(language: Language) -> float:
    with _connect(language) as connection:
        connection.execute(f"CREATE TEMP TABLE unseen AS {_UNSEEN}", [_UNSEEN_WORDS])
        return _seconds(lambda: connection.sql("SELECT morph_segment(word) FROM unseen").to_arrow_table())


def peer_segment_unseen(language: Language) -> float:
    with morphdb.open(_model(language)) as model:
        words = model.sql(_UNSEEN, [_UNSEEN_WORDS])["word"].to_list()
    peer = peers.load_morfessor(_model(language).with_suffix(".morfessor"))
    return _seconds(lambda: [peer.viterbi_segment(word) for word in words])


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


def start_up(language: Language) -> list[tuple[str, float]]:
    shell = [files("duckdb_cli") / "duckdb", "-readonly", _model(language), "-c"]
    commands: dict[str, Callable[[], Cost]] = {
        "`morph_segment` of one word, cold shell": lambda: run_command(
            *shell, "SELECT morph_segment('walked')"
        ),
        "one row of `words`, cold shell": lambda: run_command(*shell, "FROM words WHERE word = 'walked'"),
        "`SELECT 1`, cold shell": lambda: run_command(*shell, "SELECT 1"),
        "`morphdb --help`": lambda: run_module("morphdb", "--help"),
    }
    return [(name, median(run().seconds for _ in range(7))) for name, run in commands.items()]


def main() -> None:
    parser = argument_parser(__doc__)
    parser.set_defaults(languages=["eng", "fin", "ces"])
    data = list(languages(parser.parse_args()).values())
    first = data[0]
    learnt = [learn(language) for language in data]
    stemming, unseen = _apart(stem_tokens, first), _apart(segment_unseen, first)
    print_table(f"Start-up, {first.name}", ["job", "seconds"], start_up(first), digits=2)
    print_table(f"200 clusters, {first.name}", ["seconds", "bits"], [_apart(cluster, first)], digits=3)

    def learning(language: Language, ours: Cost) -> list[object]:
        theirs = train_peer(language)
        sizes = ours.peak_bytes, theirs.peak_bytes, _model(language).stat().st_size
        times = ours.seconds, theirs.seconds, theirs.seconds / ours.seconds
        return [language.name, *times, *(size // 10**6 for size in sizes)]

    header = ["learn", "seconds", "Morfessor", "times faster", "peak MB", "Morfessor's", "model MB"]
    print_table("Learning", header, map(learning, data, learnt))
    jobs = {
        f"`morph_stem`, {_RUNNING_TOKENS:,} tokens; PyStemmer": stemming,
        f"`morph_segment`, {_UNSEEN_WORDS:,} unseen words; Morfessor": (
            unseen,
            _apart(peer_segment_unseen, first),
        ),
    }
    rows = [(name, ours, theirs, theirs / ours) for name, (ours, theirs) in jobs.items()]
    print_table(f"Applying, {first.name}", ["job; peer", "seconds", "peer", "times faster"], rows)


if __name__ == "__main__":
    main()
