"""How far corrections reach in a toy model of English, whose groups have some planted faults."""

import pytest

from fixtures.toy_chains import toy_stem_tables, toy_tables

# The stems that the toy model got wrong, or made up.
WRONG = {
    "str": "str string strings stringy stred",
    "cit": "cit city citied",
    "lenses": "lenses lense",
    "abut": "abutted abutting",
    "win": "win wins wine wines",
    "hope": "hope hopes hop hopped",
    "пехот": "пехот пехота пехоты",
    **{root + "а": f"{root} {root}а" for root in ("работ", "забот", "охот")},
}
CORRECTIONS = [
    ("string", ["string"], "string"),
    ("city", None, "city"),
    ("lense", None, "lense"),
    ("пехота", None, "пехота"),
    ("hop", None, "hop"),
    ("abutted", None, "border"),
    ("wins", None, "victory"),
    ("zorbing", ["zorbing"], "zorbing"),
    ("mice", None, "mouses"),
    ("sell", None, "swap"),
    ("vend", None, "sell"),
    ("walkers", ["walker", "s"], None),
    ("gulls", ["gulls"], None),
    ("wines", ["wine", "s"], "wine"),
    ("undonated", ["un", "donat", "ed"], "undonated"),
    ("carriedness", ["carri", "ed", "ness"], None),
    ("un", ["un"], "un"),
    # The earlier release stored these two, and spelt the third otherwise.
    ("ping", None, "pong"),
    ("pong", None, "ping"),
    ("SEA", None, "Ocean"),
]


@pytest.fixture(scope="module")
def toy(build):
    planted = {word: stem for stem, words in WRONG.items() for word in words.split()}
    tables = toy_tables() | toy_stem_tables(planted, {"abut": "abutted"})
    tables["vocabulary"] += [(word, 1, place) for place, word in enumerate(planted, 100)]
    tables["morph__word_clusters"] = [("word", "cluster"), ("walked", 3)]
    tables["morph_corrections"] += CORRECTIONS
    public = "words", "lexemes", "morph_stem", "morph_lemma", "morph_explain", "morph_stem_text"
    return build(*public, **tables)


def answers(toy, expression, words):
    query = f"SELECT typed, {expression} FROM unnest(?) AS asked(typed), morph__analysis(typed)"
    return dict(toy.execute(query, [list(words)]).fetchall())


@pytest.mark.parametrize(
    ("kind", "words", "stem"),
    [
        ("built on it", "string strings stringy stringed string's", "string"),
        ("the rest of its group", "str stred strs", "str"),
        ("respelt", "city citied", "city"),
        ("the learnt stem is a form", "lense lenses", "lense"),
        ("the learnt stem is a usual form", "пехот пехота пехоты", "пехота"),
        ("shorter than the learnt stem", "hop hopped", "hop"),
        ("nearer to the learnt stem", "hope hopes", "hope"),
        ("outside the corpus", "zorbing zorbings zorbing's", "zorbing"),
        ("what it was cut from", "zorb zorbed", "zorb"),
        ("a whole group", "sell sold sells selling vend vends swap swaps", "swap"),
        ("an inflected form goes alone", "win", "win"),
        ("the given stem is its own", "mice mouses", "mouses"),
        ("normalised again", "sea seas", "ocean"),
        ("one morph has no other stem", "gulls", "gulls"),
        ("morphs that fit the stem", "walkers walker", "walker"),
    ],
)
def test_the_forms_of_a_word_follow_its_stem(toy, kind, words, stem):
    assert set(answers(toy, "morph_stem(typed)", words.split()).values()) == {stem}, kind


def test_morphs_and_chains_follow(toy):
    expected = {
        "strings": ("string s", "string strings"),
        "stringed": ("string ed", "string stringed"),
        "zorbings": ("zorbing s", "zorbing zorbings"),
        "sold": ("sold", "swap sold"),
        "gulls": ("gulls", "gulls"),
        "walker": ("walker", "walker"),
        "walkers": ("walker s", "walker walkers"),
        "walked": ("walk ed", "walk walked"),
        "undonated": ("un donat ed", "donat undonated"),
        "carriedness": ("carri ed ness", "carry carriedness"),
        "unkind": ("un kind", "kind unkind"),
        "kind-strings": ("kind - string s", "string strings kind-strings"),
    }
    joined = "(array_to_string(morphs, ' '), array_to_string(chain, ' '))"
    assert answers(toy, joined, expected) == expected


