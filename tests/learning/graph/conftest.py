import pytest

from morphdb.learning.graph import plan
from morphdb.learning.graph.node import Node


@pytest.fixture
def node(tmp_path):
    """node("name", sql): the node of a file with that text."""

    def make(name, sql):
        (tmp_path / f"{name}.sql").write_text(sql, "utf-8")
        return Node(tmp_path / f"{name}.sql")

    return make


@pytest.fixture
def project(node, monkeypatch):
    """project(name=sql, ...): these files stand in for sql/."""

    def use(**files):
        found = {name: node(name, sql) for name, sql in files.items()}
        monkeypatch.setattr(plan, "nodes", lambda: found)

    return use
