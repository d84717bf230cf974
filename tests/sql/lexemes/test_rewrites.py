"""What a few English groups teach about unseen words."""

import pytest

from fixtures.planted import PlantedGrammar

ROOTS = [root + "ot" for root in PlantedGrammar(seed=5, stems_per_kind=150).roots["verb"]]
# The forms of each kind of word, the base first, and the roots that have them.
KINDS = {
    ("", "s", "ed", "ing"): ROOTS[:60],
    ("e", "es", "ed", "ing"): ROOTS[60:80],
    ("y", "ies"): ROOTS[80:120],
    ("ie", "ies"): ROOTS[120:126],
    ("ap", "aps", "apped", "apping"): ROOTS[126:141],
    ("ep", "eps", "eped", "eping"): ROOTS[141:146],
    ("ed", "ing"): ROOTS[146:],
}


@pytest.fixture(scope="module")
def stem(build):
    groups = [[root + ending for ending in endings] for endings, roots in KINDS.items() for root in roots]
    words = [
        (word, group[0], group[0], group[0][-2:] != "ed", len(group)) for group in groups for word in group
    ]
    counted = [("word", "count", "id"), *((word, 1, place) for place, (word, *_) in enumerate(words))]
    connection = build(
        "morph_stem",
        clusters_word_classes=[("word", "cluster"), ("the", 0)],
        morph__partners=[("word", "partner", "percent"), ("a", "an", 50)],
        vocabulary=counted,
        lexemes_grouped=[
            ("word_id", "word", "head", "lemma", "is_base", "members", "is_own", "certainty"),
            *((place, *row, False, 90) for place, row in enumerate(words)),
        ],
    )
    return lambda word: connection.execute("SELECT morph_stem(?)", [word]).fetchall()[0][0]


@pytest.mark.parametrize(
    "forms",
    ["zorbot zorbots zorboting", "zorbote zorbotes zorboted", "zorbotie zorboties", "zorbap zorbapped"],
)
def test_unseen_forms_meet_whichever_base_they_have(stem, forms):
    stems = {stem(form) for form in forms.split()}
    assert len(stems) == 1 and stems == {stem(*stems)}


def test_a_letter_that_is_not_doubled_stays(stem):
    assert stem("zorbuped") == "zorbup"


def test_a_group_without_its_base_form_has_the_stem_that_the_base_would_have(stem):
    root = ROOTS[-1]
    assert {stem(root + ending) for ending in ("ed", "ing", "s", "")} == {root}
