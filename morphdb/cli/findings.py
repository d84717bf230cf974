"""What a model found, as text: the summary after learning, and the explanation of a word."""

import shlex
from pathlib import Path

from morphdb.model import Model
from morphdb.sqlfiles.folders import query


def summary(model: Model, path: str) -> str:
    tokens, types = int(model.meta["tokens"]), int(model.meta["types"])
    megabytes = Path(path).stat().st_size / 1e6
    lines = [f"{path}: {types:,} distinct words from {tokens:,}, {megabytes:.1f} MB"]
    for title, name in ("Commonest affixes", "model/top_affixes"), ("Heaviest rules", "model/top_rules"):
        if rows := model.sql(query(name)).rows():
            width = max(len(label) for label, _, _ in rows)
            lines += ["", title, *(f"  {label:{width}} {n:7,}  {examples}" for label, n, examples in rows)]
    example = "FROM words WHERE len(morphs) > 2 ORDER BY count DESC LIMIT 20"
    return "\n".join([*lines, "", f'Try: morphdb sql {shlex.quote(path)} "{example}"'])


def explanation(model: Model, word: str) -> str:
    found = model.sql(query("model/analysis"), [word]).row(0, named=True)
    stem, lemma, chain = model.stem(word)[0], model.lemma(word)[0], " > ".join(found["chain"])
    lines = [
        f"{word}: {' '.join(found['morphs'])}",
        f"  stem {stem}, lemma {lemma}, chain {chain}, confidence {found['confidence']:.2f}",
        f"  {model.sql(query('model/stem_evidence'), [word]).item()}",
    ]
    for cut in model.explain(word).iter_rows(named=True):
        verdict = "cut" if cut["chosen"] else "not cut"
        lines.append(f"  {cut['cut']}  {cut['probability']:.2f} {verdict}: {cut['evidence']}")
        if cut["chosen"]:
            lines[-1] += f" (runner-up: {cut['runner_up']})"
    return "\n".join(lines)
