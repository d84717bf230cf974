import pytest

from fixtures.planted import PlantedGrammar

ROOTS = PlantedGrammar(seed=5, stems_per_kind=40).roots["verb"]


@pytest.fixture(scope="module")
def learn(build):
    def run(*spellings):
        words = [spell(root) for spell in spellings for root in ROOTS]
        return build(
            "lexemes_candidates",
            "lexemes_rules",
            "lexemes_words",
            "morph__direction",
            vocabulary=[("word", "count", "id"), *((word, 1, place) for place, word in enumerate(words))],
        )

    return run


def rules_between(connection):
    rows = connection.sql(
        """SELECT one.word, other.word, rule FROM lexemes_candidates JOIN lexemes_rules USING (rule_id)
        JOIN lexemes_words AS one ON one.word_id = marked
        JOIN lexemes_words AS other ON other.word_id = plain"""
    ).fetchall()
    return {(marked, plain): rule for marked, plain, rule in rows}


@pytest.mark.parametrize(
    ("marked", "plain", "rule"),
    [
        (lambda root: root + "ies", lambda root: root + "y", "-ies/-y"),
        (lambda root: "wa" + root, lambda root: "m" + root, "wa-/m-"),
        (lambda root: root[0] + "um" + root[1:], lambda root: root, "-um-/∅"),
        (lambda root: "x" + root[:2] + root, lambda root: "x" + root, "doubling"),
    ],
    ids=["ending", "beginning", "infix", "doubled syllable"],
)
def test_one_change_relates_two_words(learn, marked, plain, rule):
    found = rules_between(learn(marked, plain))
    assert {found.get((marked(root), plain(root))) for root in ROOTS} == {rule}


def test_a_letter_that_doubles_at_the_joint_needs_no_rule_of_its_own(learn):
    found = rules_between(learn("{}".format, "{}ed".format, "{}op".format, "{}opped".format))
    assert {found.get((root + "opped", root + "op")) for root in ROOTS} == {"-ed/∅"}


@pytest.mark.parametrize(
    ("spellings", "rule"),
    [
        (["ge{}t", "{}en", "{}t", "{}est"], "ge-/∅ with -t/-en"),
        (["sä{}er", "sa{}", "ko{}", "ko{}er"], "-ä-/-a- with -er/∅"),
    ],
    ids=["both ends", "inside and at the end"],
)
def test_two_changes_relate_two_words(learn, spellings, rule):
    found = rules_between(learn(*(spelling.format for spelling in spellings)))
    marked, plain = spellings[:2]
    assert {found.get((marked.format(root), plain.format(root))) for root in ROOTS} == {rule}


@pytest.mark.parametrize(
    ("spellings", "is_prefixing"),
    [
        (["{}", "{}s", "{}ed"], False),
        (["m{}", "wa{}", "ki{}"], True),
        (["{}", "{}s", "al{}", "al{}s"], False),
    ],
)
def test_a_language_is_prefixing_if_it_changes_mostly_at_the_start(learn, spellings, is_prefixing):
    connection = learn(*(spelling.format for spelling in spellings))
    assert connection.sql("SELECT is_prefixing FROM morph__direction").fetchall() == [(is_prefixing,)]
