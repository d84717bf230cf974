"""Writes the generated pages. Run it from the checkout as `python -m documenting`."""

from pathlib import Path

from documenting.pages import pages

for page, content in pages().items():
    (Path(__file__).parents[1] / "docs" / page).write_text(content, "utf-8")
