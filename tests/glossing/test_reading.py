import polars as pl
import pytest

from fixtures.interlinear import sentences, toolbox
from morphdb import InputError, MorphdbWarning, leipzig
from morphdb.reading.interlinear.answers import read_glossed
from morphdb.reading.lists.segments import read_segments

FLEX = """<?xml version="1.0" encoding="utf-8"?>
<document version="2"><interlinear-text><paragraphs><paragraph><phrases><phrase><words>
<word><item type="txt" lang="x">watoto</item><morphemes>
<morph type="prefix"><item type="txt" lang="x">wa-</item><item type="gls" lang="en">PL</item></morph>
<morph type="stem"><item type="txt" lang="x">toto</item><item type="gls" lang="en">small child</item>
</morph></morphemes></word>
<word><item type="txt" lang="x">sumulat</item><morphemes>
<morph type="infix"><item type="txt" lang="x">-um-</item><item type="gls" lang="en">AV</item></morph>
<morph type="stem"><item type="txt" lang="x">sulat</item><item type="gls" lang="en">write</item>
</morph></morphemes></word>
<word><item type="txt" lang="x">sana</item></word></words>
<item type="gls" lang="en">Children write a lot.</item>
</phrase></phrases></paragraph></paragraphs></interlinear-text></document>"""
LIFT = """<lift version="0.13"><entry><lexical-unit><form lang="x"><text>simba</text></form></lexical-unit>
<sense><gloss lang="en"><text>lion</text></gloss></sense></entry>
<entry><lexical-unit><form lang="x"><text>wa</text></form></lexical-unit>
<trait name="morph-type" value="prefix"/>
<sense><gloss lang="en"><text>PL</text></gloss></sense></entry></lift>"""


@pytest.fixture
def read(tmp_path):
    def rows(text, name="texts.txt", tiers=None, encoding="utf-8"):
        (path := tmp_path / name).write_bytes(text.encode(encoding))
        answers = read_glossed(path, tiers, None)[0].filter(source="glossed")
        return answers.select("word", pl.col("morphs").list.join(""), "gloss").rows()

    return rows


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_toolbox_as_people_save_it(read, encoding, newline):
    text = sentences(5)
    found = read(f"\\_sh v3.0 400 Text\n\n{toolbox(text)}".replace("\n", newline), encoding=encoding)
    assert found == [word for words in text for word in words]


@pytest.mark.parametrize(
    "lines",
    [
        "\\t watoto wanasoma\n\\m wa-toto wa-na-soma\n\\g PL-child 3PL-PRS-read",
        "\\tx watoto    wanasoma\n\\mb wa- toto  wa-  na-  soma\n\\ge PL- child 3PL- PRS- read",
        "\\tx watoto   wanasoma\n\\mb wa toto  wa  na  soma\n\\ge PL child 3PL PRS read",
        "\\ref 1\n\\tx watoto\n\\mb wa-toto\n\\ge PL-child\n\n"
        "\\tx wanasoma\n\\mb wa-na-soma\n\\ge 3PL-PRS-read",
    ],
)
def test_the_layouts_of_toolbox(read, lines):
    assert read(lines) == [("watoto", "wa-toto", "PL-child"), ("wanasoma", "wa-na-soma", "3PL-PRS-read")]


def test_a_record_whose_lines_do_not_match_is_skipped_and_listed(read):
    with pytest.warns(MorphdbWarning, match="skipped 1 record.*line 1"):
        assert read("\\t a b c\n\\m a b\n\\g A B\n\n\\t d\n\\m d\n\\g D") == [("d", "d", "D")]


def test_unusual_tiers_are_listed_and_can_be_named(read):
    text = "\\v watoto\n\\x wa-toto\n\\y PL-child"
    with pytest.raises(InputError, match=r"'v', 'x', 'y'.*--gloss-tiers"):
        read(text)
    assert read(text, tiers="text=v,morphemes=x,gloss=y") == [("watoto", "wa-toto", "PL-child")]


def test_a_guess_is_no_answer(read):
    assert read("\\t a b c d\n\\m a b-x c d\n\\g one ?-PL three? ***") == [("a", "a", "one")]


def test_flex_a_table_and_a_lexicon(read):
    words = [("watoto", "wa-toto", "PL-small.child"), ("sumulat", "s<um>ulat", "<AV>write")]
    assert read(FLEX, "a.flextext") == words
    assert read("word\tmorphemes\tgloss\n" + "\n".join(map("\t".join, words)), "a.tsv") == words
    assert read(LIFT, "a.lift") == [("simba", "simba", "lion")]


def test_annotations_may_have_marks_and_underlying_forms(tmp_path):
    (path := tmp_path / "cuts.tsv").write_text("boqno\tb-oq-n\nsumulat\ts<um>ulat\nwalked\twalk ed\n")
    assert read_segments(path, underlying=True) == {
        "boqno": [["b", "oq", "no"]],
        "sumulat": [["s", "um", "ulat"]],
        "walked": [["walk", "ed"]],
    }


def test_the_two_lines_of_a_word_survive_being_listed():
    for word, morphemes, gloss in {word for words in sentences(40) for word in words}:
        assert leipzig.joined(word, leipzig.listed(morphemes, gloss)) == (morphemes, gloss)
