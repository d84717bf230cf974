import os
import re
import select
import shutil
import signal
import subprocess
import sys

import pytest

import morphdb
from morphdb.teaching.journal import Journal

# A test fails, and does not hang, if the program has been silent for this many seconds.
PATIENCE = 120


@pytest.fixture
def path(small_model, tmp_path):
    return shutil.copyfile(small_model.path, tmp_path / "model.duckdb")


def stored(path):
    """Each word's lemma, which is None for a skip."""
    with morphdb.open(path) as model:
        return dict(model.sql("SELECT word, lemma FROM morph_answers").rows())


def asked(screen):
    """The number, word and guess of each question."""
    return re.findall(r"(?m)^(\d+)\. (\S+).*\n(?:.*You said.*\n)?   lemma \[(\S+)\]: ", screen)


def test_each_key(cli, path):
    result = cli("teach", path, input="\n1\n=\n?\n Ödön \n!\n.\n")
    (_, a, a_guess), (_, b, b_guess), (_, c, _), (_, d, _), (_, e, _), _ = asked(result.stdout)
    assert stored(path) == {a: a_guess, b: b_guess, c: c, d: None, e: "ödön"}
    assert re.search(r"2 of the last 2 guesses were right; [\d.]+% of the corpus is settled", result.stdout)
    assert list(path.parent.iterdir()) == [path]
    with morphdb.open(path) as model:
        assert model.lemma(e).to_list() == ["ödön"]


def test_going_back_keeps_changes_or_withdraws_an_answer(cli, path):
    result = cli("teach", path, input="<\none\n!\ntwo\n!\nthree\n!\nfour\n!\n<\n<\n＜\n<\n\nother\n!\n-\n?\n")
    questions = asked(result.stdout)
    assert "".join(number for number, _, _ in questions) == "11234543212345"
    assert "You said two" in result.stdout
    assert stored(path) == {questions[0][1]: "one", questions[2][1]: "other"}


def test_what_is_no_word_is_refused_and_what_is_unlikely_is_not_stored_unconfirmed(cli, path):
    result = cli("teach", path, input="two words\na,b\n42\n!\n\x1b[A\ny\ny\nq\nhelp\n\n")
    assert (result.stdout.count("must be one word"), result.stdout.count("unlikely lemma")) == (5, 4)
    (_, word, guess), _ = asked(result.stdout)
    assert stored(path) == {word: guess}


def test_among_limits_the_questions(cli, path, grammar, tmp_path):
    words = [f"{verb}ed" for verb in grammar.roots["verb"][:2]]
    (listed := tmp_path / "words.txt").write_text("\n".join(words), "utf-8")
    result = cli("teach", path, "--among", listed, input="\n\n")
    assert "no word left" in result.stdout
    assert sorted(stored(path)) == sorted(words)


def test_a_sheet_goes_out_and_comes_back(cli, path, tmp_path):
    sheet = tmp_path / "questions.csv"
    assert "4 question(s)" in cli("teach", path, "--ask", 4, "-o", sheet).stdout
    assert "no answer" in cli("teach", path, "--answers", sheet).stderr
    header, *rows = sheet.read_text("utf-8-sig").splitlines()
    filled = [row + typed for row, typed in zip(rows, ["1", "other", "?", ""], strict=True)]
    sheet.write_text("\n".join([header, *filled]).replace(",", ";"), "utf-8")
    assert "--force" in cli("teach", path, "--ask", 4, "-o", sheet).stderr
    assert cli("teach", path, "--answers", sheet, "--ask", 50, "-o", sheet, "--force").exit_code == 0
    a, b, c, _ = (row.split(",") for row in rows)
    assert stored(path) == {a[0]: a[1], b[0]: "other", c[0]: None}
    assert not {row.split(",")[0] for row in sheet.read_text("utf-8").splitlines()} & stored(path).keys()


def test_a_file_of_lemmas_takes_columns_and_goes_after_the_journal(cli, path, tmp_path):
    with (journal := Journal(path)).locked():
        journal.record("went", "wend")
        journal.record("was", "be")
    (lemmas := tmp_path / "lemmas.tsv").write_text("go\twent\n")
    assert cli("teach", path, "--answers", lemmas, "--columns", "lemma,word").exit_code == 0
    assert stored(path) == {"went": "go", "was": "be"}


