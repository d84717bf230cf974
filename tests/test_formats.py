"""The files of every released format still open. Never regenerate the fixtures: add new ones beside them."""

import shutil
from pathlib import Path

import pytest

import morphdb
from morphdb.storage import FORMAT_VERSION

FORMATS = Path(__file__).parents[1] / "fixtures" / "formats"


@pytest.fixture(params=range(1, FORMAT_VERSION + 1))
def released(request, tmp_path):
    """A model and a shard of the planted grammar's first 1,500 sentences, with one correction."""
    shutil.unpack_archive(FORMATS / f"{request.param}.tar.xz", tmp_path, filter="data")
    return tmp_path


def test_a_released_model_answers(released):
    with morphdb.open(released / "model.duckdb") as model:
        assert model.segment(["Haladed", "sazoqing"]).to_list() == [["halad", "ed"], ["sazoq", "ing"]]
        assert model.stem(["haladed", "went"]).to_list() == ["halad", "go"]
        assert model.sql("SELECT count(*) FROM words").item() == int(model.meta["types"])


def test_a_released_shard_relearns_a_released_model_and_keeps_its_correction(released):
    with morphdb.learn(released / "shard", released / "model.duckdb", force=True) as model:
        assert model.meta["tokens"] == "9000"
        assert model.stem(["haladed", "went"]).to_list() == ["halad", "go"]
