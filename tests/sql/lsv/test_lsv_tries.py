import pytest

LINKS = [("link",), ("s",)]
SIX_ATIC = [f"{start}ama-tic" for start in ["dr", "gr", "l", "b", "k", "p"]]


def seeds(words):
    return [("word", "morphs"), *((word.replace("-", ""), word.split("-")) for word in words)]


def segment(build, known, word, tries="both"):
    connection = build(
        "morph_lsv_segment",
        parameters={"lsv_tries": tries},
        morph__lsv_seeds=seeds(known),
        lsv_links=LINKS,
        vocabulary=[("word", "rank"), *((each.replace("-", ""), 1) for each in known)],
    )
    return "-".join(connection.execute("SELECT morph_lsv_segment(?)", [word]).fetchall()[0][0])


@pytest.mark.parametrize(
    ("word", "cases"),
    [
        (
            "mis-under-stand-ing",
            {
                ("backward", "misunderstanding", "ing"),
                ("forward", "misunderstand", "mis"),
                ("backward", "understand", "stand"),
            },
        ),
        ("amt-s-führung", {("forward", "amtsführung", "amt")}),
    ],
)
def test_outer_morphs_are_peeled_off(build, word, cases):
    connection = build("lsv_peel", "morph__lsv_seeds", morph__lsv_seeds=seeds([word]), lsv_links=LINKS)
    assert set(connection.sql("FROM lsv_peel('morph__lsv_seeds')").fetchall()) == cases


@pytest.mark.parametrize(
    ("known", "tries", "expected"),
    [
        (["drama-tic"], "plain", "plas-tic"),
        (["drama-tic"], "cautious", "plastic"),
        (["drama-tic"], "plain", "havoc"),
        (SIX_ATIC, "cautious", "dogma-tic"),
        (SIX_ATIC[:5], "cautious", "dogmatic"),
        (SIX_ATIC, "cautious", "lunatic"),
        (SIX_ATIC, "none", "dogmatic"),
        (["un-kind", "slow-ly", "hope-ful"], "both", "un-help-ful-ly"),
        (["re-turn", "walk-ing"], "both", "read-ing"),
        (["walk-ing"], "both", "thing"),
        (["walk-ing", "herring-s", "sibl-ling", "duck-ling"], "plain", "dump-ling"),
    ],
)
def test_unseen_words_are_classified(build, known, tries, expected):
    assert segment(build, known, expected.replace("-", ""), tries) == expected


def test_a_letter_keeps_its_virama(build):
    assert segment(build, ["కఖగఘ-్ల"], "చఛజఝ్ల") == "చఛజఝ్ల"
