"""The corpora are planted, and each word is a group of its own, so that only spelling can join two."""

import itertools

import polars as pl
import pytest

ROOTS = ["".join(letters) for letters in itertools.product("bdkl", "aeu", "mn", "io")]


def frame(rows, **schema):
    return pl.DataFrame(list(rows), schema=schema, orient="row")


def counts_of(uses):
    """Words of one topic have the same neighbours. A word without a topic is from a word list."""
    pairs = [
        (*pair, count)
        for chunk, count, topic in uses
        if topic
        for pair in itertools.pairwise(["", f"{topic}1", chunk, f"{topic}2", ""])
    ]
    listed = [(chunk, count) for chunk, count, topic in uses if not topic]
    return {
        "counts_shard_pairs": frame(pairs, chunk=str, next_chunk=str, count=int),
        "counts_shard_words": frame(listed, chunk=str, count=int),
    }


@pytest.fixture(scope="module")
def learn(build):
    def run(uses, casing="default"):
        inputs = {"parameters": {"casing": casing}, **counts_of(uses)}
        with build("lexemes_words", **inputs) as first_steps:
            words = first_steps.table("lexemes_words").pl()
        connection = build(
            "morph_stem",
            lexemes_forms=words,
            lexemes_members=words.select(
                "word_id",
                lemma_id="word_id",
                is_base=True,
                is_own=False,
                certainty=90,
                partner_id=None,
                rule_id=None,
                probability=None,
            ),
            morph__direction=[("prefix_share", "is_prefixing", "syllables"), (0.1, False, "")],
            morph_corrections=frame([], word=str, morphs=pl.List(str), stem=str),
            morph__given_lemmas=frame([], word=str, lemma=str),
            **inputs,
        )
        query = "SELECT list(morph_stem(w) ORDER BY place) FROM unnest(?) WITH ORDINALITY AS t(w, place)"
        return lambda text: " ".join(connection.execute(query, [text.split()]).fetchall()[0][0])

    return run


@pytest.fixture(scope="module")
def accented(learn):
    """A language whose accents tell words apart."""
    uses = [(f"{root}é{ending}", 50, "noun") for root in ROOTS for ending in ("t", "r")]
    uses += [("sur", 900, "link"), ("sûr", 40, "noun"), ("fenêtre", 9, "noun"), ("cœur", 9, "noun")]
    uses += [("école", 40, "noun"), ("Ecole", 20, "noun"), ("élève", 9, "noun"), ("mur", 9, "noun")]
    uses += [("même", 400, "noun"), ("meme", 1, "noun"), ("côté", 400, "noun"), ("cote", 4, "noun")]
    uses += [("ελλάδα", 9, "noun"), ("ΕΛΛΑΔΑ", 5, "noun"), ("οδός", 9, "noun")]
    return learn(uses)


def test_a_word_is_found_without_its_accents(accented):
    assert accented("fenetre ELEVE Elève coeur ΟΔΟΣ") == "fenêtre élève élève cœur οδός"


def test_a_spelling_that_only_capitals_or_a_slip_explain_follows_its_word(accented):
    assert accented("Ecole ΕΛΛΑΔΑ meme") == "école ελλάδα même"


def test_two_words_stay_apart_and_so_does_a_short_one_with_a_new_accent(accented):
    assert accented("sur sûr cote côté mur mûr") == "sur sûr cote côté mur mûr"


def test_a_mark_that_the_corpus_lacks_is_dropped_from_any_word(accented):
    assert accented("mu\u030dr zo\u030drbat") == "mur zorbat"


def test_a_latin_letter_that_the_corpus_lacks_finds_a_known_word_and_stays_in_another(accented):
    assert accented("mür fenëtre Ångström") == "mur fenêtre ångström"


def test_a_long_word_is_found_with_a_wrong_accent_unless_that_is_its_ending(accented):
    assert accented("fenétre fenêtré") == "fenêtre fenêtré"


@pytest.mark.parametrize(("rare", "common"), [("ё", "е"), ("ș", "ş"), ("ی", "ي"), ("ب\u064f", "ب")])
def test_interchangeable_letters_are_one_even_in_unseen_words(learn, rare, common):
    uses = [
        (f"{root}{letter}t", count, "noun") for root in ROOTS for letter, count in ((rare, 5), (common, 20))
    ]
    uses += [(f"z{common}{root}", 3, "noun") for root in ROOTS]
    uses += [(f"onl{rare}y", 9, "noun"), (f"v{rare}s", 60, "link"), (f"v{common}s", 90, "noun")]
    stem = learn(uses)
    assert stem(f"bami{rare}t n{rare}w onl{common}y") == f"bami{common}t n{common}w onl{rare}y"
    assert stem(f"v{rare}s v{common}s") == f"v{rare}s v{common}s"


def test_a_lacking_letter_is_read_as_the_corpus_writes_it(learn):
    stem = learn([(f"{root}{letter}t", 5, None) for root in ROOTS for letter in "sșکی"])
    assert stem("bamişt zorşa bamiكt zorيa") == "bamișt zorșa bamiکt zorیa"


def test_dotless_i_is_a_letter_but_a_capital_may_lack_the_dot(learn):
    uses = [(f"{root}ır", 9, "noun") for root in ROOTS] + [(f"{root}il", 9, "noun") for root in ROOTS]
    uses += [("sınır", 40, "noun"), ("sinir", 30, "noun"), ("İzmir", 9, "noun"), ("IZMIR", 2, "noun")]
    stem = learn(uses, casing="turkic")
    assert stem("sınır sinir bamiir BAMIIL IZMIR") == "sınır sinir bamiır bamiil izmir"


def test_in_a_word_list_a_word_too_common_for_a_slip_stays_apart(learn):
    uses = [(f"{root}{letter}t", count, None) for root in ROOTS for letter, count in (("û", 50), ("u", 5))]
    stem = learn([*uses, ("sur", 900, None), ("sûr", 40, None)])
    assert stem("bamiut sur sûr") == "bamiût sur sûr"
