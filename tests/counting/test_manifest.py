import json
import shutil

import pytest

from fixtures.counting import TEXTS, learn_counts
from morphdb import InputError, MorphdbWarning
from morphdb.counting import count
from morphdb.counting.manifest import MANIFEST


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    return count(TEXTS["turkish"], tmp_path_factory.mktemp("original") / "shard")


@pytest.fixture
def shard(original, tmp_path):
    return shutil.copytree(original, tmp_path / "shard")


def refusal(shard):
    with pytest.raises(InputError) as error:
        learn_counts(shard, shard.with_name("model.duckdb"))
    assert list(shard.parent.iterdir()) == [shard]
    assert str(shard) in str(error.value)
    return str(error.value)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format_version": 2}, "upgrade morphdb"),
        ({"format_version": 0}, "count its text again"),
        ({"tokeniser": {"spaces": " "}}, "other tokeniser settings"),
        ({"files": {"../other.parquet": {}}}, "no part of a shard"),
        ({"word_characters": 7}, "cannot be understood"),
        ({"sample": None}, "cannot be understood"),
    ],
)
def test_a_manifest_that_does_not_match_is_refused(shard, change, message):
    (shard / MANIFEST).write_text(json.dumps(json.loads((shard / MANIFEST).read_bytes()) | change))
    assert message in refusal(shard)


@pytest.mark.parametrize("file", [MANIFEST, "counted_pairs*", "counted_sentences*"])
@pytest.mark.parametrize("damage", ["removed", "cut"])
def test_a_missing_or_cut_file_is_refused(shard, file, damage):
    (path,) = shard.glob(file)
    if damage == "removed":
        path.unlink()
    else:
        path.write_bytes(path.read_bytes()[:-20])
    assert f"damaged: {path.name}" in refusal(shard)


def test_one_changed_letter_is_refused(shard):
    (path,) = shard.glob("counted_pairs*")
    path.write_bytes(path.read_bytes().replace(b"dedi", b"dede"))
    assert "changed" in refusal(shard)


def test_a_cut_sample_serves_only_for_one_no_larger(tmp_path):
    shard = count(TEXTS["turkish"], tmp_path / "shard", parameters={"sample_sentences": 3})
    assert "--set sample_sentences=3" in refusal(shard)
    with learn_counts(shard, tmp_path / "model.duckdb", parameters={"sample_sentences": 3}) as model:
        assert model.meta["corpus.casing"] == "turkic"


def test_a_copy_of_a_shard_gets_a_warning(original, shard, tmp_path):
    with pytest.warns(MorphdbWarning, match="counts twice"):
        count([original, shard], tmp_path / "both")
