"""The stem F1 that the exports keep in real engines, with the analyser chains of docs/engines.md.

python -m benchmarks.engines DATA
"""

import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import morphdb
from benchmarks.harness import print_table
from fitting.corpora import Language, argument_parser, languages
from fixtures.engines import chains, hunspell, lucene, postgresql
from morphdb.derived.evaluation.lemmas import read_lemmas, score_lemmas

_HEADER = [
    "",
    "morphdb",
    "`solr`, Lucene",
    "`hunspell`, Lucene",
    "kept, %",
    "`hunspell`, program",
    "`postgresql`",
]
Stems = Mapping[str, str]


def _in_lucene(model: morphdb.Model, words: list[str], folder: Path, *, known_only: bool) -> Stems:
    chain = chains.solr(known_only=known_only)
    if model.sql("SELECT morph_normalise('I')").item() != "ı":
        chain = chains.not_turkish(chain)
    if known_only:
        model.export(folder / "tr.txt", "solr")
    else:
        # The analyser chain comes from the Turkish example in docs/engines.md, so its files must be named tr.
        model.export(folder / "tr", "hunspell")
        for path in list((folder / "tr").iterdir()):
            path.rename(path.with_stem("tr"))
    return {word: " ".join(answer.terms) for word, answer in lucene.search(folder, chain, words).items()}


def _in_hunspell(model: morphdb.Model, words: list[str], folder: Path) -> Stems:
    model.export(folder, "hunspell")
    found = hunspell.stems(folder, words)
    return {word: max(found.get(word) or [word.lower()], key=len) for word in words}


def _in_postgresql(model: morphdb.Model, words: list[str], folder: Path, server: postgresql.Server) -> Stems:
    model.export(folder, "postgresql")
    found = server.terms(server.install(folder), words)
    return {word: " ".join(max(lexemes, key=len) for lexemes in tokens) for word, tokens in found.items()}


def _rows(chosen: Mapping[str, Language], server: postgresql.Server) -> Iterator[list[object]]:
    for name, language in chosen.items():
        if not (path := language.gold("lemmas")):
            continue
        gold = read_lemmas(path)
        words = list(gold)
        with language.learn() as model, tempfile.TemporaryDirectory() as temporary:
            folder = Path(temporary)
            found = [
                dict(zip(words, model.stem(words), strict=True)),
                _in_lucene(model, words, folder, known_only=True),
                _in_lucene(model, words, folder, known_only=False),
                _in_hunspell(model, words, folder / "hunspell"),
                _in_postgresql(model, words, folder / "postgresql", server),
            ]
        own, listed, by_rules, *others = (score_lemmas(gold, stems)["f1"] for stems in found)
        yield [name, own, listed, by_rules, 100 * by_rules / own if own else None, *others]


def main() -> None:
    chosen = languages(argument_parser(__doc__).parse_args())
    if not all(engine.is_installed() for engine in (hunspell, lucene, postgresql)):
        raise SystemExit("this needs Debian's hunspell, liblucene8-java, default-jdk-headless and postgresql")
    with postgresql.running_server() as server:
        title = "Stem F1 by format and engine. Of several stems, the longest counts."
        print_table(title, _HEADER, _rows(chosen, server))


if __name__ == "__main__":
    main()
