import re
from pathlib import Path

from documenting.pages import internal_pages, pages
from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.parameters import specifications

DOCS = Path(__file__).parents[2] / "docs"


def test_the_generated_pages_are_current():
    stale = [name for name, content in pages().items() if (DOCS / name).read_text("utf-8") != content]
    assert not stale, "run: python -m documenting"


def test_each_stored_object_is_on_the_one_page_for_its_readers():
    stored, made = [node for node in nodes().values() if not node.is_scratch], pages() | internal_pages()
    for page, is_public in ("schema.md", True), ("internals/objects.md", False):
        listed = re.findall(r"^### (\w+)$", made[page], re.MULTILINE)
        assert sorted(listed) == sorted(node.name for node in stored if node.header.public == is_public)


def test_each_parameter_is_listed_once_and_the_strength_of_stems_first():
    listed = re.findall(r"^\| `(\w+)`", pages()["parameters.md"], re.MULTILINE)
    assert listed[0] == "stem_strength"
    assert sorted(listed) == sorted(specifications())
