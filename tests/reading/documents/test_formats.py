"""Plain text stays plain text, and markup that has no reader gets a warning."""

import pytest

from morphdb import InputError, MorphdbWarning

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    "text",
    [
        "If a < b and b > c, then 2 * 3 * 4 is *not* it.\nWrite to <ann@example.org> now.",
        "<ann> is anyone here\n<bob> yes I am\n<ann> good to know",
        "<unk> shares rose by <unk> points\nthe <unk> fell again",
        "<<Come in>>, she said.\n<<No>>, he said.",
        "<b>A title</b>\nThen x<y holds for a long while, and all the rest of this is plain text.",
        "Use the <p> tag for a paragraph.\nClose it when you are done.",
        "# One\n* a star\n* another __one__ here",
        "It lasted from 10:00 to 10:30 --> too long.\nWe left at once.",
        "\\o/ we won the game\nSee C:\\Users\\ann for it.",
        "--- \nThe story begins.\n---\nIt goes on.",
    ],
)
@pytest.mark.parametrize("name", ["input.txt", "input"])
def test_plain_text_with_a_few_signs_is_read_as_it_stands(write, text_of, text, name):
    assert text_of(write(text, name)) == [line.strip() for line in text.split("\n")]


@pytest.mark.parametrize(
    "text",
    [
        "[b]Hello[/b] there [i]you[/i]\n[quote]said so[/quote] [u]yes[/u]",
        "{{Infobox|a=b}}\nA [[house]] is a [[building]] for [[people]].",
        "# Title\nSee [one](a.html), [two](b.html), [three](c.html) and [four](d.html).",
        "Dialogue: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,Hello there\n" * 4,
        "body {\n  color: red;\n}\np {\n  margin: 0;\n}",
        "He said &quot;yes&quot; and she said &quot;no&quot;.",
    ],
)
def test_other_markup_gets_a_warning(write, text_of, text):
    with pytest.warns(MorphdbWarning, match="input.txt: this is full of markup"):
        text_of(write(text))


def test_markup_in_a_column_gets_a_warning(write, text_of):
    with pytest.warns(MorphdbWarning, match="full of markup, as in '<p>Good value</p>'"):
        text_of(write("id,text\n" + "1,<p>Good value</p>\n" * 3, "reviews.csv"))


def test_a_web_page_under_a_tables_name_is_refused(write, text_of):
    with pytest.raises(InputError, match="a.csv: this is HTML"):
        text_of(write("<!DOCTYPE html><p>Not found", "a.csv"))


def test_a_vocabulary_with_sentence_marks_is_a_word_list(write, words_of):
    assert words_of(write("<s> 5\n</s> 5\nwalk 3\n"))["walk"] == 3


@pytest.mark.parametrize(
    "declaration", ['<?xml version="1.0" encoding="KOI8-R"?>', '<html><meta charset="koi8-r">']
)
def test_a_declared_code_page_is_used(write, text_of, declaration):
    assert text_of(write(f"{declaration}<p>да</p>".encode("koi8-r"))) == ["да"]


@pytest.mark.parametrize(("declared", "used"), [("UTF-16", "utf-8"), ("UTF-8", "utf-16"), ("other", "utf-8")])
def test_an_outdated_declaration_is_ignored(write, text_of, declared, used):
    assert text_of(write(f'<?xml version="1.0" encoding="{declared}"?><p>да</p>'.encode(used))) == ["да"]
