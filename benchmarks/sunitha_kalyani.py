"""Scores of the stem bags and of the back-off. Needs hunspell, its te_IN and wxconv."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import polars as pl
from wxconv import WXC

from benchmarks.harness import print_table
from fitting.corpora import Language, argument_parser, languages
from fixtures.steps import build_steps
from morphdb import Hunspell, Lexicon, Model
from morphdb.derived.evaluation.lemmas import read_lemmas
from morphdb.reading.text.lines import read_lines
from morphdb.using.backoff.analyser import Analyser

# The words and roots of the paper's Table III, which gives each in Telugu script and in WX. Where one of the
# two is misprinted, the other is followed.
TABLE_III = {
    "అభిప్రాయాలన్ని": "అభిప్రాయం",
    "ఆడిటనవచ్చు": "ఆడిట్",
    "అధికారినీవేరు": "అధికారి",
    "గుప్తులకాలం": "గుప్తి",
    "గుప్తులకాలంలో": "గుప్తి",
    "కంపెనీల": "కంపెనీ",
    "కంపెనీలన్నీ": "కంపెనీ",
    "మయిన": "మయి",
    "పన్నులే": "పన్ను",
    "ప్రారంభించడమైంది": "ప్రారంభించు",
    "ప్రయోజనకరమని": "ప్రయోజనకరం",
    "పుస్తకాలను": "పుస్తకం",
    "వారిచేతే": "వారు",
    "విధింప": "విధి",
}
METHODS = ("stembags", "chains")
Rows = Iterator[list[object]]


def round_trip(model: Model) -> Rows:
    words = model.sql("SELECT word, morph_wx(word) AS wx, morph_from_wx(wx) AS back FROM vocabulary")
    theirs = pl.Series(WXC(order="utf2wx", lang="tel").convert("\n".join(words["word"])).split("\n"))
    causes = {
        "a Latin letter": r"[a-z]",
        "two vowel signs in a row": r"[\x{0C3E}-\x{0C4C}]{2}",
        "a joiner": r"[\x{200C}\x{200D}]",
        "the sign of ౠ": r"\x{0C44}",
        "anything else": "",
    }
    cause = pl.coalesce(pl.when(pl.col("word").str.contains(p)).then(pl.lit(c)) for c, p in causes.items())
    words = words.with_columns(
        cause=cause, lost=pl.col("back") != pl.col("word"), other=words["wx"] != theirs
    )
    for name in causes:
        part = words.filter(cause=name)
        yield [
            name,
            len(part),
            part["lost"].sum(),
            part["other"].sum(),
            " ".join(part.filter("lost")["word"]),
        ]


def generation(language: Language, model: Model) -> Rows:
    """Learns from every other paragraph, and looks for the new words in the rest."""
    paragraphs = [line for path in language.corpus for line in read_lines(path)]
    count = "SELECT word, count(*) AS n FROM unnest(morph_tokenize(?)) t(word) GROUP BY 1 ORDER BY n DESC, 1"
    seen, held_out = (model.sql(count, ["\n".join(paragraphs[half::2])]) for half in (0, 1))
    tables = {"vocabulary": seen.with_row_index("rank", 1)}
    learnt = build_steps(["stembags_clusters"], tables, {})
    tables |= {name: learnt.table(name).pl() for name in ("stembags_bags", "stembags_clusters")}
    unseen = held_out.join(seen, on="word", how="anti")
    for threshold, share in [(2, 0), (4, 0), (5, 0), (10, 0), (5, 0.1), (5, 0.25), (5, 0.5)]:
        built = build_steps(["stembags_new_words"], tables, {"stembags_threshold": threshold})
        words = built.table("stembags_new_words").pl().filter(pl.col("share") >= share)
        found = len(words.join(unseen, on="word", how="semi"))
        yield [
            threshold,
            str(share),
            len(words),
            found,
            _percent(found, len(words)),
            _percent(found, len(unseen)),
        ]


def longest_prefix(words: pl.Series, analyser: Analyser) -> pl.DataFrame:
    """The baseline, which needs no model: the longest recognised prefix of two characters or more."""
    word = pl.col("word")
    cuts = words.to_frame("word").with_columns(cut=pl.int_ranges(2, word.str.len_chars() + 1)).explode("cut")
    cuts = cuts.with_columns(prefix=word.str.head("cut")).drop_nulls()
    found = cuts.join(analyser.roots(cuts["prefix"].unique()), left_on="prefix", right_on="word")
    best = found.sort("cut").unique("word", keep="last")
    return words.to_frame("word").join(best, on="word", how="left", maintain_order="left")


def _backoffs(model: Model, analyser: Analyser) -> dict[str, Callable[[pl.Series], pl.Series]]:
    def roots(method: str) -> Callable[[pl.Series], pl.Series]:
        return lambda words: model.backoff(words, analyser, method)["root"]

    baseline = {"longest known prefix": lambda words: longest_prefix(words, analyser)["root"]}
    return baseline | {method: roots(method) for method in METHODS}


def _rejected(gold: Mapping[str, str], analyser: Analyser) -> dict[str, str]:
    known = set(analyser.roots(pl.Series(list(gold)))["word"])
    return {word: root for word, root in gold.items() if word not in known}


def _right(gold: Mapping[str, str], backoff: Callable[[pl.Series], pl.Series]) -> int:
    return int((backoff(pl.Series(list(gold))) == pl.Series(list(gold.values()))).sum())


def with_hunspell(model: Model, lemmas: Mapping[str, str]) -> Rows:
    hunspell = Hunspell("te_IN")
    words = model.sql("SELECT word, count FROM vocabulary")
    golds = [_rejected(gold, hunspell) for gold in (lemmas, TABLE_III)]

    def coverage(known: pl.Series) -> list[float]:
        tokens = words["count"]
        return [_percent(known.sum(), len(words)), _percent(tokens.filter(known).sum(), tokens.sum())]

    yield [
        "none",
        *coverage(words["word"].is_in(hunspell.roots(words["word"])["word"].implode())),
        None,
        None,
    ]
    for name, backoff in _backoffs(model, hunspell).items():
        right = [f"{_right(gold, backoff)} of {len(gold)}" for gold in golds]
        yield [name, *coverage(backoff(words["word"]).is_not_null()), *right]


def with_lemmas(name: str, model: Model, gold: Mapping[str, str]) -> list[object]:
    """The analyser knows the gold lemmas and nothing else."""
    lexicon = Lexicon(set(gold.values()))
    rejected = _rejected(gold, lexicon)
    backoffs = _backoffs(model, lexicon).values()
    return [
        name,
        len(rejected),
        *(_percent(_right(rejected, backoff), len(rejected)) for backoff in backoffs),
    ]


def _percent(part: Any, whole: Any) -> float:
    return 100 * part / max(whole, 1)


def _scores(name: str, language: Language, model: Model) -> list[object]:
    found = (language.boundary_scores(model, "stembags"), language.stem_scores(model, "stembags"))
    return [name, *(scores and scores[key] for scores in found for key in ("precision", "recall", "f1"))]


def _telugu(language: Language, model: Model) -> None:
    header = ["words with", "words", "do not come back", "differ from wxconv", "which"]
    print_table("Telugu to WX and back", header, round_trip(model))
    header = ["threshold", "least share", "new words", "found", "% of new words", "% of unseen words"]
    print_table("New words in held-out text", header, generation(language, model))
    header = ["back-off", "% of words", "% of tokens", "right: lemmas.tsv", "right: Table III"]
    print_table("Hunspell", header, with_hunspell(model, read_lemmas(language.folder / "lemmas.tsv")))


def main() -> None:
    scores, roots = [], []
    for name, language in languages(argument_parser(__doc__).parse_args()).items():
        if name == "tel":
            with language.learn(methods="stembags", parameters={"stembags_vowel_cuts": False}) as model:
                scores.append(_scores("tel, syllables only", language, model))
        with language.learn(methods="stembags", parameters={"stembags_feedback_share": 1.0}) as model:
            scores.append(_scores(f"{name}, no new words", language, model))
        with language.learn(methods="stembags") as model:
            scores.append(_scores(name, language, model))
            if path := language.gold("lemmas"):
                roots.append(with_lemmas(name, model, read_lemmas(path)))
            if name == "tel":
                roots.append(with_lemmas("Table III", model, TABLE_III))
                _telugu(language, model)
    measures = [f"{job} {measure}" for job in ("cuts", "stems") for measure in ("P", "R", "F1")]
    print_table("stembags", ["language", *measures], scores)
    print_table("Right roots, in percent", ["gold", "words", "longest known prefix", *METHODS], roots)


if __name__ == "__main__":
    main()
