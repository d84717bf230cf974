"""The model's id, which follows its analyses. Macros and postings carry it, to tell when they are stale."""

import duckdb

from morphdb.sqlfiles.folders import query
from morphdb.sqlfiles.literals import literal
from morphdb.storage.database import read_meta, update_meta
from morphdb.storage.stored_objects import comment_on, create_macro, read_definitions


def analyses_hash(connection: duckdb.DuckDBPyConnection) -> int:
    """Of all that an answer can change in what the macros give."""
    return int(connection.execute(query("learning/analyses_hash")).fetchall()[0][0])


def change_id(connection: duckdb.DuckDBPyConnection, difference: int) -> None:
    """Flips the bits of the id that `difference` has. So a change that is undone gives the id back."""
    if not difference:
        return
    old = read_meta(connection)["model_id"]
    new = f"{int(old, 16) ^ difference:016x}"
    ((catalog,),) = connection.execute("SELECT current_database()").fetchall()
    for macro in read_definitions(connection, catalog).values():
        if macro.is_macro and literal(old) in macro.body:
            body = macro.body.replace(literal(old), literal(new))
            connection.execute(create_macro(catalog, macro, body).replace("CREATE", "CREATE OR REPLACE", 1))
            connection.execute(comment_on(catalog, macro))
    update_meta(connection, {"model_id": new})
