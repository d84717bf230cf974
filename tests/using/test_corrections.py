"""Corrections and annotations: what the user says about a word goes before what was learnt."""

import shutil

import pytest

import morphdb
from fixtures.planted import PlantedGrammar
from morphdb.learning.graph.plan import Plan, model_contents, nodes
from morphdb.learning.rerun import answer_tables
from morphdb.sqlfiles.parameters import resolve_methods, resolve_parameters

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")


@pytest.fixture
def path(planted_model, tmp_path):
    return shutil.copy(planted_model.path, tmp_path / "copy.duckdb")


def analyses(path, *words):
    with morphdb.open(path) as model:
        return list(zip(model.segment(words).to_list(), model.stem(words), strict=True))


def test_new_cuts_bring_their_stem_until_one_is_given_and_both_are_undone(cli, path, grammar):
    verb = grammar.roots["verb"][3]
    word, morphs = verb + "ed", [verb[:2], verb[2:] + "ed"]
    assert (
        cli("correct", path, word, "--morphs", " ".join(morphs)).stdout
        == f"{word}\t{' '.join(morphs)}\t{word}\n"
    )
    morphdb.correct(path, word.upper(), stem="Go")
    assert analyses(path, word, verb + "ing") == [(morphs, "go"), ([verb, "ing"], verb)]
    with morphdb.open(path) as model:
        row = model.sql("SELECT morphs, stem, root, confidence FROM words WHERE word = ?", [word]).row(0)
    assert row == (morphs, "go", "go", 1)
    assert cli("correct", path, word, "--undo").stdout == f"{word}\t{verb} ed\t{verb}\n"


def test_a_kept_word_and_its_forms_stay_in_running_text(cli, path):
    assert cli("correct", path, "Sazoqing", "--keep").stdout == "Sazoqing\tsazoqing\tsazoqing\n"
    text = "Sazoqing, Sazoqings, sazoqed.\n"
    assert cli("stem", path, "--text", input=text).stdout == "Sazoqing, Sazoqing, sazoq.\n"
    assert (
        cli("stem", path, "--terms", input="Sazoqings\n").stdout == "Sazoqings\tsazoqing sazoq_ sazo_ saz_\n"
    )


def test_a_file_is_applied_and_undone_in_a_slim_model(cli, planted_model, grammar, tmp_path):
    path, file = tmp_path / "slim.duckdb", tmp_path / "corrections.tsv"
    planted_model.export(path, "slim")
    verbs = grammar.roots["verb"][:20]
    file.write_text("".join(f"{verb}\t{verb}_v\n" for verb in verbs) + "Sazoqing\nsazoqing\n")
    words = [*(verb + "ed" for verb in verbs), "sazoqing"]
    before = analyses(path, *words)
    assert cli("correct", path, "--file", file).exit_code == 0
    assert [stem for _, stem in analyses(path, *words)] == [*(verb + "_v" for verb in verbs), "sazoqing"]
    morphdb.correct(path, file=file, undo=True)
    assert analyses(path, *words) == before


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("went\tgo\nc++\nb52\n", r"nothing was changed; line 2: 'c\+\+' is not one word.*; line 3: 'b52'"),
        ("went\tgo\nWent\twend\n", "also corrected otherwise, in lines 1, 2"),
        ("ping\tpong\npong\tpang\npang\tping\n", "in a circle"),
    ],
)
def test_one_bad_line_refuses_the_whole_file(path, tmp_path, lines, message):
    before, file = path.read_bytes(), tmp_path / "corrections.tsv"
    file.write_text(lines)
    with pytest.raises(morphdb.InputError, match=message):
        morphdb.correct(path, file=file)
    assert path.read_bytes() == before and sorted(tmp_path.iterdir()) == [path, file]


