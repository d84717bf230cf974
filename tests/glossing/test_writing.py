"""What is written is read back by other people's libraries."""

import pympi
import pytest
from lxml import etree, html
from nltk.toolbox import StandardFormat
from pyigt import IGT

from fixtures.interlinear import sentences, toolbox
from morphdb import MorphdbError
from morphdb.reading.interlinear import read_document
from morphdb.reading.interlinear.answers import read_glossed

TEXT = sentences(6, seed=2)
WORDS = [word for words in TEXT for word in words]


@pytest.fixture
def gloss(glossed, tmp_path):
    def run(content, name, **options):
        (source := tmp_path / "in").write_bytes(content.encode() if isinstance(content, str) else content)
        glossed.gloss(source, tmp_path / name, **options)
        return tmp_path / name

    return run


def plain(text=TEXT):
    return "".join(" ".join(word for word, _, _ in words) + "\n" for words in text)


@pytest.mark.parametrize("markers", ["tx", "tx mb"])
@pytest.mark.parametrize("encoding, newline", [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_toolbox_gets_its_lines_and_nothing_else(gloss, markers, encoding, newline):
    def saved(text):
        return f"\\_sh v3.0\n\\nt  a  nöte \n{text}".replace("\n", newline).encode(encoding)

    assert gloss(saved(toolbox(TEXT, markers)), "out.txt").read_bytes() == saved(toolbox(TEXT))


def test_a_persons_lines_stay(gloss):
    own = "\\tx kutan miro\n\\mb kut-an miro\n\\ge hound-X kitten\n\n\\tx kutan\n\\mb\n\\ge\n"
    assert gloss(own, "out.txt").read_text() == own.replace("\\mb\n\\ge\n", "\\mb kuta-n\n\\ge dog-ERG\n")


def test_nltk_and_pyigt_read_new_toolbox(gloss):
    reader = StandardFormat()
    reader.open_string(gloss(plain(), "out.sfm").read_text())
    fields = list(reader.fields())
    assert [marker for marker, _ in fields] == ["tx", "mb", "ge"] * len(TEXT)
    for (_, morphemes), (_, glosses) in zip(fields[1::3], fields[2::3], strict=True):
        assert IGT(phrase=morphemes.removesuffix(" ."), gloss=glosses.removesuffix(" .")).is_valid(
            strict=True
        )


def test_pympi_reads_what_was_added_to_its_own_file(gloss, tmp_path):
    own = pympi.Eaf()
    own.remove_tier("default")
    own.add_tier("tx@A")
    own.add_tier("notes")
    own.add_annotation("tx@A", 0, 900, "kutalarin miro")
    own.add_annotation("notes", 0, 500, "<noise>")
    own.to_file(str(path := tmp_path / "own.eaf"))
    read = pympi.Eaf(str(gloss(path.read_bytes(), "out.eaf")))
    values = {name: [value for _, value, _, _ in tier[1].values()] for name, tier in read.tiers.items()}
    assert values["mb@A"] == ["kuta", "-lar", "-n", "miro"]
    assert values["ge@A"] == ["dog", "PL", "ERG", "cat"]
    assert read.get_annotation_data_for_tier("notes") == [(0, 500, "<noise>")]


@pytest.mark.parametrize("name", ["out.eaf", "out.flextext"])
def test_xml_holds_every_line_and_a_second_run_changes_nothing(gloss, name):
    path = gloss(plain(), name)
    words = [word for each in read_document(path, {}, None).sentences for word in each.words]
    found = [(word.text, word.morphemes, word.gloss.rstrip("?")) for word in words if word.text != "."]
    assert found == [word for word in WORDS if word[0] != "."]
    assert gloss(path.read_bytes(), f"again-{name}").read_bytes() == path.read_bytes()


def test_flex_marks_our_analyses_as_guesses(gloss):
    statuses = etree.parse(gloss(plain(), "out.flextext")).xpath("//morphemes/@analysisStatus")
    assert set(statuses) == {"guessByStatisticalAnalysis"}


def test_text_stays_text(gloss):
    hostile = "kutan <script>x</script> \\input{a}%&\n"
    page = html.parse(gloss(hostile, "out.html"))
    assert not page.xpath("//script") and "<script>x</script>" in page.getroot().text_content()
    assert r"{\textbackslash{}input\{a\}\%\&}" in gloss(hostile, "out.tex").read_text()
    assert "<script>x</script>" in etree.parse(gloss(hostile, "out.eaf")).xpath("//ANNOTATION_VALUE/text()")


def test_the_command_aligns_and_lists_the_unknown_stems(cli, glossed, tmp_path):
    (source := tmp_path / "in.txt").write_text("zevularin miro wazuvigdi\nzevularin\n")
    result = cli("gloss", glossed.path, source, "-o", output := tmp_path / "out.txt")
    assert output.read_text().splitlines()[:3] == [
        "zevularin   miro  wazuvigdi",
        "zevu-lar-n  miro  wa-zuvig-di",
        "?-PL-ERG    cat   3PL-?-PST",
    ]
    assert result.stdout.split("\n")[1].split() == ["2", "zevu", "(zevularin)"]
    with pytest.raises(MorphdbError, match="force"):
        glossed.gloss(source, output)


def test_a_lexicon_and_a_table_of_forms(glossed, tmp_path):
    glossed.export(path := tmp_path / "words.lift", "lift")
    entry = etree.parse(path).xpath("//entry[sense/gloss/text = 'ERG']")[0]
    assert entry.xpath("*/form/text/text()") == ["n", "in"] and entry.xpath("trait/@value") == ["suffix"]
    assert ("kuta", "dog") in read_glossed(path, None, None)[0].select("word", "gloss").rows()
    glossed.export(path := tmp_path / "forms.tsv", "unimorph")
    assert "kuta\tkutalarin\tPL;ERG" in path.read_text().splitlines()
