import textwrap

import pytest

from fixtures.prose import BY_CODE_PAGE, ENGLISH
from morphdb.reading.text import long_lines


def wrapped(width, between, **style):
    return between.join(textwrap.fill(paragraph, width, **style) for paragraph in ENGLISH)


@pytest.mark.parametrize("width", [40, 60, 72, 80])
@pytest.mark.parametrize("style", [{}, {"initial_indent": "   "}])
def test_wrapped_paragraphs_are_joined(write, text_of, width, style):
    assert text_of(write(wrapped(width, "\n\n", **style))) == ENGLISH


def test_a_heading_stays_apart_where_no_blank_line_follows(write, text_of):
    assert text_of(write(wrapped(72, "\n"))) == ENGLISH


def test_lines_may_be_wrapped_by_their_length_in_bytes(write, text_of):
    text = BY_CODE_PAGE["cp1251"].replace(".", ", а не двух, как говорят наши соседи.")
    assert text_of(write(textwrap.fill(text.encode().decode("latin-1"), 50).encode("latin-1"))) == [text]


def test_a_paragraph_may_span_blocks(write, text_of, block_size):
    block_size(700)
    assert text_of(write("\n\n".join([wrapped(50, "\n\n")] * 5))) == ENGLISH * 5


def test_a_wrapped_text_in_a_cell_is_joined(text_of):
    assert text_of([wrapped(60, "\n\n"), "Another text"]) == [*ENGLISH, "Another text"]


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("com-\nplaining", "complaining"),
        ("well-\nknown", "well-known"),
        ("bread-\nbuying", "bread-buying"),
        ("un-\nheard", "unheard"),
        ("anti-\nEnglish", "anti-English"),
        ("mil\xad\nler", "mil\xadler"),
    ],
)
def test_the_text_around_decides_a_hyphen_at_the_end_of_a_line(write, text_of, broken, whole):
    start = "It was a long line, and at the very end of it stood "
    assert text_of(write(wrapped(60, "\n\n") + f"\n\n{start}{broken} again."))[-1] == f"{start}{whole} again."


@pytest.mark.parametrize("end", [".", ""])
def test_a_sentence_a_line_is_left_alone(write, text_of, grammar, end):
    lines = [line.removesuffix(".").lower() + end for line in grammar.text(500).splitlines()]
    assert text_of(write("\n".join(lines))) == lines


def test_a_huge_line_is_cut_between_sentences(write, text_of, block_size, monkeypatch):
    block_size(100)
    monkeypatch.setattr(long_lines, "LINE_BYTES", 250)
    line = " ".join(ENGLISH * 3)
    pieces = text_of(write(line))
    assert " ".join(pieces) == line
    assert all(piece.endswith(".") and len(piece) <= 250 for piece in pieces)


@pytest.mark.parametrize(("line", "pieces"), [("ab cd ef gh", "ab cd \nef gh"), ("ééééé", "ééé\néé")])
def test_a_line_without_sentences_is_cut_at_a_space_or_between_characters(monkeypatch, line, pieces):
    monkeypatch.setattr(long_lines, "LINE_BYTES", 7)
    assert b"".join(long_lines.short_lines([line.encode()])).decode() == pieces
