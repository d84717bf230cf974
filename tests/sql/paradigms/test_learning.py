import pytest

import morphdb
from morphdb.derived.evaluation.segments import score_segments
from morphdb.errors import InputError, MorphdbWarning

VERB = ["0", "ed", "ing", "s"]


def test_the_planted_paradigms_are_the_largest(planted_model):
    largest = planted_model.sql("SELECT morphemes FROM paradigms LIMIT 3")["morphemes"].to_list()
    assert sorted(largest) == [VERB, ["0", "im", "imka", "ka"], ["0", "ly"]]


def test_predicted_forms_are_words_of_the_planted_grammar(planted_model, grammar):
    predicted = set(planted_model.sql("SELECT form FROM morph__paradigms_forms WHERE count = 0")["form"])
    assert len(predicted) > 10
    assert predicted <= grammar.segments().keys()


def test_seen_and_unseen_planted_words_are_segmented(planted_model, grammar):
    gold = grammar.segments()
    found = dict(zip(gold, planted_model.segment(gold, "paradigms").to_list(), strict=True))
    assert score_segments({word: [morphs] for word, morphs in gold.items()}, found)["f1"] > 85


@pytest.fixture
def word_list(tmp_path):
    path = tmp_path / "words.txt"
    stems = ["walk", "jump", "pull", "open", "lift"]
    path.write_text("".join(f"{stem}{suffix}\n" for stem in stems for suffix in ("", "ed", "ing", "s")))
    return path


def test_a_word_list_alone_is_refused(word_list):
    with pytest.raises(InputError, match="no contexts.*--clusters"):
        morphdb.learn(word_list, word_list.with_suffix(".duckdb"), methods="paradigms", wordlist=True)


def test_a_word_list_with_given_classes_shows_their_labels(word_list):
    tags = {word: "PAST" if word.endswith("ed") else "VERB" for word in word_list.read_text().split()}
    with pytest.warns(MorphdbWarning):
        model = morphdb.learn(
            word_list, word_list.with_suffix(".duckdb"), methods="paradigms", wordlist=True, clusters=tags
        )
    assert model.sql("SELECT pairs FROM paradigms").rows() == [(["0/VERB", "ed/PAST", "ing/VERB", "s/VERB"],)]
    assert (
        model.sql("SELECT label FROM clusters JOIN given_labels USING (cluster) WHERE word = 'walked'").item()
        == "PAST"
    )


def test_the_clusterers_can_swap_places_on_a_tiny_text(tmp_path):
    path = tmp_path / "tiny.txt"
    path.write_text("The cat walks. The dog walked. Two cats are walking.\n")
    parameters = {"clusterer": "clark", "paradigm_clusterer": "annealing"}
    with pytest.warns(MorphdbWarning):
        model = morphdb.learn(path, tmp_path / "tiny.duckdb", methods="paradigms", parameters=parameters)
    assert len(model.sql("FROM clusters")) == 9
    assert model.sql("FROM paradigms").is_empty()
    assert model.segment("walks", "paradigms").to_list() == [["walks"]]
