import os
import shutil

import polars as pl
import pytest

import morphdb
from fixtures.counting import TEXTS, learn_counts, reused_steps, stored_tables, write_text
from morphdb.counting import count
from morphdb.learning import corpus

OLD, NEW = TEXTS["english"], TEXTS["english"][:1] + TEXTS["telugu"]
SAMPLE = {"sample_sentences": 5}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("corpus")
    (folder / "shards").mkdir()
    for name, lines in (("old", OLD), ("new", NEW)):
        count(write_text(folder / f"{name}.txt", lines), folder / "shards" / name)
    return folder


@pytest.fixture(scope="module")
def from_text(folder):
    with learn_counts(
        [folder / "old.txt", folder / "new.txt"], folder / "m.duckdb", parameters=SAMPLE
    ) as model:
        return model.meta, stored_tables(model)


@pytest.mark.parametrize(
    "sources",
    [
        lambda folder: [folder / "shards/old", folder / "shards/new", folder / "shards/old"],
        lambda folder: folder / "shards",
        lambda folder: (folder / "shards").glob("*"),
        lambda folder: [str(folder / "new.txt"), str(folder / "shards/old")],
        lambda folder: [folder / "shards/old", pl.DataFrame({"text": NEW})],
    ],
    ids=["named", "their folder", "an iterator", "with a file", "with a frame"],
)
def test_shards_give_the_model_of_their_text(folder, from_text, sources, tmp_path):
    meta, tables = from_text
    with learn_counts(sources(folder), tmp_path / "m.duckdb", parameters=SAMPLE) as model:
        assert stored_tables(model) == tables
        for key in ("model_id", "corpus.counts_digest", "corpus.sample_digest"):
            assert model.meta[key] == meta[key]


def test_a_shard_gives_every_method_the_same_model_id(planted_model, planted_text, tmp_path):
    shard = count(planted_text, tmp_path / "shard")
    earlier = shutil.copy(planted_model.path, tmp_path / "m.duckdb")
    with morphdb.learn(shard, earlier, methods="all", force=True) as model:
        assert model.meta["model_id"] == planted_model.meta["model_id"]


def test_the_same_pairs_in_other_sentences_are_another_corpus(tmp_path):
    with (
        learn_counts(["a x b", "c x d"], tmp_path / "one.duckdb") as one,
        learn_counts(["a x d", "c x b"], tmp_path / "other.duckdb") as other,
    ):
        assert one.meta["corpus.counts_digest"] == other.meta["corpus.counts_digest"]
        assert one.meta["corpus.sample_digest"] != other.meta["corpus.sample_digest"]


def test_unchanged_files_are_not_read_again(folder, tmp_path, monkeypatch):
    learn_counts(folder / "old.txt", tmp_path / "m.duckdb").close()
    monkeypatch.delattr(corpus, "count_in_duckdb")
    with learn_counts(folder / "old.txt", tmp_path / "m.duckdb", force=True) as model:
        assert reused_steps(model) == {"tokens", "counts_token_pairs", "vocabulary"}


def test_a_file_changed_behind_its_size_and_date_is_read_again(tmp_path):
    text = write_text(tmp_path / "text.txt", ["old words"])
    learn_counts(text, tmp_path / "m.duckdb").close()
    before = text.stat()
    os.utime(write_text(text, ["new words"]), ns=(before.st_atime_ns, before.st_mtime_ns))
    with learn_counts(text, tmp_path / "m.duckdb", force=True) as model:
        assert set(model.sql("FROM vocabulary")["word"]) == {"new", "words"}
