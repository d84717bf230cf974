"""Answers spread to other words, reach every way of asking, and can be taken back."""

import shutil

import duckdb
import polars as pl
import pytest

import morphdb

pytestmark = pytest.mark.filterwarnings("ignore:.*small:morphdb.MorphdbWarning")

ENDINGS = ("", "ed", "ing", "s")
ANSWERED = ["word", "lemma", "stem", "morphs", "source"]


@pytest.fixture(scope="module")
def untaught(planted_text, tmp_path_factory):
    with morphdb.learn(planted_text, tmp_path_factory.mktemp("teach") / "untaught.duckdb") as model:
        yield model


@pytest.fixture
def path(untaught, tmp_path):
    return shutil.copy(untaught.path, tmp_path / "model.duckdb")


@pytest.fixture(scope="module")
def convention(grammar):
    """A verb is listed under its root with -are, which no text has, and -ly is a derivation."""
    lemmas = {word: lemma for word, lemma in grammar.lemmas().items() if lemma in grammar.roots["noun"]}
    lemmas |= {root + ending: root + "are" for root in grammar.roots["verb"] for ending in ENDINGS}
    return lemmas | {root + end: root + end for root in grammar.roots["adjective"] for end in ("", "ly")}


@pytest.fixture(scope="module")
def taught(untaught, convention):
    path = shutil.copy(untaught.path, untaught.path.with_name("taught.duckdb"))
    for _ in range(3):
        with morphdb.open(path) as model:
            asked = model.questions(40, among=convention)["word"]
        morphdb.teach(path, {word: convention[word] for word in asked})
    morphdb.teach(path, {"Went": "go"})
    with morphdb.open(path) as model:
        yield model


def share_right(model, lemmas):
    return (model.lemma(lemmas) == pl.Series(lemmas.values())).mean()


def tables(model):
    names = "words", "lexemes", "morph__stems", "morph__rewrites", "morph__accented_stems"
    return {name: model.sql(f"FROM {name} ORDER BY ALL").rows() for name in names}


def stored(path):
    with morphdb.open(path) as model:
        return set(
            model.sql("SELECT * REPLACE (morphs::VARCHAR AS morphs) FROM morph_answers")[ANSWERED].rows()
        )


def test_a_few_answers_teach_a_convention_that_the_corpus_lacks(untaught, taught, convention):
    answers = dict(taught.sql("SELECT word, lemma FROM morph_answers").rows())
    unasked = {word: lemma for word, lemma in convention.items() if word not in answers}
    assert len(answers) == 121 and share_right(taught, answers) == 1
    assert share_right(untaught, unasked) < 0.6 and share_right(taught, unasked) > 0.85
    assert taught.settled() > untaught.settled()


def test_answers_split_groups_and_merge_them(untaught, path, grammar):
    adjective, (verb, other) = grammar.roots["adjective"][0], grammar.roots["verb"][:2]
    words = [adjective, adjective + "ly", verb + "ed", other + "ed"]
    morphdb.teach(
        path, {adjective: adjective, adjective + "ly": adjective + "ly", other: verb, other + "s": verb}
    )
    with morphdb.open(path) as model:
        assert untaught.stem(words).to_list() == [adjective, adjective, verb, other]
        assert model.stem(words).to_list() == [adjective, adjective + "ly", verb, verb]
        assert model.root(other + "ed")[0] == verb


def test_unseen_words_follow_in_plain_sql_in_the_stemmer_and_in_a_slim_model(taught, tmp_path):
    words, lemmas = ["sazoqed", "sazoqing", "Went"], ["sazoqare", "sazoqare", "go"]
    taught.export(tmp_path / "slim.duckdb", "slim")
    for file in taught.path, tmp_path / "slim.duckdb":
        with duckdb.connect(file, read_only=True) as connection:
            found = connection.execute("SELECT morph_lemma(w), morph_stem(w) FROM unnest(?) AS t(w)", [words])
            assert sorted(found.fetchall()) == sorted(zip(lemmas, lemmas, strict=True))
    assert taught.stemmer().stemWords(words) == lemmas


