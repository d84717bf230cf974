import csv
import zipfile

import polars as pl
import pytest
from python_calamine import CalamineWorkbook

from morphdb import ModelError, ParameterError
from morphdb.reading.lists.answers import RARER, SCHEMA, read_answers
from morphdb.teaching.sheets import write_answers, write_questions

RISKY = "true False wahr vrai ложь mar-1 e5 1e5 007 nan null =a+b +a -ish @a #a 'tis 'true ''a".split()  # noqa: SIM905
WORDS = ["häuser", "word", "людей", 'a"b', *RISKY]
QUESTIONS = pl.DataFrame({"word": WORDS, "guess": WORDS, "forms": [[word, "b"] for word in WORDS]})
STORE = pl.DataFrame(
    [
        ("went", "go", None, None, "teach", 1),
        ("hmm", None, None, None, "skip", 1),
        ("saw", "see", None, None, "lemmas", 1200),
        ("saw", "saw", None, None, "lemmas", 3),
        ("cats", None, None, ["cat", "s"], "annotations", 1),
        *((word, None, word, [word], "correct", 1) for word in WORDS),
    ],
    {name: dtype for name, dtype in SCHEMA.items() if name not in RARER},
    orient="row",
).match_to_schema(SCHEMA, missing_columns="insert")
SUFFIXES = [".csv", ".tsv", ".xlsx"]


def cells_of(path):
    if path.suffix == ".xlsx":
        return CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter="," if path.suffix == ".csv" else "\t"))


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("rows", [0, len(STORE)])
def test_the_store_comes_back_unchanged(tmp_path, suffix, rows):
    write_answers(STORE.head(rows), path := tmp_path / f"answers{suffix}")
    assert cells_of(path)[0] == ["word", "lemma", "stem", "morphs", "source", "count"]
    assert read_answers(path).rows() == STORE.head(rows).rows()


def test_the_store_comes_back_from_a_frame():
    assert read_answers(STORE).rows() == STORE.rows()


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_new_sheet_holds_no_answer(tmp_path, suffix):
    write_questions(QUESTIONS, path := tmp_path / f"questions{suffix}")
    assert cells_of(path)[:2] == [["word", "guess", "forms", "lemma"], ["häuser", "häuser", "häuser b", ""]]
    assert set(read_answers(path)["source"]) == {"guess"}


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize(("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16"), (",", "utf-8")])
def test_accepted_guesses_come_back_as_they_were(tmp_path, suffix, separator, encoding):
    write_questions(QUESTIONS, path := tmp_path / f"questions{suffix}")
    header, *rows = cells_of(path)
    with (saved := tmp_path / "saved.csv").open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows([header, *([*row[:3], 1] for row in rows)])
    assert read_answers(saved).select("word", "lemma").rows() == [(word, word) for word in WORDS]


def test_a_typed_apostrophe_is_part_of_the_lemma(tmp_path):
    (path := tmp_path / "questions.csv").write_text("word,guess,forms,lemma\n''twas,,,'tis\n", "utf-8")
    assert read_answers(path).select("word", "lemma").rows() == [("'twas", "'tis")]


def test_no_cell_of_a_csv_file_can_be_taken_for_a_value_or_a_formula(tmp_path):
    write_questions(QUESTIONS, path := tmp_path / "questions.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    assert [row[:2] for row in cells_of(path)[-len(RISKY) :]] == [[f"'{word}"] * 2 for word in RISKY]


def test_the_cells_of_a_workbook_are_text(tmp_path):
    write_questions(QUESTIONS, path := tmp_path / "questions.xlsx")
    assert {type(cell) for row in cells_of(path) for cell in row} == {str}
    with zipfile.ZipFile(path) as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_a_sheet_needs_a_known_suffix_and_may_hold_unread_answers(tmp_path):
    with pytest.raises(ParameterError, match="must end in .csv, .tsv or .xlsx"):
        write_questions(QUESTIONS, tmp_path / "questions.doc")
    (path := tmp_path / "questions.csv").write_text("an hour of work")
    with pytest.raises(ModelError, match="--force"):
        write_questions(QUESTIONS, path, force=False)
    assert path.read_text() == "an hour of work"
