"""The planted language, spelt with tone numbers, a tone letter, a colon, a glottal stop and a digit."""

import re
import shutil

import duckdb
import pytest

import morphdb
from morphdb.using.lookup.answers import Answers
from morphdb.using.model_file import ModelFile

pytestmark = pytest.mark.filterwarnings("ignore:the corpus is small")

# Words differ by tone alone, and the suffixes -im and -ka become -i¹' and -7a³.
SPELLING = str.maketrans({"a": "a³", "e": "a¹", "i": "i¹", "o": "o:", "u": "u˥", "m": "'", "k": "7"})
EXAMPLES = ["ndi³ku¹chi⁴", "ndi¹ku¹chi⁴", "ma˥ka", "ka:p", "tz'i'", "sḵwx̱wú7mesh"]


def respelt(text):
    return text.lower().translate(SPELLING)


@pytest.fixture(scope="module")
def text(grammar):
    """Short enough to lack many forms."""
    return respelt(grammar.text(4000))


@pytest.fixture(scope="module")
def model(text, tmp_path_factory):
    lines = text.replace("'", "’").splitlines()
    path = tmp_path_factory.mktemp("field") / "field.duckdb"
    with morphdb.learn(lines, path, methods="all", parameters={"word_characters": "¹³⁴˥:’7"}) as learnt:
        yield learnt


@pytest.fixture(scope="module")
def lemmas(grammar):
    return {respelt(word): respelt(lemma) for word, lemma in grammar.lemmas().items()}


@pytest.fixture(scope="module")
def unseen(model, lemmas):
    """Forms that the corpus lacks, of lemmas that it has."""
    seen = set(model.sql("FROM words")["word"])
    return [word for word, lemma in lemmas.items() if word not in seen and lemma in seen]


def by_macro(model, macro, words):
    query = f"SELECT {macro}(w) FROM unnest(?) WITH ORDINALITY AS t(w, place) ORDER BY place"
    return model.sql(query, [words]).to_series().to_list()


def test_the_words_are_those_of_the_text(model, text):
    assert set(model.sql("FROM words")["word"]) == set(text.replace(".", "").split())
    assert model.meta["parameter.word_characters"] == "'7:³¹˥⁴"
    assert by_macro(model, "morph_tokenize", [" ".join(EXAMPLES).upper()]) == [EXAMPLES]


@pytest.mark.parametrize("spelt_with", ["³", "˥", ":", "7", "'$", "^'", "^7", "'7"])
def test_forms_get_the_stem_of_their_lemma(model, lemmas, unseen, spelt_with):
    for words in lemmas, unseen:
        forms = [word for word in words if re.search(spelt_with, word) and word != lemmas[word]]
        stems = by_macro(model, "morph_stem", forms)
        wanted = by_macro(model, "morph_stem", [lemmas[form] for form in forms])
        assert sum(map(str.__eq__, stems, wanted)) > 0.8 * len(forms)


def test_a_cut_may_follow_a_glottal_stop(model, grammar):
    verbs = [respelt(root) for root in grammar.roots["verb"] if root.endswith("m")]
    assert set(model.segment([verb + "i¹ng" for verb in verbs]).list.last()) == {"i¹ng"}


def test_every_method_spells_the_whole_word(model, unseen):
    words = [*EXAMPLES, *unseen[:20]]
    for method in model.methods:
        assert model.segment(words, method).list.join("").to_list() == words


def test_the_stemmer_agrees_with_the_macro_without_a_query(model, lemmas):
    words = [*EXAMPLES, "1977", "10:30", ":", *lemmas]
    words += [typed for word in words[::9] for typed in (word.upper(), f"{word}’", f"a-{word}.", word[:-1])]
    assert list(map(Answers(ModelFile(model.path)).stem, words)) == by_macro(model, "morph_stem", words)


def test_running_text_is_read_alike_in_python_and_in_sql(model, unseen):
    words = [next(word for word in unseen if re.search(sign, word)) for sign in ("^'", "'$", ":", "³$", "7")]
    stems = model.stem(words).to_list()
    assert not set(stems) & set(words)
    frame = "{} ({}) : {}, 10:30 “{}” ’ {}⁹ mailto:ka:ps@example.org"
    text = frame.format(*words).replace("'", "’")
    assert model.text_stemmer()(text).item().replace("’", "'") == frame.format(*stems).replace("’", "'")
    marked = model.text_segmenter()(text).item()
    assert marked.replace("@@", "") == text and marked.count("@@") >= len(words)
    indexed = "{} {} {} 10 30 {} {} mailto:ka:ps@example.org".format(*stems)
    assert by_macro(model, "morph_stem_text", [text]) == [indexed]
    with pytest.raises(morphdb.ParameterError, match="choose another"):
        model.text_segmenter(marker="::")


def test_an_attached_model_and_a_slim_one_answer_alike(model, unseen, tmp_path):
    words = [*EXAMPLES, *unseen[:20]]
    stems = model.stem(words).to_list()
    model.export(tmp_path / "slim.duckdb", "slim")
    with morphdb.open(tmp_path / "slim.duckdb") as slim, duckdb.connect() as connection:
        assert by_macro(slim, "morph_stem", words) == slim.stemmer().stemWords(words) == stems
        model.attach(connection, "field")
        query = "SELECT w, field.morph_stem(w) FROM unnest(field.morph_tokenize(?)) AS t(w)"
        found = connection.execute(query, [" ".join(words)]).fetchall()
        assert dict(found) == dict(zip(words, stems, strict=True))


def test_a_correction_tells_words_apart_by_their_tones(model, tmp_path):
    path = shutil.copy(model.path, tmp_path)
    corrections = {"ndi³ku¹chi⁴": "ku¹chi⁴", "Tz’i’": "tz'i:'", "Sḵwx̱wú7mesh": "7mesh"}
    for word, stem in corrections.items():
        morphdb.correct(path, word, stem=stem)
    morphdb.correct(path, "ka:p", morphs="ka: p")
    with morphdb.open(path) as corrected:
        assert by_macro(corrected, "morph_stem", list(corrections)) == list(corrections.values())
        assert corrected.stem("ndi¹ku¹chi⁴").equals(model.stem("ndi¹ku¹chi⁴"))
        assert corrected.segment("ka:p").to_list() == [["ka:", "p"]]


def test_an_export_for_an_engine_warns(model, tmp_path):
    with pytest.warns(morphdb.MorphdbWarning, match="may split words"):
        model.export(tmp_path / "stems.txt", "solr")
