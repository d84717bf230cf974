"""Freitag's Table 5 on English news, and the automaton's scores in other languages."""

from collections.abc import Iterator, Mapping
from typing import Any

import morphdb
from benchmarks.harness import print_table
from fitting.corpora import Language, argument_parser, languages
from morphdb.derived.evaluation.chains import OUTCOMES, read_chains, score_chains
from morphdb.derived.evaluation.lemmas import read_lemmas

Settings = Mapping[str, Any]

MEASURES = (*OUTCOMES, "precision", "recall", "f1")
# For each column of Table 5: how many words are learnt from, and the first and last rank that is scored.
COLUMNS = {
    "1K": (1000, 1, 1000),
    "5K": (5000, 1, 5000),
    "10K": (10_000, 1, 10_000),
    "10K+1K": (10_000, 10_001, 11_000),
    "20K": (20_000, 1, 20_000),
}
EXTENSIONS_OFF: dict[str, Any] = {
    "automaton_general_share": 1,
    "automaton_ranking": "paper",
    "automaton_max_distance": 1,
    "automaton_min_similarity": -1,
    "automaton_min_parent_ratio": 0,
    "automaton_min_irregular_score": 1,
}


def learn_news(english: Language, settings: Settings) -> morphdb.Model:
    path = english.models / "eng-news.duckdb"
    return morphdb.learn(english.folder / "news.txt.gz", path, parameters=settings, force=True)


def chain_scores(english: Language, model: morphdb.Model, first: int, last: int) -> list[float]:
    gold = read_chains(english.folder / "chains.tsv")
    query = "SELECT word, morph_automaton_chain(word) FROM vocabulary WHERE rank BETWEEN ? AND ?"
    predicted = dict(model.sql(query, [first, last]).rows())
    scores = score_chains({word: gold[word] for word in predicted if word in gold}, predicted)
    return [scores[measure] for measure in MEASURES]


def table_five(english: Language, settings: Settings) -> Iterator[list[object]]:
    for name, (words, first, last) in COLUMNS.items():
        with learn_news(english, {**settings, "automaton_words": words}) as model:
            yield [name, *chain_scores(english, model, first, last)]


def heaviest_rules(english: Language) -> list[tuple[Any, ...]]:
    with learn_news(english, {"automaton_words": 10_000}) as model:
        return model.sql("SELECT rule, weight, support FROM transforms ORDER BY weight DESC LIMIT 6").rows()


def language_scores(language: Language) -> list[object]:
    with language.learn() as model:
        scores = [language.boundary_scores(model, "automaton"), language.stem_scores(model, "automaton")]
        irregular = model.sql("SELECT word, base FROM automaton_irregular_forms").rows()
    gold = language.gold("lemmas")
    lemmas = read_lemmas(gold) if gold else {}
    verdicts = [lemmas[word] == lemmas.get(base, base) for word, base in irregular if word in lemmas]
    figures = [score and score[measure] for score in scores for measure in ("precision", "f1")]
    return [language.name, *figures, len(irregular), f"{sum(verdicts)} of {len(verdicts)}" if gold else None]


def main() -> None:
    found = languages(argument_parser(__doc__).parse_args())
    if english := found.get("eng"):
        header = ["words", *MEASURES]
        print_table("Table 5, with the defaults", header, table_five(english, {}), 2)
        print_table("Table 5, with no extension", header, table_five(english, EXTENSIONS_OFF), 2)
        print_table("Heaviest rules, at 10K", ["rule", "weight", "support"], heaviest_rules(english), 3)
    header = ["language", "boundary precision", "boundary F1", "stem precision", "stem F1"]
    print_table("Languages", [*header, "irregular forms", "right"], map(language_scores, found.values()))


if __name__ == "__main__":
    main()
