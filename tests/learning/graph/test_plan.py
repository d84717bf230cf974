import pytest

from morphdb.learning.graph.plan import Plan

FILES = {
    "given": "CREATE TEMP TABLE given (n INTEGER);",
    "scratch": "CREATE TEMP TABLE scratch AS FROM given;",
    "early": "CREATE TABLE early AS FROM scratch LIMIT $first;",
    "late": "CREATE TABLE late AS FROM early LIMIT $second;",
    "shown": "CREATE VIEW shown AS FROM late;",
    "unused": "CREATE TABLE unused AS SELECT $third;",
}


@pytest.fixture
def plan(project):
    def make(files=None, rows="rows", **values):
        project(**FILES | (files or {}))
        return Plan(["shown"], {"first": 1, "second": 1, "third": 1} | values, {"given": rows})

    return make


def names(nodes):
    return [node.name for node in nodes]


def test_inputs_come_first_and_what_no_target_reads_is_left_out(plan):
    assert names(plan().order) == ["given", "scratch", "early", "late", "shown"]


@pytest.mark.parametrize(
    ("change", "current"),
    [
        ({"third": 2}, {"early", "late"}),
        ({"files": {"early": f"-- A new header.\n{FILES['early']}"}}, {"early", "late"}),
        ({"second": 2}, {"early"}),
        ({"first": 2}, set()),
        ({"rows": "other rows"}, set()),
        ({"files": {"scratch": "CREATE TEMP TABLE scratch AS FROM given WHERE n > 0;"}}, set()),
    ],
)
def test_a_change_outdates_only_what_depends_on_it(plan, change, current):
    before, after = plan(), plan(**change)
    assert after.current(before.fingerprints) == current
    assert (after.model_id == before.model_id) == (current == {"early", "late"})


def test_scratch_is_made_only_for_a_step_that_is_rebuilt(plan):
    assert names(plan().remaining({"early"})) == ["late", "shown"]
    assert names(plan().remaining({"late"})) == ["given", "scratch", "early", "shown"]


def test_a_cycle_is_spelt_out(plan):
    with pytest.raises(ValueError, match="late -> early -> late"):
        plan({"early": "CREATE TABLE early AS FROM late;"})
