"""Small files, each of which stands for a corner of its format. They are model-labelled."""

from pathlib import Path

import pytest

from morphdb import InputError

CASES = Path(__file__).parents[3] / "fixtures" / "cases"
TEXTS = {
    "conllu_correct.conllu": "in deed itis",
    "conllu_plus.conllup": "Dogs bark",
    "docx_vanish.docx": "Shown kaŋa",
    "drop_cap.docx": "Winter came early that year.",
    "small.flextext": "watoto wanacheza",
    "elan_words.eaf": "the dog barked",
    "epub_cdata.epub": "One two three four word.",
    "folder_named_word.zip": "Some text here.|words here",
    "footnote.html": "The harbour froze early³ that year, and the boats⁴ stayed.",
    "html_cp1254.html": "Türkiye’de “ışık” var.",
    "html_gb2312.html": " ".join(["朱镕基 說 這個 問題 們"] * 3),
    "long_window.txt.zst": "Some text in a long window frame.",
    "md_front_comment.md": "Body text here.",
    "old_alignment.usfm": "Good morning",
    "srt_tags.srt": "Hello there friend|when I|went home.",
    "srt_youtube.srt": "hello there|my friend|good day",
    "tei_choice.xml": "a form b olde c cat d one e",
    "unclosed_code.html": "Use ls to list.|The whole story comes after a code tag that was never closed.|"
    "And more of it.",
    "usfm_glossary.usfm": "Nazarene Someone from the town of Nazareth.|Nazirite A person who took a vow.",
    "usfm_k_attr.usfm": "Nazarene and color end.",
    "usfm_ref.usfm": "Head|Verse text.",
    "wiki_apostrophe.xml": "L'amour est là. L'eau coule. Ankara'da yaşıyor. Hamlet'in yazarı.",
    "wiki_category_alias.xml": "Текст статьи. Москва",
    "wiki_colon_title.xml": "Hän voitti EU:n palkinnon ja YK:n peruskirjan. S:t Petersburg är stor. "
    "3:10 to Yuma is a film.",
    "xml_lem.xml": "dogs|Ann Bob noon x|cat dog",
}


@pytest.mark.parametrize("name", TEXTS)
def test_a_case_gives_its_text(text_of, name):
    assert "|".join(text_of(CASES / name)) == TEXTS[name]


@pytest.mark.filterwarnings("error")
def test_a_formula_is_not_nesting(text_of):
    assert text_of(CASES / "wiki_intervals.xml")[0].startswith("An interval is a set. holds. holds.")


def test_a_toolbox_field_may_have_styles_or_latex(text_of):
    assert text_of(CASES / "toolbox_mdf.txt", tier="xv") == ["abat ba kora manu"]
    assert text_of(CASES / "toolbox_latex.txt", tier="tx") == ["ngaya yanana", "nhulu"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (CASES / "talk.TextGrid", "a Praat TextGrid"),
        (CASES / "words.lift", "a LIFT lexicon"),
        (CASES / "morpheme_marks.eaf", "cut into morphs, as in 'wa-toto'"),
        (CASES / "deep.json", "nested too deeply"),
        (b"WEBVTT\n\n00:00:01,000 --> 00:00:02,000\nA comma.\n", "subtitles are damaged"),
        (b"@UTF8\n@Begin\n*CHI:\tmore cookie .\n", "a CHAT transcript"),
        (b"% mine\n\\documentclass{book}\n", "LaTeX"),
        (b"HTTP/1.1 200 OK\r\n\r\n%PDF-1.4\n1 0 obj\n", "a PDF with other bytes before its header"),
    ],
)
def test_what_is_not_read_is_refused_by_name(text_of, source, cause):
    with pytest.raises(InputError, match=cause):
        text_of(source)


@pytest.mark.parametrize("source", [b"Plain words.\n", ["Plain words.", "And more."], CASES / "xml_lem.xml"])
def test_a_tier_is_never_ignored(text_of, source):
    with pytest.raises(InputError, match="--tier needs"):
        text_of(source, tier="tx")
