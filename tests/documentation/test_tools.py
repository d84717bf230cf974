"""The recipes of docs/tools.md, each run in the real tool."""

import os
import re
import shutil
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import duckdb
import pytest

pytestmark = pytest.mark.integration

CHECKOUT = Path(__file__).parents[2]
PAGE = (CHECKOUT / "docs" / "tools.md").read_text("utf-8")
DOCS = "id,body\n1,Sazoqing <here>\n2,They haladed and sazoqed\n"


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)


def installed(target):
    if not (CHECKOUT / target).exists():
        pytest.skip(f"run `make {target}` first")
    return CHECKOUT / target


def run(*command):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "DO_NOT_TRACK": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(autouse=True)
def folder(planted_model, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(planted_model.path, "en.duckdb")


def test_scikit_learn_tells_forms_that_it_never_saw_in_several_processes():
    forms = [f"{stem}{ending}" for ending in ("", "s", "ed", "ing", "ED") for stem in ("halad", "sazoq")]
    given = f"texts, labels = {forms}, [0, 1] * 5\n"
    assert run(sys.executable, "-c", f"{given}{blocks('python')[0]}print(min(scores))") == "1.0\n"


def test_spacy_finds_the_component_and_saves_the_model_with_it():
    expected = "['halad', ',', 'halad', '…']\n"
    given = "text = 'Haladed, halading…'\n"
    assert run(sys.executable, "-c", f"{given}{blocks('python')[1]}print(lemmas)") == expected
    Path("en.duckdb").unlink()
    again = """
import spacy
spacy.load("pipeline").to_disk("again")
for doc in spacy.load("again").pipe([text], n_process=2):
    print([token.lemma_ for token in doc])"""
    assert run(sys.executable, "-c", given + again) == expected


def test_dbt_keeps_an_index_up():
    dbt = installed(".venv/dbt") / "bin" / "dbt"
    for name in "models", "seeds":
        Path(name).mkdir()
    Path("dbt_project.yml").write_text("name: corpus\nprofile: corpus\n")
    Path("profiles.yml").write_text(*blocks("yaml"))
    Path("models/postings.sql").write_text(*blocks("sql"))
    for docs, found in (DOCS, {1, 2}), (DOCS.replace("1,", "3,"), {2, 3}):
        Path("seeds/docs.csv").write_text(docs)
        run(dbt, "build", "--no-version-check")
        with duckdb.connect("corpus.duckdb", read_only=True) as connection:
            connection.execute("ATTACH 'en.duckdb' AS en (READ_ONLY); SET search_path = 'corpus,en'")
            rows = connection.sql("SELECT id FROM morph_search('postings', 'sazoqs')").fetchall()
        assert {id for (id,) in rows} == found


def test_a_static_page_searches_in_the_browser(browser):
    Path("node_modules").symlink_to(installed(".venv/node_modules/@duckdb/duckdb-wasm").parents[1])
    Path("docs.csv").write_text(DOCS)
    Path("index.html").write_text(*blocks("html"))
    Path("search.js").write_text(*blocks("js"))
    run("bash", "-ec", *blocks("sh"))
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory="site")) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        page = browser.new_page()
        page.goto(f"http://127.0.0.1:{server.server_port}/")
        page.fill("#query", "sazoqs -halad", timeout=120_000)
        page.press("#query", "Enter")
        assert page.inner_html("#found:has(li)") == "<li><mark>Sazoqing</mark> &lt;here&gt;</li>"
        server.shutdown()
