import warnings

import pytest

from fixtures.counting import learn_counts
from morphdb import MorphdbWarning, ParameterError
from morphdb.sqlfiles import parameters
from morphdb.sqlfiles.folders import folders, method_names
from morphdb.sqlfiles.parameters import dropped_settings, resolve_methods, resolve_parameters, specifications


def test_every_default_passes_its_own_checks():
    defaults = resolve_parameters({})
    assert resolve_parameters({name: str(value) for name, value in defaults.items()}) == defaults


def test_a_parameter_belongs_to_one_folder_and_has_help():
    assert sum(len(folder.parameters) for folder in folders().values()) == len(specifications())
    assert [name for name, spec in specifications().items() if not spec.get("help")] == []


@pytest.mark.parametrize(
    ("name", "given", "value"),
    [("clusters", "50", 50), ("sample_megabytes", 3, 3.0), ("casing", "turkic", "turkic")],
)
def test_a_value_takes_the_type_of_its_default(name, given, value):
    resolved = resolve_parameters({name: given})[name]
    assert (resolved, type(resolved)) == (value, type(value))


def test_a_switch_reads_words(monkeypatch):
    monkeypatch.setattr(parameters, "specifications", lambda: {"switch": {"default": True}})
    assert [resolve_parameters({"switch": word})["switch"] for word in ("No", "on", False)] == [
        False,
        True,
        False,
    ]
    with pytest.raises(ParameterError, match="true or false"):
        resolve_parameters({"switch": "maybe"})


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"clustres": 5}, "nearest is 'clusters'"),
        ({"clusters": "many"}, "a whole number"),
        ({"clusters": 2.5}, "a whole number"),
        ({"clusters": None}, "a whole number"),
        ({"clusters": 0}, "between 1 and"),
        ({"seed": -1}, "between 0 and"),
        ({"sample_megabytes": "nan"}, "between"),
        ({"sample_megabytes": "inf"}, "between"),
        ({"casing": "turkish"}, "one of auto, default, turkic"),
        ({5: 5}, "unknown parameter"),
    ],
)
def test_a_bad_parameter_is_named(given, message):
    with pytest.raises(ParameterError, match=message):
        resolve_parameters(given)


def test_methods_are_added_to_the_default_ones():
    assert resolve_methods("all") == method_names()
    assert resolve_methods(["stembags", "stembags"]) == sorted([*resolve_methods(()), "stembags"])
    with pytest.raises(ParameterError, match="nearest is 'stembags'"):
        resolve_methods("stembag")


@pytest.mark.parametrize("option", [("--set", "clustres=5"), ("--method", "none"), ("--memory-limit", "2")])
def test_a_wrong_call_is_refused_before_the_input_is_looked_at(cli, tmp_path, option):
    assert cli("learn", tmp_path / "missing.txt", "-o", tmp_path / "m.duckdb", *option).exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_relearning_names_the_settings_that_it_drops(tmp_path):
    text, path = ["walk walked talk talked"], tmp_path / "m.duckdb"
    settings = {"max_word_length": 30, "sample_sentences": 5, "casing": "turkic", "compounds": False}
    learn_counts(text, path, parameters=settings, seed=3).close()
    with pytest.warns(MorphdbWarning) as caught:
        learn_counts(text, path, parameters={"max_word_length": 64}, force=True).close()
    flags = "--set casing=turkic --set compounds=false --set sample_sentences=5 --set seed=3"
    assert [str(warning.message).partition(": ")[2] for warning in caught] == [flags]
    with warnings.catch_warnings(action="error"):
        learn_counts(text, path, force=True).close()


def test_methods_weights_and_clusters_are_named_too():
    meta = {"methods": "chains,lsv", "weights": "the user's", "corpus.casing": "auto"}
    meta |= {"parameter.clusterer": "given", "parameter.paradigm_clusterer": "given"}
    given = {"methods": ["chains"], "weights": False}
    assert dropped_settings(meta, given) == "--method lsv --weights FILE --clusters FILE"
