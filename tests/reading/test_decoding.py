import warnings

import pytest

from fixtures.prose import BY_CODE_PAGE, ENGLISH
from morphdb import InputError, MorphdbWarning, ParameterError
from morphdb.reading.options import ReadOptions
from morphdb.reading.text.lines import read_lines

CZECH, RUSSIAN = BY_CODE_PAGE["cp1250"], BY_CODE_PAGE["cp1251"]
JAPANESE = "来週は川へ行きます。そこで祖父が昨日、大きな魚を三匹釣りました。写真はDVDに入れてあります。"
KOREAN = "다음 주에 우리는 할아버지가 어제 물고기 세 마리를 잡은 강으로 갑니다."
IN_RARER_CODE_PAGES = [
    ("big5", "下個星期我們要去河邊，爺爺昨天在那裡釣到了三條魚。照片都放在DVD裡，你可以和我們一起看。"),
    ("gbk", "下个星期我们要去河边，爷爷昨天在那里钓到了三条鱼。照片都放在DVD里，你可以和我们一起看。"),
    ("euc-jp", JAPANESE),
    ("shift-jis", JAPANESE),
    ("euc-kr", KOREAN),
    ("iso8859-5", RUSSIAN),
    ("cp855", RUSSIAN),
    ("mac-cyrillic", RUSSIAN),
    ("koi8-u", "Наступного тижня ми поїдемо до річки, де дідусь учора впіймав три щуки. Є ще місце."),
    ("iso8859-6", "في الأسبوع القادم سنذهب إلى النهر حيث اصطاد جدي ثلاث سمكات أمس."),
    ("iso8859-7", BY_CODE_PAGE["cp1253"] + " Άλλοι έμειναν στο σπίτι."),
    ("iso8859-15", "Ma sœur a payé 20 € pour les œufs, et elle est déjà rentrée à la maison, le cœur léger."),
    ("cp852", CZECH),
    ("cp850", "Die Bäcker wären längst zu den Gärten gefahren, hätten die Mädchen nicht so spät gemäht."),
]


def read_or_refusal(path):
    with warnings.catch_warnings(action="ignore"):
        try:
            return read_lines(path)
        except InputError as error:
            return str(error).split()[-1]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("text", [CZECH, BY_CODE_PAGE["cp1251"], "వారు ఇంటికి వెళ్లారు", "walk"])
@pytest.mark.filterwarnings("error")
def test_unicode_needs_no_option(write, encoding, mark, text):
    assert read_lines(write(f"{mark}{text}\n".encode(encoding))) == [text]


def test_marks_of_files_that_were_joined_are_dropped(write):
    assert read_lines(write("\ufeffone\n\ufefftwo\n")) == ["one", "two"]


@pytest.mark.parametrize(("encoding", "text"), [*BY_CODE_PAGE.items(), ("cp1252", " ".join(ENGLISH))])
def test_a_code_page_is_detected_and_reported(write, encoding, text):
    with pytest.warns(MorphdbWarning, match=f"input.txt: not UTF-8, so read as .* in {encoding}"):
        assert read_lines(write(f"1.\n{text}".encode(encoding))) == ["1.", text]


@pytest.mark.parametrize(("encoding", "text"), IN_RARER_CODE_PAGES, ids=dict(IN_RARER_CODE_PAGES))
def test_a_rarer_code_page_is_not_taken_for_a_common_one(write, encoding, text):
    assert read_or_refusal(write(text.encode(encoding))) in ([text], "--encoding")


def test_the_one_letter_that_tells_two_code_pages_apart_may_come_late(write):
    lines = ["Il a déjà répété la leçon à l'école."] * 3000 + ["Ma sœur aussi."]
    assert read_or_refusal(write("\n".join(lines).encode("iso8859-15"))) in (lines, "--encoding")


def test_a_fraction_that_may_be_a_letter_is_refused(write):
    with pytest.raises(InputError, match="--encoding"):
        read_lines(write("Il a déjà montré son œuvre à l'école, où elle a été admirée.".encode("iso8859-15")))


@pytest.mark.parametrize(("encoding", "text"), [("iso2022-jp", JAPANESE), ("iso2022-kr", KOREAN)])
def test_an_encoding_of_ascii_bytes_is_known_by_its_escapes(write, encoding, text):
    assert read_lines(write(text.encode(encoding))) == [text]


def test_windows_punctuation_alone_is_not_misread(write):
    assert read_or_refusal(write("yes—no".encode("cp1252"))) in (["yes—no"], "--encoding")


def test_a_code_page_may_first_show_in_a_late_block(write, block_size):
    block_size(1000)
    with pytest.warns(MorphdbWarning, match="cp1250"):
        assert read_lines(write(("text\n" * 200 + CZECH).encode("cp1250")))[-1] == CZECH


def test_an_ambiguous_file_is_refused_until_its_encoding_is_named(write):
    path = write("les\nvčela\n".encode("cp1250"))
    with pytest.raises(InputError, match="input.txt: .*may be .*včela.*--encoding"):
        read_lines(path)
    assert read_lines(path, "windows-1250") == ["les", "včela"]


def test_a_named_code_page_does_not_garble_unicode_files(write):
    assert read_lines(write(CZECH.encode("utf-16")), "cp1250") == [CZECH]
    assert read_lines(write(CZECH), "cp1250") == [CZECH]


def test_a_wrong_encoding_is_refused(write):
    with pytest.raises(InputError, match="line 1: this is not utf8"):
        read_lines(write(CZECH.encode("cp1250")), "utf8")


@pytest.mark.parametrize("name", ["cp-1205", "base64"])
def test_an_unknown_encoding_is_refused_before_any_reading(name):
    with pytest.raises(ParameterError, match="unknown encoding"):
        ReadOptions(encoding=name)


def test_one_letter_of_a_code_page_in_a_large_ascii_file(write):
    with pytest.warns(MorphdbWarning, match="'café' in cp1252"):
        assert read_lines(write(f"{ENGLISH[2]}\n".encode() * 100 + b"caf\xe9\n"))[-1] == "café"


def test_a_few_damaged_bytes_are_counted(write):
    line = CZECH.encode() + b"\n"
    with pytest.warns(MorphdbWarning, match="input.txt, line 51: 3 damaged byte"):
        lines = read_lines(write(line * 50 + b"a\xffb\xfe\n" + line + b"c\xc5"))
    assert lines == [CZECH] * 50 + ["a\ufffdb\ufffd", CZECH, "c\ufffd"]


@pytest.mark.parametrize("encodings", [("utf-8", "cp1250"), ("cp1250", "utf-8")])
@pytest.mark.parametrize("size", [2000, 1 << 20])
@pytest.mark.filterwarnings("ignore:.*not UTF-8")
def test_a_file_that_mixes_encodings_is_refused(write, block_size, encodings, size):
    block_size(size)
    with pytest.raises(InputError, match=r"line \d+: .*mixes encodings"):
        read_lines(write(b"".join(f"{CZECH}\n".encode(name) * 20 for name in encodings)))
