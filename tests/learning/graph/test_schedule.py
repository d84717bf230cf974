import pytest

from morphdb.learning.graph.plan import Plan
from morphdb.learning.graph.schedule import Schedule

TRAIN = "-- Kernel: cuts.letters.train\nCREATE TABLE {} (letters VARCHAR);"


@pytest.fixture
def schedule(project):
    project(
        aside="CREATE TABLE aside AS SELECT 1;",
        scratch="CREATE TEMP TABLE scratch AS SELECT 1;",
        cuts_examples="CREATE TEMP VIEW cuts_examples AS FROM scratch;",
        learnt=TRAIN.format("learnt"),
        sibling=TRAIN.format("sibling"),
        last="CREATE TABLE last AS FROM learnt;",
    )
    return Schedule(Plan(["aside", "last"], {}, {}), ())


def make_ready_steps(schedule):
    made = []
    while node := schedule.next_statement():
        schedule.made(node)
        made.append(node.name)
    return made


def test_a_kernels_inputs_go_first_and_its_readers_wait_for_its_end(schedule):
    assert schedule.next_kernel() is None
    assert make_ready_steps(schedule) == ["scratch", "cuts_examples", "aside"]
    schedule.kernel_started(kernel := schedule.next_kernel())
    assert (schedule.next_kernel(), schedule.next_statement()) == (None, None)
    schedule.kernel_ended(kernel)
    assert make_ready_steps(schedule) == ["learnt", "sibling", "last"]


def test_scratch_is_finished_once_nothing_reads_it_even_through_a_view(schedule):
    make_ready_steps(schedule)
    assert schedule.finished_scratch() == []
    schedule.kernel_started(schedule.next_kernel())
    assert schedule.finished_scratch() == ["scratch"]
    assert schedule.finished_scratch() == []
