from pathlib import Path
from unittest import mock


def test_a_url_reaches_spark_as_typed_and_other_names_as_paths(cli):
    with mock.patch("morphdb.count") as count:
        cli("count", "file:///corpus/a.txt", "b", "-o", "shard", "--engine", "spark")
    assert count.call_args.args[0] == ["file:///corpus/a.txt", Path("b")]


def test_a_misspelt_name_is_not_counted_as_text(cli, tmp_path):
    result = cli("count", "corpsu", "-o", tmp_path / "shard")
    assert result.exit_code == 1
    assert "corpsu" in result.stderr
