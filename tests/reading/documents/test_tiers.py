import pytest
from click.testing import CliRunner

import morphdb
from fixtures.counting import learn_counts, shard_rows
from fixtures.documents import elan
from morphdb import InputError
from morphdb.cli import main

pytestmark = pytest.mark.filterwarnings("error")

ELAN = elan({"tx@A": ["ni ka"], "ft": ["I go"], "tx@B": ["u ka"], "notes": [""]})
TOOLBOX = "\\tx@A ni ka\n\\ft\xa0I go\n\\notes\n\n\\tx@B u\nka\n"
each_format = pytest.mark.parametrize("content", [ELAN, TOOLBOX], ids=["elan", "toolbox"])


@each_format
@pytest.mark.parametrize(
    ("tier", "lines"), [("ft", ["I go"]), ("tx@*", ["ni ka", "u ka"]), (["tx@B", "tx@C"], ["u ka"])]
)
def test_the_chosen_tiers_are_read(write, text_of, content, tier, lines):
    assert text_of(write(content), tier=tier) == lines


@each_format
def test_without_a_choice_the_tiers_are_listed(write, text_of, content):
    with pytest.raises(InputError, match="it has the tiers 'tx@A', 'ft', 'tx@B'; choose with --tier"):
        text_of(write(content))


@each_format
def test_a_wrong_choice_lists_the_tiers(write, text_of, content):
    with pytest.raises(InputError, match="there is no tier 'tx'; there are 'tx@A', 'ft', 'tx@B'"):
        text_of(write(content), tier="tx")


def test_toolbox_with_an_id_is_not_usfm(write, text_of):
    assert text_of(write("\\id ABC story\n\\t ni ka\n\\p pro v\n"), tier="\\t") == ["ni ka"]


def test_a_lexicon_is_a_word_list(write, words_of):
    assert words_of(write("\\lx nika\n\\ge go\n\n\\lx uka\n\\ge come\n"), tier="lx") == {"nika": 1, "uka": 1}


def test_count_takes_tiers(write, tmp_path):
    arguments = ["count", str(write(ELAN)), "--tier", "tx@A", "--tier", "tx@B", "-o", str(tmp_path / "shard")]
    assert CliRunner().invoke(main, arguments).exit_code == 0
    plain = morphdb.count(iter(["ni ka", "u ka"]), tmp_path / "plain")
    assert shard_rows(tmp_path / "shard", "counted_pairs") == shard_rows(plain, "counted_pairs")


def test_learn_counts_again_for_another_tier(write, tmp_path):
    file = write(ELAN)
    for tier, words in [("tx@*", ["ka", "ni", "u"]), ("ft", ["go", "i"])]:
        with learn_counts(file, tmp_path / "model.duckdb", tier=tier, force=True) as model:
            assert sorted(model.sql("SELECT word FROM vocabulary")["word"]) == words
