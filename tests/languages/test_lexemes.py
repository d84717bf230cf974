"""Groups of forms, learnt with the shipped weights from planted grammars."""

import re
import shutil

import polars as pl
import pytest

import morphdb
from fixtures.planted import PlantedGrammar

pytestmark = pytest.mark.filterwarnings("ignore:.*small:morphdb.MorphdbWarning")


@pytest.fixture(scope="module")
def plain_lemmas(grammar):
    """The forms of the underived words. Derived ones that are used just as their bases are pass for forms."""
    roots = {root for roots in grammar.roots.values() for root in roots}
    return {word: lemma for word, lemma in grammar.lemmas().items() if lemma in roots}


@pytest.fixture
def relearn(planted_model, planted_text, tmp_path):
    """Learns over a copy of the planted model, which keeps the steps before the groups."""
    path = shutil.copy(planted_model.path, tmp_path)
    return lambda **options: morphdb.learn(planted_text, path, force=True, **options)


def share_met(model, lemmas):
    """The share of the words that have the stem of their lemma. Few lemmas may share a stem."""
    stems = model.stem(lemmas.values())
    assert stems.n_unique() > 0.95 * len(set(lemmas.values()))
    return (model.stem(lemmas) == stems).mean()


def test_lexemes_hold_every_word_once_under_a_lemma_that_is_one_of_them(planted_model):
    lexemes = planted_model.sql("FROM lexemes")
    words = planted_model.sql("SELECT stem, lemma, word, count FROM words")
    assert lexemes.columns == ["stem", "lemma", "forms", "count"]
    forms = lexemes.explode("forms").join(words, left_on="forms", right_on="word")
    assert len(forms) == len(words) and forms["stem"].equals(forms["stem_right"])
    # Where the model is unsure, a word is its own lemma.
    assert forms.select(pl.concat_list("lemma", "forms").list.contains(pl.col("lemma_right")).all()).item()
    assert lexemes["count"].sum() == words["count"].sum()
    assert lexemes.select(pl.col("forms").list.contains(pl.col("lemma")).all()).item()


def test_an_unseen_form_joins_its_known_relatives(planted_model, plain_lemmas):
    seen = set(planted_model.sql("SELECT word FROM words")["word"])
    relatives = {lemma: word for word, lemma in plain_lemmas.items() if word in seen}
    unseen = {
        word: relatives[lemma]
        for word, lemma in plain_lemmas.items()
        if word not in seen and lemma in relatives
    }
    assert len(unseen) > 20 and share_met(planted_model, unseen) > 0.9


@pytest.mark.parametrize("job", ["stem", "lemma"])
def test_the_stem_and_the_lemma_are_the_base_form(planted_model, plain_lemmas, job):
    assert (getattr(planted_model, job)(plain_lemmas) == pl.Series(plain_lemmas.values())).mean() > 0.9


def test_the_forms_of_derived_words_meet(planted_model, grammar, plain_lemmas):
    derived = {word: lemma for word, lemma in grammar.lemmas().items() if word not in plain_lemmas}
    assert (planted_model.stem(derived) == planted_model.stem(derived.values())).mean() > 0.9


def test_a_derived_word_with_a_paradigm_and_a_use_of_its_own_keeps_its_own_stem(tmp_path):
    """zu- changes no word class, and passes for an inflection, as the negation of Czech verbs is."""
    grammar = PlantedGrammar(seed=1, lexical=True)
    verbs = [stem[0] for stem in grammar.stems["noun"] if stem[-1] == "or"]
    forms = {word: lemma for word, lemma in grammar.lemmas().items() if lemma.removesuffix("or") in verbs}
    with morphdb.learn(grammar.text().splitlines(), tmp_path / "model.duckdb") as model:
        assert (model.stem([verb + "or" for verb in verbs]) != model.stem(verbs)).mean() > 0.9
        assert share_met(model, forms) > 0.9


def test_a_very_rare_form_is_no_lemma(plain_lemmas, grammar, tmp_path):
    counts = dict.fromkeys(plain_lemmas, 1000) | {(rare := grammar.roots["adjective"][0]): 1}
    with morphdb.learn(counts.items(), tmp_path / "model.duckdb", wordlist=True) as model:
        assert model.lemma(rare + "ly")[0] == rare + "ly"