def test_every_table_below_the_answers_is_made_again_but_for_the_cuts():
    values = resolve_parameters({}) | {"methods": resolve_methods("all")}
    plan, dependent = Plan(model_contents(values["methods"]), values, {}), {"morph_answers"}
    for node in plan.order:
        if dependent & set(plan.reads[node.name]):
            dependent.add(node.name)
    stale = {name for name in dependent - set(answer_tables()) if nodes()[name].is_stored_table}
    assert {nodes()[name].folder for name in stale - {"morph_answers", "affixes"}} == {"cuts", "ancestry"}
    assert set(answer_tables()) - dependent == set()


def test_an_unseen_word_is_corrected_and_stays_out_of_the_corpus(path):
    morphdb.correct(path, "Geese", morphs=["Gee", "se"], stem="goose")
    assert analyses(path, "GEESE") == [(["gee", "se"], "goose")]
    with morphdb.open(path) as model:
        assert model.sql("FROM words WHERE word = 'geese'").is_empty()


@pytest.mark.parametrize(
    ("correction", "error", "message"),
    [
        ({"morphs": "walk ing"}, morphdb.InputError, "do not spell"),
        ({"morphs": ["walk", "", "ed"]}, morphdb.InputError, "do not spell"),
        ({"morphs": ""}, morphdb.InputError, "do not spell"),
        ({"stem": ""}, morphdb.InputError, "empty"),
        ({"stem": "to walk"}, morphdb.InputError, "must be one word"),
        ({"word": "c++", "keep": True}, morphdb.InputError, r"read as \[c\] \[\+\] \[\+\]"),
        ({"word": "well-known", "stem": "known"}, morphdb.InputError, "not one word"),
        ({"word": "mp3s", "stem": "mp3"}, morphdb.InputError, "no digit"),
        ({"word": "a" * 65, "keep": True}, morphdb.InputError, "over 64 characters"),
        ({"word": "caf\udce9", "keep": True}, morphdb.InputError, "must be text"),
        ({}, morphdb.ParameterError, "give the word's"),
        ({"stem": "walk", "undo": True}, morphdb.ParameterError, "give the word's"),
        ({"stem": "walk", "keep": True}, morphdb.ParameterError, "its own stem"),
        ({"file": "corrections.tsv"}, morphdb.ParameterError, "either"),
        ({"word": None, "file": "corrections.tsv", "stem": "walk"}, morphdb.ParameterError, "its own"),
    ],
)
def test_a_bad_correction_is_refused_and_changes_nothing(path, correction, error, message):
    before = path.read_bytes()
    with pytest.raises(error, match=message):
        morphdb.correct(path, **({"word": "walked"} | correction))
    assert path.read_bytes() == before


def test_relearning_keeps_corrections_and_generalises_annotations(tmp_path):
    """The annotator takes -imka for one suffix, where the text alone gives -im and -ka."""
    grammar = PlantedGrammar(seed=2, stems_per_kind=80)
    words, path, file = list(grammar.segments()), tmp_path / "m.duckdb", tmp_path / "annotations.txt"
    annotated, others = grammar.roots["noun"][:40], [*grammar.roots["noun"][40:50], "sazoq"]
    file.write_text(
        "".join(f"{noun}imka {noun} imka\n" for noun in annotated) + "Odd O dd\nwent we nt\n", "utf-8"
    )
    with morphdb.learn(words, path, wordlist=True) as model:
        assert model.segment(n + "imka" for n in others).to_list() == [[n, "im", "ka"] for n in others]
    morphdb.correct(path, "went", morphs="wen t", stem="go")

    with morphdb.learn(words, path, wordlist=True, annotations=file, force=True) as model:
        assert model.segment(["odd", "went"]).to_list() == [["o", "dd"], ["wen", "t"]]
        assert model.stem(["went", "wentim"]).to_list() == ["go", "go"]
        for nouns in annotated, others:
            assert model.segment(n + "imka" for n in nouns).to_list() == [[n, "imka"] for n in nouns]
