"""The query language means the same to search, highlighting, snippets and the concordance."""

import html
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

TEXTS = [
    "Walkers sold gulls",
    "Walkers walked by the sea",
    "He sold\ngulls, and a gull by e-mail",
    "Email the sea-gulls. Sold out",
    "A kind-\nness and a k[indn]ess",
    "x=1 in C++ costs 1,000",
]


def marked(html_text):
    return [html.unescape(mark) for mark in re.findall(r"(?s)<mark>(.*?)</mark>", html_text)]


def by_each_macro(collection, query):
    """The texts that search finds, the marks in each text, and the concordance's forms in each."""
    rows = collection.rows("SELECT number, morph_highlight(body, ?) FROM docs", query)
    listed = {}
    for number, form in collection.rows("SELECT id, form FROM morph_concordance('docs', ?)", query):
        listed.setdefault(number, []).append(form)
    marks = {number: marked(text) for number, text in rows if marked(text)}
    return set(collection.scores(query)), marks, listed


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("walker -gull", {2: ["Walkers"]}),
        ("+sea walker", {2: ["Walkers", "sea"], 4: ["sea"]}),
        ("=gull", {3: ["gull"]}),
        ("+gull -=gull", {1: ["gulls"], 4: ["gulls"]}),
        ("walke*", {1: ["Walkers"], 2: ["Walkers", "walked"]}),
        ('"sell gull"', {1: ["sold gulls"], 3: ["sold\ngulls"]}),
        ('="sell gull"', {}),
        ('"by the s*"', {2: ["by the sea"]}),
        ('=sold -"walker sell"', {3: ["sold"], 4: ["Sold"]}),
        ('"email"', {3: ["e-mail"], 4: ["Email"]}),
        ('"e-mail the sea gull"', {4: ["Email the sea-gulls"]}),
        ('"the seagull"', {4: ["the sea-gulls"]}),
        ('"kindness and a kindness"', {5: ["kind-\nness and a k[indn]ess"]}),
        ("+kindness", {5: ["kind-\nness", "k[indn]ess"]}),
        ("x=1 C++", {6: ["x=1", "C++"]}),
        ('"costs 1000"', {6: ["costs 1,000"]}),
        ("--by", {2: ["by"], 3: ["by"]}),
        ("-gull", {}),
        ("Which -walker?", {1: ["Walkers"], 2: ["Walkers"]}),
        ('- + = * "" -"', {}),
    ],
)
def test_all_three_read_a_query_alike(toy, query, expected):
    assert by_each_macro(toy.indexing(*TEXTS), query) == (set(expected), expected, expected)


WORDS = ["walk", "walked", "Gulls", "sea", "e-mail", "email", "sea-\ngull", "北京", "แมว", "1,000", "1000"]
_SIGNS = st.sampled_from([*'+-=*"“ \\[(\0', "\n", " -", " +"])
_WORDS = st.sampled_from(WORDS)
_ITEMS = st.tuples(
    st.sampled_from(["", "", "+", "-", "="]),
    st.one_of(_WORDS, _WORDS.map("{:.3}*".format), st.tuples(_WORDS, _WORDS).map('"%s %s"'.__mod__)),
).map("".join)
_TEXTS = st.lists(st.lists(st.sampled_from([*WORDS, ".", "-"]), max_size=8).map(" ".join), min_size=20)


@settings(max_examples=15)
@given(
    _TEXTS, st.lists(_ITEMS, min_size=1, max_size=3).map(" ".join) | st.lists(_SIGNS | _WORDS).map("".join)
)
def test_a_text_is_found_exactly_when_it_has_something_to_mark(toy, texts, query):
    found, marks, listed = by_each_macro(toy.indexing(*texts), query)
    assert {key: "".join(each) for key, each in marks.items()} == {
        key: "".join(each) for key, each in listed.items()
    }
    assert set(marks) <= found
    # Only an item without a sign can be all that a text has, and be matched by a looser term.
    if toy.rows(
        "SELECT bool_or(need = '+') OR bool_and(is_narrow OR need = '-') FROM morph__query_items(?)", query
    )[0][0]:
        assert found == set(marks)


def test_a_broken_word_is_found_wherever_it_stands_in_a_long_sentence(toy):
    text = "kind-\nness a " * 1000
    assert by_each_macro(toy.indexing(text), '"kindness a"')[:2] == ({1}, {1: ["kind-\nness a"] * 1000})


def test_a_snippet_is_the_passage_with_the_most_items(toy):
    filler = "and so on " * 40
    text = f"gull gull gull {filler}a <gull> walked {filler}walk"
    ((snippet, unmarked, short),) = toy.rows(
        "SELECT morph_snippet($1, 'gulls walk'), morph_snippet($1, 'zebra'), morph_snippet('Gull.', 'gull')",
        text,
    )
    assert marked(snippet) == ["gull", "walked"] and "&lt;<mark>gull</mark>&gt;" in snippet
    plain = html.unescape(re.sub("</?mark>", "", snippet))
    assert plain[0] == plain[-1] == "…" and f" {plain[1:-1]} " in text and 180 < len(plain) <= 202
    assert unmarked.startswith("gull gull") and unmarked.endswith("…")
    assert short == "<mark>Gull</mark>."


def test_a_concordance_takes_a_width(toy):
    toy.holding("a" * 300 + " gull " + "é" * 300)
    for call, width in ("width := 3", 3), ("200", 200):
        assert toy.rows(
            f"SELECT left_context, right_context FROM morph_concordance('docs', 'gull', {call})"
        ) == [("a" * (width - 1) + " ", " " + "é" * (width - 1))]
