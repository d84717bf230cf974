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


def test_forms_may_share_only_their_consonants(learn):
    marked, plain = (
        lambda root, pattern=pattern: pattern.format(*root[::2]) for pattern in ("{}u{}uu{}", "{}i{}a{}")
    )
    connection = learn(str, marked, plain)
    assert sorted(connection.sql("FROM lexemes_vowels").fetchall()[0][0]) == list("aeiou")
    found = rules_between(connection)
    assert {found.get((marked(root), plain(root))) for root in ROOTS} == {"-u·uu-/-i·a-"}


def test_capitals_are_counted_by_their_place(build):
    chunks = [("PhD", 3), ("Paris,", 9), ("The", 1), ("the", 3), ("iOS", 2), ("cat", 5)]
    connection = build(
        "lexemes_capitals",
        counts_chunks=[
            ("chunk", "count", "text_count", "tokens"),
            *((chunk, count, count, [chunk.lower().strip(",")]) for chunk, count in chunks),
        ],
    )
    rows = connection.sql(
        "SELECT word, initial_capital, inner_capital FROM lexemes_capitals JOIN lexemes_words USING (word_id)"
    )
    assert set(rows.fetchall()) == {
        ("phd", 1, 1),
        ("paris", 1, 0),
        ("the", 0.25, 0),
        ("ios", 1, 1),
        ("cat", 0, 0),
    }


def test_a_letter_that_doubles_at_the_joint_needs_no_rule_of_its_own(learn):
    found = rules_between(learn("{}".format, "{}ed".format, "{}op".format, "{}opped".format))
    assert {found.get((root + "opped", root + "op")) for root in ROOTS} == {"-ed/∅"}


@pytest.mark.parametrize(
    ("spellings", "rule"),
    [
        (["ge{}t", "{}en", "{}t", "{}est"], "ge-/∅ with -t/-en"),
        (["sä{}er", "sa{}", "ko{}", "ko{}er"], "a mark added with -er/∅"),
        (["su{}er", "sa{}", "su{}", "ko{}", "ko{}er"], "-u-/-a- with -er/∅"),
        (["sa{}á", "sá{}"], "a mark dropped with -á/∅"),
    ],
    ids=["both ends", "a mark", "inside and at the end", "a mark that moves to the ending"],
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
