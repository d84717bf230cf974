"""What a command does with a folder that is missing, and with a word in place of a file."""

import pytest

from fixtures.counting import TEXTS, learn_counts, write_text


@pytest.fixture(autouse=True)
def text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return write_text(tmp_path / "text.txt", TEXTS["english"])


@pytest.mark.parametrize(
    "command",
    [
        ["count", "text.txt"],
        ["export", "MODEL", "--format", "parquet"],
        ["export", "MODEL", "--format", "clusters"],
        ["export", "MODEL", "--slim"],
        ["report", "MODEL", "--words", "10"],
    ],
    ids=" ".join,
)
def test_an_outputs_folders_are_made(cli, planted_model, tmp_path, command):
    arguments = [planted_model.path if argument == "MODEL" else argument for argument in command]
    assert cli(*arguments, "-o", "new/2026/january").exit_code == 0
    assert [made.name for made in (tmp_path / "new/2026").iterdir()] == ["january"]


def test_a_models_folders_are_made(text, tmp_path):
    with learn_counts(text, tmp_path / "new/models/m.duckdb") as model:
        assert list(model.path.parent.iterdir()) == [model.path]


def test_a_refusal_removes_only_the_folders_that_it_made(cli, tmp_path):
    (tmp_path / "mine").mkdir()
    assert cli("count", "missing.txt", "-o", "mine/new/2026/january").exit_code == 1
    assert list((tmp_path / "mine").iterdir()) == []


def test_a_file_in_place_of_a_folder_is_named(cli):
    result = cli("count", "text.txt", "-o", "text.txt/2026/january")
    assert (result.exit_code, result.stderr) == (
        1,
        "morphdb: cannot write text.txt/2026/january: Not a directory\n",
    )


@pytest.mark.parametrize(
    ("arguments", "status", "advice"),
    [
        (["stem", "walked"], 1, "printf '%s\\n' walked | morphdb stem MODEL"),
        (["segment", "walked", "isn't"], 2, "printf '%s\\n' walked 'isn'\"'\"'t' | morphdb segment MODEL"),
        (["stem", "She walked. He ran.", "--text"], 1, "'She walked. He ran.' | morphdb stem MODEL --text"),
    ],
)
def test_words_in_place_of_a_file_get_a_hint(cli, planted_model, arguments, status, advice):
    result = cli(arguments[0], planted_model.path, *arguments[1:])
    assert result.exit_code == status
    assert result.stderr.endswith(advice.replace("MODEL", str(planted_model.path)) + "\n")


@pytest.mark.parametrize(
    ("names", "cause"), [(["words.txt"], "words.txt"), (["text.txt", "text.txt"], "one FILE")]
)
def test_a_files_name_is_not_taken_for_a_word(cli, planted_model, names, cause):
    printed = cli("stem", planted_model.path, *names).stderr
    assert cause in printed
    assert "printf" not in printed
