import shutil
import signal
from itertools import count as numbers
from pathlib import Path

import duckdb
import pytest
from filelock import FileLock, Timeout

import morphdb
from fixtures import faults
from fixtures.counting import TEXTS, learn_counts, reused_steps, stored_tables, write_text
from morphdb import InputError, ModelError, MorphdbWarning, ParameterError
from morphdb.counting import count
from morphdb.learning import corpus
from morphdb.storage.workspace import work_folder, workspace


@pytest.fixture(scope="module")
def earlier(tmp_path_factory):
    with learn_counts(["the earlier text"], tmp_path_factory.mktemp("earlier") / "m.duckdb") as model:
        return model.path


@pytest.fixture
def path(earlier, tmp_path):
    return shutil.copy(earlier, tmp_path / "m.duckdb")


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    return write_text(tmp_path_factory.mktemp("text") / "text.txt", TEXTS["english"])


@pytest.fixture(scope="module")
def expected(text):
    with learn_counts(text, text.with_name("m.duckdb")) as model:
        return stored_tables(model)


def tables_at(path):
    with morphdb.open(path) as model:
        return stored_tables(model)


def test_a_model_is_replaced_only_by_force_and_keeps_its_mode(path, earlier, text, expected):
    path.chmod(0o640)
    with pytest.raises(ModelError, match="--force"):
        learn_counts(text, path)
    assert path.read_bytes() == earlier.read_bytes()
    learn_counts(text, path, force=True).close()
    assert tables_at(path) == expected
    assert path.stat().st_mode & 0o777 == 0o640
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("kind", ["text", "empty", "database", "folder"])
def test_what_is_not_a_model_is_never_replaced(tmp_path, text, kind):
    path = file = tmp_path / "mine"
    if kind == "folder":
        path.mkdir()
        file = path / "file"
    if kind == "database":
        duckdb.connect(file).execute("CREATE TABLE mine AS SELECT 1").close()
    else:
        file.write_text("" if kind == "empty" else "my own notes")
    before = file.read_bytes()
    with pytest.raises(ModelError, match="not a morphdb model.*will not be replaced"):
        learn_counts(text, path, force=True)
    assert file.read_bytes() == before
    assert list(tmp_path.iterdir()) == [path]


def test_a_file_that_appears_during_the_build_is_not_replaced(earlier, tmp_path):
    with (
        pytest.raises(ModelError, match="will not be replaced"),
        workspace(tmp_path / "m", replace=True) as space,
    ):
        shutil.copy(earlier, space.draft)
        (tmp_path / "m").write_text("mine")
        space.publish()
    assert (tmp_path / "m").read_text() == "mine"


def test_a_folder_with_the_work_folders_name_is_left_alone(tmp_path, text):
    (tmp_path / "m.partial/counts").mkdir(parents=True)
    with pytest.raises(ModelError, match="holds something else"):
        learn_counts(text, tmp_path / "m")
    assert list((tmp_path / "m.partial").iterdir()) == [tmp_path / "m.partial/counts"]


def test_an_output_that_is_also_an_input_is_refused(path, earlier):
    with pytest.raises(InputError, match="both an input and the output"):
        learn_counts(path, path, force=True)
    assert path.read_bytes() == earlier.read_bytes()


def test_a_model_in_the_input_folder_is_not_read(tmp_path, text, expected):
    shutil.copy(text, tmp_path)
    for _ in range(2):
        learn_counts(tmp_path, tmp_path / "model.db", force=True).close()
    assert tables_at(tmp_path / "model.db") == expected


@pytest.mark.parametrize(
    ("source", "options", "error"),
    [
        ("missing.txt", {}, InputError),
        (["1 2", "3 !"], {}, InputError),
        (["some text"], {"parameters": {"clusters": "many"}}, ParameterError),
        (["some text"], {"memory_limit": "1KB"}, ParameterError),
    ],
)
def test_bad_input_leaves_no_litter(tmp_path, source, options, error):
    with pytest.raises(error):
        learn_counts(source, tmp_path / "m.duckdb", **options)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (["a" * 100_000], {}, "longer than 64 characters"),
        (["walked home"], {"parameters": {"max_word_length": 3}}, "longer than 3 characters"),
        (["b52 r2d2 ."], {}, "no digit"),
        (["b52", "r2d2"], {"wordlist": True}, "no digit"),
    ],
)
def test_a_corpus_of_no_usable_word_is_refused_and_replaces_nothing(path, earlier, text, options, cause):
    with pytest.raises(InputError, match=f"holds no words.*{cause}"):
        morphdb.learn(iter(text), path, force=True, **options)
    assert path.read_bytes() == earlier.read_bytes()
    assert list(path.parent.iterdir()) == [path]


def test_the_work_folder_goes_where_an_open_file_cannot_be_removed(tmp_path, monkeypatch):
    """As on Windows."""
    unlink = Path.unlink

    def unlink_unless_locked(file):
        try:
            with FileLock(file, blocking=False):
                unlink(file)
        except Timeout:
            raise PermissionError from None

    with work_folder(tmp_path / "m", resumable=True):
        monkeypatch.setattr(Path, "unlink", unlink_unless_locked)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ['it\'s "a" [1]* $path', "count=3/{x} %20 ş;#"])
