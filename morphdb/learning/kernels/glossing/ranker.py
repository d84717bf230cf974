"""Fits the weights by which a sentence chooses among a word's analyses: a conditional logistic regression."""

import numpy as np
import polars as pl
from scipy import sparse

from morphdb.learning.kernels.arrays import Floats, Ints, ints, matrix, maxima, numbered, totals

# The weights before any sentence has been seen. The fit draws them back towards these.
_PRIOR = {
    "path": 3.0,
    "path of a seen word": 1.0,
    "seen": 3.0,
    "share": 1.0,
    "translated": 1.0,
    "tied": 1.0,
    "relatives with the stem": 1.0,
    "relatives with more": -1.0,
}
_BY_TRANSLATION = ("translated", "tied")
# A cue of the next word says more than one of the many in a stretch of words, or in the translation.
_CUE_VALUE, _LOOSE_CUES = 0.5, {"earlier": 0.3, "later": 0.3, "translation": 0.35}
_PENALTY = 1.0
# A word whose stem was never glossed shows when to say ?. It counts less, since a guess is often of more use.
_UNKNOWN_WEIGHT = 0.15
_STEPS, _RATE = 60, 0.25
_NEGLIGIBLE = 0.005
_OPTION = ["word", "fold", "morphemes", "gloss"]


def fit(
    glossing_tokens: pl.DataFrame, glossing_options: pl.DataFrame, glossing_candidates: pl.DataFrame
) -> dict[str, pl.DataFrame]:
    tokens = glossing_tokens.drop("token").with_row_index("token")
    options = glossing_options.with_row_index("option")
    rows = _examples(tokens, options, glossing_candidates)
    weights = pl.DataFrame({"name": list(_PRIOR), "cue": "", "weight": list(_PRIOR.values())})
    found = dict.fromkeys([False, True], weights)
    if len(rows):
        traits, names = _of_traits(rows, options)
        labels, cues, pairs = _of_cues(rows, options, tokens)
        columns = pl.concat([names, pairs]).with_columns(
            prior=pl.col("name").replace_strict(_PRIOR, default=0.0) * (pl.col("cue") == "")
        )
        needs_translation = columns["cue"].str.starts_with("translation") | columns["name"].is_in(
            _BY_TRANSLATION
        )
        for is_translated in found:
            is_used = (~needs_translation | is_translated).to_numpy()
            fitted = _descend(rows, traits, labels, cues, columns["prior"].to_numpy() * is_used, is_used)
            found[is_translated] = columns.select("name", "cue", weight=fitted * columns["value"])
    table = pl.concat(own.with_columns(is_translated=is_translated) for is_translated, own in found.items())
    table = table.filter((pl.col("weight").abs() >= _NEGLIGIBLE) | pl.col("name").is_in(list(_PRIOR)))
    return {
        "morph__gloss_weights": table.with_columns(pl.col("weight").round(3)).sort(
            "name", "cue", "is_translated"
        )
    }


def _examples(tokens: pl.DataFrame, options: pl.DataFrame, candidates: pl.DataFrame) -> pl.DataFrame:
    """The options of the words that have both a right and a wrong one."""
    gloss, given = pl.col("gloss"), pl.col("given")
    rows = candidates.join(options.select(*_OPTION, "option"), on=_OPTION, maintain_order="left").join(
        tokens.select("id", "position", "token", "given"),
        on=["id", "position"],
        maintain_order="left",
    )
    ends = gloss.str.split_exact("?", 1).struct
    middle = given.str.strip_prefix(ends[0]).str.strip_suffix(ends[1])
    fits = given.str.starts_with(ends[0]) & given.str.ends_with(ends[1]) & middle.str.contains("^[^-=~]+$")
    rows = rows.with_columns(is_known=(gloss == given).any().over("token"))
    rows = rows.with_columns(
        is_right=pl.when("is_known").then(gloss == given).otherwise(fits.fill_null(False))
    )
    return rows.filter((pl.col("is_right").any() & ~pl.col("is_right").all()).over("token"))


