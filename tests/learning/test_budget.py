import duckdb
import pytest

from morphdb.learning.budget import Budget

# One list cannot be spilled, and this one is larger than the budget of one thread.
LARGE = "CREATE TABLE large AS SELECT len(list(range)) AS size FROM range(20_000_000)"


def limit(connection):
    return connection.sql("SELECT current_setting('memory_limit')").fetchall()[0][0]


def connect(words, **config):
    connection = duckdb.connect(config={"threads": 1, "temp_directory": "", "memory_limit": "4GiB", **config})
    return connection.execute(f"CREATE VIEW vocabulary AS FROM range({words})")


@pytest.mark.parametrize(
    ("words", "expected"), [(10, "104.9 MiB"), (400_000, "839.2 MiB"), (10**7, "4.0 GiB")]
)
def test_the_budget_grows_with_the_vocabulary_up_to_the_usual_limit(words, expected):
    budget = Budget(connection := connect(words), threads=1)
    budget.fit_to_vocabulary()
    assert limit(connection) == expected
    budget.lift()
    assert limit(connection) == "4.0 GiB"


def test_work_that_does_not_fit_the_budget_is_done_without_it():
    budget, undone = Budget(connection := connect(10), threads=1), []
    budget.fit_to_vocabulary()
    budget.within(lambda: connection.execute(LARGE), lambda: undone.append(True))
    assert undone and connection.table("large").fetchall() == [(20_000_000,)]


def test_a_limit_that_is_not_the_budget_still_holds():
    budget = Budget(connection := connect(10, memory_limit="60MB"), threads=1)
    budget.fit_to_vocabulary()
    with pytest.raises(duckdb.OutOfMemoryException):
        budget.within(lambda: connection.execute(LARGE))
