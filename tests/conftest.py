import os
import shutil

import polars as pl
import pytest
from click.testing import CliRunner
from hypothesis import settings

import morphdb
from fixtures.interlinear import sentences, toolbox
from fixtures.planted import PlantedGrammar
from fixtures.steps import build_steps
from morphdb.cli import main

_CORRECTIONS = {"word": pl.String, "morphs": pl.List(pl.String), "stem": pl.String}
_BROWSER_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
]

# These need a data folder, so they run only when they are named, as `make floors` does.
collect_ignore = ["real_text"]

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")


def pytest_make_parametrize_id(val, argname):
    """Compressed bytes hold the time of day, and parallel processes must agree on each test's name."""
    return argname if isinstance(val, bytes) else None


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """.ci/run installs all that the tests need, so there a test that skips has failed."""
    report = yield
    if report.skipped and os.environ.get("MORPHDB_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no test may skip here: {report.longrepr[2]}"
    return report


def _frame(rows):
    """A frame as it is, or rows under a header: [("word", "count"), ("walk", 3)]."""
    if isinstance(rows, pl.DataFrame):
        return rows
    return pl.DataFrame(rows[1:], schema=list(rows[0]), orient="row")


@pytest.fixture(scope="session")
def build():
    """build("name", ..., parameters={...}, some_table=rows): a connection with those SQL objects.

    The given tables stand in for their steps; whatever else is needed is built from its SQL file.
    """

    def run(*targets, parameters=None, **tables):
        frames = {name: _frame(rows) for name, rows in tables.items()}
        if "morph_corrections" in frames:
            # It stands in for a view, which gives no types to a frame that has no rows.
            frames["morph_corrections"] = frames["morph_corrections"].cast(_CORRECTIONS)
        return build_steps(targets, frames, {"casing": "default", **(parameters or {})})

    return run


@pytest.fixture(scope="session")
def cli():
    """cli("stem", path, input="..."): the result, with exit_code, stdout and stderr."""
    return lambda *arguments, input=None: CliRunner().invoke(
        main, list(map(str, arguments)), input=input, catch_exceptions=False
    )


@pytest.fixture(scope="session")
def grammar():
    return PlantedGrammar(seed=1)


@pytest.fixture(scope="session")
def planted_text(grammar, tmp_path_factory):
    path = tmp_path_factory.mktemp("planted") / "planted.txt"
    path.write_text(grammar.text(), "utf-8")
    return path


@pytest.fixture(scope="session")
def planted_model(planted_text):
    """Every method, learnt once from the planted grammar's text."""
    with morphdb.learn(planted_text, planted_text.with_suffix(".duckdb"), methods="all") as model:
        yield model


@pytest.fixture(scope="session")
def small_text(grammar, tmp_path_factory):
    path = tmp_path_factory.mktemp("small") / "small.txt"
    path.write_text(grammar.text(3000), "utf-8")
    return path


@pytest.fixture(scope="session")
def small_model(small_text):
    """The default method alone, for the tests that copy a model and change it."""
    with morphdb.learn(small_text, small_text.with_name("tr.duckdb")) as model:
        yield model


@pytest.fixture(scope="session")
def glossed(tmp_path_factory):
    """A model of nothing but glossed sentences."""
    path = tmp_path_factory.mktemp("glossed") / "texts.txt"
    path.write_text(toolbox(sentences(70)), "utf-8")
    with pytest.warns(morphdb.MorphdbWarning, match="corpus is small"):
        model = morphdb.learn(None, path.with_suffix(".duckdb"), glossed=path)
    with model:
        yield model


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if not chromium:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_BROWSER_FLAGS)
