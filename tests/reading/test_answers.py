import pandas as pd
import polars as pl
import pytest

from morphdb import InputError, MorphdbWarning
from morphdb.reading.lists.answers import SCHEMA, read_answers

SHEET = "word,guess,forms,lemma\n"
FILLED = {
    "word": ["went", "cats", "hmm", "was", "dogs"],
    "guess": ["went", "cat", "hmm", "wa", "dog"],
    "forms": [[], ["cat", "cat's"], [], ["wa"], ["dog"]],
    "lemma": ["go", "1", "?", "-", None],
}
SAID = [("went", "go", "teach"), ("cats", "cat", "teach"), ("hmm", None, "skip"), ("was", None, "withdraw")]


def said(source, **settings):
    answers = read_answers(source, **settings)
    assert answers.schema == SCHEMA
    return answers.remove(source="guess").select("word", "lemma", "source").rows()


@pytest.fixture
def file(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "answers.csv").write_text(text, encoding, errors="replace")
        return tmp_path / "answers.csv"

    return write


def test_a_dict_teaches_skips_and_withdraws():
    assert said({"went": " go", "cats": "cat", "hmm": "?", "was": None, "dogs": ""}) == SAID


@pytest.mark.parametrize(
    "frame", [pl.DataFrame, pl.LazyFrame, pd.DataFrame, lambda rows: pl.DataFrame(rows).to_arrow()]
)
def test_a_frame_of_questions_that_was_filled_in(frame):
    assert said(frame(FILLED)) == SAID


def test_a_pandas_column_of_ones_and_gaps():
    frame = pd.DataFrame({"word": ["cats", "dogs"], "guess": ["cat", "dog"], "lemma": [1, None]})
    assert said(frame) == [("cats", "cat", "teach")]


def test_a_frame_takes_named_columns():
    assert said(pl.DataFrame({"a": ["go"], "b": ["went"]}), columns="lemma,word") == SAID[:1]


@pytest.mark.parametrize(
    "text",
    [
        SHEET + "went,went,,go\ncats,cat,cat,1\nhmm,hmm,,?\nwas,wa,wa,-\ndogs,dog,dog,\n",
        'word;guess;forms;answer;\r\n"went";went;;go;\r\ncats;cat;cat;1,00;\r\nhmm;hmm;;?;\r\nwas;wa;wa;-;\r\n',
        "went\tgo\ncats\tcat\nhmm\t?\nwas\t-\ndogs\n",
        # Opened where the separator is a semicolon: each line was in column A, and the answers went into B.
        'word,guess,forms,lemma;\nwent,went,,;go\n"cats,cat,cat,";1\nhmm,hmm,,?;\nwas,wa,wa,;-\ndogs,dog,dog,;\n',
        "word,guess,forms,lemma\t\nwent,went,,\tgo\ncats,cat,cat,\t1\nhmm,hmm,,\t?\nwas,wa,wa,\t-\n",
    ],
)
def test_a_file_that_was_filled_in(file, text):
    assert said(file(text)) == SAID


@pytest.mark.parametrize("text", [SHEET + "cats,cat,cat,\n", SHEET + "cats,cat\n", SHEET])
def test_an_untouched_sheet_says_nothing(file, text):
    assert said(file(text)) == []


def test_a_dictionary_keeps_its_features_and_loses_its_phrases(file):
    with pytest.warns(MorphdbWarning, match="skipped 1 row"):
        answers = read_answers(file("go\twent\tV;PST\ngo\thas gone\tV;PRF\ngo\twent\tV;PST;3\n"))
    assert answers.select("word", "lemma", "features", "count").rows() == [
        ("went", "go", "V;PST", 1),
        ("went", "go", "V;PST;3", 1),
    ]


def test_an_export_keeps_its_sources_without_the_other_columns(file):
    path = file("word,lemma,source\nwent,go,lemmas\nhmm,,skip\n")
    assert said(path) == [("went", "go", "lemmas"), ("hmm", None, "skip")]


def test_a_dictionarys_own_column_source_is_not_the_stores(file):
    assert said(file("word,lemma,source\nwent,go,grammar\n")) == SAID[:1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (
            SHEET + "cats,cat,,0\n",
            "line 2: expected a lemma, 1 beside a guess, \\? or - for 'cats', but found '0'",
        ),
        (SHEET + "cats,,,1\n", "line 2: expected a lemma"),
        (SHEET + ",cat,,1\n", "line 2: the lemma '1' has no word"),
        (SHEET + "людей,людей,,1\n", "line 2: .* has lost letters: save the sheet as CSV in UTF-8"),
        ("word,guess,forms\ncats,cat,cat\n", "cannot tell which columns"),
        ("guess,forms,lemma\ncat,cat,1\n", "cannot tell which columns"),
        ("word,lemma,stem,morphs,source,count\nwent,go,,,me,1\n", "line 2: the source 'me' is none of"),
        (
            "word,lemma,stem,morphs,source,count\nwent,go,,,teach,x\n",
            "line 2: the count is not a whole number",
        ),
        ("went\tgo to\n", "gives no single word a lemma"),
    ],
)
def test_a_file_that_cannot_be_meant_is_refused(file, text, cause):
    with pytest.raises(InputError, match=cause):
        read_answers(file(text, "cp1252"))


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ({"went": 1}, "not 'went' and 1"),
        (["went"], "must be a dict, a frame or a file, not list"),
        (pl.DataFrame(FILLED).drop("lemma"), "cannot tell which columns"),
    ],
)
def test_other_sources_are_refused(source, cause):
    with pytest.raises(InputError, match=cause):
        read_answers(source)


def test_the_guesses_of_rows_without_an_answer_are_kept_for_the_check(file):
    answers = read_answers(file("word,guess,forms,lemma\nwas,be,,\ncats,cat,cat,1\n"))
    assert answers.select("word", "lemma", "source").rows() == [
        ("cats", "cat", "teach"),
        ("was", "be", "guess"),
    ]
