"""The README's examples run as they are printed."""

import contextlib
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import morphdb

pytestmark = pytest.mark.slow

README = (Path(__file__).parents[2] / "README.md").read_text("utf-8")


def block(language):
    (code,) = re.findall(rf"```{language}\n(.*?)```", README, re.DOTALL)
    return code


@pytest.fixture(scope="module")
def demo_folder(cli, tmp_path_factory):
    with contextlib.chdir(folder := tmp_path_factory.mktemp("demo")):
        demo = cli("demo")
    assert demo.exit_code == 0
    assert "s/$/s/" in demo.stdout
    return folder


def test_the_demo_groups_the_words_that_people_try_first(demo_folder):
    lemmas = {
        "policies": "policy",
        "makes": "make",
        "running": "run",
        "nation's": "nation",
        "workers": "worker",
    }
    lemmas |= {word: word for word in ["thing", "only", "police", "business", "forest", "early", "evening"]}
    with morphdb.open(demo_folder / "demo.duckdb") as model:
        assert dict(zip(lemmas, model.lemma(lemmas), strict=True)) == lemmas
        assert model.stem(["selfie", "selfies", "website", "websites"]).n_unique() == 2
        assert model.stem(["only", "used"]).to_list() == ["only", "use"]


def test_the_demo_cuts_common_words_only_where_they_have_an_affix(demo_folder):
    whole = "thing country create continue believe schedule family during purpose market forest"
    morphs = [word.split("-") for word in f"{whole} thing-s compani-es ladi-es him-self".split()]
    with morphdb.open(demo_folder / "demo.duckdb") as model:
        assert model.segment(map("".join, morphs)).to_list() == morphs
        examples = set(model.sql("SELECT unnest(examples) AS word FROM affixes")["word"])
    assert examples.isdisjoint([*whole.split(), "only"])


def test_the_demo_answers_the_first_query_as_shown(cli, demo_folder, monkeypatch):
    monkeypatch.chdir(demo_folder)
    command, _, shown = block("console").partition("\n")
    assert cli(*shlex.split(command)[2:]).stdout == shown


def test_the_commands_and_the_python_example_run(grammar, tmp_path):
    (tmp_path / "corpus.txt").write_text(grammar.text(sentences=1500), "utf-8")
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2]), "PYTHONUTF8": "1"}

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done.stdout

    alias = f'morphdb() {{ {shlex.quote(sys.executable)} -m morphdb "$@"; }}\n'
    assert "\nunhelpful\t" in run("sh", "-e", "-c", alias + block("sh"))
    assert (tmp_path / "report.html").stat().st_size > 0
    assert '["walk", "ed"]' in run(sys.executable, "-c", block("python"))


def test_the_demo_asks_early_about_common_words_that_it_has_wrong(demo_folder, tmp_path):
    path = shutil.copy(demo_folder / "demo.duckdb", tmp_path)
    lemmas = {"is": "be", "was": "be", "made": "make"}
    with morphdb.open(path) as model:
        asked = dict(model.questions(50).select("word", "guess").rows())
    assert all(asked[word] != lemma for word, lemma in lemmas.items())
    morphdb.teach(path, lemmas)
    with morphdb.open(path) as model:
        assert model.lemma([*lemmas, "makes"]).to_list() == ["be", "be", "make", "make"]
