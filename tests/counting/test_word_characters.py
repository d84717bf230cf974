"""`word_characters` in shards, and the warning that suggests it."""

import json
import re
import shlex
import warnings

import pytest

import morphdb
from fixtures.counting import learn_counts, shard_rows
from morphdb.counting.manifest import MANIFEST

TEXT = ["Ka:p ta! ndi³ku¹ sa."]


def naming(value):
    return {} if value is None else {"parameters": {"word_characters": value}}


@pytest.fixture
def shard(tmp_path):
    return lambda name, value=None: morphdb.count(TEXT, tmp_path / name, **naming(value))


@pytest.fixture
def words(tmp_path):
    def learnt(source, value=None):
        with learn_counts(source, tmp_path / "model.duckdb", force=True, **naming(value)) as model:
            return set(model.sql("FROM vocabulary")["word"])

    return learnt


@pytest.mark.filterwarnings("error")
def test_a_model_and_a_merged_shard_take_the_value_of_their_shards(shard, words, tmp_path):
    shards = [shard("a", ":!"), shard("b", "!:")]
    merged = morphdb.count(shards, tmp_path / "merged")
    assert words(shards) == words(merged) == words(TEXT, ":!") == {"ka:p", "ta!", "ndiku", "sa"}


def test_a_named_stop_ends_no_sentence(shard):
    assert ("ta!", "") in shard_rows(shard("a"), "counted_pairs")
    assert ("ta!", "ndi³ku¹") in shard_rows(shard("b", "!"), "counted_pairs")


def test_shards_that_differ_are_mixed_only_by_a_value_that_the_user_sets(shard, words, tmp_path):
    shards = [shard("a", ":"), shard("b")]
    for mix in words, lambda source: morphdb.count(source, tmp_path / "merged"):
        with pytest.raises(morphdb.InputError, match="a with --set word_characters=:, and .*b with"):
            mix(shards)
    with pytest.warns(morphdb.MorphdbWarning, match="a was counted with --set word_characters=:, and is now"):
        assert words(shards, "¹³") == {"ka", "p", "ta", "ndi³ku¹", "sa"}


@pytest.mark.parametrize(("counted", "asked"), [("!", ""), ("", "!")])
def test_a_shard_whose_sentences_end_elsewhere_is_refused(shard, words, counted, asked):
    with pytest.raises(morphdb.InputError, match="count it again"):
        words(shard("a", counted), asked)


@pytest.mark.filterwarnings("error")
def test_a_shard_of_an_earlier_release_takes_a_value(shard, words):
    manifest = shard("a") / MANIFEST
    entries = json.loads(manifest.read_bytes())
    del entries["word_characters"]
    manifest.write_text(json.dumps(entries))
    assert "ka:p" in words(manifest.parent, ":")


@pytest.fixture
def suggested(words, tmp_path):
    """The value in the warning, as a shell would read it."""

    def value(text, named=None):
        (tmp_path / "text.txt").write_text(text, "utf-8")
        with warnings.catch_warnings(record=True, action="always") as caught:
            words(tmp_path / "text.txt", named)
        flags = re.findall("learn with --set (.*)", "\n".join(str(each.message) for each in caught))
        return "".join(shlex.split(flag)[0].removeprefix("word_characters=") for flag in flags)

    return value


@pytest.mark.parametrize(
    ("respelling", "value"),
    [
        ({"a": "a³", "i": "i¹", "o": "o¹⁴"}, "³¹⁴"),
        ({"a": "a˥", "i": "i˧˩"}, "˥˧˩"),
        ({"o": "o:"}, ":"),
        ({"k": "7", "The ": "The mp3 "}, "7"),
        ({"s ": "s1 ", "e ": "e2 ", "d ": "d2 ", "m ": "m2 ", "g ": "g1 ", "y ": "y1 "}, "12"),
    ],
)
def test_the_value_that_a_corpus_needs_is_suggested_until_it_is_set(grammar, suggested, respelling, value):
    text = grammar.text(500)
    for plain, respelt in respelling.items():
        text = text.replace(plain, respelt)
    assert suggested(text) == value
    assert suggested(text, value) == ""


@pytest.mark.parametrize(("plain", "respelt", "word"), [("m ", "’ ", "talani'"), (" k", " ʼ", "'omat")])
def test_an_apostrophe_that_is_a_letter_is_kept_unasked(grammar, tmp_path, plain, respelt, word):
    text = f"{grammar.text(500)} talanim komat .".replace(plain, respelt)
    with morphdb.learn(text.splitlines(), tmp_path / "model.duckdb") as model:
        assert word in model.sql("SELECT word FROM words")["word"]
        assert model.lemma(["zaqʼoʼ", "zaq'o'"]).to_list() == ["zaqʼoʼ", "zaq'o'"]


def test_a_suggestion_keeps_what_is_named_already(grammar, suggested):
    assert suggested(grammar.text(500).replace("o", "o:"), "-7") == "-7:"


@pytest.mark.parametrize(
    "habit",
    [
        "{first}{raised} {rest}",
        "{raised}{first} {rest}{raised}",
        "{rest} at 10:{number} on the {number}th, as mp3, b2b or H2O in km²",
        "{first}: ‘{rest}’ and '{last}', the {last}'s",
        "{rest} https://example.org/a{number}b?c:d {last}{number}x@example.org",
    ],
)
def test_nothing_is_suggested_for_footnotes_times_names_quotes_or_addresses(grammar, suggested, habit):
    lines = []
    for number, line in enumerate(grammar.text(500).splitlines()):
        first, rest = line.rstrip(".").split(" ", 1)
        raised, last = "¹²³⁴"[number % 4], rest.split()[-1]
        lines.append(habit.format(first=first, rest=rest, last=last, number=number, raised=raised) + ".")
    assert suggested("\n".join(lines)) == ""
