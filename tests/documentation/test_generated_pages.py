import re
from pathlib import Path

from documenting.pages import pages
from morphdb.learning.graph.plan import nodes

DOCS = Path(__file__).parents[2] / "docs"


def test_the_generated_pages_are_current():
    stale = [name for name, content in pages().items() if (DOCS / name).read_text("utf-8") != content]
    assert not stale, "run: python -m documenting"


def test_each_stored_object_is_on_the_one_page_for_its_readers():
    stored, made = [node for node in nodes().values() if not node.is_scratch], pages()
    for page, is_public in ("schema.md", True), ("contributing/internals.md", False):
        listed = re.findall(r"^### (\w+)$", made[page], re.MULTILINE)
        assert sorted(listed) == sorted(node.name for node in stored if node.header.public == is_public)
