"""Which column is taken for what, in every kind of word file."""

import datetime
import logging
import re

import pytest
import xlsxwriter

import morphdb
from morphdb import InputError, MorphdbWarning, ParameterError
from morphdb.derived.evaluation.gold import kind_of
from morphdb.derived.evaluation.lemmas import read_lemmas
from morphdb.reading.lists.clusters import read_clusters
from morphdb.reading.lists.lemmas import read_lemma_counts
from morphdb.reading.lists.segments import read_segments
from morphdb.teaching.corrections import read_corrections

pytestmark = pytest.mark.filterwarnings("ignore:.*as a title")

LEMMAS = {"geht": "gehen", "ging": "gehen", "häuser": "haus", "war": "sein"}
TAGS = {"gehen": "VERB", "haus": "NOUN", "sein": "VERB"}
MANY = {
    root + ending: root + "en"
    for root in ("sag", "mach", "lach", "leb")
    for ending in ("t", "te", "st", "ten")
}


def lines(pattern, lemmas=LEMMAS):
    tags = {word: TAGS.get(lemma, "VERB") for word, lemma in lemmas.items()}
    return "".join(
        pattern.format(word=word, lemma=lemmas[word], TAG=tag, tag=tag.lower()) + "\n"
        for word, tag in tags.items()
    )


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "words.txt").write_text(text, "utf-8")
        return tmp_path / "words.txt"

    return write


@pytest.fixture
def workbook(tmp_path):
    def write(*sheets):
        with xlsxwriter.Workbook(tmp_path / "words.xlsx", {"default_date_format": "d-mmm"}) as book:
            for rows in sheets:
                sheet = book.add_worksheet()
                for number, cells in enumerate(rows):
                    sheet.write_row(number, 0, cells)
        return tmp_path / "words.xlsx"

    return write


def lemmas_in(path, columns=None):
    return dict(read_lemma_counts(path, columns=columns).select("word", "lemma").rows())


LEMMA_FILES = {
    "tags in capitals last": "word\tlemma\tpos\n" + lines("{word}\t{lemma}\t{TAG}"),
    "tags between": "word,pos,lemma\n" + lines("{word},{tag},{lemma}"),
    "lemma first": "lemma\tform\n" + lines("{lemma}\t{word}"),
    "lemma beside a stem": "word;stem;lemma id;Lemma\n" + lines("{word};x;1;{lemma}"),
    "header in a comment": "# lemma\tword\n" + lines("{lemma}\t{word}"),
    "header twice": 2 * ("word,lemma\n" + lines("{word},{lemma}")),
    "in a fence": "```csv\n" + lines("{word},{lemma}") + "```\n",
    "french, lemma first": "lemme;forme\n" + lines("{lemma};{word}"),
    "unimorph with a title": "German verbs and nouns\n" + lines("{lemma}\t{word}\tV;PST"),
    "unimorph in quotes": lines('"{lemma}"\t"{word}"\t"V;PST"'),
    "unimorph with semicolons": lines('{lemma};{word};"V;PST"'),
    "unimorph with bare semicolons": lines("{lemma};{word};V;PST"),
    "unimorph with commas": lines("{lemma},{word},V;PST"),
    "a note of two lines": "word,note,lemma\n" + lines('{word},"see, or\nask, me",{lemma}'),
}


@pytest.mark.parametrize("name", LEMMA_FILES)
def test_lemmas_are_read_the_right_way_round(file, name):
    assert lemmas_in(file(LEMMA_FILES[name])) == LEMMAS


@pytest.mark.parametrize("name", LEMMA_FILES)
def test_a_file_of_lemmas_serves_as_gold_too(file, name):
    path = file(LEMMA_FILES[name])
    assert (kind_of(path), read_lemmas(path)) == ("lemmas", LEMMAS)


