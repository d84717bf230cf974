"""The answers that Python gives from memory are those of the macros."""

import copy
import pickle
import random
import shutil

import bm25s
import pandas as pd
import polars as pl
import pytest
from sklearn.feature_extraction.text import CountVectorizer

import morphdb
from morphdb.learning.graph.kernel import load_constants
from morphdb.using.lookup import spelling
from morphdb.using.lookup.answers import Answers
from morphdb.using.model_file import ModelFile

pytestmark = pytest.mark.filterwarnings("ignore::morphdb.MorphdbWarning")

SIGNS = "'’-., 1IİΣσéëßœ²ﬁ`\xad\u0301\u200c"
ODD = ["", " ", "'", "a\0b", "12", "ΟΔΟΣ", "పుస్తకంలో", "ab" * 40]


def by_macro(model, macro, words):
    query = f"SELECT {macro}(w) FROM unnest(?::VARCHAR[]) WITH ORDINALITY AS t(w, place) ORDER BY place"
    return model.sql(query, [words]).to_series().to_list()


def seen_and_unseen(model):
    """Corpus words, and the same with capitals, without accents, with other endings and with stray signs."""
    chance = random.Random(0)
    seen = model.sql("SELECT word FROM words ORDER BY md5(word) LIMIT 200")["word"].to_list()
    words = [*ODD, *seen]
    for word in seen:
        other, place = chance.choice(seen), chance.randrange(len(word) + 1)
        words += [word.upper(), spelling.bare(word), word[:-1], word + other[-3:], other[:2] + word]
        words += [
            word[:place] + other[-3:],
            word[:place] + chance.choice(SIGNS) + word[place:],
            f"{other}-{word}",
        ]
    return words


@pytest.fixture(scope="module")
def accented(grammar, tmp_path_factory):
    """The planted words with accents, Turkish casing and clitics, some of them corrected."""
    words = [word.replace("e", "é").replace("i", "ı") for word in grammar.lemmas()]
    words += [root + clitic for root in grammar.roots["noun"] for clitic in ("", "'de", "'nin")]
    path = tmp_path_factory.mktemp("accented") / "model.duckdb"
    morphdb.learn(words, path, wordlist=True, parameters={"casing": "turkic", "lexeme_words": 2000}).close()
    corrections = path.with_suffix(".tsv")
    corrections.write_text("".join(f"{word}\tother\n" for word in sorted(set(words))[::40]), "utf-8")
    morphdb.correct(path, file=corrections, trust=True)
    with morphdb.open(path) as model:
        yield model


@pytest.fixture(params=["planted_model", "accented"])
def model(request):
    return request.getfixturevalue(request.param)


def test_the_stemmer_agrees_with_the_macro_on_seen_and_unseen_words(model):
    words = seen_and_unseen(model)
    expected = by_macro(model, "morph_stem", words)
    assert model.stemmer().stemWords(words) == expected
    assert list(map(model.stemmer(), words[:60])) == expected[:60]


@pytest.mark.parametrize("answers", [0, 60])
def test_lemmas_from_memory_are_those_of_the_macro(model, answers, tmp_path):
    path = shutil.copy(model.path, tmp_path / "model.duckdb")
    if answers:
        taught = model.sql("SELECT word, lemma FROM words ORDER BY md5(word) DESC LIMIT ?", [answers])
        morphdb.teach(path, taught, trust=True)
    words = [".", "l'été", *seen_and_unseen(model)]
    with morphdb.open(path) as model:
        expected = dict(zip(words, by_macro(model, "morph_lemma", words), strict=True))
    from_memory = Answers(ModelFile(path)).lemma
    found = {word: lemma for word in words if (lemma := from_memory(word)) is not None}
    assert "." in found and len(found) > 0.8 * len(expected)
    assert found == {word: expected[word] for word in found}


def test_the_analyzer_gives_the_stems_of_the_tokens_and_pickles(model):
    texts = [" ".join(seen_and_unseen(model)), "पुस्तकें పుస్తకంలో, C++ 1,000.5 北京 👍🏽 don’t", ""]
    tokens = model.tokens(pl.DataFrame({"text": texts}))
    analyzer = pickle.loads(pickle.dumps(model.analyzer()))
    assert list(map(analyzer, texts)) == [tokens.filter(id=id)["stem"].to_list() for id in range(3)]


