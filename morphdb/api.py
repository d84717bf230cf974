"""`morphdb.learn`: checks the user's arguments, has the model written, and opens it."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

import polars as pl

from morphdb.errors import ParameterError
from morphdb.learning.draft import write_model
from morphdb.learning.kernels.weights import read_weights, weight_tables
from morphdb.model import Model
from morphdb.reading.lists.clusters import read_clusters
from morphdb.reading.lists.lemmas import read_lemma_counts
from morphdb.reading.lists.segments import read_segments
from morphdb.reading.options import ReadOptions
from morphdb.sqlfiles.parameters import (
    resolve_methods,
    resolve_parameters,
)
from morphdb.system.forks import require_polars
from morphdb.system.memory import memory_bytes


def learn(
    source: Any,
    output: str | os.PathLike[str],
    *,
    methods: str | Iterable[str] = (),
    wordlist: bool = False,
    text_column: str | None = None,
    encoding: str | None = None,
    query: str | None = None,
    annotations: str | os.PathLike[str] | None = None,
    lemmas: str | os.PathLike[str] | None = None,
    weights: str | os.PathLike[str] | None = None,
    clusters: Any = None,
    seed: int | None = None,
    parameters: Mapping[str, Any] | None = None,
    memory_limit: str | None = None,
    force: bool = False,
) -> Model:
    """Learn a model from `source` (paths, a frame or an iterable of text) and write it to `output`."""
    require_polars()
    implied = {} if clusters is None else {"clusterer": "given", "paradigm_clusterer": "given"}
    settings = {**implied, **(parameters or {}), **({} if seed is None else {"seed": seed})}
    values = resolve_parameters(settings)
    values["methods"] = resolve_methods(methods)
    memory = memory_bytes(memory_limit)
    options = ReadOptions(wordlist=wordlist, text_column=text_column, encoding=encoding, query=query)
    supplied = {
        "chains_user_annotations": _annotation_rows(annotations, encoding),
        "lexemes_user_lemmas": pl.DataFrame() if lemmas is None else read_lemma_counts(lemmas, encoding),
        **weight_tables(read_weights(weights)),
    }
    if clusters is not None:
        supplied["given_user_clusters"] = read_clusters(clusters)
    elif "given" in (values["clusterer"], values.get("paradigm_clusterer")):
        raise ParameterError("the clusterer `given` needs a table of words and clusters: pass --clusters")
    write_model(source, output, options, settings, values, supplied, memory, force=force)
    return Model(output)


def _annotation_rows(path: str | os.PathLike[str] | None, encoding: str | None) -> pl.DataFrame:
    """The annotated words with their morphs. If a word has several analyses, the first is taken."""
    segments = {} if path is None else read_segments(path, encoding)
    return pl.DataFrame({"word": list(segments), "morphs": [options[0] for options in segments.values()]})