@pytest.mark.parametrize(
    "flags",
    [
        "--ask 5",
        "-o q.csv",
        "--ask 0 -o q.csv",
        "--undo --answers a",
        "--trust",
        "--columns word,lemma",
        "--answers a --among b",
    ],
)
def test_flags_that_do_not_go_together(cli, path, flags):
    assert cli("teach", path, *flags.split()).exit_code == 2


def test_a_missing_model_leaves_nothing_behind(cli, tmp_path):
    assert cli("teach", tmp_path / "none" / "model.duckdb").exit_code == 1
    assert list(tmp_path.iterdir()) == []


class Terminal:
    """`morphdb teach`, with a pseudo-terminal as its controlling terminal."""

    def __init__(self, path, limits=""):
        self.screen, (self.keyboard, device) = b"", os.openpty()
        # A run in the background, or under nohup, would pass on that it ignores these signals.
        start = (
            "import os, sys; from signal import *; signal(SIGHUP, SIG_DFL); signal(SIGINT, SIG_DFL); "
            "os.login_tty(0); os.execvp('sh', sys.argv[1:])"
        )
        shell = ["sh", "-c", f'{limits} exec "$0" -m morphdb teach "$1"', sys.executable, path]
        self.process = subprocess.Popen([sys.executable, "-c", start, *shell], stdin=device)
        os.close(device)

    def wait_for(self, text, times=1):
        while self.screen.count(text.encode()) < times:
            assert select.select([self.keyboard], [], [], PATIENCE)[0], self.screen
            self.screen += os.read(self.keyboard, 4096)

    def answer(self, lemmas):
        """Returns what was said, once the next word shows."""
        for number, lemma in enumerate(lemmas, 1):
            self.wait_for("]: ", 2 * number - 1)
            os.write(self.keyboard, f"{lemma}\r".encode())
            self.wait_for("]: ", 2 * number)
            os.write(self.keyboard, b"!\r")
        self.wait_for("]: ", 2 * len(lemmas) + 1)
        return dict(zip((word for _, word, _ in asked(self.screen.decode())), lemmas, strict=False))


@pytest.fixture
def terminal(path):
    opened = []

    def start(limits=""):
        opened.append(Terminal(path, limits))
        return opened[-1]

    yield start
    for each in opened:
        each.process.kill()
        each.process.wait()


# The tenth answer starts a round, which is still running after the twelfth.
LEMMAS = [f"слово{letter}" for letter in "абвгдежзиклм"]
in_terminal = pytest.mark.skipif(sys.platform != "linux", reason="needs a pseudo-terminal and ulimit")


@in_terminal
@pytest.mark.slow
@pytest.mark.parametrize(
    ("key", "status", "limits"), [("\x04", 0, ""), ("\x03", 130, ""), ("\x03", 130, "ulimit -v 64000000;")]
)
def test_ctrl_d_and_ctrl_c_store_every_answer(path, terminal, key, status, limits):
    said = (user := terminal(limits)).answer(LEMMAS)
    os.write(user.keyboard, key.encode())
    user.wait_for("12 answer(s)")
    assert user.process.wait(PATIENCE) == status
    assert stored(path) == said
    assert list(path.parent.iterdir()) == [path]
    assert not re.search(b"took|Traceback", user.screen)


def press_ctrl_c_twice(user):
    os.write(user.keyboard, b"\x03")
    user.wait_for("Storing")
    os.write(user.keyboard, b"\x03")


@in_terminal
@pytest.mark.slow
@pytest.mark.parametrize(
    ("end", "cause"),
    [
        (lambda user: user.process.kill(), signal.SIGKILL),
        (lambda user: os.close(user.keyboard), signal.SIGHUP),
        (press_ctrl_c_twice, signal.SIGINT),
    ],
)
def test_the_next_run_takes_up_what_a_killed_one_was_told(cli, path, terminal, tmp_path, end, cause):
    said = (user := terminal()).answer(LEMMAS)
    assert "another morphdb is teaching" in cli("teach", path).stderr
    end(user)
    assert user.process.wait(PATIENCE) == -cause
    assert Journal(path).path.exists()
    assert cli("teach", path, "--ask", 1, "-o", sheet := tmp_path / "questions.csv").exit_code == 0
    assert stored(path) == said
    assert set(tmp_path.iterdir()) == {path, sheet}
