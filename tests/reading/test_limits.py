"""An input that would fill the memory is refused early. The limits are lowered, to keep the tests quick."""

import json

import pytest

from morphdb import InputError
from morphdb.reading.lists.answers import read_answers


@pytest.fixture(autouse=True)
def low_limits(monkeypatch, block_size):
    block_size(100)
    for module in "text.lines", "tables.records":
        monkeypatch.setattr(f"morphdb.reading.{module}.HELD_BYTES", 1000)
    monkeypatch.setattr("morphdb.reading.lists.word_table._MOST_LINES", 1000)


@pytest.mark.parametrize(
    ("name", "pattern"), [("a.csv", 'id,text\n1,"{}"\n'), ("a.json", '[{{"text": "{}"}}]')]
)
def test_one_huge_cell_is_refused(write, text_of, name, pattern):
    with pytest.raises(InputError, match=f"{name}.* larger than the limit"):
        text_of(write(pattern.format("word " * 1000), name))


@pytest.mark.parametrize("indent", [None, 2])
def test_a_json_array_of_any_size_is_streamed(write, text_of, indent):
    texts = [f"text № {number} [a] 🐈" for number in range(500)]
    records = [{"text": text, "seen": False, "n": 1.5e10} for text in texts]
    assert text_of(write(json.dumps(records, indent=indent), "a.json")) == texts


def test_a_json_array_that_is_cut_short_is_refused(write, text_of):
    with pytest.raises(InputError, match="not closed"):
        text_of(write('[{"text": "a b c"}, ', "a.json"))


def test_repeated_answers_are_counted_up_to_a_limit(write):
    assert read_answers(write("went\tgo\n" * 1000))["count"].to_list() == [1000]
    with pytest.raises(InputError, match="limit of 1,000 lines"):
        read_answers(write("went\tgo\n" * 1001))
