"""The README's examples run as they are printed."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

README = (Path(__file__).parents[2] / "README.md").read_text("utf-8")


def block(language):
    (code,) = re.findall(rf"```{language}\n(.*?)```", README, re.DOTALL)
    return code


def test_the_demo_answers_the_first_query_as_shown(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    demo = cli("demo")
    assert demo.exit_code == 0
    assert "s/$/s/" in demo.stdout
    command, _, shown = block("console").partition("\n")
    assert cli(*shlex.split(command)[2:]).stdout == shown


def test_the_commands_and_the_python_example_run(grammar, tmp_path):
    (tmp_path / "corpus.txt").write_text(grammar.text(sentences=1500), "utf-8")
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[2]), "PYTHONUTF8": "1"}

    def run(*command):
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == 0, done.stderr
        return done.stdout

    morphdb = f'morphdb() {{ {shlex.quote(sys.executable)} -m morphdb "$@"; }}\n'
    assert "\nunhelpful\t" in run("sh", "-e", "-c", morphdb + block("sh"))
    assert (tmp_path / "report.html").stat().st_size > 0
    assert '["walk", "ed"]' in run(sys.executable, "-c", block("python"))