def _of_traits(rows: pl.DataFrame, options: pl.DataFrame) -> tuple[sparse.csr_array, pl.DataFrame]:
    """A row for each example, and what each column stands for."""
    traits = options.select("option", "traits").explode("traits").unnest("traits")
    names = traits["name"].unique().sort()
    shape = len(options), len(names)
    own = matrix(ints(traits["option"]), numbered(traits["name"]), traits["value"].to_numpy(), shape)
    translated = sparse.csr_array(rows.select(_BY_TRANSLATION).to_numpy().astype(np.float32))
    columns = pl.DataFrame({"name": [*names, *_BY_TRANSLATION], "cue": "", "value": 1.0})
    return sparse.hstack([own[ints(rows["option"])], translated], "csr"), columns


def _of_cues(
    rows: pl.DataFrame, options: pl.DataFrame, tokens: pl.DataFrame
) -> tuple[sparse.csr_array, sparse.csr_array, pl.DataFrame]:
    """Which labels of its word each example has, and which weights each such label has there.

    A label gets a weight for a cue only if it was right beside that cue at least once.
    """
    labelled = rows.with_row_index().select(
        "index", "token", "is_right", name=options["labels"].gather(rows["option"])
    )
    labelled = labelled.explode("name").with_columns(pl.col("name").rank("dense").alias("label") - 1)
    slots = (
        labelled.group_by("token", "label")
        .agg(pl.col("is_right").any())
        .sort("token", "label")
        .with_row_index("slot")
    )
    labelled = labelled.join(slots, on=["token", "label"])
    cues = tokens.select("token", cue="cues").explode("cue")
    cue_names, label_names = cues["cue"].unique().sort(), labelled["name"].unique().sort()
    near = matrix(
        ints(cues["token"]), numbered(cues["cue"]), np.ones(len(cues)), (len(tokens), len(cue_names))
    )
    slot, cue = near[ints(slots["token"])].nonzero()
    key = pl.Series(ints(slots["label"])[slot] * len(cue_names) + cue)
    known = key.filter(slots["is_right"].to_numpy()[slot]).unique().sort()
    column = ints(key.replace_strict(known, pl.int_range(len(known), eager=True), default=-1))
    pairs = pl.DataFrame(
        {"name": label_names[known // len(cue_names)], "cue": cue_names[known % len(cue_names)]}
    )
    pairs = pairs.with_columns(
        value=pl.col("cue").str.extract(r"^(\w+)").replace_strict(_LOOSE_CUES, default=_CUE_VALUE)
    )
    slot, column = slot[column >= 0], column[column >= 0]
    return (
        matrix(
            ints(labelled["index"]), ints(labelled["slot"]), np.ones(len(labelled)), (len(rows), len(slots))
        ),
        matrix(slot, column, pairs["value"].to_numpy()[column], (len(slots), len(pairs))),
        pairs,
    )


def _descend(
    rows: pl.DataFrame,
    traits: sparse.csr_array,
    labels: sparse.csr_array,
    cues: sparse.csr_array,
    prior: Floats,
    is_used: np.ndarray,
) -> Floats:
    """Adam, on the log probability of all the right options of each word."""
    token, is_right = numbered(rows["token"]), rows["is_right"].to_numpy()
    weight, split = np.where(rows["is_known"], 1, _UNKNOWN_WEIGHT), traits.shape[1]
    fitted = prior.astype(np.float32)
    mean, square = np.zeros_like(fitted), np.zeros_like(fitted)
    for step in range(1, _STEPS + 1):
        score = traits @ fitted[:split] + labels @ (cues @ fitted[split:])
        error = (weight * (_shares(token, score) - _shares(token, score - 1000 * ~is_right))).astype(
            np.float32
        )
        slope = (np.append(error @ traits, (error @ labels) @ cues) + _PENALTY * (fitted - prior)) * is_used
        mean += 0.2 * (slope - mean)
        square += 0.05 * (slope**2 - square)
        rate = _RATE * (1 - step / (_STEPS + 1)) * np.sqrt(1 - 0.95**step) / (1 - 0.8**step)
        fitted -= rate * mean / (np.sqrt(square) + 0.1)
    return fitted


def _shares(token: Ints, score: Floats) -> Floats:
    odds = np.exp(score - maxima(token, score, token.max() + 1, -np.inf)[token])
    return odds / totals(token, odds)[token]
