import polars as pl
import pytest

import morphdb


@pytest.fixture(scope="module")
def words(grammar):
    return [word for word, morphs in grammar.segments().items() if len(morphs) > 1][:20]


@pytest.mark.parametrize("method", [None, "automaton"])
def test_a_chain_ends_in_its_word(planted_model, words, method):
    chains = planted_model.chain(words, method)
    assert chains.list.last().to_list() == words
    assert chains.list.len().max() > 1
    assert pl.DataFrame({"w": words}).select(planted_model.chain(pl.col("w"), method))["chain"].equals(chains)


def test_a_method_without_chains_is_refused(planted_model):
    with pytest.raises(morphdb.ModelError, match="give chains, not lsv"):
        planted_model.chain("a", "lsv")
    with pytest.raises(morphdb.ParameterError, match="the nearest is 'automaton'"):
        planted_model.chain("a", "automatom")


@pytest.mark.parametrize("method", [None, "lsv"])
def test_a_gold_file_of_labels_is_read_in_the_given_encoding(planted_model, tmp_path, method):
    text = "šaš\tšaš_N\nšašy\tšaš_N +PL\n"
    (tmp_path / "plain.tsv").write_text(text, "utf-8")
    (tmp_path / "old.tsv").write_text(text, "iso8859-2")
    scores = planted_model.evaluate(tmp_path / "old.tsv", method=method, kind="labels", encoding="iso8859-2")
    assert scores == morphdb.evaluate(planted_model, tmp_path / "plain.tsv", method=method, kind="labels")
