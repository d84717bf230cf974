"""A model needs only DuckDB, and the wheel needs no checkout."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[1]
OLDEST_DUCKDB = CHECKOUT / ".venv" / "duckdb-1.4"
RUN_EXAMPLES = """
import sys, duckdb
print(duckdb.__version__[:3])
model = duckdb.connect(sys.argv[1], read_only=True)
for name, example in model.sql("SELECT name, example FROM morph_help").fetchall():
    try:
        model.execute(example).fetchall()
        print(name)
    except duckdb.Error as error:
        print(name, str(error).splitlines()[0])
"""


def run(*command, folder, imports=""):
    environment = os.environ | {"PYTHONPATH": str(imports)}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.skipif(
    not OLDEST_DUCKDB.exists() and os.environ.get("CI") != "true", reason="run `make .venv/duckdb-1.4` first"
)
def test_every_example_runs_in_the_oldest_duckdb(planted_model, tmp_path):
    printed = run(
        sys.executable, "-c", RUN_EXAMPLES, planted_model.path, folder=tmp_path, imports=OLDEST_DUCKDB
    )
    assert printed.splitlines() == ["1.4", *planted_model.sql("SELECT name FROM morph_help")["name"]]


def test_the_duckdb_shell_analyses_an_unseen_word(planted_model, tmp_path):
    shell = shutil.which("duckdb", path=Path(sys.executable).parent)
    assert shell, "install duckdb-cli, which the dev extra has"
    query = "SELECT array_to_string(morph_segment('Sazoqing'), '+')"
    printed = run(shell, "-readonly", "-list", "-noheader", planted_model.path, "-c", query, folder=tmp_path)
    assert printed == "sazoq+ing\n"


def test_the_wheel_learns_outside_the_checkout(tmp_path):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, folder=CHECKOUT)
    (wheel,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
    (tmp_path / "text.txt").write_text("The cat saw the dog.\n", "utf-8")
    home = run(sys.executable, "-c", "import morphdb; print(morphdb.__file__)", folder=tmp_path, imports=site)
    assert Path(home.strip()).is_relative_to(site)
    learn = ["-m", "morphdb", "learn", "text.txt", "-o", "m.duckdb"]
    assert run(sys.executable, *learn, folder=tmp_path, imports=site).startswith("m.duckdb: 4 distinct words")
