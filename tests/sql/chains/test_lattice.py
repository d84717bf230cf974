import pytest

BASES = ["bab", "cod", "dif", "fug", "gak", "hol", "jum", "kin", "lop", "mur"]


@pytest.fixture(scope="module")
def lattice(build):
    def run(target, words, is_prefixing=False, **parameters):
        rows = [(word, 100 - len(word), rank, rank) for rank, word in enumerate(words, 1)]
        vocabulary = [("word", "count", "id", "rank"), *rows]
        tables = {
            "chains_user_annotations": [("word", "morphs")],
            "morph__direction": [("prefix_share", "is_prefixing", "syllables"), (0.5, is_prefixing, "")],
        }
        return build(target, parameters=parameters, vocabulary=vocabulary, **tables)

    return run


def links(connection, word):
    return connection.execute(
        """SELECT link.kind, cut, first.form, second.form, affix
        FROM chains_lattice AS link
        JOIN chains_forms AS child ON child.form_id = link.child
        LEFT JOIN chains_forms AS first ON first.form_id = link.left_id
        LEFT JOIN chains_forms AS second ON second.form_id = link.right_id
        LEFT JOIN chains_affixes USING (affix_id)
        WHERE child.form = ? ORDER BY ALL""",
        [word],
    ).fetchall()


def test_forms_are_the_beginnings_of_the_most_frequent_words(lattice):
    connection = lattice("chains_forms", ["at", "ate", "an", "ox"], chain_words=3)
    assert connection.sql("SELECT form_id, form, count, shorter, branches FROM chains_forms").fetchall() == [
        (0, "a", 0, -1, 2),
        (1, "an", 98, 0, 1),
        (2, "at", 98, 0, 2),
        (3, "ate", 97, 2, 1),
    ]


def test_the_forms_of_a_prefixing_language_are_its_endings_read_backwards(lattice):
    connection = lattice("chains_forms", ["mtu", "watu"], is_prefixing=True)
    assert connection.sql("SELECT list(form) FROM chains_forms").fetchall() == [
        (["u", "ut", "uta", "utm", "utaw"],)
    ]


def test_no_split_parts_an_accent_or_follows_an_apostrophe(lattice):
    connection = lattice("chains_splits", ["aq\u0301'so"])
    found = connection.sql("SELECT after FROM chains_splits WHERE count > 0 ORDER BY cut").fetchall()
    assert found == [("q\u0301'so",), ("'so",), ("o",)]


def test_a_suffix_needs_five_words_and_a_prefix_more(lattice):
    words = [*BASES, *(b + "ed" for b in BASES[:5]), *(b + "ly" for b in BASES[:4])]
    words += [*("un" + b for b in BASES), *("re" + b for b in BASES[:6])]
    found = lattice("chains_affixes", words).sql("SELECT kind, affix FROM chains_affixes ORDER BY ALL")
    assert found.fetchall() == [("prefix", "un"), ("suffix", "ed")]


def test_a_clitic_is_a_candidate_affix(lattice):
    connection = lattice("chains_affixes", [*BASES, *(base + "'s" for base in BASES)])
    assert connection.sql("SELECT kind, affix FROM chains_affixes").fetchall() == [("suffix", "'s")]


@pytest.mark.parametrize(
    ("parent", "child", "change"),
    [
        ("{}e", "{}ing", ("e", "", False)),
        ("{}at", "{}atting", ("t", "tt", False)),
        ("{}y", "{}oing", ("y", "o", False)),
        ("{}ide", "{}ising", ("de", "s", False)),
        ("za{}", "zä{}ing", ("a", "ä", True)),
    ],
)
def test_each_kind_of_spelling_change_is_proposed(lattice, parent, child, change):
    regular = [f"w{base}{suffix}" for base in BASES for suffix in ("", "ing")]
    words = regular + [form.format(base) for base in BASES for form in (parent, child)]
    query = """SELECT was, becomes, inside
        FROM chains_changes JOIN chains_affixes USING (affix_id) WHERE affix = 'ing'"""
    assert lattice("chains_changes", words).sql(query).fetchall() == [change]


WORDS = [form.format(base) for base in BASES for form in ("{}", "{}ing", "un{}", "s{}e", "s{}ing")] + [
    "babcod"
]


def test_the_lattice_has_links_for_suffixes_respellings_prefixes_and_compounds(lattice):
    connection = lattice("chains_lattice", WORDS)
    assert (0, 3, "bab", None, "ing") in links(connection, "babing")
    assert (1, 4, "sbabe", None, "ing") in links(connection, "sbabing")
    assert links(connection, "unbab") == [(2, 2, None, "bab", "un")]
    assert links(connection, "babcod") == [(3, 3, "bab", "cod", None)]
    assert links(connection, "bab") == []


def test_changes_and_compounds_can_be_turned_off(lattice):
    connection = lattice("chains_lattice", WORDS, spelling_changes=False, compounds=False)
    assert connection.sql("SELECT DISTINCT kind FROM chains_lattice ORDER BY 1").fetchall() == [(0,), (2,)]