@pytest.mark.parametrize(
    "text",
    [
        "went\tgo\n",
        "am\tbe\nis\tbe\nwas\tbe\n",
        "saw\tsee\nsaw\tsaw\n",
        "leaves\tleaf\nleaves\tleave\ncats\tcat\n",
    ]
    + ["Wörter\tWort\nging\tgehen\n", "Ist\tsein\ngingen\tgehen\n", "walk\twalk\ncat\tcat\n"],
)
@pytest.mark.filterwarnings("error")
def test_without_a_header_the_word_comes_first(file, text):
    pairs = {tuple(line.split("\t")) for line in text.splitlines()}
    assert set(read_lemma_counts(file(text)).select("word", "lemma").rows()) == pairs


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lines("{lemma}\t{word}", MANY), "if the lemma comes first, give --columns lemma,word"),
        (lines("{word}\t{lemma}\tV;PST", MANY), "many lemmas each"),
        (lines("{word}\t{TAG}"), "look like tags"),
        (
            lines("{word}\t{lemma}\t{TAG}"),
            "1 is 'geht', 2 is 'gehen', 3 is 'VERB': .*--columns word=1,lemma=2",
        ),
        ("word,pos\n" + lines("{word},{tag}"), "cannot tell"),
        ("word,form\n" + lines("{lemma},{word}"), "cannot tell"),
        ("word,lemma,lemma\n" + lines("{word},{lemma},x"), "cannot tell"),
        ("Wort,Art,Grundform\n" + lines("{word},{tag},{lemma}"), "cannot tell"),
        ("Uppflettiorð\tBeygingarmynd\n" + lines("{lemma}\t{word}"), "cannot tell"),
        ("मूल\tशब्द\n" + lines("{lemma}\t{word}"), "cannot tell"),
        ("\\t wato\n\\m wa-to\n\\g PL-child\n", "this is a Toolbox file"),
    ],
)
def test_it_stops_where_it_cannot_tell(file, text, cause):
    with pytest.raises(InputError, match=f"words.txt.*{cause}"):
        lemmas_in(file(text))


@pytest.mark.parametrize(
    "columns", ["lemma, pos, word", ["lemma", "-", "word"], "word=3,lemma=1", {"word": 3, "lemma": 1}]
)
def test_the_user_names_the_columns(file, columns):
    assert lemmas_in(file("sein\tverb\twar\n"), columns) == {"war": "sein"}


def test_columns_that_are_named_by_heading_make_their_row_the_header(file):
    assert lemmas_in(file("szótő,szó\nló,lovak\n"), "word=Szó,lemma=szótő") == {"lovak": "ló"}


@pytest.mark.parametrize(
    ("columns", "error", "cause"),
    [
        ("lemna,word", ParameterError, "must name the word and the lemma"),
        ("word=1,lemna=2", ParameterError, "the nearest is 'lemma'"),
        ("word=1,lemma=1", ParameterError, "must name the word and the lemma"),
        (7, ParameterError, "must be a string"),
        ("word=1,lemma=4", InputError, "no column '4'"),
        ("word=Form,lemma=1", InputError, "no column 'Form'"),
        ("word,lemma", InputError, "column 2 is headed word"),
    ],
)
def test_columns_that_do_not_fit_are_refused(file, columns, error, cause):
    with pytest.raises(error, match=cause):
        lemmas_in(file("lemma,word\nsein,war\n"), columns)


def test_it_says_which_column_it_took_for_what(file, caplog):
    with caplog.at_level(logging.INFO, "morphdb"):
        lemmas_in(path := file(LEMMA_FILES["tags between"]))
    assert caplog.messages == [
        f"{path}: took column 1 ('word') for the word, column 3 ('lemma') for the lemma; "
        "line 2 is 'geht' -> 'gehen'"
    ]


@pytest.mark.parametrize(
    "header",
    [
        "word,lemma,morphs",
        "word,stem,morphemes",
    ],
)
def test_corrections_under_any_header(file, header):
    rows = read_corrections(file(f"{header}\nwent,go,\ncats,cat,\nforests,,forest s\nBoeing,,\n"))
    assert [row[1:] for row in rows] == [
        ("went", None, "go"),
        ("cats", None, "cat"),
        ("forests", ["forest", "s"], None),
        ("Boeing", None, None),
    ]


