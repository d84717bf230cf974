import pytest


@pytest.fixture(scope="module")
def verbs(from_classes):
    classes = ["walk jump pull cat dog pig hen", "walks jumps cats dogs pigs hens"]
    return from_classes(
        "morph_inflections", classes=[*classes, "walked jumped pulled", "walking jumping pulling"]
    )


@pytest.mark.parametrize("asked", ["pull", "Pulled", "pulls"])
def test_an_inherited_form_is_marked_as_unattested(verbs, asked):
    rows = verbs.execute("SELECT morpheme, form, attested, cluster FROM morph_inflections(?)", [asked])
    assert rows.fetchall() == [
        ("0", "pull", True, 0),
        ("ed", "pulled", True, 2),
        ("ing", "pulling", True, 3),
        ("s", "pulls", False, 1),
    ]


@pytest.mark.parametrize("asked", ["unheard", "", None])
def test_a_word_in_no_paradigm_has_no_inflections(verbs, asked):
    assert verbs.execute("FROM morph_inflections(?)", [asked]).fetchall() == []


@pytest.mark.parametrize("column", ["stem", "form", "word"])
def test_inflections_of_a_column(verbs, column):
    query = (
        f"SELECT count(*) FROM unnest(['cat', 'walk']) AS mine({column}), morph_inflections(mine.{column})"
    )
    assert verbs.sql(query).fetchall() == [(6,)]
