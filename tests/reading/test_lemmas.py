import polars as pl
import pytest

import morphdb
from morphdb.reading.lists.lemmas import read_lemma_counts


def token(number, word, lemma):
    return "\t".join([number, word, lemma, *"_______"]) + "\n"


TWO_COLUMNS = "ging\tgehen\nHäuser\tHaus\nging\tgehen\n"
CONLLU = "".join(
    [
        "# sent_id = 1\n",
        token("1", "ging", "gehen"),
        token("2-3", "zum", "_"),
        token("2", "zu", "zu"),
        token("3", "dem", "der"),
        token("3.1", "ging", "gehen"),
        token("4", "Häuser", "Haus"),
        token("5", "da", "_"),
        token("6", ".", "."),
        "\n",
        token("1", "ging", "gehen"),
    ]
)
UNIMORPH = "gehen\tging\tV;IND;PST;1;SG\ngehen\tging\tV;IND;PST;3;SG\n\nHaus\tHäuser\tN;NOM;PL\n"


@pytest.fixture
def read(tmp_path):
    def run(text, encoding="utf-8"):
        (path := tmp_path / "lemmas").write_bytes(text.encode(encoding))
        return (
            read_lemma_counts(path).group_by("word", "lemma", maintain_order=True).agg(pl.sum("count")).rows()
        )

    return run


@pytest.mark.parametrize("text", [TWO_COLUMNS, CONLLU, UNIMORPH], ids=["two columns", "CoNLL-U", "UniMorph"])
@pytest.mark.parametrize(("encoding", "ending"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_each_kind_of_file_gives_the_same_pairs(read, text, encoding, ending):
    assert read(text.replace("\n", ending), encoding) == [("Häuser", "Haus", 1), ("ging", "gehen", 2)]


@pytest.mark.parametrize(
    ("word", "marked", "lemma"),
    [
        ("kesälomalla", "kesä#loma", "kesäloma"),
        ("kilometers", "kilo_meter", "kilometer"),
        ("kiiresti", "kiire=sti", "kiiresti"),
        ("megadta", "meg+ad", "megad"),
        ("user_ids", "user_id", "user_id"),
    ],
)
def test_a_treebanks_joint_marks_are_dropped(read, word, marked, lemma):
    assert read(token("1", word, marked)) == [(word, lemma, 1)]


def test_only_the_parts_of_a_multiword_token_are_skipped(read):
    parts = token("1-2", "im", "_") + token("1", "in", "in") + token("2", "dem", "der")
    assert read(parts + token("1", "dem", "der") + token("2", "in", "in")) == [
        ("dem", "der", 1),
        ("in", "in", 1),
    ]


def test_phrases_are_skipped_with_a_warning(read):
    with pytest.warns(morphdb.MorphdbWarning, match="skipped 1 row"):
        assert len(read(UNIMORPH + "sagen\thabe gesagt\tV;PRF\n")) == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [(UNIMORPH + "sagen\n", "line 5"), (token("1", "ging", "_"), "holds no entries")],
)
def test_a_file_that_cannot_be_used_is_refused(read, text, cause):
    with pytest.raises(morphdb.InputError, match=cause):
        read(text)
