"""Each test is a program of its own, since what a child can do depends on all that its parent has done."""

import json
import os
import signal
import subprocess
import sys
from textwrap import dedent

import pytest

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")

# The second needs the rules for unseen words, and the third, with its ligature, the macro.
WORDS = ["Haladed", "blorfing", "ﬁlamed"]
START = f"""
import json, multiprocessing, os, sys
import polars as pl
import morphdb

model, words = morphdb.open(sys.argv[1]), {WORDS!r}
Pool = multiprocessing.get_context("fork").Pool
"""
# Only a child that hangs takes this long.
PATIENCE_SECONDS = 300


def printed(model, program, folder):
    command = [sys.executable, "-c", START + dedent(program), model.path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=folder, start_new_session=True) as process:
        try:
            output, _ = process.communicate(timeout=PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    assert process.returncode == 0
    return json.loads(output)


def test_a_stemmer_works_whether_it_is_inherited_sent_or_made_in_the_child(planted_model, tmp_path):
    model = planted_model
    program = """
        stemmer = model.stemmer()
        stemmer(words[0])
        model.segment(words)

        def inherited(word): return stemmer(word)
        def made(word): return model.stemmer()(word)
        def opened(word): return morphdb.open(model.path).stemmer()(word)

        with Pool(1) as pool:
            found = [pool.map(stem, words, len(words)) for stem in (inherited, stemmer, made, opened)]
        print(json.dumps([*found, stemmer.stemWords(words)]))
    """
    assert printed(model, program, tmp_path) == 5 * [model.stem(WORDS).to_list()]


@pytest.mark.parametrize("start", ["model.segment(words)", "pl.DataFrame({'w': words}).group_by('w').len()"])
def test_what_needs_polars_raises_once_the_parent_has_started_it(planted_model, start, tmp_path):
    calls = [
        "model.segment(words)",
        "model.stem(words * 1000)",
        "model.stem(pl.col('w'))",
        "model.annotate(frame, 'w')",
        "model.text_stemmer()(words)",
        "model.text_segmenter()(words)",
        "model.sql('FROM words')",
        "model.backoff(words, {'halad'})",
        "model.evaluate('gold.tsv')",
        "model.export('out', 'csv')",
        "model.report('out.html')",
        "morphdb.Lexicon({'halad'})",
        "morphdb.learn(words, 'out.duckdb')",
        "morphdb.count(words, 'out')",
        "morphdb.correct('out.duckdb', 'a', stem='b')",
    ]
    program = f"""
        frame = pl.DataFrame({{"w": words}})
        {start}

        def refusal(call):
            try:
                eval(call)
            except morphdb.ModelError as error:
                return str(error)

        with Pool(1) as pool:
            print(json.dumps(pool.map(refusal, {calls!r})))
    """
    refusals = dict(zip(calls, printed(planted_model, program, tmp_path), strict=True))
    assert [call for call, message in refusals.items() if "spawn" not in str(message)] == []
    assert list(tmp_path.iterdir()) == []


def test_everything_works_if_the_parent_has_only_stemmed(planted_model, tmp_path):
    program = """
        model.stemmer().stemWords(words)

        def segment(words): return model.segment(words).to_list()

        with Pool(1) as pool:
            print(json.dumps(pool.apply(segment, [words])))
    """
    assert printed(planted_model, program, tmp_path) == planted_model.segment(WORDS).to_list()


def test_a_child_answers_from_memory_and_then_closes_the_model_and_exits_cleanly(planted_model, tmp_path):
    program = """
        model.segment(words)
        if (child := os.fork()) == 0:
            print(json.dumps([model.stem(words[:2]).to_list(), model.segment(words[0]).to_list()]))
            model.close()
        else:
            sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
    """
    expected = [planted_model.stem(WORDS[:2]).to_list(), planted_model.segment(WORDS[0]).to_list()]
    assert printed(planted_model, program, tmp_path) == expected