def test_the_tables_agree_with_the_macros_and_every_stem_is_its_own(taught):
    differing = (
        "FROM words WHERE (stem, lemma, stem) <> (morph_stem(word), morph_lemma(word), morph_stem(stem))"
    )
    assert taught.sql(differing).is_empty()
    assert taught.sql("SELECT word FROM morph__stems GROUP BY word HAVING count(*) > 1").is_empty()


def test_an_export_has_the_answers(taught, tmp_path):
    taught.export(tmp_path / "stems.txt", "solr")
    assert "went\tgo" in (tmp_path / "stems.txt").read_text().splitlines()


def test_explain_names_the_answers_behind_a_lemma(taught, grammar):
    answers = dict(taught.sql("SELECT word, lemma FROM morph_answers").rows())
    word, lemma = next((word, lemma) for word, lemma in answers.items() if word.endswith("ing"))
    sibling = next(form for ending in ENDINGS if (form := word[:-3] + ending) not in answers)

    def reason(word):
        return taught.explain(word)["stem_evidence"][0]

    assert reason(word) == f"the lemma {lemma} was given by the user"
    assert f"{word} → {lemma}" in reason(sibling)
    assert reason("sazoqing").startswith("its lemma follows from answers such as") and "ing → " in reason(
        "sazoqing"
    )


def test_withdrawn_answers_leave_no_trace(untaught, taught, tmp_path):
    path = shutil.copy(taught.path, tmp_path)
    morphdb.teach(path, dict.fromkeys(taught.sql("SELECT upper(word) FROM morph_answers").to_series()))
    with morphdb.open(path) as model:
        assert tables(model) == tables(untaught) != tables(taught)


def test_one_answer_changes_few_other_stems(untaught, path):
    morphdb.teach(path, {"went": "go"})
    with morphdb.open(path) as model:
        before, after = (found.sql("SELECT word, stem FROM words") for found in (untaught, model))
    assert len(after.join(before, on=["word", "stem"], how="anti")) < 0.005 * len(before)


def test_a_slip_spoils_no_class_and_can_be_changed(taught, grammar, convention, tmp_path):
    path, (verb, *verbs) = shutil.copy(taught.path, tmp_path), grammar.roots["verb"][60:]
    pasts = {root + "ed": root + "are" for root in verbs}
    morphdb.teach(path, {verb + "ed": verb + "ate"})
    with morphdb.open(path) as model:
        assert model.lemma(verb + "ed")[0] == verb + "ate"
        assert not model.lemma(pasts).str.ends_with("ate").any()
    morphdb.teach(path, {verb.upper() + "ED": verb + "are"})
    with morphdb.open(path) as model:
        assert model.lemma(verb + "ed")[0] == verb + "are"


def test_a_word_whose_lemma_is_a_form_of_another_gets_a_stem_of_its_own(path):
    morphdb.teach(path, {"saw": "see", "saws": "saw"})
    with morphdb.open(path) as model:
        assert model.lemma(["saw", "saws"]).to_list() == ["see", "saw"]
        assert model.stem(["saw", "saws"]).to_list() == ["see", "saws"]


def test_the_corpus_chooses_among_a_dictionarys_lemmas_and_a_treebank_by_its_counts(path, grammar):
    (verb, rare), other = grammar.roots["verb"][:2], grammar.roots["verb"][-1]
    pairs = [(verb + "ed", "aaa"), (verb + "ed", verb), (verb + "ed", "zzz"), (verb + "s", verb)]
    pairs += [(rare + "ed", rare), *[(rare + "ed", other)] * 4]
    morphdb.teach(path, pl.DataFrame(pairs, ["word", "lemma"], orient="row"))
    with morphdb.open(path) as model:
        assert model.lemma([verb + "ed", rare + "ed"]).to_list() == [verb, other]


def test_the_later_of_an_answer_and_a_correction_holds(path):
    morphdb.correct(path, "went", keep=True)
    morphdb.teach(path, {"went": "go", "mice": "mouse"})
    morphdb.correct(path, "mice", stem="rat")
    with morphdb.open(path) as model:
        assert model.stem(["went", "mice"]).to_list() == ["go", "rat"]


