import polars as pl
import pytest

from fixtures.prose import BY_CODE_PAGE
from morphdb import InputError, MorphdbWarning
from morphdb.reading.options import ReadOptions
from morphdb.reading.sources import paths_of, text_batches

pytestmark = pytest.mark.filterwarnings("error")


def test_folders_are_read_in_depth_without_their_litter(write, tmp_path):
    wanted = [write("text", name) for name in ("a.txt", "deep/b")]
    for name in (".DS_Store", ".git/config", "Thumbs.db", "a.txt~", "m.duckdb", "m.partial/lock"):
        write("litter", name)
    (tmp_path / "deep" / "loop").symlink_to(tmp_path)
    assert paths_of(tmp_path) == wanted


def test_files_come_sorted_and_once(write, tmp_path):
    first, second = write("", "a.txt"), write("", "b.txt")
    assert paths_of([str(second), str(tmp_path / "*.txt"), tmp_path]) == [first, second]


@pytest.mark.parametrize("name", ["a b.txt", 'it\'s "x".txt', "[a].txt", "*.txt"])
def test_a_name_that_exists_is_no_pattern(write, text_of, name):
    write("another text", "a.txt")
    assert text_of(str(write("this text", name))) == ["this text"]


def test_patterns_reach_into_folders_with_brackets(write, tmp_path):
    path = write("", "books [old]/deep/a.txt")
    assert paths_of(f"{tmp_path}/books [old]/**/*.txt") == [path]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("absent", "absent: no such file"),
        (["absent"], "absent: no such file"),
        (["my absent.txt", "absent.gz"], "my absent.txt: no such file"),
        ("absent/*.txt", "no file matches"),
        ("Some text.\nAnd more.", "give text itself as a list"),
    ],
)
def test_a_missing_file_is_never_taken_for_text(source, message):
    with pytest.raises(InputError, match=message):
        paths_of(source)


def test_one_real_file_makes_paths_of_the_other_strings(write):
    with pytest.raises(InputError, match="novels: no such file"):
        paths_of([str(write("text")), "novels", "news"])


def test_an_empty_folder_is_named(tmp_path):
    with pytest.raises(InputError, match="holds no files"):
        paths_of(tmp_path)


def test_an_iterator_of_paths_is_read_and_not_used_up(write, tmp_path, text_of):
    write("some text")
    paths = tmp_path.glob("*.txt")
    assert paths_of(paths) is None
    assert text_of(paths) == ["some text"]


def test_an_image_in_a_folder_is_refused_before_the_rest_is_read(write, tmp_path):
    write(b"\x1f\x8b damaged", "a.gz"), write(b"GIF89a", "z.gif")
    with pytest.raises(InputError, match="z.gif: this is an image"):
        next(text_batches(tmp_path, ReadOptions()))


def test_small_files_share_a_batch_and_a_summary_of_warnings(write, tmp_path):
    for number in range(5):
        write(BY_CODE_PAGE["cp1251"].encode("cp1251"), f"{number}.txt")
    with pytest.warns(MorphdbWarning) as caught:
        (batch,) = text_batches(tmp_path, ReadOptions())
    assert batch.to_list() == [BY_CODE_PAGE["cp1251"]] * 5
    assert [str(warning.message) for warning in caught[3:]] == ["2 more file(s) were read as cp1251"]


def test_a_large_frame_comes_in_bounded_batches():
    rows = pl.repeat("a word " * 1000, 6000, eager=True)
    sizes = [batch.str.len_bytes().sum() for batch in text_batches(rows, ReadOptions())]
    assert sum(sizes) == 42_000_000
    assert max(sizes) <= 32 << 20


@pytest.mark.parametrize("text", ["walk\nwalks\nwalked", "walk 3\nwalks 2\nran 1", "3,walk\n2,walks\n1,ran"])
def test_a_word_list_given_as_text_gets_a_hint(write, text_of, text):
    with pytest.warns(MorphdbWarning, match="input.txt: this looks like a word list.*--wordlist"):
        text_of(write(text))


@pytest.mark.parametrize(
    "words",
    ["我们 明天 早上 去 河边 钓鱼 。", "私 は 明日 川 へ 行き ます 。", "พรุ่งนี้ เรา จะ ไป ตก ปลา ที่ แม่น้ำ"],
)
def test_a_script_without_spaces_gets_a_warning_until_it_is_split(write, text_of, words):
    with pytest.warns(MorphdbWarning, match="split the text into words first"):
        text_of(write(words.replace(" ", "")))
    assert text_of(write(words)) == [words]


def test_text_that_was_garbled_earlier_gets_a_warning(write, text_of):
    with pytest.warns(MorphdbWarning, match="garbled"):
        text_of(write("Schöne Grüße für den Bäcker.".encode().decode("cp1252")))
