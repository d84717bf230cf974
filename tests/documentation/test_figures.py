"""The README repeats figures of docs/benchmarks.md, and these must agree."""

import re
from pathlib import Path

import pytest

README, BENCHMARKS = (
    (Path(__file__).parents[2] / name).read_text("utf-8") for name in ("README.md", "docs/benchmarks.md")
)


def table(text, heading):
    """The first table below the heading, by row and column. Of two columns of one name, the first counts."""
    lines = re.search(rf"(?m)^#+ {heading}\n[\s\S]*?((?:^\|.*\n)+)", text)[1].replace("**", "").splitlines()
    header, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines)
    return {row[0]: dict(zip(header[:0:-1], row[:0:-1], strict=True)) for row in rows}


SHOWN, STEMS = table(README, "Against the peers"), table(BENCHMARKS, "Stems")


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("morphdb", "morphdb"),
        ("Snowball", "Snowball"),
        ("simplemma's dictionary", "simplemma"),
        ("the first few letters", "truncation"),
    ],
)
def test_the_stems(row, column):
    shown = SHOWN[f"stems, {row}"]
    assert shown == {language: STEMS[language][column] or "none" for language in shown}


@pytest.mark.parametrize(("shown", "row"), [("morphdb", "morphdb"), ("Morfessor", "Morfessor 2.0.6")])
def test_the_cuts(shown, row):
    shown, cuts = SHOWN[f"cuts, {shown}"], table(BENCHMARKS, "Cuts")[row]
    assert shown == {language: cuts.get(language, "") for language in shown}


def test_the_figures_in_the_text():
    lemmas = {name: round(float(cell)) for name, cell in table(BENCHMARKS, "Lemmas")["mean"].items()}
    search = {name: row["mean"] for name, row in table(BENCHMARKS, "Search").items()}
    worst = min(float(row["morphdb"]) for row in STEMS.values())
    memory = re.search(r"peak memory in learning eng from its text \| (\d+) \| (\d+)", BENCHMARKS)
    phrases = [
        f"all {len(STEMS) - 1} languages is {STEMS['mean']['morphdb']}. The worst is Amharic, with {worst}",
        f"{lemmas['morphdb: 0']}% of the",
        f"{lemmas['200']}% with 200 and {lemmas['1,000']}% with 1,000",
        f"itself gets {lemmas['the word itself']}%, and simplemma's dictionary {lemmas['simplemma']}%",
        f"rank of {search['morphdb stem']}, against {search['Snowball']}",
        f"terms reach {search['morphdb terms']}",
        f"{table(BENCHMARKS, 'Speed')['learning eng from its text']['times faster']} times as fast",
        f"{memory[1]} MB of memory against {memory[2]} MB",
    ]
    assert [phrase for phrase in phrases if phrase not in " ".join(README.split())] == []