def test_questions_are_new_words_of_different_groups(untaught, taught):
    asked = untaught.questions(20)
    assert asked.columns == ["word", "guess", "forms"] and len(asked) == 20
    assert asked["guess"].equals(untaught.lemma(asked["word"]), check_names=False)
    assert untaught.stem(asked["word"]).n_unique() > 15
    for word, _, forms in asked.rows():
        assert word not in forms and set(untaught.stem([word, *forms])) == {untaught.stem(word)[0]}
    answered = set(taught.sql("SELECT word FROM morph_answers")["word"])
    assert answered.isdisjoint(taught.questions(10**6)["word"])
    assert untaught.questions(5, among=["THE", "sazoq"])["word"].to_list() == ["the"]
    assert untaught.questions(0).is_empty()
    with pytest.raises(morphdb.ParameterError, match="whole number"):
        untaught.questions(-1)


def test_a_slim_model_is_taught_as_the_full_one_is(untaught, path, convention, tmp_path):
    untaught.export(slim := tmp_path / "slim.duckdb", "slim", all_words=True)
    with morphdb.open(slim) as model:
        assert model.questions(60).equals(untaught.questions(60))
    for file in path, slim:
        morphdb.teach(file, dict(list(convention.items())[::30]))
    with morphdb.open(path) as full, morphdb.open(slim) as model:
        assert tables(model) == tables(full)


@pytest.mark.slow
def test_all_that_was_said_survives_an_export_and_learning_from_new_text(path, grammar, tmp_path):
    (lemmas := tmp_path / "lemmas.tsv").write_text("mice\tmouse\n")
    (annotations := tmp_path / "annotations.tsv").write_text("sazoq\tsa zoq\n")
    fresh, words = shutil.copy(path, tmp_path / "fresh.duckdb"), ["went", "mice", "geese"]
    morphdb.teach(path, {"went": "go", "the": "?"})
    morphdb.correct(path, "geese", stem="goose")
    morphdb.learn(
        grammar.text(500).splitlines(), path, lemmas=lemmas, annotations=annotations, force=True
    ).close()
    with morphdb.learn(grammar.text(800).splitlines(), path, force=True) as model:
        model.export(tmp_path / "answers.csv", "answers")
    morphdb.teach(fresh, tmp_path / "answers.csv")
    assert stored(path) == stored(fresh) and len({row[-1] for row in stored(path)}) == 5
    for file in path, fresh:
        with morphdb.open(file) as model:
            assert model.stem(words).to_list() == ["go", "mouse", "goose"]
            assert model.segment("sazoq").to_list() == [["sa", "zoq"]]
    morphdb.correct(fresh, "sazoq", undo=True)
    assert {row[-1] for row in stored(path) - stored(fresh)} == {"annotations"}


@pytest.mark.slow
def test_learning_again_gives_what_teaching_gave(taught, planted_text, tmp_path):
    with morphdb.learn(planted_text, shutil.copy(taught.path, tmp_path), force=True) as model:
        assert tables(model) == tables(taught)


def test_a_lemma_in_a_rarer_spelling_is_shown_for_the_whole_group(path, grammar):
    verb = grammar.roots["verb"][0]
    with duckdb.connect(path) as connection:
        connection.execute("INSERT INTO morph__variants VALUES (?, ?)", [verb + "é", verb])
        connection.execute(
            "INSERT INTO morph__groups SELECT * REPLACE (? AS word) FROM morph__groups WHERE word = ?",
            [verb + "é", verb],
        )
    morphdb.teach(path, {verb + "é": verb + "é"})
    with morphdb.open(path) as model:
        assert set(model.lemma([verb, verb + "é", verb + "ed"])) == {verb + "é"}


@pytest.mark.parametrize("answer", [{"went": "to go"}, {"has gone": "go"}, {"": "go"}])
def test_a_phrase_is_refused_and_nothing_is_taken(path, answer):
    before = path.read_bytes()
    with pytest.raises(morphdb.InputError, match="one word"):
        morphdb.teach(path, {"mice": "mouse", **answer})
    assert path.read_bytes() == before


def test_exported_corrections_that_lead_in_a_circle_are_refused(path, tmp_path):
    before, file = path.read_bytes(), tmp_path / "answers.csv"
    file.write_text("word,lemma,stem,morphs,source,count\nping,,pong,,correct,1\npong,,ping,,correct,1\n")
    with pytest.raises(morphdb.InputError, match="circle: ping -> pong, pong -> ping"):
        morphdb.teach(path, file)
    assert path.read_bytes() == before
