import sys

import polars as pl
import pytest

import morphdb
from morphdb.using.backoff import Command


def python(code):
    return [sys.executable, "-S", "-X", "utf8", "-c", f"import sys; words = sys.stdin.read().split(); {code}"]


def roots(code, words=("walked", "పుస్తకం", "qq"), **options):
    return dict(Command(python(code), **options).roots(pl.Series(words)).rows())


def test_the_three_kinds_of_output():
    assert roots("print(words[1])") == {"పుస్తకం": "పుస్తకం"}
    assert roots(r"print('walked\twalk\tVERB\r\nwalked walke\n')") == {"walked": "walk"}
    assert roots(r"print('walked walk\nqq')", prints="roots") == {"walked": "walk"}
    assert roots("print(*words[1:], sep=chr(10))", prints="rejected") == {"walked": "walked"}
    assert roots("pass") == {}


def test_a_list_is_a_command_and_no_shell_reads_it(planted_model):
    found = planted_model.backoff("q", [*python("print('q', sys.argv[1])"), "$HOME;*"], "stembags")
    assert found["root"].item() == "$HOME;*"


def test_words_that_would_break_the_lines_are_not_sent():
    assert roots("print(*words, sep=chr(10))", ["a b", "c\nd", "e"]) == {"e": "e"}


def test_output_that_looks_misread_is_reported():
    with pytest.warns(morphdb.MorphdbWarning, match="answered for 'wal', which it was not given"):
        assert roots("print('wal')") == {}
    with pytest.raises(morphdb.InputError, match="must repeat words whole"):
        roots("print('wal')", prints="rejected")
    with pytest.warns(morphdb.MorphdbWarning, match="--prints roots"):
        roots(r"print('walked walk\nqq')")


@pytest.mark.parametrize(
    ("code", "options", "message"),
    [
        ("sys.exit('no dictionary')", {}, "failed with status 1: no dictionary"),
        ("import time; time.sleep(60)", {"timeout": 0.2}, "did not finish in 0.2 seconds"),
        ("sys.stdout.buffer.write(bytes([255]))", {}, "not UTF-8"),
    ],
)
def test_a_command_that_fails(code, options, message):
    with pytest.raises(morphdb.InputError, match=message):
        roots(code, **options)


def test_a_command_that_cannot_start(tmp_path):
    with pytest.raises(morphdb.InputError, match="was not found"):
        Command([tmp_path / "missing"]).roots(pl.Series(["a"]))
    with pytest.raises(morphdb.InputError, match="cannot be run"):
        Command([tmp_path]).roots(pl.Series(["a"]))


@pytest.mark.parametrize(
    ("arguments", "options"),
    [("cat", {}), ([], {}), ([1], {}), (["cat"], {"prints": "all"}), (["cat"], {"timeout": 0})],
)
def test_wrong_calls(arguments, options):
    with pytest.raises(morphdb.ParameterError):
        Command(arguments, **options)
