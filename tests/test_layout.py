"""The rules of docs/architecture.md on where code lives and what it is called."""

import ast
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from documenting.pages import possible_inputs
from morphdb.learning.graph.plan import nodes
from morphdb.sqlfiles.folders import folders

LAYERS = {
    "morphdb": "errors syllables leipzig system sqlfiles reading storage counting learning upgrading"
    " using teaching derived serving model spacy_component api cli __main__",
    "morphdb.reading": "origin limits extra options text tables documents lists interlinear files sources",
}
SQL_FOLDERS = """
    text counts syllables annealing clark given clusters meaning clitics spellings lexemes teaching
    glossing lexicon chains cuts ancestry automaton corrections telugu lsv paradigms stembags model
    inflections privacy search pipelines
"""
FIXED_NAME = re.compile(r"tokens|vocabulary|morph_corrections|morph_[a-z]+_(segment|stem|labels)")


@pytest.mark.parametrize("package", LAYERS)
def test_a_module_imports_only_from_its_own_layer_and_earlier_ones(package):
    folder, layers, upward = Path(import_module(package).__file__).parent, LAYERS[package].split(), []
    for path in set(folder.rglob("*.py")) - {folder / "__init__.py"}:
        later = layers[layers.index(path.relative_to(folder).parts[0].removesuffix(".py")) + 1 :]
        for line in ast.walk(ast.parse(path.read_text("utf-8"))):
            if (
                isinstance(line, ast.ImportFrom)
                and line.module.removeprefix(f"{package}.").split(".")[0] in later
            ):
                upward.append((path.name, line.module))
    assert upward == []


def test_a_sql_folder_reads_only_itself_and_earlier_ones():
    order = SQL_FOLDERS.split()
    assert sorted(order) == list(folders())
    upward = [
        (node.name, source)
        for node in nodes().values()
        for source in possible_inputs(node)
        if order.index(nodes()[source].folder) > order.index(node.folder)
    ]
    assert upward == []


@pytest.mark.parametrize("package, banned", [("morphdb", "fitting|benchmarks"), ("fitting", "benchmarks")])
def test_the_tools_beside_the_package_depend_one_way(package, banned):
    paths = Path(import_module(package).__file__).parent.rglob("*.py")
    imports = re.compile(rf"^\s*(from|import) ({banned})\b", re.MULTILINE)
    assert [path.name for path in paths if imports.search(path.read_text("utf-8"))] == []


def test_opening_a_model_does_not_import_what_only_learning_needs():
    code = "import sys, morphdb.model; print('scipy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_an_internal_name_tells_whether_the_object_learns_or_answers():
    internal = [node for node in nodes().values() if not node.header.public]
    misnamed = [
        node.name
        for node in internal
        if not node.name.startswith("morph__" if node.side == "answer" else f"{node.folder}_")
        and not FIXED_NAME.fullmatch(node.name)
    ]
    assert misnamed == []


def test_what_answers_is_stored_and_its_macros_read_nothing_from_learning():
    answering = [node for node in nodes().values() if node.side == "answer"]
    assert [node.name for node in answering if node.is_scratch] == []
    read = {name for node in answering if node.kind == "macro" for name in node.mentions({}) & nodes().keys()}
    assert [name for name in read if nodes()[name].side == "learn"] == []


def test_a_view_that_a_macro_may_read_has_no_cte():
    """DuckDB 1.4 would compute the whole view once for each word that the macro is asked about."""
    views = [node for node in nodes().values() if node.kind == "view" and node.name.startswith("morph__")]
    assert views
    assert [view.name for view in views if re.search(r"\bWITH\b", view.body)] == []


def test_no_public_name_looks_internal():
    assert [name for name, node in nodes().items() if node.header.public and "__" in name] == []
