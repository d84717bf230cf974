from collections import Counter

import pandas
import polars as pl
import pytest

from morphdb import InputError, MorphdbWarning

pytestmark = pytest.mark.filterwarnings("ignore:.*as a title")
COUNTS = {"the": 1200, "null": 30, "NA": 12, "nan": 7, "a.b": 3, "1984": 2, "word": 2, "türkiye'dir": 1}


def listed(row, top=""):
    rows = (row.format(word=word, n=n, rank=rank) for rank, (word, n) in enumerate(COUNTS.items(), 1))
    return top + "\n".join(rows) + "\n"


@pytest.mark.parametrize("separator", [" ", "\t", ",", ";", "  ", ", ", "|"])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("top", ["", "Word{0}Count\n", "Words of 2024, by frequency\n\nWort{0}Anzahl\n"])
def test_separators_orders_and_headers(write, words_of, separator, order, top):
    if order < 0 and top:
        top = top.replace("Word{0}Count", "Count{0}Word").replace("Wort{0}Anzahl", "Anzahl{0}Wort")
    assert (
        words_of(write(listed(separator.join(["{word}", "{n}"][::order]), top.format(separator)))) == COUNTS
    )


@pytest.mark.parametrize(
    ("row", "top"),
    [
        ("{n:7} {word}", ""),
        ('"{word}","{n:,}"', ""),
        ("{word} {n:,}", "# a comment\n"),
        ("{word};{n},00;;\r", "sep=;\r\n"),
        ("{word}\t{n:.3f}", ""),
        ("{word}\t{n:.2E}", ""),
        ("{word} {n}", "Top words 2024\n"),
        ("{rank}\t{word}\t{n}", ""),
        ("{rank},{word},{n}", ",word,count\n"),
        ("{word},NOUN,{n},0.5", "word,pos,freq,share\n"),
        ("\t{word}\t{n}\n\t\t", ""),
    ],
)
def test_lists_as_tools_and_spreadsheets_write_them(write, words_of, row, top):
    assert words_of(write(listed(row, top))) == COUNTS


@pytest.mark.parametrize(
    ("row", "top"), [("{word}", ""), ('"{word}";;', ""), ("{word}", "My own words\nWord\n")]
)
def test_words_without_counts(write, words_of, row, top):
    assert words_of(write(listed(row, top))) == dict.fromkeys(COUNTS, 1)


@pytest.mark.parametrize("separator", [" ", "\t", ","])
def test_odd_entries_stay_words(write, words_of, separator):
    odd = {"'); DROP": 4, ",": 3, '"': 2, "new york": 1}
    text = listed("{word}" + separator + "{n}") + "".join(f"{w}{separator}{n}\n" for w, n in odd.items())
    assert words_of(write(text)) == COUNTS | odd


@pytest.mark.parametrize(
    "text", ["a 1 200\nb 3\nc 2", "1 200 a\n3 b\n2 c", "a,1,200\nb,3\nc,2", "a;1.200\nb;3\nc;2"]
)
def test_thousands_in_the_first_row(write, words_of, text):
    assert words_of(write(text)) == {"a": 1200, "b": 3, "c": 2}


def test_a_count_in_a_list_without_counts_is_named(write, words_of):
    with pytest.raises(InputError, match="line 9: expected a word alone"):
        words_of(write(listed("{word}") + "walk 3"))


def test_entries_may_all_have_digits(write, words_of):
    assert words_of(write("b52 3\nmp3 2\n")) == {"b52": 3, "mp3": 2}


def test_repeats_add_up_across_blocks_and_zeros_are_left_out(write, words_of, block_size):
    block_size(40)
    assert words_of(write("walk 2\nrun 0\n" * 20)) == {"walk": 40}


@pytest.mark.parametrize(
    ("last", "cause"),
    [("walk many", "`word count`"), ("walk", "`word count`"), ("walk -2", "whole"), ("walk 0.5", "whole")],
)
def test_a_faulty_line_is_named(write, words_of, last, cause):
    with pytest.raises(InputError, match=f"input.txt, line 9: expected .*{cause}.* found '{last}'"):
        words_of(write(listed("{word} {n}") + last))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (listed("{word},{n}", "on,NaN\n"), "line 1: skipped 'on,NaN'"),
        (listed("{word},{n}") + "Total,1257", "sum"),
    ],
)
def test_a_skipped_row_is_reported(write, words_of, text, message):
    with pytest.warns(MorphdbWarning, match=message):
        assert words_of(write(text)) == COUNTS


def test_running_text_is_refused(write, words_of, grammar):
    with pytest.raises(InputError, match="running text.*leave out --wordlist"):
        words_of(write(grammar.text(20)))


def test_two_columns_of_words_need_a_choice(write, words_of):
    path = write("went\tgo\t3\ncats\tcat\t2\n")
    with pytest.raises(InputError, match="'1', '2'; choose one with --text-column"):
        words_of(path)
    assert words_of(path, text_column="2") == {"go": 3, "cat": 2}


@pytest.mark.parametrize(
    "source",
    [
        pl.DataFrame({"n": COUNTS.values(), "w": COUNTS.keys()}),
        pl.LazyFrame({"id": range(8), "word": list(COUNTS), "total": list(COUNTS.values())}),
        pandas.Series(COUNTS),
        Counter(COUNTS),
        list(COUNTS.items()),
        list(Counter(COUNTS).elements()),
    ],
    ids=lambda source: type(source).__name__,
)
def test_lists_in_memory(words_of, source):
    assert words_of(source) == COUNTS


def test_a_faulty_count_in_a_frame_is_named(words_of):
    with pytest.raises(InputError, match="row 2 is -1"):
        words_of(pl.DataFrame({"word": ["a", "b"], "count": [1, -1]}))
