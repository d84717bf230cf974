"""`Model.report`: one HTML page that holds its data, its script and the chart library."""

import base64
import gzip
import html
import json
from importlib.resources import files
from pathlib import Path
from string import Template
from typing import Any

import polars as pl

from morphdb.errors import MorphdbError, ParameterError
from morphdb.storage.safe_output import new_output
from morphdb.using.model_file import ModelFile
from morphdb.using.privacy import words_left_out

DEFAULT_WORDS = 100_000
# Explaining a word takes much memory, so it is done for this many at a time.
_BATCH = 10_000
# More than any vocabulary has. Without a limit, a huge `--words` would overflow in the query.
_MOST_WORDS = 2**31 - 1
_SCRIPTS = ("elements", "word", "affixes", "paradigms", "clusters", "automaton", "curve", "main")


def write_report(model: ModelFile, output: Path, words: int | None, *, all_words: bool, force: bool) -> None:
    words = DEFAULT_WORDS if words is None else words
    if not 1 <= words <= _MOST_WORDS:
        raise ParameterError(f"a report needs from 1 to {_MOST_WORDS} words, not {words}")
    model.require_full("a report")
    library = _chart_library()
    with new_output(output, model.path, force=force) as draft:
        page = Template(_asset("page.html")).substitute(
            title=html.escape(model.path.stem),
            style=_asset("style.css"),
            library=library,
            licence=html.escape(_asset("d3-licence.txt")),
            script="\n".join(_asset(f"{name}.js") for name in _SCRIPTS),
            data=_packed(_contents(model, words, words_left_out(model, all_words=all_words))),
        )
        draft.write_bytes(page.encode(errors="replace"))


def _contents(model: ModelFile, words: int, private: pl.DataFrame) -> dict[str, Any]:
    def rows(name: str) -> list[dict[str, Any]]:
        return model.rows(f"report/{name}", private_words=private).to_dicts()

    learnt = set(model.sql("FROM morph_help")["name"])
    places = model.rows("report/places", private_words=private)
    paradigms = model.rows("report/paradigms", places=places)
    listed = model.rows("report/words", {"words": words}, private_words=private).join(
        places.drop("count"), on="word", how="left", maintain_order="left"
    )
    return {
        "meta": {key: model.meta.get(key) for key in ("tokens", "types", "methods", "parameter.casing")},
        "wordCharacters": model.word_characters,
        # The large tables are stored as a list for each column, so that no row repeats the columns' names.
        "words": listed.to_dict(as_series=False),
        "evidence": _evidence(model, listed).to_dict(as_series=False),
        "affixes": rows("affixes"),
        "paradigms": paradigms.to_dicts(),
        "clusters": rows("clusters"),
        "arcs": rows("arcs"),
        "curve": rows("curve") if "annealing_curve" in learnt else [],
    }


def _evidence(model: ModelFile, listed: pl.DataFrame) -> pl.DataFrame:
    words = listed.select("word").with_row_index("place")
    batches = [words.slice(start, _BATCH) for start in range(0, len(words) or 1, _BATCH)]
    return pl.concat(model.rows("report/evidence", listed=batch) for batch in batches)


def _packed(contents: dict[str, Any]) -> str:
    """The data as gzipped JSON in Base64. That has no `<`, so a word such as `</script>` can do no harm."""
    text = json.dumps(contents, ensure_ascii=False, separators=(",", ":"), default=float)
    return base64.b64encode(gzip.compress(text.encode(), compresslevel=6, mtime=0)).decode()


def _asset(name: str) -> str:
    return (files(__name__) / "assets" / name).read_text("utf-8")


def _chart_library() -> str:
    """D3's source, which hatch_build.py puts in the package `morphdb_d3` when morphdb is built."""
    try:
        return (files("morphdb_d3") / "d3.min.js").read_text("utf-8")
    except (ModuleNotFoundError, FileNotFoundError):
        raise MorphdbError("a report needs the chart library D3: install morphdb again with pip") from None
