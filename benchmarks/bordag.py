"""Redraws Tables 1 and 2 of Bordag (2007) for the method lsv, and measures its morpheme analysis."""

from collections.abc import Mapping
from pathlib import Path

import duckdb

from benchmarks.harness import analyse, print_table
from fitting.corpora import Language, argument_parser, languages
from fixtures.steps import build_steps
from morphdb.derived.evaluation.labels import read_labels, score_labels
from morphdb.derived.evaluation.segments import score_segments
from morphdb.reading.lists.segments import read_segments
from morphdb.storage.database import open_read_only, read_meta

# For each stage: its `lsv_iterations`, its `lsv_tries` in Table 1, and its `lsv_tries` in Table 2.
STAGES = {
    "compounds": (0, "none", "plain"),
    "+ LSV, 1 iteration": (1, "none", "plain"),
    "+ LSV, 3 iterations": (3, "none", "plain"),
    "+ cautious trie": (3, "cautious", "both"),
}
# No stage changes these tables, so they are copied from one model. Learning anew would recount the corpus.
_SHARED_TABLES = ("vocabulary", "lsv_compounds", "lsv_links", "lsv_boundaries")


def stage(model: duckdb.DuckDBPyConnection, iterations: int, tries: str) -> duckdb.DuckDBPyConnection:
    """A database in memory whose morph_lsv_segment is that of a model learnt with these two parameters."""
    casing = read_meta(model)["parameter.casing"]
    tables = {name: model.table(name).pl() for name in _SHARED_TABLES}
    parameters = {"casing": casing, "lsv_iterations": iterations, "lsv_tries": tries}
    return build_steps(["morph_lsv_segment"], tables, parameters)


def cell(scores: Mapping[str, float]) -> str:
    return "{precision:.1f} / {recall:.1f} / {f1:.1f}".format_map(scores)


def label_score(connection: duckdb.DuckDBPyConnection, macro: str, path: Path) -> str:
    gold = read_labels(path)
    return cell(score_labels(gold, analyse(connection, macro, gold)))


def stage_score(language: Language, connection: duckdb.DuckDBPyConnection) -> str | None:
    """The boundary score, or the labels score where there are no gold boundaries."""
    with connection:
        if path := language.gold("segments"):
            gold = read_segments(path)
            return cell(score_segments(gold, analyse(connection, "morph_lsv_segment", gold)))
        path = language.gold("labels")
        return label_score(connection, "morph_lsv_segment", path) if path else None


def print_tables(models: Mapping[Language, duckdb.DuckDBPyConnection]) -> None:
    names = [each.name + ("" if each.gold("segments") else " (labels)") for each in models]
    for table, title in enumerate(["Table 1: before the plain trie", "Table 2: with the plain trie"]):
        rows = (
            [name, *(stage_score(each, stage(models[each], rounds, tries[table])) for each in models)]
            for name, (rounds, *tries) in STAGES.items()
        )
        print_table(title, ["stage", *names], rows)
    labelled = {each: path for each in models if (path := each.gold("labels"))}
    rows = (
        [name, *(label_score(models[each], macro, path) for each, path in labelled.items())]
        for name, macro in [("morphs", "morph_lsv_segment"), ("signatures", "morph_lsv_labels")]
    )
    print_table("Morpheme analysis: the labels score", ["labels", *(each.name for each in labelled)], rows)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.set_defaults(languages=["eng", "tur", "ces", "deu", "fin"])
    models, stems = {}, []
    for language in languages(parser.parse_args()).values():
        with language.learn(methods="lsv") as model:
            models[language] = open_read_only(model.path)
            if scores := language.stem_scores(model, "lsv"):
                stems.append([language.name, cell(scores)])
    print_tables(models)
    print_table("Stems", ["language", "pairs of words with one lemma"], stems)


if __name__ == "__main__":
    main()
