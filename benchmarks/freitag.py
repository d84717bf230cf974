"""Freitag's Table 5 on English news, and the effect of each extension of the automaton."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

import morphdb
from benchmarks.harness import print_table
from fitting.corpora import Language, argument_parser, languages
from morphdb.derived.evaluation.chains import OUTCOMES, read_chains, score_chains
from morphdb.derived.evaluation.lemmas import read_lemmas
from morphdb.reading.text.lines import read_lines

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
VARIANTS: list[Settings] = [
    {},
    {"automaton_min_support": 5},
    {"automaton_max_distance": 0.5},
    *({name: off} for name, off in EXTENSIONS_OFF.items()),
]
HELD_OUT_LINES = 20_000
# The default stemmer reads the automaton, so it is learnt again after each change. It is not scored here,
# and a tiny vocabulary makes that quick.
SMALL_STEMMER = {"lexeme_words": 100}

# A cluster is good if it predicts the clusters of a word's neighbours in text that learning never saw. This
# gives the mean bits needed for a neighbour of a rare word (seen twice at most), with add-one smoothing.
HELD_OUT_BITS = """
WITH held_out AS (
    SELECT unnest(words[:-2]) AS left_word, unnest(words[2:]) AS right_word, 1 AS count, true AS is_new
    FROM (SELECT morph__tokens(unnest($lines)) AS words)
),
classed AS MATERIALIZED (
    SELECT is_new, pairs.count, earlier, later
    FROM (FROM held_out UNION ALL SELECT *, false FROM bigrams) AS pairs
    JOIN clusters AS earlier ON earlier.word = left_word
    JOIN clusters AS later ON later.word = right_word
),
sides AS MATERIALIZED (
    SELECT is_new, count, earlier.cluster, earlier.count <= 2 AS is_rare, 0 AS side, later.cluster AS context
    FROM classed WHERE later.count > 2
    UNION ALL
    SELECT is_new, count, later.cluster, later.count <= 2, 1, earlier.cluster
    FROM classed WHERE earlier.count > 2
),
learnt AS (SELECT cluster, side, context, sum(count) AS seen FROM sides WHERE NOT is_new GROUP BY ALL),
totals AS (SELECT cluster, side, sum(seen) AS total FROM learnt GROUP BY ALL)
SELECT avg(log2((total + (SELECT max(cluster) + 1 FROM clusters)) / (coalesce(seen, 0) + 1)))
FROM sides
JOIN totals USING (cluster, side)
LEFT JOIN learnt USING (cluster, side, context)
WHERE is_new AND is_rare
"""


def learn_news(english: Language, settings: Settings) -> morphdb.Model:
    path = english.models / "eng-news.duckdb"
    parameters = {**SMALL_STEMMER, **settings}
    return morphdb.learn(english.folder / "news.txt.gz", path, parameters=parameters, force=True)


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


def extension_effects(english: Language) -> Iterator[list[object]]:
    for settings in VARIANTS:
        with learn_news(english, {**settings, "automaton_words": 20_000}) as model:
            stems = english.stem_scores(model, "automaton") or {}
            label = ", ".join(f"`{name}={value}`" for name, value in settings.items()) or "defaults"
            yield [label, *chain_scores(english, model, 1, 20_000), stems["f1"] / 100]


def reclustering_effect(english: Language) -> Iterator[list[object]]:
    lines = list(islice(filter(None, read_lines(english.folder / "novels.txt.gz")), HELD_OUT_LINES))
    for rare_count in (0, 2):
        with learn_news(english, {"automaton_rare_count": rare_count}) as model:
            yield [rare_count, model.sql(HELD_OUT_BITS, {"lines": lines}).item()]


def language_scores(language: Language) -> list[object]:
    with language.learn(parameters=SMALL_STEMMER) as model:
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
        print_table("Extensions, at 20K", ["setting", *MEASURES, "stem f1"], extension_effects(english), 3)
        print_table("Rare words", ["automaton_rare_count", "held-out bits"], reclustering_effect(english), 3)
    header = ["language", "boundary precision", "boundary F1", "stem precision", "stem F1"]
    print_table("Languages", [*header, "irregular forms", "right"], map(language_scores, found.values()))


if __name__ == "__main__":
    main()