def test_only_given_morphs_are_certain(toy):
    confidence = answers(toy, "confidence", ["walkers", "walker"])
    assert confidence["walkers"] == 1 > confidence["walker"]


def test_lemmas_and_lexemes_follow(toy):
    expected = {"zorbings": "zorbing", "sold": "swap", "abutted": "border", "abutting": "abutting"}
    assert answers(toy, "morph_lemma(typed)", expected) == expected
    groups = {stem: rest for stem, *rest in toy.sql("SELECT stem, lemma, forms FROM lexemes").fetchall()}
    assert groups["string"] == ["string", ["string", "strings", "stringy"]]
    assert groups["abut"] == ["abutting", ["abutting"]]


def test_the_tables_agree_with_the_macros(toy):
    differing = toy.sql("""
        SELECT words.word FROM words, morph__analysis(words.word) AS found
        WHERE (words.morphs, words.root, words.confidence, stem, lemma)
            <> (found.morphs, found.root, found.confidence, morph_stem(words.word), morph_lemma(words.word))
    """)
    assert differing.fetchall() == []


def test_morph_stems_has_each_corrected_word_once_and_every_stem_is_its_own(toy):
    rows = toy.sql("SELECT word, stem FROM morph__stems").fetchall()
    stems = dict(rows)
    assert len(stems) == len(rows) and {word.lower() for word, _, _ in CORRECTIONS} <= stems.keys()
    assert {stem for stem in stems.values() if stems.get(stem) != stem} == {"ping", "pong"}


def test_running_text_follows(toy):
    text = toy.sql("SELECT morph_stem_text('Mice sold strings, zorbings.')").fetchall()
    assert text == [("mouses swap string zorbing",)]


def test_explain_names_the_correction_that_a_form_follows(toy):
    [(reason,)] = toy.sql("SELECT DISTINCT stem_evidence FROM morph_explain('strings')").fetchall()
    assert reason == "it is a form of string, and follows a correction"


def test_a_chain_has_no_form_twice_when_a_stem_is_built_on_its_own_form(build):
    tables = toy_tables() | toy_stem_tables({"walk": "walker", "walked": "walker"})
    tables["morph_corrections"] += [("walker", ["walk", "er"], None)]
    toy = build("morph__analysis", **tables)
    expected = {"walk": ["walk"], "walked": ["walk", "walker", "walked"]}
    assert answers(toy, "chain", expected) == expected


def test_new_cuts_take_off_an_inflection_that_the_model_missed(build):
    tables = toy_tables() | toy_stem_tables({"selling": "selling", "seller": "seller"})
    tables["morph_corrections"] += [("selling", ["sell", "ing"], None), ("seller", ["sell", "er"], None)]
    toy = build("morph__stems", **tables)
    stems = dict(toy.sql("SELECT word, stem FROM morph__stems").fetchall())
    assert (stems["selling"], stems["seller"]) == ("sell", "seller")


@pytest.mark.parametrize(
    ("learnt", "base", "recut"),
    [
        ("for est s", "forest", "forest s"),
        ("de for estation", "forest", "de forest ation"),
        ("st opp ed", "stop", "stopp ed"),
        ("кни г ам", "книг а", "книг ам"),
        ("c it ies", "city", "cit ies"),
    ],
)
def test_a_relative_takes_the_cuts_of_the_letters_that_it_shares(build, learnt, base, recut):
    arguments = [part for morphs in (learnt, base) for part in (morphs.replace(" ", ""), morphs.split())]
    assert build("morph__recut").execute("SELECT morph__recut(?, ?, ?, ?)", arguments).fetchall() == [
        (recut.split(),)
    ]
