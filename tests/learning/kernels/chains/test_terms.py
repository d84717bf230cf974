"""Each term of a link's probability decides a case that goes the other way without it."""

import numpy as np
import pytest

from fixtures.planted import PlantedGrammar

ROOTS = PlantedGrammar(seed=4, stems_per_kind=200).roots
PLAIN, OTHER = ROOTS["verb"], ROOTS["noun"]
REGULAR = {root + suffix: 50 for root in PLAIN for suffix in ("", "s", "ing", "er")}


@pytest.fixture(scope="module")
def share(build):
    def learn(counts, word, cut, topics=None, **parameters):
        """The probability of one cut. Words of one topic get one vector."""
        rows = [(text, count, rank, rank) for rank, (text, count) in enumerate(counts.items())]
        directions = np.random.default_rng(0).choice([-0.125, 0.125], (len(counts), 64)).tolist()
        vectors = [(rank, 9, directions[topics[text]]) for text, _, rank, _ in rows if topics]
        connection = build(
            "morph__parents",
            parameters=parameters,
            vocabulary=[("word", "count", "id", "rank"), *rows],
            chains_user_annotations=[("word", "morphs")],
            morph__direction=[("prefix_share", "is_prefixing", "syllables"), (0.5, False, "")],
            meaning_word_vectors=[("id", "sentences", "vector"), *vectors],
        )
        query = "SELECT chain_probabilities[?] FROM morph__parents WHERE form = ?"
        return connection.execute(query, [cut, word]).fetchall()[0][0]

    return learn


# The word bazoxer is bazox with -er, or bazoxe with -r.
RIVALS = REGULAR | {root + suffix: 50 for root in OTHER for suffix in ("", "s", "r")}
RIVALS |= {"bazox": 50, "bazoxe": 50, "bazoxer": 50}


@pytest.mark.parametrize(("parent", "cut"), [("bazox", 5), ("bazoxe", 6)])
def test_context_picks_the_parent_that_occurs_in_like_sentences(share, parent, cut):
    families = {root: number for number, root in enumerate([*PLAIN, *OTHER], 2)}
    topics = {word: families.get(word[:5], 0) for word in RIVALS} | {"bazoxer": 1, parent: 1}
    heard, ignored = (share(RIVALS, "bazoxer", cut, topics, context_weight=weight) for weight in (1, 0))
    assert heard > 0.9 and heard > ignored


def test_frequency_favours_the_commoner_parent(share):
    counts = RIVALS | {"bazoxe": 500_000}
    assert share(counts, "bazoxer", 6) > share(counts, "bazoxer", 6, frequency_weight=0) + 0.2


def test_reliability_doubts_a_suffix_that_most_words_with_its_letters_lack(share):
    """Ten words add -st. Two hundred only end in those letters, with one of which each word begins again."""
    counts = REGULAR | {root + "st": 50 for root in PLAIN[:10]} | {root[:3] + "st": 50 for root in OTHER}
    word = OTHER[0][:3] + "st"
    counts[word[:3]] = 50
    assert share(counts, word, 3) < share(counts, word, 3, reliability_weight=0) - 0.05
