"""The paradigms that the report shows. For a model too old to have them, they are learnt here."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb
import polars as pl

from morphdb.learning.graph.plan import Plan
from morphdb.learning.graph.runner import Runner
from morphdb.learning.inflections import learn_paradigms
from morphdb.sqlfiles.folders import query
from morphdb.storage.database import open_writable
from morphdb.using.model_file import ModelFile


def paradigm_tables(model: ModelFile) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Each word's lemma, cell and paradigm, and the table of each paradigm."""
    has_them = "inflections" in model.sql("FROM morph_help")["name"]
    with model.explaining_failures(), model.cursor() if has_them else _learnt_anew(model) as connection:
        places = connection.sql(query("report/places")).pl()
        connection.register("places", places.to_arrow())
        return places.drop("count"), connection.sql(query("report/paradigms")).pl()


@contextmanager
def _learnt_anew(model: ModelFile) -> Iterator[duckdb.DuckDBPyConnection]:
    inputs = _inputs(model)
    plan = Plan(["inflections"], {}, dict.fromkeys(inputs, ""))
    with open_writable(None) as connection:
        runner = Runner(connection, plan, {name: rows.clone for name, rows in inputs.items()})
        for node in plan.order:
            runner.create(node)
        learn_paradigms(connection)
        yield connection


def _inputs(model: ModelFile) -> dict[str, pl.DataFrame]:
    """What `inflections` reads from the rest of a model."""
    unknown = pl.Series([None], dtype=pl.String)
    inputs = {
        "morph__word_clusters": model.sql("SELECT word, cluster FROM clusters"),
        "morph__syllables": pl.DataFrame({"syllables": unknown}),
    }
    if model.has_groups:
        return inputs | {
            "morph__lexicon": model.sql("SELECT word, lemma, count FROM words"),
            "morph__variants": model.sql("FROM morph__variants"),
            "morph__clitic_side": model.sql("FROM morph__clitic_side"),
        }
    return inputs | {
        "morph__lexicon": model.rows("report/format_1_lemmas"),
        "morph__variants": pl.DataFrame(schema={"word": pl.String, "usual": pl.String}),
        "morph__clitic_side": pl.DataFrame({"clitic_side": unknown}),
    }
