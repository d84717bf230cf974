"""What holds for any word, under every method. A query is costly to plan, so each takes many words."""

import random

import pytest

METHODS = ["automaton", "lsv", "paradigms", "stembags"]
SEGMENTERS = {"chains": "morph_segment"} | {method: f"morph_{method}_segment" for method in METHODS}
STEMMERS = {"chains": "morph_stem"} | {method: f"morph_{method}_stem" for method in METHODS}
LONG = "ab" * 49_999 + "ed"
AWKWARD = [
    "",
    " ",
    "'",
    "-",
    "--a",
    "a",
    "null",
    "a.b",
    "%_\\",
    "'); DROP",
    "a\0b",
    "\u0301",
    "\xad",
    "İß",
    "ed",
]
ALPHABETS = ["abdegikmnsuz'-", "ae\u0301\u0308\u200d’ ", "కాలు్ం", "ΟΔΣοδς", "كتاب\u200f", "😀𐐀1\n漢"]


@pytest.fixture(scope="module")
def plain(grammar):
    return [*list(grammar.segments())[::60], "sazoqing", "zusazoqed"]


@pytest.fixture(scope="module")
def words(plain):
    chance = random.Random(0)
    anything = [chr(code) for code in chance.sample(range(0x20000), 500) if not 0xD800 <= code < 0xE000]
    drawn = [
        "".join(chance.choices(alphabet, k=chance.randint(1, 12))) + chance.choice(["", "ing", "imka"])
        for alphabet in [*ALPHABETS, anything, "".join(ALPHABETS)] * 12
    ]
    sizes = [plain[0] + "ka" * size + "s" * odd for size in (12, 29, 30) for odd in (0, 1)]
    return list(dict.fromkeys([None, LONG, *AWKWARD, *plain, *map(str.upper, plain), *drawn, *sizes]))


def call(model, macro, words, column="word"):
    query = f"SELECT {column}, {macro}({column}) AS result FROM unnest(?::VARCHAR[]) AS asked({column})"
    return dict(model.sql(query, [words]).rows())


@pytest.fixture(scope="module")
def answers(planted_model, words):
    macros = ["morph_normalise", "morph_tokenize", "morph_root", "morph_chain", "morph_confidence"]
    macros += ["morph_cluster", "morph_lemma", *SEGMENTERS.values(), *STEMMERS.values()]
    return {macro: call(planted_model, macro, words) for macro in macros}


@pytest.mark.parametrize("macro", SEGMENTERS.values())
def test_morphs_spell_the_normalised_word(answers, macro):
    forms = {word: form for word, form in answers["morph_normalise"].items() if word is not None}
    assert {word: "".join(answers[macro][word]) for word in forms} == forms
    assert [word for word, form in forms.items() if form and "" in answers[macro][word]] == []


def test_null_gives_null_and_nothing_else_does(answers):
    nulls = {
        macro: [word for word, result in found.items() if result is None] for macro, found in answers.items()
    }
    assert None in nulls.pop("morph_cluster")
    assert nulls == dict.fromkeys(nulls, [None])


@pytest.mark.parametrize("method", SEGMENTERS)
def test_a_huge_token_comes_back_whole(answers, method):
    assert answers[SEGMENTERS[method]][LONG] == [LONG]
    assert answers[STEMMERS[method]][LONG] == LONG


def test_letter_case_changes_nothing(answers, plain):
    differing = [
        (macro, w) for macro, found in answers.items() for w in plain if found[w] != found[w.upper()]
    ]
    assert differing == []


def test_a_chain_leads_from_the_root_to_the_word(answers, words):
    ends = {word: (chain[0], chain[-1]) for word, chain in answers["morph_chain"].items() if chain}
    assert ends == {w: (answers["morph_root"][w], answers["morph_normalise"][w]) for w in words[1:]}


def test_a_stem_is_its_own_stem_and_the_stem_of_its_lemma(planted_model, answers, words):
    stems = {word: answers["morph_stem"][word] for word in words[1:]}
    assert dict(zip(stems, planted_model.stem(stems.values()), strict=True)) == stems
    lemmas = [answers["morph_lemma"][word] for word in stems]
    assert dict(zip(stems, planted_model.stem(lemmas), strict=True)) == stems


def test_confidence_is_a_probability(answers, words):
    assert all(0 <= answers["morph_confidence"][word] <= 1 for word in words[1:])


def test_every_public_macro_of_one_word_ends_on_any_string(planted_model, answers, words):
    listed = planted_model.sql("SELECT name, kind FROM morph_help WHERE public AND name LIKE '%(w)'").rows()
    assert {("morph_explain(w)", "table macro"), ("morph_stem(w)", "macro")} <= set(listed)
    for name, kind in listed:
        macro = name.removesuffix("(w)")
        if kind == "table macro":
            query = f"SELECT DISTINCT asked.w FROM unnest(?::VARCHAR[]) AS asked(w), {name}"
            answered = planted_model.sql(query, [words])["w"].to_list()
            assert answered and None not in answered, macro
        elif macro not in answers:
            assert call(planted_model, macro, words)[None] is None, macro


@pytest.mark.parametrize("column", ["w", "piece", "stem"])
@pytest.mark.parametrize("method", STEMMERS)
def test_the_callers_column_may_have_any_name(planted_model, answers, plain, method, column):
    macro = STEMMERS[method]
    assert call(planted_model, macro, plain, column) == {word: answers[macro][word] for word in plain}


def test_the_words_table_agrees_with_the_macros(planted_model):
    assert planted_model.sql("SELECT count(*) FROM words WHERE stem <> morph_stem(word)").item() == 0
    assert planted_model.sql("SELECT count(*) FROM words WHERE lemma <> morph_lemma(word)").item() == 0
    assert planted_model.sql("SELECT count(*) FROM words WHERE morphs <> morph_segment(word)").item() == 0


@pytest.mark.parametrize("method", SEGMENTERS)
def test_python_agrees_with_sql(planted_model, answers, words, method):
    assert planted_model.segment(words, method).to_list() == [answers[SEGMENTERS[method]][w] for w in words]
    assert planted_model.stem(words, method).to_list() == [answers[STEMMERS[method]][w] for w in words]


def test_a_word_of_thirty_letters_has_few_parses(planted_model, grammar):
    word = grammar.roots["verb"][0] + "orimkaedingsorimkalyedsor"
    query = "WITH asked AS (SELECT ? AS word) SELECT count(*) FROM morph__parses('asked')"
    assert 1 <= planted_model.sql(query, [word]).item() <= len(word) ** 2
