import pytest

from morphdb import InputError, MorphdbWarning
from morphdb.reading.documents import events

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize(
    ("markup", "lines"),
    [
        ("<p><b>W</b>ord by\nword<p>caf&eacute; &#233;t&#xE9;", ["Word by word", "café été"]),
        ("<table><tr><td>one cell<td>two cells</table>", ["one cell", "two cells"]),
        ("<p>run <code>ls</code> now<p hidden>secret", ["run now"]),
        ("<pre>one line\nnext line</pre>", ["one line", "next line"]),
        ("Hello <b>big</b> world<br>and <i>you</i>", ["Hello big world", "and you"]),
        ("<s>one two</s>\n<s>three four</s>\n<s>five six</s>", ["one two", "three four", "five six"]),
        (
            '<doc id="1">\nR & D\nif a < b <script>\n</doc>\n<doc id="2">\nthe end\n</doc>',
            ["R & D", "if a < b", "the end"],
        ),
        (f"<s>{'word ' * 30}</s>\n" * 3, [" ".join(["word"] * 30)] * 3),
        ("<CHAPTER ID=1>\nThe sitting opens.\n<P>\nIt ends.", ["The sitting opens.", "It ends."]),
    ],
)
def test_html(write, text_of, markup, lines):
    assert text_of(write(markup)) == lines


@pytest.mark.parametrize(
    ("markup", "lines"),
    [
        ("<p><hi>W</hi>ord of <persName>Ali</persName>nin</p>", ["Word of Alinin"]),
        ('<p>an exam-\n <lb break="no"/> ple<lb/>here</p>', ["an example here"]),
        ("<p>a <choice><sic>wrod</sic><corr>word</corr></choice> <del>not</del></p>", ["a word"]),
        ("<p>in <app><lem>this</lem><rdg>that</rdg></app><fw>Page 2</fw> copy</p>", ["in this copy"]),
        ("<s><w>the</w><w>dog</w><pc>.</pc></s><s><w>it</w><w>ran</w></s>", ["the dog .", "it ran"]),
        ('<u who="a">yes it is</u><u who="b">no</u>', ["yes it is", "no"]),
        ("<entry>some word<sense>its meaning</sense></entry>", ["some word its meaning"]),
        ("<a1>one two</a1><a2>three four</a2>", ["one two", "three four"]),
        ("<p>caf&eacute; page\x0cbreak</p>", ["café page break"]),
    ],
)
def test_xml(write, text_of, markup, lines):
    assert text_of(write(f"<TEI>{markup}</TEI>")) == lines


def test_joined_xml_files_are_all_read(write, text_of):
    file = '<?xml version="1.0"?>\n<!DOCTYPE text SYSTEM "text.dtd">\n<text>one two</text>\n'
    assert text_of(write(file * 2)) == ["one two"] * 2


@pytest.mark.parametrize("name", ["a.html", "a.xml"])
def test_a_long_file_is_parsed_in_sections(write, text_of, block_size, monkeypatch, name):
    block_size(64)
    monkeypatch.setattr(events, "BLOCK_BYTES", 64)
    lines = [f"line {number} is über" for number in range(100)]
    assert text_of(write(f"<div>{''.join(f'<p>{line}</p>' for line in lines)}</div>", name)) == lines


@pytest.mark.parametrize(
    ("markup", "message"),
    [
        ('<?xml version="1.0"?>\n<a>\n<b>text</a>', "a.xml, line 3: the XML is damaged: mismatched tag"),
        ("<a><b>text</b>", "a.xml: the XML is cut short"),
    ],
)
def test_damaged_xml_is_refused(write, text_of, markup, message):
    with pytest.raises(InputError, match=message):
        text_of(write(markup, "a.xml"))


@pytest.mark.parametrize("definition", ['"secret"', 'SYSTEM "{file}"'])
def test_an_entity_is_not_expanded(write, text_of, definition):
    entity = definition.format(file=write("secret", "secret.txt").as_uri())
    with pytest.warns(MorphdbWarning, match="entities such as '&e;' are not expanded"):
        assert text_of(write(f"<!DOCTYPE a [<!ENTITY e {entity}>]><a>one &e; two</a>", "a.xml")) == [
            "one two"
        ]


def test_a_dtd_is_not_read(write, text_of):
    dtd = write('<!ENTITY e "secret">', "a.dtd").as_uri()
    with pytest.warns(MorphdbWarning, match="not expanded"):
        assert text_of(write(f'<!DOCTYPE a SYSTEM "{dtd}"><a>one &e; two</a>', "a.xml")) == ["one two"]


@pytest.mark.parametrize("name", ["a.html", "a.xml"])
def test_deep_nesting_is_refused(write, text_of, name):
    assert text_of(write("<div>" * 900 + "deep" + "</div>" * 900, name)) == ["deep"]
    with pytest.raises(InputError, match="nested deeper than the limit of 1000"):
        text_of(write("<div>" * 100_000, name))


@pytest.mark.parametrize("content", ["word " * 1000, "<!--" + "<a/>" * 1000])
def test_what_a_parser_must_hold_is_limited(write, text_of, block_size, monkeypatch, content):
    block_size(100)
    monkeypatch.setattr(events, "HELD_BYTES", 1000)
    with pytest.raises(InputError, match="larger than the limit"):
        text_of(write(f"<TEI>{content}</TEI>"))


def test_a_file_with_its_words_in_attributes_gets_a_warning(write, text_of):
    with pytest.warns(MorphdbWarning, match="a.xml: no text was found"):
        assert text_of(write('<sentence><token form="one"/></sentence>', "a.xml")) == []