def test_odd_paths_are_taken_as_written(tmp_path, text, expected, name):
    folder = tmp_path / name
    folder.mkdir(parents=True)
    shard, path = count(text, folder / f"{folder.name}.shard"), folder / folder.name
    learn_counts(shard, path).close()
    with learn_counts(text, path, force=True) as model:
        assert stored_tables(model) == expected
        assert "tokens" in reused_steps(model)
    assert set(folder.iterdir()) == {shard, path}


@pytest.mark.parametrize("name", ["what?.duckdb", "back\\slash"])
def test_a_path_that_duckdb_would_misread_is_refused_at_once(tmp_path, text, name):
    with pytest.raises(ModelError, match="DuckDB misreads"):
        learn_counts(text, tmp_path / name)
    assert list(tmp_path.iterdir()) == []


def test_a_link_is_followed(path, text, expected):
    link = path.with_name("link")
    link.symlink_to(path)
    learn_counts(text, link, force=True).close()
    assert link.is_symlink()
    assert tables_at(path) == expected


@pytest.mark.parametrize("model_remains", [True, False])
def test_a_stale_log_is_set_aside_and_not_replayed(path, text, expected, model_remains):
    with duckdb.connect(path) as writer:
        writer.execute("PRAGMA disable_checkpoint_on_shutdown; CREATE TABLE mine AS SELECT 1")
    log = path.with_name("m.duckdb.wal").read_bytes()
    if not model_remains:
        path.unlink()
    with pytest.warns(MorphdbWarning, match="m.duckdb.wal belonged to an earlier file"):
        learn_counts(text, path, force=True).close()
    assert tables_at(path) == expected
    assert [aside.read_bytes() for aside in path.parent.glob("*.wal*")] == [log]


@pytest.mark.slow
def test_a_run_after_a_kill_resumes_from_the_finished_steps(path, earlier, text, expected, monkeypatch):
    status = faults.exit_status(
        faults.kill_after_step, "counts_token_pairs", "learn", text, "-o", path, "--force"
    )
    assert status == -signal.SIGKILL
    assert path.read_bytes() == earlier.read_bytes()
    monkeypatch.delattr(corpus, "count_in_duckdb")
    with learn_counts(text, path, force=True) as model:
        assert reused_steps(model) == {"tokens", "vocabulary"}
        assert stored_tables(model) == expected
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.slow
def test_a_run_on_other_text_keeps_nothing_of_a_killed_one(path, earlier, text):
    faults.exit_status(faults.kill_after_step, "counts_token_pairs", "learn", text, "-o", path, "--force")
    path.unlink()
    learn_counts(["the earlier text"], path).close()
    assert tables_at(path) == tables_at(earlier)


def test_a_draft_that_a_kill_cut_short_is_begun_again(tmp_path, text, expected):
    (tmp_path / "m.partial").mkdir()
    (tmp_path / "m.partial/morphdb.lock").touch()
    (tmp_path / "m.partial/draft.duckdb").write_bytes(b"\0" * 100)
    with learn_counts(text, tmp_path / "m") as model:
        assert stored_tables(model) == expected


@pytest.mark.slow
def test_a_kill_at_any_change_of_files_leaves_a_whole_model(path, earlier, text, expected):
    for moment in numbers():
        shutil.rmtree(f"{path}.partial", ignore_errors=True)
        status = faults.exit_status(faults.kill_at_file_change, moment, "learn", text, "-o", path, "--force")
        assert status == -signal.SIGKILL
        if path.read_bytes() != earlier.read_bytes():
            break
    assert moment > 0
    assert tables_at(path) == expected
    learn_counts(text, path, force=True).close()
    assert list(path.parent.iterdir()) == [path]


def test_ctrl_c_stops_a_query_and_the_next_run_resumes(path, earlier, text):
    with faults.started(
        faults.interrupt_in_query, "counts_token_pairs", "learn", text, "-o", path, "--force"
    ) as run:
        assert (run.exit_status(), run.last_line()) == (130, "morphdb: interrupted")
    assert path.read_bytes() == earlier.read_bytes()
    with learn_counts(text, path, force=True) as model:
        assert "tokens" in reused_steps(model)


@pytest.mark.parametrize("room", [300, 5000, 300_000], ids=["counting", "first write", "last write"])
@pytest.mark.slow
def test_a_full_disk_leaves_the_earlier_model(path, earlier, text, expected, room):
    with faults.started(faults.fill_disk, room, "learn", text, "-o", path, "--force") as run:
        assert run.exit_status() == 1
        assert "File too large" in run.last_line()
    assert path.read_bytes() == earlier.read_bytes()
    with learn_counts(text, path, force=True) as model:
        assert stored_tables(model) == expected


def test_a_second_writer_is_refused_and_a_reader_keeps_its_model(path, earlier, text, expected):
    with (
        morphdb.open(path) as reader,
        faults.started(faults.pause_after_step, "tokens", "learn", text, "-o", path, "--force") as run,
    ):
        run.wait_for_fault()
        with pytest.raises(ModelError, match="another morphdb is writing"):
            learn_counts(["other text"], path, force=True)
        assert tables_at(path) == tables_at(earlier)
        run.pipe.send(None)
        assert run.exit_status() == 0, run.last_line()
        assert stored_tables(reader) == tables_at(earlier)
        assert tables_at(path) == expected
