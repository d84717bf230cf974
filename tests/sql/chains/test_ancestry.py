import pytest

from fixtures.toy_chains import toy_tables


@pytest.mark.parametrize(("drops", "root"), [(40.0, "donate"), (2.0, "donat")])
def test_ancestry_spells_a_bound_root_as_a_word_if_its_last_letter_often_drops(build, drops, root):
    tables = toy_tables()
    tables["morph__spelling_changes"][1:] = [("ing", "e", "", False, 0.9, drops)]
    chains = dict(
        build("chains_ancestry", **tables).sql("SELECT form, chain FROM chains_ancestry").fetchall()
    )
    assert chains["donation"] == [root, "donation"]
    assert chains["walkers"] == ["walk", "walker", "walkers"]
    assert chains["unkind"] == ["kind", "unkind"]
    assert chains["walk"] == ["walk"]
