"""The tutorial's commands and programs run in order, and print what the page shows."""

import re
import shlex
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"
PAGE = (DOCS / "tutorial.md").read_text("utf-8")
# A block of Python is followed by a block of text, which is its output.
BLOCKS = re.findall(r"```(console|python)\n(.*?)```(?:\n\n```text\n(.*?)```)?", PAGE, re.DOTALL)


def assert_shown(printed, shown):
    """On the page, `...` stands for any text."""
    pattern = ".*".join(map(re.escape, shown.split("...")))
    assert re.fullmatch(pattern, printed, re.DOTALL), f"the page shows\n{shown}\nbut this came:\n{printed}"


def run_command(cli, command):
    word, arguments = re.fullmatch(r"(?:echo (\w+) \| )?morphdb (.*)", command).groups()
    result = cli(*shlex.split(arguments), input=word and f"{word}\n")
    assert result.exit_code == 0, result.stderr
    return result.stdout


def run_steps(cli, code):
    for step in re.split(r"^\$ ", code, flags=re.MULTILINE)[1:]:
        command, _, shown = step.partition("\n")
        assert_shown(run_command(cli, command), shown)


def test_no_block_on_the_page_is_missed():
    assert 2 * sum(2 if output else 1 for _, _, output in BLOCKS) == PAGE.count("```")


@pytest.mark.slow
def test_each_step_prints_what_the_page_shows(cli, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for language, code, output in BLOCKS:
        if language == "python":
            exec(code, {})
            assert_shown(capsys.readouterr().out, output)
        else:
            run_steps(cli, code)
    assert (tmp_path / "report.html").read_text("utf-8").startswith("<!doctype html>")


def test_the_linguists_tutorial(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (DOCS / "glossing-tutorial.md").read_text("utf-8")
    story, first, ending, second = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)
    Path("story.txt").write_text(story, "utf-8")
    run_steps(cli, first)
    glossed = Path("glossed.txt").read_text("utf-8")
    assert glossed == story[: story.index(ending.split("\n")[0])] + ending
    Path("glossed.txt").write_text(glossed.replace("?", "dance"), "utf-8")
    run_steps(cli, second)
    assert "<text>dance</text>" in Path("story.lift").read_text("utf-8")