def test_the_stemmer_takes_its_constants_from_the_model(grammar, planted_model, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setitem(load_constants("lexemes.constants"), "STEM_LONGEST_ABBREVIATION", 8)
        model = morphdb.learn(list(grammar.lemmas()), tmp_path / "model.duckdb", wordlist=True)
    with model:
        assert planted_model.stemmer()("sazoqing") != "sazoqing" == model.stemmer()("sazoqing")
        words = seen_and_unseen(model)
        assert model.stemmer().stemWords(words) == by_macro(model, "morph_stem", words)


def test_most_unseen_words_need_no_query(accented):
    words = seen_and_unseen(accented)
    stems = list(map(Answers(ModelFile(accented.path)).stem, words))
    assert 0 < stems.count(None) < len(words) / 5


@pytest.mark.parametrize("job", ["stem", "lemma", "segment", "root", "chain"])
@pytest.mark.parametrize("model", ["planted_model", "accented"], indirect=True)
def test_a_few_known_words_get_the_answers_of_the_macro_without_a_query(model, job, monkeypatch):
    known = model.sql("SELECT word FROM words ORDER BY stem <> 'other', md5(word) LIMIT 300")[
        "word"
    ].to_list()
    words = [None, known[0].upper(), *known]
    expected = by_macro(model, f"morph_{job}", words)
    if job == "stem":
        # A rare form of a corrected word is left to the macro.
        assert model.stem(words).to_list() == expected
        words, expected = words[:3], expected[:3]
    monkeypatch.setattr(ModelFile, "call", lambda *_: pytest.fail("the macro was asked"))
    assert getattr(model, job)(words).to_list() == expected


def test_python_spells_every_character_as_the_macros_do(planted_model):
    characters = [chr(code) for code in [*range(0x3100), *range(0xFB00, 0x10000)]]
    typed = [word for letter in characters for word in (f"A{letter}b", f"אב{letter}ג", f"{letter}ΟΣ{letter}")]
    words = {word: found for word in typed if (found := spelling.normalised(word, is_turkic=False))}
    query = """SELECT morph_normalise(w) AS word, morph__bare(word), morph__is_word(word), morph__pieces(word)
        FROM (SELECT unnest(?) AS w)"""
    assert len(words) > len(typed) / 2
    assert planted_model.sql(query, [list(words)]).rows() == [
        (word, spelling.bare(word), spelling.is_word(word), spelling.pieces(word)) for word in words.values()
    ]


def test_it_is_the_stemmer_of_bm25s(planted_model):
    options = {"stemmer": planted_model.stemmer(), "stopwords": None, "show_progress": False}
    index = bm25s.BM25()
    index.index(bm25s.tokenize(["sazoqing on", "Haladed on"], **options), show_progress=False)
    found, scores = index.retrieve(bm25s.tokenize("halading", **options), k=1, show_progress=False)
    assert found.item() == 1 and scores.item() > 0


def test_it_is_the_stemmer_of_a_count_vectorizer_that_is_pickled(planted_model):
    vectorizer = CountVectorizer(analyzer=planted_model.stemmer().stemWords).fit([["Haladed", "sazoqing"]])
    again = pickle.loads(pickle.dumps(vectorizer))
    assert again.get_feature_names_out().tolist() == ["halad", "sazoq"]
    assert again.transform([["halading", "halad"]]).toarray().tolist() == [[2, 0]]


@pytest.mark.parametrize("dtype", [object, "str", "string"])
def test_it_maps_a_pandas_column_with_missing_words(planted_model, dtype):
    stems = pd.Series(["Haladed", None], dtype=dtype).map(planted_model.stemmer())
    assert stems[0] == "halad" and pd.isna(stems[1])


def test_it_takes_bytes_as_pystemmer_does_and_nothing_else_but_text(planted_model):
    stemmer = planted_model.stemmer()
    assert stemmer.stemWords(iter([b"haladed", None, "haladed"])) == [b"halad", None, "halad"]
    for wrong, cause in (3, "not int"), (b"\xff", "not UTF-8"), ("\ud800", "must be text"):
        with pytest.raises(morphdb.InputError, match=cause):
            stemmer.stemWord(wrong)


def test_it_outlives_its_model_and_pickles_no_word(planted_model):
    with morphdb.open(planted_model.path) as model:
        stemmer = model.stemmer()
        assert model.stem("haladed").equals(pl.Series("stem", ["halad"]), check_names=True)
    with pytest.raises(morphdb.ModelError, match="has been closed"):
        model.stem("haladed")
    assert stemmer("secrets") and copy.deepcopy(stemmer)("haladed") == "halad"
    assert b"secret" not in pickle.dumps(stemmer)


def test_it_refuses_a_file_that_was_replaced_before_its_first_word(planted_model, small_model, tmp_path):
    with morphdb.open(shutil.copy(planted_model.path, tmp_path / "model.duckdb")) as model:
        stemmer = model.stemmer()
    shutil.copy(small_model.path, model.path)
    with pytest.raises(morphdb.ModelError, match="has been taught or replaced"):
        stemmer("haladed")
