"""The reference pages name all that a user can call, and every link in the docs leads somewhere."""

import inspect
import re
from operator import attrgetter
from pathlib import Path

import click
import pytest

import morphdb
from morphdb.cli import main

DOCS = Path(__file__).parents[2] / "docs"
CLI, PYTHON = ((DOCS / name).read_text("utf-8") for name in ("cli.md", "python.md"))
SECTIONS = dict(section.split("\n", 1) for section in CLI.split("\n## ")[1:])
METHODS = {name: found for name, found in vars(morphdb.Model).items() if not name.startswith("_")}


def test_each_command_has_a_section():
    assert sorted(SECTIONS) == sorted(main.commands)


@pytest.mark.parametrize("name", main.commands)
def test_a_commands_section_names_its_flags(name):
    options = [option for option in main.commands[name].params if isinstance(option, click.Option)]
    flags = {flag for option in options for flag in option.opts}
    assert flags - set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", SECTIONS[name])) == set()


@pytest.mark.parametrize("name", morphdb.__all__)
def test_each_public_name_is_documented(name):
    found = getattr(morphdb, name)
    is_exception = inspect.isclass(found) and issubclass(found, Exception)
    assert (f"`{name}`" if is_exception else call_of(name, found)) in PYTHON


@pytest.mark.parametrize("name", METHODS)
def test_each_method_of_a_model_is_documented(name):
    assert call_of(name, METHODS[name]) in PYTHON


@pytest.mark.parametrize("name", [*morphdb.__all__, *(f"Model.{name}" for name in METHODS)])
def test_a_docstring_names_each_argument(name):
    found = attrgetter(name)(morphdb)
    is_exception = inspect.isclass(found) and issubclass(found, Exception)
    arguments = set() if is_exception else inspect.signature(found).parameters.keys() - {"self"}
    assert arguments - set(re.findall(r"`(\w+)`", found.__doc__ or "")) == set()


def test_links_lead_to_a_file_and_a_heading():
    broken = []
    for page in [DOCS.parent / "README.md", *DOCS.glob("*.md"), *DOCS.glob("methods/*.md")]:
        for target, anchor in re.findall(r"\]\((?!https?:)([\w./-]*)#?([\w-]*)\)", page.read_text("utf-8")):
            path = page.parent / target if target else page
            if not path.exists() or (anchor and anchor not in anchors_in(path)):
                broken.append(f"{page.name}: {target}#{anchor}")
    assert broken == []


def call_of(name, function):
    """As the page writes it: `stem(words, method)`."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    bare = inspect.Signature([inspect.Parameter(each.name, each.kind) for each in parameters])
    return f"`{name}{bare}`"


def anchors_in(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}
