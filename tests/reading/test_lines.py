import bz2
import gzip
import io
import lzma
import os
import zipfile

import click
import pyarrow
import pytest
from click.testing import CliRunner
from hypothesis import given
from hypothesis import strategies as st

from morphdb import InputError
from morphdb.reading.origin import Origin
from morphdb.reading.text.decoding import utf8_blocks
from morphdb.reading.text.lines import line_batches, lines_of, read_lines

LINES = ["café", "", '"null', "м’ята\tNA", "", "'); DROP"]
PACKERS = [gzip.compress, bz2.compress, lzma.compress, lambda data: pyarrow.compress(data, "zstd", True)]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("is_ended", [True, False])
def test_line_ends(write, end, is_ended):
    assert read_lines(write(end.join(LINES) + end * is_ended)) == LINES


@pytest.mark.parametrize(
    ("content", "lines"),
    [
        ("", []),
        ("\n", [""]),
        ("\ufeff", []),
        ("a\0b and some words that follow\n\x1a", ["a b and some words that follow"]),
    ],
)
def test_files_with_little_in_them(write, content, lines):
    assert read_lines(write(content)) == lines


@given(
    st.lists(st.text("aé€𝄞 ")),
    st.sampled_from(["utf-8-sig", "utf-16"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.integers(1, 7),
)
def test_blocks_may_end_anywhere(lines, encoding, end, size):
    data = "".join(line + end for line in lines).encode(encoding)
    blocks = [data[:4], *(data[start : start + size] for start in range(4, len(data), size))]
    batches = lines_of(utf8_blocks(iter(blocks), Origin("test"), None), Origin("test"))
    assert [line for batch in batches for line in batch] == lines


@pytest.mark.parametrize("pack", PACKERS)
def test_compression_is_known_by_content_and_may_come_in_parts(write, pack):
    assert read_lines(write(pack(b"one\n") + pack(b"two\n"))) == ["one", "two"]


@pytest.mark.parametrize("pack", PACKERS)
def test_a_compressed_file_that_was_cut_short_is_refused(write, pack):
    with pytest.raises(InputError, match="input.txt: cannot be read: it is damaged or cut short"):
        read_lines(write(pack(str(list(range(999))).encode())[:-20]))


@pytest.mark.parametrize("end", ["", "\n"])
def test_a_large_block(write, end):
    assert read_lines(write("\n".join(LINES * 5000) + end)) == LINES * 5000


def test_terminal_colours_are_dropped(write):
    assert read_lines(write("un\x1b[01;31m\x1b[Klock\x1b[m\x1b[Ked")) == ["unlocked"]


def zipped(name):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr(name, "text")
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (b"%PDF-1.7\n1 0 obj", "a PDF"),
        (gzip.compress(b"%PDF-1.7\n"), "a PDF"),
        (zipped("word/document.xml"), "a Word file"),
        (zipped("xl/workbook.xml"), "an Excel file"),
        (zipped("a.txt"), "a ZIP archive"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "a Word or Excel file"),
        (rb"{\rtf1\ansi text}", "an RTF file"),
        (b"<!DOCTYPE html><p>text", "HTML or XML"),
        (bytes(range(256)), "binary data"),
    ],
)
def test_other_formats_are_refused_by_name(write, content, name):
    with pytest.raises(InputError, match=f"input.txt: this is {name}"):
        read_lines(write(content))


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match="absent.txt: cannot be read: No such file"):
        read_lines(tmp_path / "absent.txt")


@pytest.mark.parametrize("data", [b"a\n\nb", "a\r\n\r\nb".encode("utf-16"), gzip.compress(b"a\n\nb")])
def test_standard_input(data):
    command = click.command()(lambda: click.echo(read_lines("-")))
    assert CliRunner().invoke(command, input=data).stdout == "['a', '', 'b']\n"


def test_a_pipe_yields_each_line_before_the_next_is_written(monkeypatch):
    reading, writing = os.pipe()
    with os.fdopen(reading) as pipe, os.fdopen(writing, "wb", buffering=0) as writer:
        monkeypatch.setattr("sys.stdin", pipe)
        batches = line_batches("-")
        writer.write(b"a\nb")
        assert next(batches).to_list() == ["a"]
        writer.write(b"c\n")
        assert next(batches).to_list() == ["bc"]
