"""Works out once which forms follow the corrections, so that a query only has to look a word up."""

import duckdb

from morphdb.learning.graph.plan import Plan, nodes
from morphdb.sqlfiles.folders import query
from morphdb.teaching import tables

_ANNOTATION_STEPS = ("chains_annotated_cuts", "chains_annotated")


def correction_plan() -> Plan:
    """The steps that follow from corrections and annotations, and what they read from a finished model."""
    own = [
        name for name, node in nodes().items() if node.folder == "corrections" or name in _ANNOTATION_STEPS
    ]
    return Plan(own, {}, {name: "" for name in nodes() if name not in own})


def reach_forms(connection: duckdb.DuckDBPyConnection) -> None:
    if connection.execute(query("teaching/has_corrections")).fetchall() == [(False,)]:
        # Merely planning all the steps would take a fifth of a round of teaching.
        tables.remake(connection, nodes()["corrections_regrouped"])
        tables.replace(connection, "morph__overrides", connection.sql(query("teaching/overrides")).pl())
        return
    annotations = connection.table("morph_answers").filter("source = 'annotations'").pl()
    tables.discard(connection, "chains_user_annotations")
    connection.register("chains_user_annotations", annotations.to_arrow())
    plan = correction_plan()
    for node in plan.order:
        if node.name not in plan.given and (node.is_scratch or node.is_stored_table):
            tables.remake(connection, node)
