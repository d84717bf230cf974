import shutil

import pytest

import morphdb

# The ge of a participle stands after a particle, and a verb in be- has none.
PARTICIPLES = """
    machen:gemacht sagen:gesagt lachen:gelacht kaufen:gekauft hören:gehört legen:gelegt
    arbeiten:gearbeitet retten:gerettet testen:getestet aufhören:aufgehört auflegen:aufgelegt
    aufsagen:aufgesagt besuchen:besucht bezahlen:bezahlt bestellen:bestellt sein:gewesen
"""


@pytest.fixture(scope="module")
def named(small_model, grammar, tmp_path_factory):
    path = shutil.copy(small_model.path, tmp_path_factory.mktemp("named") / "m.duckdb")
    rows = [(*pair.split(":"), "V.PTCP;PST") for pair in PARTICIPLES.split()]
    rows += [(verb, f"{verb}ing", "V;PROG") for verb in grammar.roots["verb"][:3]]
    (table := path.with_suffix(".tsv")).write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8")
    morphdb.teach(path, table)
    with morphdb.open(path) as model:
        yield model


def test_a_name_spreads_to_the_words_that_inflect_alike(named):
    rows = named.sql("SELECT form, lemma FROM inflections WHERE features = 'V;PROG'").rows()
    assert len(rows) > 20 and [form for form, _ in rows if "ing" not in form] == []


def test_unseen_lemmas_are_inflected(named):
    asked = {
        ("aufmachen", "V.PTCP;PST"): "aufgemacht",
        ("Warten", "pst;ptcp"): "gewartet",
        ("bemerken", "PST"): "bemerkt",
        ("sein", "PST"): "gewesen",
        ("zorp", "PROG"): "zorping",
        ("zorp", "FUT"): None,
        ("zorp", ""): None,
        (None, "PST"): None,
    }
    lemmas, features = zip(*asked, strict=True)
    query = "SELECT *, morph_inflect(lemma, features) FROM (SELECT unnest(?) lemma, unnest(?) features)"
    assert {row[:2]: row[2] for row in named.sql(query, [lemmas, features]).rows()} == asked


def test_unimorph_needs_names(small_model, tmp_path):
    with pytest.raises(morphdb.ModelError, match="no cell has a name"):
        small_model.export(tmp_path / "forms.tsv", "unimorph")
