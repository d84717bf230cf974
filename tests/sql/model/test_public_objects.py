import pytest

from fixtures.toy_chains import toy_stem_tables, toy_tables


@pytest.fixture(scope="module")
def toy(build):
    tables = toy_tables() | toy_stem_tables({"walking": None})
    tables["vocabulary"] += [("walking", 1, 99)]
    tables["morph__word_clusters"] = [("word", "cluster"), ("walked", 3)]
    tables["morph_corrections"] += [("gulls", None, "bird")]
    public = "affixes", "words", "lexemes", "morph_stem", "morph_lemma", "morph_family", "morph_explain"
    return build(*public, **tables)


def analysis(toy, word):
    return toy.execute("SELECT morphs, morph_stem($1), root FROM morph__analysis($1)", [word]).fetchall()[0]


@pytest.mark.parametrize(
    ("word", "morphs", "stem", "root"),
    [
        ("Walkers", "walk er s", "walker", "walk"),
        ("sold", "sold", "sell", "sell"),
        ("gulls", "gull s", "bird", "bird"),
        ("sea-walkers", "sea - walk er s", "sea-walker", "walk"),
        ("walked-carried", "walk ed - carri ed", "walked-carry", "carry"),
        ("walkers’", "walk er s '", "walker", "walk"),
        ("1984", "1984", "1984", "1984"),
    ],
)
def test_whole_words_hyphens_and_a_trailing_apostrophe(toy, word, morphs, stem, root):
    assert analysis(toy, word) == (morphs.split(), stem, root)


def test_a_corrected_stem_holds_before_a_trailing_apostrophe(toy):
    assert analysis(toy, "gulls'")[1] == analysis(toy, "gulls")[1]


def test_words_has_every_corpus_word_and_no_bound_stem(toy):
    rows = {word: rest for word, *rest in toy.sql("FROM words").fetchall()}
    assert rows["walked"] == [20, 3, "walk", "walk", ["walk", "ed"], 0.9, "walk"]
    assert rows["walking"][:5] == [1, None, "walk", "walk", ["walk", "ing"]]
    assert len(rows) == 15 and "donat" not in rows


def test_lexemes_list_their_forms_by_falling_count(toy):
    rows = {stem: rest for stem, *rest in toy.sql("SELECT stem, lemma, forms, count FROM lexemes").fetchall()}
    assert rows["walk"] == ["walk", ["walk", "walked", "walking"], 71]
    assert rows["walker"] == ["walker", ["walker", "walkers"], 15]


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("Sold", "sell"),
        ("carried", "carry"),
        ("sea-walkers", "sea-walker"),
        ("zorbed", "zorbed"),
        ("zorb's", "zorb"),
        ("1984", "1984"),
        (None, None),
    ],
)
def test_a_lemma_is_a_known_word_or_else_the_word_itself(toy, word, lemma):
    assert toy.execute("SELECT morph_lemma(?)", [word]).fetchall() == [(lemma,)]


@pytest.mark.parametrize(
    ("word", "reason"),
    [
        ("walkers", "grouped with walker: the rule -s/∅ relates 100 pairs of words"),
        ("walker", "kept apart from walk"),
        ("sold", "grouped with sell: no rule relates them"),
        ("carried", "like carry"),
        ("zorbed", "the stem is guessed"),
        ("walk's", "it is walk with a clitic"),
        ("gulls", "given by the user"),
        ("cafe", "another spelling of café"),
        ("sea", "no other word"),
    ],
)
def test_explain_says_why_a_word_has_its_stem(toy, word, reason):
    [(found,)] = toy.execute("SELECT DISTINCT stem_evidence FROM morph_explain(?)", [word]).fetchall()
    assert reason in found


def test_affixes_count_the_words_that_add_them(toy):
    assert toy.sql("FROM affixes").fetchall() == [
        ("s", "suffix", 2, ["gulls", "walkers"], True),
        ("un", "prefix", 1, ["unkind"], False),
        ("e", "suffix", 1, ["donate"], False),
        ("ed", "suffix", 1, ["walked"], True),
        ("er", "suffix", 1, ["walker"], False),
        ("ion", "suffix", 1, ["donation"], False),
    ]


def test_an_unseen_word_finds_its_family_by_falling_count(toy):
    assert toy.sql("SELECT word, count, parent FROM morph_family('Unwalk')").fetchall() == [
        ("walk", 50, None),
        ("walked", 20, "walk"),
        ("walker", 10, "walk"),
        ("walkers", 5, "walker"),
        ("walking", 1, "walk"),
    ]


def test_explain_gives_each_cut_and_the_likeliest_one_not_made(toy):
    rows = toy.sql(
        "SELECT cut, chosen, probability, runner_up, evidence FROM morph_explain('walkers')"
    ).fetchall()
    assert [row[:4] for row in rows] == [
        ("w|alkers", False, 0.01, "w alk er s"),
        ("walk|ers", True, 0.9, "walker s"),
        ("walker|s", True, 0.9, "walk ers"),
    ]
    for fact in "walk is a word", "-er is a suffix of 1 word":
        assert fact in rows[1][4]


@pytest.mark.parametrize(
    ("word", "cut", "fact"),
    [
        ("unkind", "un|kind", "un- is a prefix of 1 word"),
        ("donation", "donat|ion", "donat is a bound stem"),
        ("atlas", "at|las", "given by the user"),
        ("sea-gull", "sea|-gull", "at the edge of a word"),
    ],
)
def test_explain_names_the_evidence(toy, word, cut, fact):
    assert (
        fact
        in dict(toy.execute("SELECT cut, evidence FROM morph_explain(?) WHERE chosen", [word]).fetchall())[
            cut
        ]
    )
