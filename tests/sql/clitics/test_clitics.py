import pytest

NOUNS = ["arbre", "option", "homme", "ami", "école", "idée"]
FRENCH = dict.fromkeys(NOUNS, 20) | {f"{clitic}'{noun}": 9 for clitic in "ld" for noun in NOUNS}
ENGLISH = dict.fromkeys(["nation", "king", "wife", "ship", "town"], 50)
ENGLISH |= {f"{word}'s": 5 for word in ENGLISH}


@pytest.fixture(scope="module")
def learn(build):
    def run(counts):
        rows = [(word, count, place) for place, (word, count) in enumerate(counts.items())]
        return build("clitics_hosts", "clitics_found", vocabulary=[("word", "count", "id"), *rows])

    return run


def clitics(connection):
    return set(connection.sql("SELECT clitic, kind FROM clitics_found").fetchall())


def hosts(connection):
    return dict(connection.sql("SELECT word, host FROM clitics_hosts").fetchall())


def test_an_elided_word_is_learnt_as_a_clitic_and_leaves_its_host(learn):
    connection = learn(FRENCH | {"d'l'arbre": 1, "jusqu'ami": 1, "aujourd'hui": 30})
    assert clitics(connection) == {("l'", "prefix"), ("d'", "prefix")}
    found = hosts(connection)
    assert [found[word] for word in ("l'option", "d'l'arbre", "jusqu'ami")] == ["option", "arbre", "ami"]
    assert found["aujourd'hui"] == "aujourd'hui"


def test_an_ending_after_an_apostrophe_is_a_clitic_unless_its_hosts_are_no_words(learn):
    negated = {"don't": 80, "isn't": 60, "can't": 70, "won't": 40, "don": 1, "can": 9, "won": 2}
    connection = learn(ENGLISH | negated | {"o'brien": 1})
    assert clitics(connection) == {("'s", "suffix")}
    found = hosts(connection)
    assert [found[word] for word in ("nation's", "won't", "o'brien")] == ["nation", "won't", "o'brien"]


def test_an_apostrophe_that_is_a_letter_parts_nothing(learn):
    words = ["п'ять", "п'ятий", "п'яний", "м'яч", "м'ясо", "сім'я", "ім'я", "сім"]
    connection = learn(dict.fromkeys(words, 1))
    assert clitics(connection) == set()
    assert hosts(connection) == {word: word for word in words}
