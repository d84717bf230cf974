import unicodedata

import pytest

from morphdb import InputError, MorphdbWarning
from morphdb.reading.lists.segments import SEGMENTS
from morphdb.reading.lists.word_table import read_word_table

GOLD = [("cafés", "café s"), ("null", "null"), ("unlocked", "un lock ed, unlock ed"), ("word", "word")]
TABS = "".join(f"{word}\t{value}\n" for word, value in GOLD)
QUOTED = "".join(f'"{word}","{value}"\n' for word, value in GOLD)
FORMS = {
    "tabs": TABS,
    "morfessor": TABS.replace("\t", " "),
    "semicolons": TABS.replace("\t", ";"),
    "commas": TABS.replace("\t", ","),
    "quoted": QUOTED,
    "quoted with tabs": QUOTED.replace('","', '"\t"'),
    "morfessor in one cell": QUOTED.replace('","', " "),
    "header": "Word\tSegmentation\n" + TABS,
    "foreign header": "Wort\tZerlegung\n" + TABS,
    "title": "English gold standard\t\n\t\n" + TABS,
    "title and header": "Gold\n\nword\tmorphs\n" + TABS,
    "named columns": "id,morphs,word\n" + "".join(f'1,"{value}",{word}\n' for word, value in GOLD),
    "comments and blanks": "# checked\n" + TABS.replace("\n", "\n\n"),
    "excel": "sep=;\r\n" + TABS.replace("\t", ";").replace("\n", ";;\r\n") + ";;;\r\n",
    "margin": "".join(f"\t{line}\n" for line in TABS.splitlines()),
    "padded": TABS.replace("\t", " \t\t ").replace("un lock", "un\xa0 lock"),
    "one line with spaces": TABS.replace("\t", " ", 1),
    "nfd": unicodedata.normalize("NFD", TABS),
}


def entries_of(tmp_path, text):
    path = tmp_path / "gold.tsv"
    path.write_bytes(text.encode())
    return read_word_table(path, SEGMENTS).entries("morphs")


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.filterwarnings("ignore:.*as a title")
def test_every_form_gives_the_same_entries(tmp_path, form):
    assert [entry[1:] for entry in entries_of(tmp_path, FORMS[form])] == GOLD


def test_a_row_that_is_taken_for_a_title_is_reported(tmp_path):
    with pytest.warns(MorphdbWarning, match="gold.tsv, line 1: skipped 'English gold standard' as a title"):
        entries_of(tmp_path, FORMS["title"])


def test_entries_know_their_lines(tmp_path):
    assert entries_of(tmp_path, "word\tmorphs\n\ncats\tcat s\n") == [(3, "cats", "cat s")]


@pytest.mark.parametrize("first", ["word\tword", "forms\tform", "went\tgo", "walkd\twalk ed"])
def test_a_first_entry_is_not_taken_for_a_header(tmp_path, first):
    assert len(entries_of(tmp_path, f"{first}\ncats\tcat\nwas\tbe\n")) == 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TABS + "walked\n", "gold.tsv, line 5: .* only 'walked'"),
        ("walked\n" + TABS, "gold.tsv, line 1: .* only 'walked'"),
        (TABS + "\twalk ed\n", "line 5: .* only 'walk ed'"),
        (TABS + "walked\twalk\ted\n", "line 5: .* 3 is 'ed'"),
        ("# nothing\n\n", "gold.tsv holds no entries"),
    ],
)
def test_errors_name_the_line_and_the_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        entries_of(tmp_path, text)


def test_a_first_morph_of_one_letter_makes_no_title(tmp_path):
    assert len(entries_of(tmp_path, "aboard\ta board\n" + TABS)) == len(GOLD) + 1
