import math

import pytest


@pytest.mark.parametrize(
    ("query", "wanted", "other"),
    [
        ("email", "Send an e-mail today.", "Send a letter today."),
        ("Wi-Fi", "Free wifi.", "Free tea."),
        ("kit kat", "A KitKat bar.", "A chocolate bar."),
        ("KitKat", "A Kat bar.", "A chocolate bar."),
        ("USA", "Made in the U.S.A. last year.", "Made in a shed last year."),
        ("16GB", "It has 16 GB.", "It has 160 MB."),
        ("1000", "It costs 1,000 pounds.", "It costs 100 pounds."),
        ("1,000", "It costs 1000 pounds.", "It costs 10000 pounds."),
        ("15", "It costs 15 pounds.", "It costs 1.5 pounds."),
        ("C++", "Learn C++ in a week.", "Learn C# in a week."),
        ("👍", "This song is 👍🏽", "This song is 💧"),
        ("acme", "Write to sales@acme.example soon.", "Write to sales@other.example soon."),
        ("computer", "我们用computers工作", "我们用printers工作"),
        ("北京", "我在北京工作", "我在上海工作"),
        ("แมว", "ฉันรักแมวมาก", "ฉันมาแล้ว"),
        ("มา", "ฉันมาแล้ว", "ฉันรักแมว"),
        ("Kundinnen", "Liebe Kund:innen und Gäste.", "Es regnet innen und außen."),
    ],
)
def test_what_people_type_finds_only_its_text(toy, query, wanted, other):
    assert list(toy.indexing(other, wanted).scores(query)) == [2]


@pytest.mark.parametrize(
    ("query", "better", "worse"),
    [
        ("16 gb", "A phone with 16GB.", "A phone with 32GB."),
        ("notes.txt", "Open notes.txt first.", "Open a note first."),
        ("北京", "我在北京", "京在我北"),
        ("gull", "a gulls ..", "a seagull."),
        ("seagull", "a seagulls", "a gull ..."),
        # The query shares more letters with walker than with walks.
        ("walked", "a walks.", "a walker"),
    ],
)
def test_a_looser_match_is_found_and_scores_less(toy, query, better, worse):
    assert list(toy.indexing(worse, better).scores(query)) == [2, 1]


def test_the_score_is_bm25(toy):
    # An emoji has two keys of weight 1, itself and its letters, and its stem's key of weight 0.5.
    expected = 2.5 * math.log(1 + 1.5 / 1.5) * 2 * 2.2 / (2 + 1.2 * (0.25 + 0.75 * 3 / 4))
    assert toy.indexing("🔥 🔥", "other", None).scores("🔥") == {1: pytest.approx(expected)}


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ('"sell gull"', {1, 5}),
        ("“gulls sold” sea", {2}),
        ('"sell gull" "kind sea"', {5}),
        ('"sold. Gulls"', {1, 2, 3, 4, 5}),
        ('"gull gull"', set()),
        ('"sell zorb"', set()),
        ('"kind gull', {1, 2, 3, 4, 5}),
        ('""', set()),
        (None, set()),
    ],
)
def test_a_phrase_needs_its_stems_in_order_within_a_sentence(toy, query, found):
    toy.indexing(
        "He sold\ngulls", "Gulls sell", "It sold. Gulls flew", "Sold the gull", "Kind seas sell gulls"
    )
    assert set(toy.scores(query)) == found


@pytest.mark.parametrize("repeats", [100, 2000])
def test_a_sentence_of_any_length_has_its_positions(toy, repeats):
    toy.indexing("Sea. " + "gulls sell; " * repeats + "kind seas. Sold")
    places = toy.rows("SELECT sentence, position FROM postings WHERE position IS NOT NULL ORDER BY ALL")
    assert places == [(1, 1), *((2, place + 1) for place in range(2 * repeats + 2)), (3, 1)]
    assert list(toy.scores('"sell kind sea"')) == [1]


def test_queries_may_be_a_column_of_any_name(toy):
    toy.indexing("walks", "gulls")
    asked = "(VALUES ('walk'), ('\"gull\"')) AS asked(term)"
    found = toy.rows(f"SELECT term, id FROM {asked}, morph_search('postings', term) ORDER BY id")
    assert found == [("walk", 1), ('"gull"', 2)]


@pytest.mark.parametrize(
    ("text", "query", "marked"),
    [
        ("Walk\xaded, walker; sold", "walks sell", "[Walk\xaded], walker; [sold]"),
        ("e-mail 16GB 1,000 sea-gulls", "email 16 gb 1000 gull", "[e-mail] [16GB] [1,000] sea-[gulls]"),
        ("北方的北京", "北京", "北方的[北京]"),
        ("<mark a='b'>&amp;\"", "amp", "&lt;mark a=&#39;b&#39;&gt;&amp;[amp];&quot;"),
        ("</mark><mark>", "<script>", "&lt;/mark&gt;&lt;mark&gt;"),
        ("sea", "", "sea"),
        ("", "sea", ""),
        (None, "sea", None),
        ("sea", None, None),
    ],
)
def test_highlighting_marks_the_forms_and_escapes_all_else(toy, text, query, marked):
    expected = marked and marked.replace("[", "<mark>").replace("]", "</mark>")
    columns = "SELECT ?::VARCHAR AS form, ?::VARCHAR AS parts"
    assert toy.rows(f"SELECT morph_highlight(form, parts) FROM ({columns})", text, query) == [(expected,)]
