"""A model needs only DuckDB, and the wheel needs no checkout."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

pytestmark = pytest.mark.integration

CHECKOUT = Path(__file__).parents[1]
(OLDEST,) = re.findall(r'"duckdb>=(.*)"', (CHECKOUT / "pyproject.toml").read_text("utf-8"))
RUN_EXAMPLES = """
import sys, duckdb
print(duckdb.__version__)
model = duckdb.connect(sys.argv[1], read_only=True)
for name, example in model.sql("SELECT name, example FROM morph_help").fetchall():
    try:
        model.execute(example).fetchall()
        print(name)
    except duckdb.Error as error:
        print(name, str(error).splitlines()[0])
"""
RUN_EXAMPLES_IN_NODE = """
import { DuckDBInstance } from "@duckdb/node-api";
const database = await DuckDBInstance.create(process.argv[1], { access_mode: "READ_ONLY" });
const model = await database.connect();
const rows = async (...query) => (await model.runAndReadAll(...query)).getRowsJson();
for (const [name, example] of await rows("SELECT name, example FROM morph_help")) {
  await rows(example);
  console.log(name);
}
const [[morphs]] = await rows("SELECT morph_segment(?)", ["Sazoqing"]);
console.log(morphs.join("+"));
"""


def installed(target):
    if not (CHECKOUT / target).exists():
        pytest.skip(f"run `make {target}` first")
    return CHECKOUT / target


def run(*command, folder, imports=""):
    environment = os.environ | {"PYTHONPATH": str(imports)}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_docs_name_the_oldest_duckdb_that_is_tested():
    assert re.findall(r"DuckDB (\S+) and later", (CHECKOUT / "docs/models.md").read_text("utf-8")) == [OLDEST]


def test_every_example_runs_in_the_oldest_duckdb(planted_model, tmp_path):
    imports = installed(f".venv/duckdb-{OLDEST}")
    printed = run(sys.executable, "-c", RUN_EXAMPLES, planted_model.path, folder=tmp_path, imports=imports)
    assert printed.splitlines() == [OLDEST, *planted_model.sql("SELECT name FROM morph_help")["name"]]


def test_every_example_runs_in_node(planted_model):
    installed(".venv/node_modules/@duckdb/node-api")
    arguments = ["--input-type=module", "--eval", RUN_EXAMPLES_IN_NODE, planted_model.path]
    printed = run("node", *arguments, folder=CHECKOUT / ".venv")
    assert printed.splitlines() == [*planted_model.sql("SELECT name FROM morph_help")["name"], "sazoq+ing"]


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
    assert "d3js.org" in (site / "morphdb_d3/d3.min.js").read_text("utf-8")
    (tmp_path / "text.txt").write_text("The cat saw the dog.\n", "utf-8")
    home = run(sys.executable, "-c", "import morphdb; print(morphdb.__file__)", folder=tmp_path, imports=site)
    assert Path(home.strip()).is_relative_to(site)
    learn = ["-m", "morphdb", "learn", "text.txt", "-o", "m.duckdb"]
    assert run(sys.executable, *learn, folder=tmp_path, imports=site).startswith("m.duckdb: 4 distinct words")
