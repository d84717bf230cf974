"""Markdown, wikitext, subtitles and USFM."""

import pytest

from fixtures.documents import wiki_dump, wiki_page
from morphdb import InputError, MorphdbWarning
from morphdb.reading import limits

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("markdown", "lines"),
    [
        ("un*believ*able `code` [text][label]\n\n[label]: https://example.org", ["unbelievable text"]),
        ("| one two | three four |\n|---|---|\n| five six | |", ["one two", "three four", "five six"]),
        ("    An indented paragraph.", ["An indented paragraph."]),
        ('<!-- draft -->\n<p align="center">A logo</p>\n\n> 1. a list', ["A logo", "a list"]),
        ("# A title {#top}\nSaid so.[^note]\n\n[^note]: See there.", ["A title", "Said so.", "See there."]),
    ],
)
def test_markdown(write, text_of, markdown, lines):
    assert text_of(write(markdown, "a.md")) == lines


@pytest.mark.parametrize("markdown", ["> " * 200 + "deep", "- " * 200 + "deep", "[a " * 200])
def test_deep_markdown_is_refused_and_not_dropped(write, text_of, markdown):
    with pytest.raises(InputError, match="nested deeper than the limit of 100"):
        text_of(write(markdown, "a.md"))


def test_a_file_that_is_read_whole_is_limited(write, text_of, monkeypatch):
    monkeypatch.setattr(limits.whole, "__defaults__", (100,))
    with pytest.raises(InputError, match="a.md: the file is larger than the limit"):
        text_of(write("word " * 100, "a.md"))


@pytest.mark.parametrize(
    ("wikitext", "lines"),
    [
        ("'''Das''' [[Haus]]es der [[Stadt (Ort)|Städte]]", ["Das Hauses der Städte"]),
        ('one<ref name="a">{{cite|x}} source</ref> two<ref name="a" /><!-- hm -->', ["one two"]),
        ("[[Datei:A.jpg|mini|links|Ein [[Bild]]]][[Bild:B.PNG|thumb]]one two", ["one two"]),
        ("one two[[Kategorie:Haus|Key]][[Category: House]][[fr:Maison]]", ["one two"]),
        ("[[Alien: Covenant]] and [[wikt:go|went]]", ["Alien: Covenant and went"]),
        ("== A title ==\n* one two<br>three&nbsp;four __NOTOC__", ["A title", "one two", "three\xa0four"]),
        ('{| class="wikitable"\n|-\n| align="left" | cell\n|}\none two', ["one two"]),
        ('{{table start}}\n|-\n| align="left" | cell\n|}\none two', ["one two"]),
        (
            "{{box|a=''open|b={{inner}}}}see [https://example.org the site] <math>\\pi</math>",
            ["see the site"],
        ),
    ],
)
def test_wikitext(write, text_of, wikitext, lines):
    assert text_of(write(wiki_dump(wiki_page(wikitext)))) == lines


def test_only_the_last_revision_of_an_article_is_read(write, text_of):
    pages = [
        wiki_page("a talk", namespace=1),
        wiki_page("#WEITERLEITUNG [[Haus]]", marks='<redirect title="Haus" />'),
        wiki_page("the new text", marks="<revision><text>the old text</text></revision>"),
    ]
    assert text_of(write(wiki_dump(*pages))) == ["the new text"]


@pytest.mark.parametrize("opening", ["{{a|", "[[a|", "<b ", "[https://example.org "])
def test_a_page_of_open_brackets_is_skipped(write, text_of, opening):
    with pytest.warns(MorphdbWarning, match="skipped the page 'Title'"):
        assert text_of(write(wiki_dump(wiki_page(opening * 500), wiki_page("one two")))) == ["one two"]


def test_a_long_page_of_lists_is_read(write, text_of):
    page = wiki_page("<ul>" + "<li>one [[two]]<br>" * 300 + "</ul>")
    assert text_of(write(wiki_dump(page))) == ["one two"] * 300


def test_a_dump_that_is_cut_short_is_refused(write, text_of):
    with pytest.raises(InputError, match="cut short"):
        text_of(write(wiki_dump(wiki_page("one two"))[:-30]))


def test_a_cue_keeps_its_numbers_and_its_text_after_an_empty_line(write, text_of):
    cues = "1\n00:00:01,000 --> 00:00:02,000\nback in\n\n1984\n\n2\n00:00:03,000 --> 00:00:04,000\nI <3 you"
    assert text_of(write(cues)) == ["back in 1984", "I <3 you"]


def test_rolling_captions_count_once(write, text_of):
    cues = ["one<00:01.500><c> two</c>", "one two\n ", "one two\nthree<00:02.500><c> four</c>", "three four"]
    file = "WEBVTT\n" + "".join(f"\n00:01.000 --> 00:02.000\n{cue}\n" for cue in cues)
    assert text_of(write(file)) == ["one two", "three four"]


def test_a_line_that_is_said_twice_counts_twice(write, text_of):
    assert text_of(write("WEBVTT\n" + "\n00:01.000 --> 00:02.000\nOh no!\n" * 2)) == ["Oh no!"] * 2


@pytest.mark.parametrize(
    ("verse", "lines"),
    [
        ("the \\nd Lord\\nd*'s \\wj \\+add own\\+add* word\\wj*", ["the Lord's own word"]),
        ('\\zaln-s |x-lemma="a"\\*\\w one|x-at="1"\\w*\\zaln-e\\* two', ["one two"]),
        ("one\\x - \\xo 1:1 \\xt Mat 2\\x* two \\fig A map|map.jpg\\fig*", ["one two"]),
        ("one \\f + \\ft never closed\n\\v 2-3 two", ["one two"]),
        ("\\wj one | two\\wj* three~four", ["one | two three four"]),
        ("one two\n\\r (Mat 2:1)\n\\rem check\n\\q1 three four", ["one two", "three four"]),
    ],
)
def test_usfm(write, text_of, verse, lines):
    assert text_of(write(f"\\id MRK\n\\c 1\n\\p\n\\v 1 {verse}\n", "41MRK.SFM")) == lines
