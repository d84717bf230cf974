import unicodedata

import pytest

TOKENS = "SELECT id, position, start, length, token, stem, lemma FROM morph_tokens('docs') ORDER BY ALL"
TYPED = [
    *("ofﬁces", "walk\xaded", "İstanbul", unicodedata.normalize("NFD", "Cafés"), "👍🏽", "👩\u200d🔬", "🇳🇿"),
    *("C++", "don’t", "1,000.5", "reported²", "北", "京", "𝐛𝐨𝐥𝐝"),
]


def typed_tokens(collection, text):
    rows = collection.holding(text).rows(TOKENS)
    assert [row[1] for row in rows] == list(range(1, len(rows) + 1))
    return [text[start - 1 : start - 1 + length] for _, _, start, length, *_ in rows]


def test_each_token_has_its_place_stem_and_lemma(toy):
    assert toy.holding("Sold, 12 zorbed.", None, "", "...", "Gulls").rows(TOKENS) == [
        (1, 1, 1, 4, "sold", "sell", "sell"),
        (1, 2, 7, 2, "12", "12", "12"),
        (1, 3, 10, 6, "zorbed", "zorb", "zorbed"),
        (5, 1, 1, 5, "gulls", "gull", "gull"),
    ]


@pytest.mark.parametrize("gap", [" ", ";", " \0— \n\n"])
@pytest.mark.parametrize("repeats", [1, 40])
def test_offsets_count_the_characters_as_typed(toy, gap, repeats):
    assert typed_tokens(toy, gap + gap.join(TYPED * repeats)) == TYPED * repeats


def test_rows_with_one_id_are_separate_texts(toy):
    twice = "WITH twice AS (SELECT 'a', 'sea gull' FROM range(2)) SELECT start FROM morph_tokens('twice')"
    assert sorted(toy.rows(twice)) == [(1,), (1,), (5,), (5,)]


def test_word_characters_stay_in_their_words(collection_with):
    tonal = collection_with(word_characters="¹²:!'")
    assert typed_tokens(tonal, "ka¹ta² 'a:ma! 10:30") == ["ka¹ta²", "'a:ma!", "10", "30"]
    tonal.indexing("ba:ma! ka¹", "bama ka²")
    assert list(tonal.scores('"ba:ma! ka¹"')) == [1]
    assert list(tonal.scores('"bama"')) == list(tonal.scores("bama")) == [2]
    assert tonal.rows("SELECT morph_highlight('ba:ma bama', 'bama')") == [("ba:ma <mark>bama</mark>",)]


def test_a_concordance_has_each_form_in_order_with_its_context(toy):
    toy.holding("She Walked; a walker walks", "No.", "walk")
    assert toy.rows("FROM morph_concordance('docs', 'walking')") == [
        (1, 2, 5, "She ", "Walked", "; a walker walks"),
        (1, 5, 22, "She Walked; a walker ", "walks", ""),
        (3, 1, 1, "", "walk", ""),
    ]


def test_context_reaches_across_the_passages_of_a_long_text(toy):
    text = "".join(f"gulls é{number} " for number in range(300))
    rows = toy.holding(text).rows("FROM morph_concordance('docs', 'gull')")
    assert [row[1] for row in rows] == list(range(1, 600, 2))
    for _, _, start, left, _, right in rows:
        assert (left, right) == (text[: start - 1][-50:], text[start + 4 :][:50])


@pytest.mark.parametrize(
    ("w", "forms"), [("北京", ["北京"]), ("e-mail", ["E-mail", "e-mail's"]), ("", []), (None, [])]
)
def test_a_concordance_finds_a_word_of_several_tokens_whole(toy, w, forms):
    toy.holding("北方的北京 E-mail, e-book, e-mailbox, e-mail's")
    assert toy.rows("SELECT form FROM morph_concordance('docs', ?)", w) == [(form,) for form in forms]
