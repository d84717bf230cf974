import pytest

from morphdb import InputError
from morphdb.teaching.corrections import read_corrections

ROWS = [("Boeing", None, None), ("went", None, "go"), ("forests", ["forest", "s"], None)]


def read(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "corrections.txt"
    path.write_text(text, encoding)
    return read_corrections(path)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("# brands\nBoeing\n\nwent\tgo\nforests\t\tforest s\n", "utf-8"),
        ("Boeing\nwent,go\nforests,,forest s", "utf-8"),
        ('Note;Morphs;Word;Stem\r\na brand;;Boeing;\r\n;;went; go\r\n;"forest s";forests;\r\n', "utf-16"),
    ],
)
def test_files_as_people_write_them(tmp_path, text, encoding):
    assert [row[1:] for row in read(tmp_path, text, encoding)] == ROWS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing\n", "holds no corrections"),
        ("word\tstem\n", "holds no corrections"),
        ("\nwent\tgo\twent\tverb\n", "line 2: cannot tell .* 4 is 'verb'"),
    ],
)
def test_a_bad_file_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, text)
