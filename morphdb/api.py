"""`morphdb.learn`: checks the user's arguments, has the model written, and opens it."""

import os
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from morphdb.errors import ParameterError
from morphdb.learning.draft import Finish, UserInputs, write_model
from morphdb.learning.kernels.weights import read_weights, weight_tables
from morphdb.model import Model
from morphdb.reading.interlinear.answers import Paths, Tiers, listed_paths, read_glossed, surface_morphs
from morphdb.reading.lists.answers import as_answers
from morphdb.reading.lists.clusters import read_clusters
from morphdb.reading.lists.columns import Columns
from morphdb.reading.lists.lemmas import read_lemma_counts
from morphdb.reading.lists.segments import read_segments
from morphdb.reading.options import ReadOptions
from morphdb.sqlfiles.parameters import resolve_methods, resolve_parameters
from morphdb.system.forks import require_polars
from morphdb.system.memory import memory_bytes
from morphdb.teaching.store import carried_over
from morphdb.teaching.teach import finish_learning
from morphdb.upgrading import current_file


def learn(
    source: Any,
    output: str | os.PathLike[str],
    *,
    methods: str | Iterable[str] = (),
    wordlist: bool = False,
    text_column: str | None = None,
    encoding: str | None = None,
    query: str | None = None,
    tier: str | Sequence[str] | None = None,
    annotations: str | os.PathLike[str] | None = None,
    lemmas: str | os.PathLike[str] | None = None,
    glossed: Paths | None = None,
    gloss_tiers: Tiers = None,
    columns: Columns = None,
    trust: bool = False,
    weights: str | os.PathLike[str] | None = None,
    clusters: Any = None,
    seed: int | None = None,
    parameters: Mapping[str, Any] | None = None,
    memory_limit: str | None = None,
    force: bool = False,
) -> Model:
    """Learn a model, and return it open.

    `source`: files, folders, patterns or count shards; or a frame, or an iterable of text.
    `output`: the model file to write.
    `methods`: the names of more methods to learn, or "all".
    `wordlist`: whether the source lists words, with or without counts.
    `text_column`: the column of a table that holds the text.
    `encoding`: that of the input files, if it is not to be detected.
    `query`: the table or SELECT to read from a DuckDB file.
    `tier`: the tiers to read from ELAN or Toolbox files.
    `annotations`: a file of segmented words, to keep and to generalise from.
    `lemmas`: a file of words with their lemmas, likewise.
    `glossed`: files of interlinear text, likewise. With no other `source`, their text is the corpus.
    `gloss_tiers`: the names of their tiers, if they are unusual, as in "text=T,morphemes=M,gloss=G".
    `columns`: what the columns of those files hold, if that is not to be detected.
    `trust`: whether to take those lemmas even if they look mistaken.
    `weights`: a file from `python -m fitting`, in place of the package's weights.
    `clusters`: your own word classes, as a file, a frame or a mapping.
    `seed`: the seed of the random steps.
    `parameters`: values by name, such as {"stem_strength": 0.4}.
    `memory_limit`: a size such as "2GB", past which the work spills to disk.
    `force`: whether to replace a model at `output`. Its answers and its unchanged steps are kept.
    """
    require_polars()
    implied = {} if clusters is None else {"clusterer": "given", "paradigm_clusterer": "given"}
    settings = {**implied, **(parameters or {}), **({} if seed is None else {"seed": seed})}
    values = resolve_parameters(settings)
    values["methods"] = resolve_methods(methods)
    memory = memory_bytes(memory_limit)
    options = ReadOptions(
        wordlist=wordlist, text_column=text_column, encoding=encoding, query=query, tier=tier
    )
    annotated = _annotation_rows(annotations, encoding, columns)
    lemmatised = pl.DataFrame() if lemmas is None else read_lemma_counts(lemmas, encoding, columns)
    glosses, texts = read_glossed(glossed, gloss_tiers, encoding, columns)
    if texts and not tier and _names_only(source, glossed):
        source = texts
    supplied = weight_tables(read_weights(weights))
    if clusters is not None:
        supplied["given_user_clusters"] = read_clusters(clusters)
    elif "given" in (values["clusterer"], values.get("paradigm_clusterer")):
        raise ParameterError("the clusterer `given` needs a table of words and clusters: pass --clusters")
    inputs = UserInputs(
        current_file,
        partial(
            _with_answers,
            supplied,
            as_answers(annotated, "annotations"),
            glosses,
            as_answers(lemmatised, "lemmas"),
            trust,
        ),
        has_weights=weights is not None,
    )
    write_model(source, output, options, settings, values, inputs, memory, force=force)
    return Model(output)


def _names_only(source: Any, glossed: Paths | None) -> bool:
    """Whether the source is nothing, or nothing but the glossed files."""
    names = [source] if isinstance(source, str | os.PathLike) else source
    files = {os.path.realpath(path) for path in listed_paths(glossed)}
    return source is None or (
        isinstance(names, list | tuple)
        and all(
            isinstance(name, str | os.PathLike) and "\0" not in str(name) and os.path.realpath(name) in files
            for name in names
        )
    )


def _with_answers(
    supplied: dict[str, pl.DataFrame],
    annotated: pl.DataFrame,
    glossed: pl.DataFrame,
    lemmas: pl.DataFrame,
    trust: bool,
    earlier: Path | None,
) -> tuple[dict[str, pl.DataFrame], Finish]:
    kept, log = carried_over(earlier, annotated)
    annotations = kept.filter(source="annotations").select("word", "morphs")
    cut = surface_morphs(pl.concat([kept, glossed]).filter(source="glossed"))
    annotations = pl.concat(
        [annotations, cut.join(annotations, on="word", how="anti", maintain_order="left")]
    )
    tables = supplied | {"morph__answer_log": log, "chains_user_annotations": annotations}
    # These start empty, and are never copied from the earlier model.
    tables |= dict.fromkeys(["morph_answers", "morph__past_guesses"], pl.DataFrame())
    return tables, partial(finish_learning, kept=kept, glossed=glossed, lemmas=lemmas, trust=trust)


def _annotation_rows(
    path: str | os.PathLike[str] | None, encoding: str | None, columns: Columns
) -> pl.DataFrame:
    """The annotated words with their morphs. If a word has several analyses, the first is taken."""
    segments = {} if path is None else read_segments(path, encoding, columns, underlying=True)
    return pl.DataFrame({"word": list(segments), "morphs": [options[0] for options in segments.values()]})
