import json
import signal
from itertools import count as numbers

import pytest

from fixtures import faults
from fixtures.counting import TEXTS, shard_rows, write_text
from morphdb import InputError, ModelError, ParameterError
from morphdb.counting import count
from morphdb.counting.manifest import MANIFEST, read_shard
from morphdb.storage.workspace import work_folder


@pytest.fixture
def text(tmp_path):
    return write_text(tmp_path / "text.txt", TEXTS["turkish"])


def names(folder):
    return {path.name for path in folder.iterdir()}


def test_the_command_writes_a_shard_and_nothing_else(cli, text, tmp_path):
    result = cli("count", text, "-o", tmp_path / "shard", "--set", "sample_sentences=2")
    assert (result.exit_code, result.stdout) == (0, f"{tmp_path / 'shard'}\n")
    manifest = json.loads((tmp_path / "shard" / MANIFEST).read_text("utf-8"))
    assert (manifest["format_version"], manifest["sample"]["sentences"]) == (1, 2)
    assert "।" in manifest["tokeniser"]["sentence_end"]
    assert names(tmp_path / "shard") == {MANIFEST, *manifest["files"]}
    assert names(tmp_path) == {"shard", "text.txt"}


def test_a_word_list_becomes_a_shard(tmp_path):
    words = write_text(tmp_path / "words.txt", ["walk 3", "walked 2", "walk 1"])
    shard = count(words, tmp_path / "shard", wordlist=True)
    assert shard_rows(shard, "counted_words") == {("walk",): 4, ("walked",): 2}


def test_a_shard_is_replaced_only_by_force_and_other_files_in_it_stay(text, tmp_path):
    (tmp_path / "shard").mkdir()
    shard = count(text, tmp_path / "shard")
    (shard / "notes.md").write_text("mine")
    with pytest.raises(ModelError, match="--force"):
        count(["new text"], shard)
    count(["new text"], shard, force=True)
    assert shard_rows(shard, "counted_sentences") == {("new text",): 1}
    assert (shard / "notes.md").read_text() == "mine"


@pytest.mark.parametrize("target", ["folder", "folder/file"])
def test_what_is_not_a_shard_is_never_replaced(text, tmp_path, target):
    (tmp_path / "folder").mkdir()
    (tmp_path / "folder/file").write_text("mine")
    with pytest.raises(ModelError, match="not a shard"):
        count(text, tmp_path / target, force=True)
    assert names(tmp_path / "folder") == {"file"}
    assert (tmp_path / "folder/file").read_text() == "mine"


def test_the_output_is_never_counted_as_input(text, tmp_path):
    shard = count(tmp_path, tmp_path / "shard")
    once = shard_rows(shard, "counted_pairs")
    assert shard_rows(count(tmp_path, shard, force=True), "counted_pairs") == once
    with pytest.raises(InputError, match="both an input and the output"):
        count([shard, text], shard, force=True)


@pytest.mark.parametrize(
    ("source", "options", "error", "message"),
    [
        (["1 2 3", "4 ..."], {}, InputError, "holds no words"),
        ("missing.txt", {}, InputError, "no such file"),
        (["some text"], {"engine": "sprak"}, ParameterError, "nearest is 'spark'"),
        (["some text"], {"engine": "spark", "wordlist": True}, ParameterError, "needs no Spark"),
        (["some text"], {"parameters": {"casing": "turkic"}}, ParameterError, "set it when you learn"),
        (["some text"], {"memory_limit": "much"}, ParameterError, "such as 2GB"),
    ],
)
def test_a_refused_count_leaves_nothing(tmp_path, source, options, error, message):
    with pytest.raises(error, match=message):
        count(source, tmp_path / "shard", **options)
    assert names(tmp_path) == set()


def test_a_second_writer_is_refused(text, tmp_path):
    with work_folder(tmp_path / "shard", resumable=False), pytest.raises(ModelError, match="another morphdb"):
        count(text, tmp_path / "shard")


def test_a_kill_at_any_change_of_files_leaves_a_whole_shard(text, tmp_path):
    shard = count(["the earlier text"], tmp_path / "shard")
    samples = []
    for moment in numbers():
        status = faults.exit_status(faults.kill_at_file_change, moment, "count", text, "-o", shard, "--force")
        samples.append(read_shard(shard).sample.sentences)
        if samples[-1] != 1:
            break
        assert status == -signal.SIGKILL
        with work_folder(shard, resumable=False):  # clears up, so that the next run takes the same steps
            pass
    assert len(samples) > 3
    count(text, shard, force=True)
    assert names(shard) == {MANIFEST, *read_shard(shard).files}
    assert names(tmp_path) == {"shard", "text.txt"}


def test_a_full_disk_leaves_the_earlier_shard(text, tmp_path):
    shard = count(["the earlier text"], tmp_path / "shard")
    with faults.started(faults.fill_disk, 300, "count", text, "-o", shard, "--force") as run:
        assert run.exit_status() == 1
        assert "File too large" in run.last_line()
    assert read_shard(shard).sample.sentences == 1
    assert names(tmp_path) == {"shard", "text.txt"}
