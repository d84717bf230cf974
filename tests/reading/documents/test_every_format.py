"""A document gives the lines of its plain text, wherever a text file can stand."""

import bz2
import gzip
import io
import sys
import zipfile

import pytest
from click.testing import CliRunner

import morphdb
from fixtures.counting import shard_rows
from fixtures.documents import DOCUMENTS, SENTENCES, TEXT_DOCUMENTS, zipped
from morphdb import InputError
from morphdb.cli import main

pytestmark = pytest.mark.filterwarnings("error")
each_document = pytest.mark.parametrize("name", DOCUMENTS)


@each_document
def test_a_document_gives_its_text(write, text_of, name):
    assert text_of(write(DOCUMENTS[name], name)) == SENTENCES


@each_document
def test_a_stream_is_known_by_its_content(text_of, name):
    assert text_of(io.BytesIO(DOCUMENTS[name])) == SENTENCES


@each_document
def test_a_document_may_be_compressed(write, text_of, name):
    assert text_of(write(gzip.compress(DOCUMENTS[name]), f"{name}.gz")) == SENTENCES


@each_document
def test_a_document_may_be_in_an_archive(write, text_of, name):
    archive = zipped({f"books/{name}": DOCUMENTS[name], "z.txt": "The end."}, zipfile.ZIP_STORED)
    assert text_of(write(archive, "all.zip")) == [*SENTENCES, "The end."]


@pytest.mark.parametrize("name", TEXT_DOCUMENTS)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_document_may_be_saved_on_windows(write, text_of, name, encoding):
    assert text_of(write(TEXT_DOCUMENTS[name].replace("\n", "\r\n").encode(encoding), name)) == SENTENCES


@pytest.mark.parametrize("name", TEXT_DOCUMENTS)
def test_a_document_may_span_many_blocks(write, text_of, block_size, name):
    block_size(100)
    assert text_of(write(DOCUMENTS[name], name)) == SENTENCES


@each_document
def test_a_text_column_is_for_the_tables_beside_it(write, text_of, name):
    assert text_of(write(DOCUMENTS[name], name), text_column="body") == SENTENCES


def test_a_dump_may_have_several_streams(write, text_of):
    dump = DOCUMENTS["dump.xml"]
    assert (
        text_of(write(bz2.compress(dump[:300]) + bz2.compress(dump[300:]), "wiki.xml-p1p9.bz2")) == SENTENCES
    )


def test_a_folder_of_documents_counts_as_its_text(write, tmp_path):
    for name, content in DOCUMENTS.items():
        write(content, f"corpus/{name}")
    result = CliRunner().invoke(main, ["count", str(tmp_path / "corpus"), "-o", str(tmp_path / "shard")])
    assert result.exit_code == 0, result.output
    plain = morphdb.count(iter(SENTENCES * len(DOCUMENTS)), tmp_path / "plain")
    assert shard_rows(tmp_path / "shard", "counted_pairs") == shard_rows(plain, "counted_pairs")


@pytest.mark.parametrize(("name", "library"), [("paper.pdf", "pypdfium2"), ("dump.xml", "mwparserfromhell")])
def test_without_its_library_the_extra_is_named(write, text_of, monkeypatch, name, library):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match=rf'{name}: .* needs {library}: run pip install "\.\[documents\]"'):
        text_of(write(DOCUMENTS[name], name))


def test_a_missing_library_is_found_before_the_rest_is_read(write, text_of, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    write(b"\x1f\x8b damaged", "a.gz"), write(DOCUMENTS["paper.pdf"], "z.pdf")
    with pytest.raises(InputError, match="z.pdf: this is a PDF, which needs"):
        text_of(tmp_path)


@pytest.mark.parametrize("name", ["page.html", "film.srt", "letter.docx", "paper.pdf"])
def test_a_document_is_no_word_list(write, words_of, name):
    with pytest.raises(InputError, match="not a word list: leave out --wordlist"):
        words_of(write(DOCUMENTS[name], name))