def test_a_header_is_never_a_correction(file):
    assert read_corrections(file("word,lemma\nwent,go\n")) == [(2, "went", None, "go")]


def test_a_word_is_not_kept_because_its_column_was_not_understood(file):
    with pytest.raises(InputError, match="cannot tell which columns"):
        read_corrections(file("word,Stamm,morphs\nwent,go,\nforests,,forest s\n"))


def test_annotations_among_other_columns(file):
    path = file("lemma,morphemes,word\nwalk,walk ed,walked\ncat,cat s,cats\n")
    assert read_segments(path) == {"walked": [["walk", "ed"]], "cats": [["cat", "s"]]}


@pytest.mark.parametrize(
    "text", ["Aaron\tPROPN\nwent\tVERB\n", "word,class,tag\nAaron,PROPN,x\nwent,VERB,y\n"]
)
def test_word_classes_keep_their_first_row_and_column(file, text):
    assert read_clusters(file(text)).rows() == [("Aaron", "PROPN"), ("went", "VERB")]


def test_a_gold_word_takes_its_commonest_lemma(file):
    assert read_lemmas(file("saw\tsee\nsaw\tsee\nsaw\tsaw\n")) == {"saw": "see"}


def test_each_kind_is_read_from_a_spreadsheet(workbook):
    rows = [["My words"], [], ["", "n", "morphs", "lemma", "word"], ["", True, "cat s", " cat ", "cats"]]
    path = workbook([], rows)
    assert lemmas_in(path) == {"cats": "cat"}
    assert read_segments(path) == {"cats": [["cat", "s"]]}
    assert read_corrections(path) == [(4, "cats", ["cat", "s"], "cat")]


def test_further_sheets_are_reported(workbook):
    with pytest.warns(MorphdbWarning, match="of its 2 sheets, only 'Sheet2' was read"):
        assert lemmas_in(workbook([["Made by", "me"]], [["word", "lemma"], ["was", "be"]])) == {"was": "be"}


@pytest.mark.parametrize("cell", [True, datetime.date(2001, 3, 1)])
def test_a_word_that_the_spreadsheet_has_converted_is_refused(workbook, cell):
    with pytest.raises(InputError, match="line 2: the spreadsheet has turned the lemma into"):
        lemmas_in(workbook([["word", "lemma"], ["wahre", cell]]))


def test_a_damaged_or_boundless_spreadsheet_is_refused(workbook):
    path = workbook([["went", "go"], *[[]] * 5000, [*[None] * 16000, "stray"]])
    with pytest.raises(InputError, match="reaches as far as the cell"):
        lemmas_in(path)
    path.write_bytes(path.read_bytes()[:-200])
    with pytest.raises(InputError, match="damaged or cut short"):
        lemmas_in(path)


def test_the_commands_take_columns(cli, file, planted_model, grammar, tmp_path):
    verb = grammar.roots["verb"][0]
    path = file(f"{verb}\t{verb}ed\n{verb}\t{verb}s\n")
    scored = cli("evaluate", planted_model.path, path, "--columns", "lemma,word")
    assert scored.stdout == "precision 100.0 recall 100.0 f1 100.0\n"
    assert re.search("took column 2 for the word, column 1 for the lemma", scored.stderr)
    (copy := tmp_path / "copy.duckdb").write_bytes(planted_model.path.read_bytes())
    assert cli("correct", copy, "--file", file("go\twent\n"), "--columns", "stem,word").exit_code == 0
    with morphdb.open(copy) as model:
        assert model.stem("went").to_list() == ["go"]
    for flag in "--lemmas", "--annotations":
        learnt = cli(
            "learn", path, "-o", tmp_path / "new", flag, path, "--columns", "word=9,lemma=1,morphs=1"
        )
        assert "no column '9'" in learnt.stderr
