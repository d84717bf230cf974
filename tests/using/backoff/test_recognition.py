import polars as pl
import pytest

import morphdb


@pytest.mark.parametrize("method", [None, "stembags", "automaton"])
def test_the_planted_lemmas_are_found_from_a_lexicon_of_them(planted_model, grammar, method):
    lemmas = dict(list(grammar.lemmas().items())[::5])
    found = planted_model.backoff(lemmas, set(grammar.lemmas().values()), method)
    assert found["word"].to_list() == list(lemmas)
    assert (found["root"] == pl.Series(lemmas.values())).sum() > 0.9 * len(lemmas)


@pytest.mark.parametrize("method", [None, "stembags"])
def test_order_repeats_case_and_sources(planted_model, grammar, method):
    verb = grammar.roots["verb"][0]
    words = [f"{verb}ing", None, "qqq", verb, "", verb.upper(), f"{verb}ing", "q" * 200, "a b\nc"]
    found = planted_model.backoff(words, {verb: "ROOT"}.get, method)
    assert found.columns == ["word", "root", "source"]
    assert found["word"].to_list() == words
    assert found["source"].to_list() == ["stem", None, None, "analyser", None, "analyser", "stem", None, None]
    assert found["root"].to_list() == [source and "ROOT" for source in found["source"]]


def test_a_capital_is_put_back(planted_model, grammar):
    name = grammar.roots["noun"][0].capitalize()
    assert planted_model.backoff(f"{name}im", name.__eq__, "stembags").rows() == [(f"{name}im", name, "stem")]


def test_known_words_are_asked_once_and_no_words_give_no_rows(planted_model):
    asked = []
    planted_model.backoff(["a", "b", "a"], lambda word: asked.append(word) or True, "stembags")
    assert asked == ["a", "b"]
    empty = planted_model.backoff([], {"a"}, "stembags")
    assert (len(empty), empty.schema) == (0, dict.fromkeys(["word", "root", "source"], pl.String))


@pytest.mark.parametrize(
    ("answer", "root"), [(True, "q"), ("x", "x"), (["x", "y"], "x"), ([], None), ("", None)]
)
def test_what_a_function_may_return(planted_model, answer, root):
    assert planted_model.backoff("q", lambda _: answer, "stembags")["root"].item() == root


def test_wrong_calls(planted_model):
    with pytest.raises(morphdb.InputError, match="must return a root, a bool or None, not float"):
        planted_model.backoff("q", lambda _: 0.5, "stembags")
    with pytest.raises(morphdb.ParameterError, match="must be a function, a lexicon or a command, not int"):
        planted_model.backoff("q", 7, "stembags")
    with pytest.raises(morphdb.ParameterError, match="the nearest is 'stembags'"):
        planted_model.backoff("q", {"q"}, "stembag")
