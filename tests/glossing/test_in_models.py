import shutil

import pytest

import morphdb
from fixtures.interlinear import sentences, toolbox

pytestmark = pytest.mark.filterwarnings("ignore:the corpus is small")


def gloss_of(model, *words):
    return model.sql("SELECT morph_gloss(w) FROM unnest(?) WITH ORDINALITY t(w, n) ORDER BY n", [words])[
        :, 0
    ].to_list()


def test_new_sentences_are_glossed_and_the_neighbours_choose(glossed):
    text = sentences(30, seed=1)
    texts = [" ".join(word for word, _, _ in words) for words in text]
    found = glossed.sql(
        "WITH texts AS (SELECT unnest(range(30)), unnest(?)) "
        "SELECT token, morphemes, glosses FROM morph_interlinear('texts') ORDER BY id, position",
        [texts],
    )
    words = [word for words in text for word in words]
    wrong = [word for word, guess in zip(words, found.rows(), strict=True) if word != guess]
    assert wrong in ([], [("ko", "ko", "NEG")])
    assert min(words.count(("ko", "ko", gloss)) for gloss in ("and", "NEG")) > 5


def test_an_unknown_stem_keeps_its_affixes(glossed):
    assert gloss_of(glossed, "Wazuvigdi", "zevularin", "Kutan,", "12", None) == [
        "3PL-?-PST",
        "?-PL-ERG",
        "dog-ERG",
        "12",
        None,
    ]


def test_the_morphemes_have_their_allomorphs(glossed):
    rows = {
        gloss: rest
        for gloss, *rest in glossed.sql("SELECT gloss, morpheme, allomorphs, count FROM morphemes").rows()
    }
    assert rows["ERG"] == ["n", ["n", "in"], 70]
    assert rows["INF"][:2] == ["um", ["um"]]


def test_glosses_shape_cuts_lemmas_and_cells(glossed):
    forms = ["kutalarin", "kutan", "kutalar"]
    assert glossed.lemma(forms).to_list() == glossed.stem(forms).to_list() == ["kuta"] * 3
    assert glossed.segment(forms)[0].to_list() == ["kuta", "lar", "in"]
    assert glossed.sql("SELECT features FROM inflections WHERE form = 'kutalarin'").item() == "PL-ERG"
    assert glossed.sql("SELECT morph_inflect('zevu', 'erg;pl'), morph_inflect('zevu', 'DAT')").row(0) == (
        "zevularin",
        None,
    )


def test_glosses_can_be_undone_and_survive_learning_again(glossed, tmp_path):
    path = shutil.copy(glossed.path, tmp_path / "m.duckdb")
    (more := tmp_path / "more.tsv").write_text("word\tmorphemes\tgloss\nzevun\tzevu-n\tfox-ERG\n")
    morphdb.teach(path, glossed=more)
    with morphdb.learn(["kutan zevu"], path, force=True) as model:
        assert gloss_of(model, "zevularin", "mirolar") == ["fox-PL-ERG", "cat-PL"]
    morphdb.teach(path, undo=True)
    with morphdb.open(path) as model:
        assert gloss_of(model, "zevularin", "mirolar") == ["?-PL-ERG", "cat-PL"]


def test_the_same_file_again_and_an_export_of_the_answers_add_nothing(glossed, tmp_path):
    path, answers = shutil.copy(glossed.path, tmp_path / "m.duckdb"), "FROM morph_answers ORDER BY ALL"
    (again := tmp_path / "again.txt").write_text(toolbox(sentences(70)), "utf-8")
    glossed.export(exported := tmp_path / "answers.tsv", "answers")
    for given in {"answers": exported}, {"glossed": again}:
        morphdb.teach(path, **given)
        with morphdb.open(path) as model:
            assert model.sql(answers).equals(glossed.sql(answers))


def test_a_slim_model_glosses_but_holds_no_sentence(glossed, tmp_path):
    glossed.export(path := tmp_path / "slim.duckdb", "slim")
    with morphdb.open(path) as slim:
        assert gloss_of(slim, "wazuvigdi", "kutan") == ["3PL-?-PST", "dog-ERG"]
        assert slim.sql("SELECT count(sentence) FROM morph_answers").item() == 0


def test_a_model_without_glosses_says_so(small_model, tmp_path):
    assert gloss_of(small_model, "walked") == ["?"]
    with pytest.raises(morphdb.ModelError, match="--glossed"):
        small_model.gloss(tmp_path / "a.txt", tmp_path / "b.txt")
