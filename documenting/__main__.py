"""Writes the generated pages. Run it from the checkout as `python -m documenting`."""

from pathlib import Path

from documenting.pages import internal_pages, pages

for page, content in (pages() | internal_pages()).items():
    path = Path(__file__).parents[1] / "docs" / page
    path.parent.mkdir(exist_ok=True)
    path.write_text(content, "utf-8")
