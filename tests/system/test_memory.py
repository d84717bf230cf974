"""Running out of memory is a refusal of one line, whichever library ran out."""

import os
import signal
import subprocess
import sys
import time

import pytest

from fixtures.counting import TEXTS, learn_counts
from morphdb import Model, ModelError
from morphdb.learning.graph.runner import Runner

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce the limit")
AMPLE = 1_000_000_000
PATIENCE_SECONDS = 60
# For a command that has opened its input to start reading it.
SETTLING_SECONDS = 0.3


def limited(flag, kilobytes, *arguments):
    morphdb = [sys.executable, "-m", "morphdb", *map(str, arguments)]
    return ["bash", "-c", f'ulimit {flag} {kilobytes}; exec "$@"', "bash", *morphdb]


def run(command, words):
    return subprocess.run(command, input=words, capture_output=True, text=True, timeout=PATIENCE_SECONDS)


@linux_only
@pytest.mark.parametrize(
    ("flag", "kilobytes"), [("-v", 200_000), ("-v", 850_000), ("-v", 1_000_000), ("-d", 300_000)]
)
@pytest.mark.parametrize("command", ["learn", "segment"])
@pytest.mark.slow
def test_too_low_a_limit_is_named(planted_model, planted_text, tmp_path, command, flag, kilobytes):
    arguments = [planted_text, "-o", tmp_path / "m.duckdb"] if command == "learn" else [planted_model.path]
    done = run(limited(flag, kilobytes, command, *arguments), "walked")
    assert done.returncode == 1
    assert f"ulimit {flag} {kilobytes}" in done.stderr.splitlines()[-1]
    assert "Traceback" not in done.stderr
    assert not (tmp_path / "m.duckdb").exists()


def test_no_module_loads_the_blas_of_scipy():
    """While it loads, that library asks for memory again and again if it is refused."""
    script = """import importlib, pkgutil, sys, morphdb
for found in pkgutil.walk_packages(morphdb.__path__, "morphdb."):
    if "spark" not in found.name:
        importlib.import_module(found.name)
print(sorted(sys.modules.keys() & {"scipy.sparse", "scipy.special", "scipy.linalg"}))"""
    assert run([sys.executable, "-c", script], "").stdout == "['scipy.sparse']\n"


@linux_only
@pytest.mark.slow
def test_a_command_works_under_an_ample_limit(planted_model):
    runs = [run(limited("-v", AMPLE, "stem", path), "sazoqing") for path in (planted_model.path, "missing")]
    assert [(done.returncode, done.stdout, done.stderr) for done in runs] == [
        (0, "sazoqing\tsazoq\n", ""),
        (1, "", f"morphdb: missing: no such model file (it ran under ulimit -v {AMPLE})\n"),
    ]


@linux_only
@pytest.mark.parametrize(
    ("command", "limit", "sent", "status"),
    [
        ("stem", "unlimited", signal.SIGINT, 130),
        ("count", "unlimited", signal.SIGINT, 130),
        ("stem", AMPLE, signal.SIGINT, 130),
        ("stem", AMPLE, signal.SIGTERM, -signal.SIGTERM),
        ("stem", AMPLE, signal.SIGKILL, -signal.SIGKILL),
    ],
)
@pytest.mark.slow
def test_a_signal_ends_a_command_that_waits_for_input(planted_model, tmp_path, command, limit, sent, status):
    os.mkfifo(pipe := tmp_path / "pipe")
    arguments = [planted_model.path, pipe] if command == "stem" else [pipe, "-o", tmp_path / "shard"]
    with (
        subprocess.Popen(
            limited("-v", limit, command, *arguments),
            stderr=subprocess.PIPE,
            # A background job would ignore Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as process,
        pipe.open("w"),
    ):
        time.sleep(SETTLING_SECONDS)
        process.send_signal(sent)
        # Standard error closes only when the child has ended too.
        assert b"ulimit" not in process.communicate(timeout=PATIENCE_SECONDS)[1]
        assert process.returncode == status


@linux_only
@pytest.mark.parametrize("then", ["os.abort()", "signal.pause()"])
def test_a_library_that_aborts_or_hangs_after_a_panic_gives_one_line(then):
    panic = b"\nthread 'a' panicked at b.rs:1:1:\nno more threads\nstack backtrace:\n"
    script = f"""import os, resource, signal
from morphdb.cli.supervising import supervise
resource.setrlimit(resource.RLIMIT_AS, (1024 * {AMPLE},) * 2)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
supervise(lambda: (os.write(2, {panic}), {then}))"""
    done = run([sys.executable, "-c", script], "")
    assert (done.returncode, done.stderr) == (
        1,
        f"morphdb: stopped, most likely for lack of memory; raise ulimit -v {AMPLE}: no more threads\n",
    )


def run_out(*_):
    raise MemoryError("Unable to allocate 8 GiB")


def test_a_numpy_step_that_runs_out_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(Runner, "create", run_out)
    with pytest.raises(ModelError, match=r"step \w+ needs a higher memory limit: Unable to allocate"):
        learn_counts(TEXTS["english"], tmp_path / "m.duckdb")


def test_any_command_that_runs_out_says_so(cli, planted_model, monkeypatch):
    monkeypatch.setattr(Model, "stem", run_out)
    result = cli("stem", planted_model.path, input="walked")
    assert result.exit_code == 1
    assert result.stderr == "morphdb: stem needs a higher memory limit: Unable to allocate 8 GiB\n"