RESPELLINGS = {
    "prefixes": lambda root, affixes: (root + affixes)[::-1],
    "both ends": lambda root, affixes: f"ge{root}ed" if affixes == "ing" else root + affixes,
    "umlaut": lambda root, affixes: (root.replace("a", "ä") if "im" in affixes else root) + affixes,
    "infix": lambda root, affixes: root[0] + "um" + root[1:] if affixes == "ed" else root + affixes,
    "doubling": lambda root, affixes: root[:2] + root if affixes == "ing" else root + affixes,
}


@pytest.mark.parametrize("respell", RESPELLINGS.values(), ids=RESPELLINGS)
@pytest.mark.slow
def test_forms_meet_wherever_they_change(grammar, plain_lemmas, tmp_path, respell):
    spelt = {word: respell(lemma, word.removeprefix(lemma)) for word, lemma in plain_lemmas.items()}
    text = re.sub(r"\w+", lambda word: spelt.get(word[0], word[0]), grammar.text(6000).lower())
    seen = set(re.findall(r"\w+", text))
    changed = {spelt[w]: spelt[lemma] for w, lemma in plain_lemmas.items() if spelt[w] in seen - {w}}
    with morphdb.learn(text.splitlines(), tmp_path / "model.duckdb") as model:
        assert share_met(model, changed) > 0.85


def test_a_word_list_without_counts_is_enough(plain_lemmas, tmp_path):
    with morphdb.learn(list(plain_lemmas), tmp_path / "model.duckdb", wordlist=True) as model:
        assert share_met(model, plain_lemmas) > 0.9


def test_stem_strength_goes_from_no_stemming_to_much(relearn, planted_model):
    groups = {0.55: planted_model.sql("SELECT count(*) FROM lexemes").item()}
    for strength in 0, 0.95:
        with relearn(parameters={"stem_strength": strength}) as model:
            groups[strength] = model.sql("SELECT count(*) FROM lexemes").item()
    assert int(planted_model.meta["types"]) == groups[0] > groups[0.55] > groups[0.95]


def test_words_past_lexeme_words_are_stemmed_as_unseen_ones(relearn, plain_lemmas):
    with relearn(parameters={"lexeme_words": 1500}) as model:
        assert model.sql("SELECT count(*) FROM morph__rare_stems").item() > 500
        assert share_met(model, plain_lemmas) > 0.9


def test_given_lemmas_are_kept_and_carried_to_other_words(relearn, planted_model, grammar, tmp_path):
    """The file says that a word in -ly is no form of its adjective, and that -ing makes the lemma."""
    verbs, adjectives = grammar.roots["verb"][50:], grammar.roots["adjective"]
    given = {root + ending: root + ending for root in adjectives[::2] for ending in ("", "ly")}
    given |= {root + ending: root + "ing" for root in verbs[::2] for ending in ("", "ed", "s")}
    given |= {"Went": "go", "well-known": "famous"}
    (path := tmp_path / "lemmas.tsv").write_text("".join(f"{w}\t{lemma}\n" for w, lemma in given.items()))
    adverbs, pasts = {root + "ly": root for root in adjectives[1::2]}, [root + "ed" for root in verbs[1::2]]
    with relearn(lemmas=path) as model:
        assert model.lemma(given).to_list() == list(given.values())
        assert model.stem("went")[0] == model.stem("go")[0]
        assert share_met(model, adverbs) < 0.2 < 0.9 < share_met(planted_model, adverbs)
        assert model.lemma(pasts).str.ends_with("ing").mean() > 0.8
        assert "given by the user" in model.explain("went")["stem_evidence"][0]


def test_explain_prints_why_a_word_is_in_its_group(cli, planted_model, grammar):
    root = grammar.roots["adjective"][0]
    shown = cli("explain", planted_model.path, root + "ly").stdout
    assert f"stem {root}, lemma {root}" in shown
    assert f"grouped with {root}: the rule -ly/∅ relates" in shown


def test_a_file_that_holds_no_weights_is_refused(tmp_path):
    pl.DataFrame({"weight": [1.0]}).write_parquet(tmp_path / "other.parquet")
    for name, cause in ("other.parquet", "holds no weights"), ("missing", "cannot read the weights"):
        with pytest.raises(morphdb.InputError, match=cause):
            morphdb.learn(["some text"], tmp_path / "model.duckdb", weights=tmp_path / name)
