import shlex
import sys
from types import SimpleNamespace

import pytest

from morphdb.cli.commands import backoff


def test_a_line_for_each_word_and_the_coverage(cli, planted_model, grammar, tmp_path):
    verb = grammar.roots["verb"][0]
    (tmp_path / "lexicon.txt").write_text(verb)
    (tmp_path / "words.txt").write_text(f"{verb}\n\n{verb}ed\nqqq\n{verb}\n")
    options = ["--lexicon", tmp_path / "lexicon.txt", "--method", "stembags"]
    result = cli("backoff", planted_model.path, tmp_path / "words.txt", *options)
    known = f"{verb}\t{verb}\tanalyser"
    assert result.stdout.splitlines() == [known, "", f"{verb}ed\t{verb}\tstem", "qqq\t\t", known]
    assert result.stderr == "recognised 50.0% of 4 word(s), and 75.0% with back-off\n"


def test_the_encoding_is_the_lexicons_too(cli, planted_model, tmp_path):
    (tmp_path / "lexicon.txt").write_text("včela", "cp1250")
    options = ["--lexicon", tmp_path / "lexicon.txt", "--encoding", "cp1250", "--method", "stembags"]
    result = cli("backoff", planted_model.path, *options, input="včela\n".encode("cp1250"))
    assert result.stdout == "včela\tvčela\tanalyser\n"


def test_a_command_with_quoted_arguments(cli, planted_model):
    program = shlex.join([sys.executable, "-S", "-c", "print(input(), 'root')"])
    result = cli("backoff", planted_model.path, "--command", program, "--method", "stembags", input="q\n")
    assert result.stdout == "q\troot\tanalyser\n"


@pytest.mark.parametrize(
    ("platform", "typed", "argument"),
    [
        ("win32", r"C:\tools\a#1.exe", r"C:\tools\a#1.exe"),
        ("win32", r'"\\server\my tools\"', "\\\\server\\my tools\\"),
        ("linux", r"my\ tools", "my tools"),
    ],
)
def test_a_backslash_escapes_except_on_windows(cli, planted_model, monkeypatch, platform, typed, argument):
    monkeypatch.setattr(backoff, "sys", SimpleNamespace(platform=platform))
    script = "import sys; print(input(), sys.argv[1].encode().hex())"
    program = f'"{sys.executable}" -S -c "{script}" {typed}'
    result = cli("backoff", planted_model.path, "--command", program, "--method", "stembags", input="q\n")
    assert bytes.fromhex(result.stdout.split()[1]).decode() == argument


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([], 2, "give one analyser"),
        (["--lexicon", "a", "--hunspell", "b"], 2, "give one analyser"),
        (["--lexicon", "a", "--prints", "roots"], 2, "--prints goes with --command"),
        (["--command", "a", "--table", "t"], 2, "--table goes with --lexicon"),
        (["--command", "a 'b"], 2, "no closing quotation"),
        (["--command", "./no-such-analyser"], 1, "was not found"),
    ],
)
def test_wrong_calls(cli, planted_model, arguments, status, message):
    result = cli("backoff", planted_model.path, *arguments, "--method", "stembags", input="q\n")
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr
