import re
from pathlib import Path

from morphdb.learning import kernels
from morphdb.learning.graph.plan import Plan, constants, nodes
from morphdb.sqlfiles.parameters import resolve_parameters


def test_every_constant_is_used():
    code = "".join(path.read_text("utf-8") for path in Path(kernels.__path__[0]).rglob("*.py"))
    used = {
        *re.findall(r"constants\.([A-Z_]+)", code),
        *(name for node in nodes().values() for name in node.parameters),
    }
    assert constants().keys() - used == set()


def test_a_changed_constant_rebuilds_the_sql_that_reads_it():
    usual, changed = (
        Plan(["morph__fresh_score"], resolve_parameters({}) | values, {})
        for values in ({}, {"FRESH_PARENT": 0.4})
    )
    assert usual.model_id != changed.model_id
