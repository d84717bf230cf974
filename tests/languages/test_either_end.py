"""A language and its mirror image get mirrored cuts, and so do infixes and doubled syllables."""

import pytest

import morphdb
from fixtures.planted import PlantedGrammar

ROOTS = [root for roots in PlantedGrammar(seed=5, stems_per_kind=100).roots.values() for root in roots]
PATTERNS = {
    "um": lambda root: [root[0], "um", root[1:]],
    "doubling": lambda root: [root[:2], root],
    "prefixed doubling": lambda root: ["nag", root[:2], root],
    "suffix": lambda root: [root, "an"],
    "longer suffix": lambda root: [root, "sayo"],
}
# These roots occur, but not their forms with an infix or a doubling.
HELD_OUT = ROOTS[:30]
WORDS = [
    *ROOTS,
    *(root + suffix for root in HELD_OUT for suffix in ("an", "sayo")),
    *("".join(pattern(root)) for root in ROOTS[30:] for pattern in PATTERNS.values()),
    *(f"{root}-{root}" for root in ROOTS[30:60]),
]


def learn_list(folder, words):
    (folder / "words.txt").write_text("\n".join(words), "utf-8")
    return morphdb.learn(folder / "words.txt", folder / "model.duckdb", wordlist=True)


def backwards(morphs):
    return [morph[::-1] for morph in reversed(morphs)]


def share_right(found, expected):
    return sum(ours == theirs for ours, theirs in zip(found.to_list(), expected, strict=True)) / len(expected)


@pytest.fixture(scope="module")
def inserting(tmp_path_factory):
    with learn_list(tmp_path_factory.mktemp("inserting"), WORDS) as model:
        yield model


@pytest.fixture(scope="module")
def inserting_backwards(tmp_path_factory):
    with learn_list(tmp_path_factory.mktemp("backwards"), [word[::-1] for word in WORDS]) as model:
        yield model


def test_the_mirror_image_of_a_grammar_gets_mirrored_cuts_and_affixes(planted_model, grammar, tmp_path):
    lines = [
        " ".join(word[::-1] for word in line[:-1].lower().split()) for line in grammar.text().splitlines()
    ]
    words = [*grammar.segments(), "sazoqing", "zusazoq"]
    with morphdb.learn([f"{line}." for line in lines], tmp_path / "mirror.duckdb") as mirror:
        found = mirror.segment([word[::-1] for word in words])
        affixes = set(mirror.sql("SELECT affix, kind FROM affixes WHERE types > 20").rows())
    assert share_right(found, [backwards(morphs) for morphs in planted_model.segment(words).to_list()]) > 0.99
    assert {("gni", "prefix"), ("mi", "prefix"), ("uz", "suffix")} <= affixes


@pytest.mark.parametrize("roots", [ROOTS[30:], HELD_OUT], ids=["seen", "unseen"])
@pytest.mark.parametrize("pattern", PATTERNS)
def test_infixes_and_doubled_syllables_are_cut_at_either_end(inserting, inserting_backwards, pattern, roots):
    morphs = [PATTERNS[pattern](root) for root in roots]
    words = ["".join(parts) for parts in morphs]
    assert share_right(inserting.segment(words), morphs) > 0.9
    assert share_right(inserting.root(words), roots) > 0.9
    mirrored = inserting_backwards.segment([word[::-1] for word in words])
    assert share_right(mirrored, list(map(backwards, morphs))) > 0.9


def test_affixes_has_each_kind(inserting, inserting_backwards):
    inner = "SELECT affix, kind FROM affixes WHERE kind IN ('infix', 'reduplication') ORDER BY affix"
    doubled = ("whole word", "reduplication")
    assert inserting.sql(inner).rows() == [("first 2 letters", "reduplication"), ("um", "infix"), doubled]
    assert inserting_backwards.sql(inner).rows() == [
        ("last 2 letters", "reduplication"),
        ("mu", "infix"),
        doubled,
    ]


def test_a_doubled_word_has_its_half_as_its_root(inserting):
    root = ROOTS[0]
    found = inserting.sql("SELECT morphs, chain FROM morph__analysis(?)", [f"{root}-{root}"]).row(0)
    assert found == ([root, "-", root], [root, f"{root}-{root}"])


@pytest.mark.parametrize(
    ("affix", "morphs"),
    [
        ("um", PATTERNS["um"](ROOTS[40])),
        ("first 2 letters", PATTERNS["doubling"](ROOTS[40])),
        ("whole word", [ROOTS[40], "-", ROOTS[40]]),
        ("sayo", PATTERNS["longer suffix"](ROOTS[40])),
    ],
)
def test_explain_gives_the_count_that_affixes_gives(inserting, affix, morphs):
    kind, types = inserting.sql("SELECT kind, types FROM affixes WHERE affix = ?", [affix]).row(0)
    evidence = inserting.explain("".join(morphs)).filter("chosen")["evidence"]
    assert len(evidence) == len(morphs) - 1
    assert all(f"{kind} of {types} words" in reason for reason in evidence)


def test_a_language_without_them_gains_none(planted_model):
    assert set(planted_model.sql("SELECT kind FROM affixes")["kind"]) == {"prefix", "suffix"}


def test_stacked_prefixes_are_no_infix_or_doubling(build):
    """As in Swahili a-li-sema and wa-wa-ona."""
    openings = [first + second for first in ("a", "u", "i", "wa", "ki") for second in ("", "li", "wa", "ki")]
    words = [(opening + root, 1) for opening in openings for root in ROOTS]
    tables = {
        "chains_forms": [("form", "count"), *set(words)],
        "morph__direction": [("is_prefixing", "syllables"), (False, "")],
    }
    assert build("morph__insertions", **tables).table("morph__insertions").fetchall() == []


@pytest.mark.parametrize(("pairs", "words", "found"), [(12, 300, 12), (300, 300, 0), (12, 20_000, 0)])
def test_a_few_doubled_words_among_many_hyphens_or_words_are_no_rule(build, pairs, words, found):
    chunks = [([root, "-", root if place < 12 else "like"], 1) for place, root in enumerate(ROOTS[:pairs])]
    vocabulary = [("id",), *((number,) for number in range(words))]
    connection = build(
        "ancestry_doubled_words", counts_chunks=[("tokens", "count"), *chunks], vocabulary=vocabulary
    )
    assert len(connection.table("ancestry_doubled_words").fetchall()) == found
