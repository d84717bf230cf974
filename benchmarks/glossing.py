"""Words whose whole gloss is right, in the languages of the SIGMORPHON 2023 glossing task."""

import argparse
import re
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path

import morphdb
from benchmarks.harness import print_table
from morphdb.reading.interlinear import read_document
from morphdb.reading.interlinear.sentences import Sentence

_FEW, _PAGE = 100, 30
_IN_SQL = """
    WITH texts AS (SELECT unnest(range($size)), unnest($texts), unnest($free::VARCHAR[]) AS translation)
    SELECT glosses FROM morph_interlinear('texts') ORDER BY id, position
"""


def _sentences(path: Path) -> list[Sentence]:
    document = read_document(path, {}, None)
    return document.sentences if document else []


def _glosses(sentences: list[Sentence]) -> list[str]:
    return [word.gloss for sentence in sentences for word in sentence.words]


def _most_often(train: list[Sentence], test: list[Sentence]) -> list[str]:
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    for word in (word for sentence in train for word in sentence.words):
        seen[word.text][word.gloss] += 1
    words = (word.text for sentence in test for word in sentence.words)
    return [seen[word].most_common(1)[0][0] if word in seen else "?" for word in words]


def _in_sql(model: morphdb.Model, test: list[Sentence], *, translated: bool) -> list[str]:
    values = {"size": len(test), "texts": [each.text for each in test]}
    values["free"] = [each.translation * translated for each in test]
    return model.sql(_IN_SQL, values)["glosses"].to_list()


def row(language: Path, size: int | None, split: str, work: Path) -> list[object]:
    records = (language / "train.txt").read_text("utf-8").strip().split("\n\n")[:size]
    (train := work / "train.txt").write_text("\n\n".join(records), "utf-8")
    gold, bare, filled = language / f"{split}.txt", work / "bare.txt", work / "filled.txt"
    bare.write_text(re.sub(r"(?m)^\\[mgp] .*\n?", "", gold.read_text("utf-8")), "utf-8")
    test, start = _sentences(gold), time.perf_counter()
    with morphdb.learn(None, work / "model.duckdb", glossed=train) as model:
        learnt = time.perf_counter()
        _in_sql(model, test[:_PAGE], translated=True)
        times = learnt - start, time.perf_counter() - learnt
        model.gloss(bare, filled)
        texts = {each.text for each in test}
        found = [
            _most_often(_sentences(train), test),
            _glosses([each for each in _sentences(filled) if each.text in texts]),
            *(_in_sql(model, test, translated=translated) for translated in (True, False)),
        ]
    right = _glosses(test)
    scores = (100 * sum(a == b for a, b in zip(own, right, strict=True)) / len(right) for own in found)
    return [language.name, len(records), *scores, *times]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--split", choices=["dev", "test"], default="test")
    arguments, rows = parser.parse_args(), []
    for size in None, _FEW:
        for train in sorted(arguments.data.glob("glossed/*/train.txt")):
            with tempfile.TemporaryDirectory() as work:
                rows.append(row(train.parent, size, arguments.split, Path(work)))
    header = ["", "sentences", "most often", "gloss", "SQL", "SQL, untranslated", "learning, s", "a page, s"]
    print_table("Words whose whole gloss is right.", header, rows)


if __name__ == "__main__":
    main()
