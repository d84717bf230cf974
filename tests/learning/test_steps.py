import duckdb
import pytest

import morphdb
from fixtures.counting import TEXTS, learn_counts, reused_steps, stored_tables, write_text

COUNTS = {"tokens", "counts_token_pairs", "vocabulary"}
SPELLINGS_AND_CLITICS = {
    "morph__syllables",
    "morph__alphabet",
    "spellings_swaps",
    "clitics_found",
    "morph__clitic_side",
}


@pytest.mark.filterwarnings("ignore:skipped")
def test_a_changed_parameter_rebuilds_only_what_depends_on_it(tmp_path):
    lines, path = TEXTS["english"] * 3, tmp_path / "m.duckdb"

    def learn(path, **parameters):
        return learn_counts(lines, path, also=("clusters",), parameters=parameters, force=True)

    learn(path).close()
    with learn(path, clusters=2) as changed, learn(tmp_path / "fresh.duckdb", clusters=2) as fresh:
        assert reused_steps(changed) == COUNTS | SPELLINGS_AND_CLITICS
        assert stored_tables(changed) == stored_tables(fresh)
        assert changed.meta["model_id"] == fresh.meta["model_id"]
    with learn(path, clusters=2, max_word_length=5) as model:
        assert reused_steps(model) == set()


def test_a_damaged_table_of_the_earlier_model_is_learnt_again(tmp_path):
    lines = [f"word{number} follows {number * 7919 % 100_003}" for number in range(40_000)]
    with learn_counts(lines, tmp_path / "m.duckdb") as model:
        expected = stored_tables(model)
        blocks = "SELECT block_id FROM pragma_storage_info('{}') WHERE block_id >= 0"
        own = set(model.sql(blocks.format("tokens"))["block_id"])
        for table in ("morph_meta", "morph__steps"):
            own -= set(model.sql(blocks.format(table))["block_id"])
    with model.path.open("rb+") as file:
        file.seek(3 * 4096 + min(own) * 262_144 + 100)
        file.write(b"damage")
    with learn_counts(lines, model.path, force=True) as model:
        assert "tokens" not in reused_steps(model)
        assert stored_tables(model) == expected


@pytest.mark.slow
def test_threads_timing_and_the_order_of_files_change_no_table(
    planted_model, planted_text, tmp_path, monkeypatch
):
    connect = duckdb.connect
    threads = 1 if connect().execute("SELECT current_setting('threads')").fetchall() != [(1,)] else 3
    monkeypatch.setattr(
        duckdb,
        "connect",
        lambda *path, config=None: connect(*path, config={**(config or {}), "threads": threads}),
    )
    lines = planted_text.read_text("utf-8").splitlines()
    files = [write_text(tmp_path / "b.txt", lines[:5000]), write_text(tmp_path / "a.txt", lines[5000:])]
    # Under a limit the steps go one at a time, and so in another order.
    with morphdb.learn(files, tmp_path / "m.duckdb", methods="all", memory_limit="8GB") as model:
        assert model.meta["model_id"] == planted_model.meta["model_id"]
        ours, theirs = stored_tables(model), stored_tables(planted_model)
        assert [name for name in theirs if ours[name] != theirs[name]] == []
