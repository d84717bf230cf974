import re
import subprocess
import sys
import unicodedata

import duckdb
import pytest
from hypothesis import given
from hypothesis import strategies as st

import morphdb
from morphdb.sqlfiles.folders import query
from morphdb.using import running_text

VERBATIM = [
    "https://example.org/Reports?pages=2&sorts=names#notes",
    "https://ru.wikipedia.org/wiki/Книги_(значения)",
    "www.workers.co.uk",
    "workers.de/reports",
    "workers.com",
    "notes.txt",
    "sales_reports.v2.docx",
    "mailto:sales@example.org",
    "josé.o'briens+lists@workers.example.org",
    "<a class=\"links > notes\" hidden data-keys='cats'>",
    "</options>",
    "<!-- old notes -->",
    "&quot;",
]


class LastLetterSession:
    """Stands in for a model that cuts off every word's last letter, with the real text macros."""

    word_characters = ""

    def __init__(self, connection: duckdb.DuckDBPyConnection):
        self.connection = connection

    def macro(self, job, method):
        return {
            "segment": "morph__cut(w, [length(w) - 1])",
            "stem": "replace(w[:-2], 'ie', 'i') || if(w LIKE '%ies', 'y', '')",
        }[job]

    def call(self, macro, words):
        self.connection.register("words", words)
        return self.connection.sql(
            f"SELECT word, {macro} AS result FROM (SELECT word, morph_normalise(word) AS w FROM words)"
        ).pl()

    def rows(self, name, parameters=None, **frames):
        for table, frame in frames.items():
            self.connection.register(table, frame)
        return self.connection.sql(query(name), params=parameters).pl()


@pytest.fixture(scope="module")
def session(build):
    return LastLetterSession(
        build(
            "morph_tokenize",
            "morph__verbatim_pattern",
            "morph__text_tokens",
            "morph__cut",
            parameters={"casing": "turkic"},
        )
    )


def undo(text, marker):
    return re.sub(f"{re.escape(marker)}({re.escape(marker)})?", r"\1", text)


def test_cuts_fall_in_the_typed_word_even_when_normalising_changes_its_length(session):
    decomposed = unicodedata.normalize("NFD", "Cafés")
    texts = ["“Cats”,  b52 isn’t", decomposed, "hy\xadphens", "\u0958ab", "a@@b", "", None]
    assert running_text.segmenter(session, None, "@@")(texts).to_list() == [
        "“Cat@@s”,  b52 isn’@@t",
        decomposed[:-1] + "@@s",
        "hy\xadphen@@s",
        "\u0958a@@b",
        "a@@@@b",
        "",
        None,
    ]


@given(
    texts=st.lists(st.text("aİe\u0301\xad@@@ ·'+1క\u200d\0\r$"), max_size=30),
    marker=st.sampled_from(["@@", "@@ ", "·", "'", "$"]),
)
def test_segmenting_is_undone_exactly(session, texts, marker):
    marked = running_text.segmenter(session, None, marker)(texts)
    assert [undo(text, marker) for text in marked] == texts


def test_stems_keep_the_typed_case(session):
    stemmed = running_text.stemmer(session, None)(["McCoys, Cities; CİTİES cities 1990s!"])
    assert stemmed.to_list() == ["McCoy, Citiy; CİTİY citiy 1990s!"]


def test_a_word_is_stemmed_whatever_its_typography_and_keeps_its_footnote_mark(session):
    stemmed = running_text.stemmer(session, None)(['¹Cats² ＣＡＴＳ сім`ям `cats` מנכ"לם km²'])
    assert stemmed.to_list() == ['¹Cat² ＣＡＴ сім`я `cat` מנכ"ל km²']


@pytest.mark.parametrize("kept", VERBATIM)
def test_urls_addresses_and_markup_are_left_as_they_are(session, kept):
    text = "Cats{0} (" + kept + "), dogs{0}."
    assert running_text.stemmer(session, None)(text.format("y")).item() == text.format("")
    assert running_text.segmenter(session, None, "@@")(text.format("y")).item() == text.format("@@y")
    tokens = session.connection.execute("SELECT morph__text_tokens(?)", [text.format("")]).fetchall()[0][0]
    assert tokens == ["cats", kept, "dogs"]


def test_prose_that_only_looks_like_them_is_stemmed(session):
    stemmed = running_text.stemmer(session, None)("cats<dogs, cats > dogs.coming and/or <b>cats</b> @cats")
    assert stemmed.item() == "cat<dog, cat > dog.comin an/o <b>cat</b> @cat"


@pytest.mark.parametrize("size", [7, 20, 64])
def test_batches_and_the_cuts_in_a_long_text_change_no_answer(session, monkeypatch, size):
    texts = ["cats", None, "dogs é", ", cats ".join(VERBATIM[-5:]), "", "x" * 70, "birds"]
    rewriters = running_text.stemmer(session, None), running_text.segmenter(session, None, "@@")
    whole = [rewrite(texts).to_list() for rewrite in rewriters]
    monkeypatch.setattr(running_text, "_BATCH", size)
    assert [rewrite(texts).to_list() for rewrite in rewriters] == whole


@pytest.mark.parametrize("marker", ["", "x", "\n"])
def test_a_marker_that_could_not_be_undone_is_refused(session, marker):
    with pytest.raises(morphdb.ParameterError, match="marker"):
        running_text.segmenter(session, None, marker)


def test_the_commands_keep_every_other_byte(cli, planted_model, grammar):
    verb = grammar.roots["verb"][0].capitalize()
    text = "\ufeff{0}, @@ 12\r\n\n\t({0})"
    typed = text.format(f"{verb}ing").encode()
    marked = cli("segment", planted_model.path, "--text", input=typed).stdout_bytes
    assert marked.decode() == text.replace("@@", "@@@@").format(f"{verb}@@ing")
    assert cli("stem", planted_model.path, "--text", input=typed).stdout_bytes.decode() == text.format(verb)


def test_text_in_another_encoding_comes_out_as_utf8(cli, planted_model):
    result = cli(
        "stem", planted_model.path, "--text", "--encoding", "cp1252", input="« é »\n".encode("cp1252")
    )
    assert result.stdout == "« é »\n"


def test_a_reader_that_stops_early_ends_the_command_quietly(planted_model, planted_text):
    command = [sys.executable, "-m", "morphdb", "segment", planted_model.path, planted_text, "--text"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        first = process.stdout.readline().decode()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
    assert undo(first, "@@") == planted_text.read_text().partition("\n")[0] + "\n"
