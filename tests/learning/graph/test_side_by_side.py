"""Kernels run in threads of their own, beside the SQL."""

import threading

import pytest

from fixtures import faults
from fixtures.counting import TEXTS, learn_counts, reused_steps, write_text
from morphdb import ModelError
from morphdb.learning.graph.runner import Runner
from morphdb.learning.kernels import annealing

PATIENCE_SECONDS = 60


@pytest.fixture
def learn(tmp_path, monkeypatch):
    """learn(in_kernel, after_step): the annealer calls the first, and each step the second."""

    def run(in_kernel, after_step=lambda name: None, **options):
        sweep, create = annealing.sweep, Runner.create
        monkeypatch.setattr(annealing, "sweep", lambda *given: (in_kernel(), sweep(*given))[1])
        monkeypatch.setattr(Runner, "create", lambda self, node: (create(self, node), after_step(node.name)))
        learn_counts(TEXTS["english"], tmp_path / "m.duckdb", also=("clusters",), **options).close()

    return run


def test_sql_goes_on_while_a_kernel_runs(learn):
    made, waits = threading.Event(), []
    learn(lambda: waits.append(made.wait(PATIENCE_SECONDS)), lambda name: name == "bigrams" and made.set())
    assert waits and all(waits)


def test_under_a_memory_limit_steps_go_one_at_a_time(learn):
    threads = set()
    learn(lambda: threads.add(threading.current_thread()), memory_limit="1GB")
    assert threads == {threading.current_thread()}


def test_a_kernels_failure_names_its_step(learn):
    def run_out():
        raise MemoryError

    with pytest.raises(ModelError, match="step annealing_clusters needs a higher memory limit"):
        learn(run_out)


def test_a_failing_step_stops_the_kernel_beside_it(learn):
    started, threads = threading.Event(), []

    def endless():
        threads.append(threading.current_thread())
        while True:
            started.set()

    def fail(name):
        if name == "bigrams" and started.wait(PATIENCE_SECONDS):
            raise MemoryError

    with pytest.raises(ModelError, match="step bigrams"):
        learn(endless, fail)
    assert [thread.is_alive() for thread in threads] == [False]


def test_ctrl_c_stops_a_kernel_and_the_next_run_resumes(tmp_path):
    text, path = write_text(tmp_path / "text.txt", TEXTS["english"]), tmp_path / "m.duckdb"
    with faults.started(faults.interrupt_in_kernel, "annealing_clusters", "learn", text, "-o", path) as run:
        assert (run.exit_status(), run.last_line()) == (130, "morphdb: interrupted")
    with learn_counts(text, path) as model:
        assert "counts_token_pairs" in reused_steps(model)
