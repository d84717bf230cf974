"""Each term of a link's probability decides a case that goes the other way without it."""

import pytest

from fixtures.planted import PlantedGrammar

ROOTS = PlantedGrammar(seed=4, stems_per_kind=200).roots
PLAIN, OTHER = ROOTS["verb"], ROOTS["noun"]
REGULAR = {root + suffix: 50 for root in PLAIN for suffix in ("", "s", "ing", "er")}


@pytest.fixture(scope="module")
def share(build):
    def learn(counts, word, cut, **parameters):
        """The probability of one cut."""
        rows = [(text, count, rank, rank) for rank, (text, count) in enumerate(counts.items())]
        connection = build(
            "morph__parents",
            parameters=parameters,
            vocabulary=[("word", "count", "id", "rank"), *rows],
            chains_user_annotations=[("word", "morphs")],
            morph__direction=[("prefix_share", "is_prefixing", "syllables"), (0.5, False, "")],
        )
        query = "SELECT chain_probabilities[?] FROM morph__parents WHERE form = ?"
        return connection.execute(query, [cut, word]).fetchall()[0][0]

    return learn


# The word bazoxer is bazox with -er, or bazoxe with -r.
RIVALS = REGULAR | {root + suffix: 50 for root in OTHER for suffix in ("", "s", "r")}
RIVALS |= {"bazox": 50, "bazoxe": 50, "bazoxer": 50}


def test_frequency_favours_the_commoner_parent(share):
    counts = RIVALS | {"bazoxe": 500_000}
    assert share(counts, "bazoxer", 6) > share(counts, "bazoxer", 6, frequency_weight=0) + 0.2


def test_reliability_doubts_a_suffix_that_most_words_with_its_letters_lack(share):
    """Ten words add -st. Two hundred only end in those letters, with one of which each word begins again."""
    counts = REGULAR | {root + "st": 50 for root in PLAIN[:10]} | {root[:3] + "st": 50 for root in OTHER}
    word = OTHER[0][:3] + "st"
    counts[word[:3]] = 50
    assert share(counts, word, 3) < share(counts, word, 3, reliability_weight=0) - 0.05
