from pathlib import Path

from documenting.pages import pages

DOCS = Path(__file__).parents[2] / "docs"


def test_the_generated_pages_are_current():
    stale = [name for name, content in pages().items() if (DOCS / name).read_text("utf-8") != content]
    assert not stale, "run: python -m documenting"
